using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>What a name with one value may be. The less plainly the sheet sets it out, the less it is believed.</summary>
internal sealed class ConstantMeanings(Experiment experiment, Appraiser appraiser, HeadingParser parser, bool hasRuns)
{
    /// <summary>A value in running text may be an example or a result, however plainly it is named.</summary>
    private const double MostForProse = 6;

    /// <summary>"We obtained d = 4 mm" reports a result.</summary>
    private const double ForObtained = 6;

    /// <summary>What a value loses if it is given in passing, or inside a heading.</summary>
    private const double ForPassingMention = 0.5;

    /// <summary>What an optional input must score to be taken from running text.</summary>
    private const double LeastForTemperature = 2, LeastForOptional = 3.5, LeastForOverride = 4;

    /// <summary>What a lone value must score to stand for a reading.</summary>
    private const double LeastForReading = 4;

    /// <param name="statement">The name and the value.</param>
    /// <param name="isNamed">Whether it names the sections that it is about.</param>
    public IEnumerable<Meaning> Find(Statement statement, bool isNamed)
    {
        Label label = statement.Label;
        bool isBareZero = statement.Value.Text == "0" && !label.HasUnit && label.Spellings.Count > 0;
        if (isBareZero && parser.ParseUnitless(label.Spellings[^1]) is { Symbol: not null } zero)
        {
            return [new Meaning(zero with { Text = label.Text }, Meaning.OfName, Evidence.Name)];
        }

        bool isUnplaced = statement.Form == StatementForm.Lookup && !isNamed;
        if (isUnplaced && statement.Position!.IsRepeat && AsRepeat(statement) is { } repeat)
        {
            return [repeat];
        }

        List<Meaning> meanings = appraiser.Appraise(label, [statement.Value], statement.Grid);
        if (isUnplaced)
        {
            // An unnamed row of a table is about one of a numbered line, or is named by its own words.
            bool hasOwnWords = label.Words.Skip(statement.Position!.Heading.Words.Count).Any(IsTelling);
            meanings = meanings.FindAll(meaning => (hasOwnWords || IsNumberedSize(meaning)) && !meaning.Heading.IsRepeat);
        }

        return meanings.Select(meaning => AsConstant(meaning, statement)).OfType<Meaning>();
    }

    private static bool IsTelling(Word word) => word.Kind != WordKind.Number && Glossary.WeightOf(word.Concepts) > 1;

    private static bool IsPlainlyGiven(Statement statement) =>
        statement.Form == StatementForm.Cells || (statement.Form == StatementForm.Equation && !statement.IsProse);

    /// <summary>Beside a table, a lone value is of the bench. It stands for a reading only if it is plainly named as one.</summary>
    private static bool IsPlainEnough(Meaning meaning, double score, Input input, Statement statement)
    {
        bool isTemperature = input.Symbol == Quantities.temp;
        if (statement.IsProse && MeaningFinder.IsOptional(input))
        {
            double leastForOthers = input.Overrides ? LeastForOverride : LeastForOptional;
            return score >= (isTemperature ? LeastForTemperature : leastForOthers);
        }

        bool isOfBench = input.IsFixed || isTemperature || BenchInputs.IsOfFlow(input.Symbol);
        return isOfBench || meaning.Evidence == Evidence.Name || score >= LeastForReading;
    }

    /// <summary>Beside the runs, a table of numbered things gives their sizes. Its heads and volumes would be of other runs.</summary>
    private bool IsNumberedSize(Meaning meaning) =>
        char.IsAsciiDigit(meaning.Name[^1]) && meaning.Evidence <= Evidence.Words
        && (!hasRuns || experiment.InputOf(meaning.Heading.Symbol) is { IsFixed: true } || meaning.Name[..^1] is "d" or "A" or "x" or "z");

    /// <summary>A small table of timings of one flow, beside the table of its sections.</summary>
    private Meaning? AsRepeat(Statement statement)
    {
        if (!experiment.RowsAreStations)
        {
            return null;
        }

        Meaning? best = appraiser.Appraise(statement.Position!.Heading, [statement.Value], statement.Grid).FirstOrDefault();
        return best is { Score: > 0 } && experiment.InputOf(best.Heading.Symbol) is { } input && BenchInputs.IsOfFlow(input.Symbol)
            ? best with { Heading = best.Heading with { IsRepeat = true }, Evidence = Evidence.Words }
            : null;
    }

    private Meaning? AsConstant(Meaning meaning, Statement statement)
    {
        Input? input = experiment.InputOf(meaning.Heading.Candidates[0]);
        if (meaning.Heading.Fault != HeadingFault.None || !statement.Value.IsValue)
        {
            return AsFaulty(meaning, input, statement);
        }

        if (input is not null)
        {
            return AsInput(meaning, input, statement);
        }

        // Beside a table, a result is a mean or a handbook's figure, unless it is plainly named in a cell of its own.
        return !hasRuns || (IsPlainlyGiven(statement) && meaning.Evidence == Evidence.Name) ? meaning : null;
    }

    /// <summary>A constant that cannot be read is kept, so that its fault is reported, only if the sheet names and states it.</summary>
    private Meaning? AsFaulty(Meaning meaning, Input? input, Statement statement)
    {
        if (meaning.Evidence != Evidence.Name || statement.Form > StatementForm.Equation || (input is null && hasRuns))
        {
            return null;
        }

        if (IsPlainlyGiven(statement))
        {
            return meaning;
        }

        return input is { IsFixed: true } ? meaning with { Evidence = Evidence.Words } : null;
    }

    private Meaning? AsInput(Meaning meaning, Input input, Statement statement)
    {
        bool isSetOut = statement.Form <= StatementForm.Mention && !statement.IsProse;
        bool isUnitEnough = isSetOut && (input.IsFixed || !hasRuns);
        if (meaning.Evidence == Evidence.Unit && !isUnitEnough)
        {
            return null;
        }

        double doubt = statement.Form is StatementForm.Mention or StatementForm.Heading ? ForPassingMention : 0;
        doubt += statement.IsProse && statement.Label.Mentions("obtained") ? ForObtained : 0;
        if (hasRuns && !IsPlainEnough(meaning, meaning.Score - doubt, input, statement))
        {
            return null;
        }

        if (IsPlainlyGiven(statement) || (input.IsFixed && statement.Form == StatementForm.Equation))
        {
            return meaning;
        }

        // It may be an example, and so must not outweigh a value that is plainly given.
        double most = input.IsFixed ? Meaning.OfName - 1 : MostForProse;
        return meaning with { Score = Math.Min(meaning.Score, most) - doubt, Evidence = Evidence.Words };
    }
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Units;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>The experiment's own tables, and the results of the whole series.</summary>
internal sealed class ResultsSection(LabResult result, Phrasebook words)
{
    private readonly Analysis _analysis = result.Analysis;

    public static RichText Show(SummaryValue summary, Phrasebook words) => summary.IsUpperBound
        ? words["report.at-most", new Amount(summary.Value.Value, summary.Symbol.Kind)]
        : words.Say(new Amount(summary.Value.Value, summary.Symbol.Kind, summary.Value.Margin));

    public Section Build() => new(words["section.results"], [.. result.Experiment.Tables.Select(Build), Summary()]);

    private static Tone ToneOf(string word) =>
        word switch { TheoryCheck.Agrees => Tone.Good, TheoryCheck.Misses or TheoryCheck.Doubtful => Tone.Warning, _ => Tone.Plain };

    private Table Build(ResultTable declared)
    {
        RunTable table = new(_analysis.Runs, words, withMeans: true);
        Symbol[] known = [.. declared.Quantities.Where(_analysis.Has)];
        foreach (Symbol symbol in known)
        {
            // Columns of one kind share a unit, so that they can be compared at a glance.
            var sizes = Interval.Around(
                known.Where(other => other.Kind == symbol.Kind).SelectMany(other => _analysis.Runs.Select(run => Math.Abs(run[other]))));
            Unit unit = symbol.Kind.UnitFor(Math.Max(sizes.Low, sizes.High / 50));
            table.AddResults(symbol, unit, withMargin: symbol == result.Experiment.MainResult);
        }

        foreach (string name in declared.Words)
        {
            table.AddWords(words["word." + name], run => new TableCell(words[$"word.{name}.{run.Words[name]}"], ToneOf(run.Words[name])));
        }

        return table.Build(words.Say(declared.Caption));
    }

    private Table Summary() =>
        new(
            words["table.summary"],
            [new(words["heading.quantity"]), new(words["heading.symbol"]), new(words["heading.value-with-margin"])],
            [
                .. _analysis.Summary.Select(
                    TableCell[] (value) => [words.Name(value.Symbol).Capitalised(), words.Glyph(value.Symbol), Show(value, words)]),
            ]);
}

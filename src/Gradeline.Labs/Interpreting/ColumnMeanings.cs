using System.Globalization;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>What a column may be: a quantity, the runs' labels, or the words of an option.</summary>
internal sealed class ColumnMeanings(Experiment experiment, Appraiser appraiser, HeadingParser parser)
{
    private const double OfKnownWords = 7;

    /// <summary>What the user has said of some columns.</summary>
    public Dictionary<Column, ColumnChoice> Chosen { get; } = [];

    public BlockColumn Of(Column column, Label label) => new(column, label, Find(column, label));

    private static Meaning AsWord(Label label, string word, double score, Evidence evidence) => new(new Heading(label.Text) { Word = word }, score, evidence);

    /// <summary>1, 2, 3, perhaps with each number repeated, or 1a, 1b.</summary>
    private static bool CountsRuns(Column column)
    {
        List<Cell> cells = [.. column.Table.DataRows.Take(12).Select(row => column[row]).Where(cell => cell.Text is [>= '0' and <= '9', ..])];
        List<string> numbers = [.. cells.Select(cell => RunGrouper.Stem(cell.Text) ?? cell.Text.TrimEnd('.', ')')).Distinct()];
        return numbers.Count > (cells.Exists(cell => RunGrouper.Stem(cell.Text) is not null) ? 0 : 1)
            && numbers.Select((number, at) => number == (at + 1).ToString(CultureInfo.InvariantCulture)).All(counts => counts);
    }

    private List<Meaning> Find(Column column, Label label)
    {
        if (Chosen.TryGetValue(column, out ColumnChoice? choice))
        {
            return AsChosen(column, label, choice);
        }

        // A column of formulas that have no results holds no readings.
        if (column.Sample.Count > 0 && column.Sample.All(cell => cell.Kind is CellKind.Uncached or CellKind.Error))
        {
            return [];
        }

        Heading? named = appraiser.Finder.NameOf(label, out _);
        Heading? bare = label.HasBorrowedUnit ? appraiser.Finder.NameOf(label with { Mark = UnitMark.None }, out _) : named;
        if (bare is { Word: Heading.RunLabel or Heading.Note or Heading.Limit } && !(bare.Word == Heading.RunLabel && IsReadingUnderNumber(column, label)))
        {
            return [.. ByItsWords(column, label).Where(_ => bare.Word == Heading.RunLabel), new Meaning(bare with { Text = label.Text }, OfKnownWords - 1, Evidence.Name)];
        }

        // A list of spans is one text, and a column of "1-2", "2-3" is none.
        if (named is { Word: { } word } && experiment.Options.OfType<TextOption>().Any(option => option.Name == word) && column.Sample.Count > 1)
        {
            return [];
        }

        if (named is { Word: not null })
        {
            bool isWorkedOut = label.Says("computed");
            return [new Meaning(named with { Text = label.Text }, isWorkedOut ? 4 : Meaning.OfName, isWorkedOut ? Evidence.Words : Evidence.Name)];
        }

        bool isEmpty = column.Sample.All(cell => EntryReader.IsPlaceholder(cell));
        List<Meaning> quantities = column.IsNumeric || isEmpty || named is not null ? appraiser.Appraise(label, column.Sample, column.Table.Grid) : [];
        quantities.RemoveAll(meaning => !column.IsNumeric && meaning.Evidence > Evidence.Name && !(isEmpty && meaning.Score > 5));
        if (IsLabels(column, label, quantities))
        {
            return [AsWord(label, Heading.RunLabel, OfKnownWords, Evidence.Words)];
        }

        List<Meaning> words = column.IsNumeric ? [] : ByItsWords(column, label);
        return words.Count > 0 ? words : quantities.ConvertAll(meaning => ForVaryingValues(meaning, column));
    }

    /// <summary>"Trial 1" heads a repeat, and not the runs' labels, under a heading with a unit.</summary>
    private static bool IsReadingUnderNumber(Column column, Label label) =>
        label.HasUnit && !label.HasBorrowedUnit && column.IsNumeric && column.Parts.Count > 1 && label.Unit is not ("-" or "1") && !CountsRuns(column);

    private static bool IsLabels(Column column, Label label, List<Meaning> quantities)
    {
        bool isFirst = column.Table.Columns.TakeWhile(other => other != column).All(other => !other.IsNumeric);
        if (!isFirst || (label.HasUnit && label.Unit is not ("-" or "1") && !column.Table.Grid.IsTransposed))
        {
            return false;
        }

        bool saysSo = label.SaysAny("number", "run", "tap") && !label.SaysAny("reynolds", "pipe");
        return CountsRuns(column) ? saysSo || !quantities.Exists(meaning => meaning.Score > 3) : saysSo && label.Says("number") && column.IsNumeric && quantities.Count == 0;
    }

    /// <summary>A column whose cells are mostly fittings is the column of fittings, whatever its heading.</summary>
    private List<Meaning> ByItsWords(Column column, Label label)
    {
        List<string> texts = [.. column.Sample.Where(cell => cell.IsText && !EntryReader.IsPlaceholder(cell)).Select(cell => cell.Text).Distinct()];
        return
        [
            .. from choice in experiment.Options.OfType<RunChoice>()
               where texts.Count > 0 && !choice.TakesAnyText && 2 * texts.Count(text => choice.WordIn(text) is not null) > texts.Count - (choice.NamesPart ? 1 : 0)
               where choice.NamesPart || !label.SaysAny("theory", "computed")
               select AsWord(label, choice.Name, OfKnownWords, Evidence.Words),
        ];
    }

    /// <summary>A column without a known name is hardly a property of the bench if it changes with every run.</summary>
    private Meaning ForVaryingValues(Meaning meaning, Column column)
    {
        bool varies = column.Sample.Select(cell => cell.Text).Distinct().Count() > Math.Max(2, column.Sample.Count / 2);
        bool isOfBench = meaning.MayBeDropped && experiment.InputOf(meaning.Heading.Symbol) is { IsFixed: true } && !experiment.RowsAreStations;
        return varies && isOfBench ? meaning with { Score = meaning.Score - 1.5 } : meaning;
    }

    private List<Meaning> AsChosen(Column column, Label label, ColumnChoice choice)
    {
        string unit = label.Unit == UnitFinder.MinutesDotSeconds ? "s" : label.HasUnit ? label.Unit : "";
        Heading heading = parser.Parse(choice.Meaning, unit);
        bool keepsUnit = HeadingParser.UnitOf(choice.Meaning) == "";
        heading = heading with
        {
            Text = label.Text,
            LimitText = heading.LimitText ?? (heading.Symbol is null ? null : label.LimitText),
            HasBorrowedUnit = keepsUnit && label.HasBorrowedUnit,
            IsMinutesDotSeconds = keepsUnit && label.Unit == UnitFinder.MinutesDotSeconds,
        };
        Meaning meaning = new(heading, Meaning.OfChoice, Evidence.Chosen);
        return keepsUnit && label.Power != 0 ? appraiser.Weighed([.. Appraiser.EitherWay(meaning, label.Power)], column.Sample, column.Table.Grid) : [meaning];
    }
}

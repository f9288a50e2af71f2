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

    /// <summary>The score of an option's column that its heading says was worked out.</summary>
    private const double OfWorkedOut = 4;

    /// <summary>Words must score above this to make a quantity of an empty column.</summary>
    private const double LeastForEmpty = 5;

    /// <summary>A quantity must score above this to claim a column that counts 1, 2, 3.</summary>
    private const double LeastForCounting = 3;

    /// <summary>What a property of the bench loses if its values change with every run.</summary>
    private const double ForVarying = 1.5, ForVaryingPlace = 8;

    private const int RowsCounted = 12;

    /// <summary>What the user has said of some columns.</summary>
    public Dictionary<Column, ColumnChoice> Chosen { get; } = [];

    public BlockColumn Of(Column column, Label label) => new(column, label, Find(column, label));

    private static Meaning AsWord(Label label, string word, double score, Evidence evidence) =>
        new(new Heading(label.Text) { Word = word }, score, evidence);

    /// <summary>1, 2, 3, perhaps with each number repeated, or 1a, 1b.</summary>
    private static bool CountsRuns(Column column)
    {
        IEnumerable<Cell> first = column.Table.DataRows.Take(RowsCounted).Select(row => column[row]);
        List<Cell> cells = [.. first.Where(cell => cell.Text is [>= '0' and <= '9', ..])];
        List<string> numbers = [.. cells.Select(cell => RunGrouper.Stem(cell.Text) ?? cell.Text.TrimEnd('.', ')')).Distinct()];
        int least = cells.Exists(cell => RunGrouper.Stem(cell.Text) is not null) ? 1 : 2;
        IEnumerable<string> counting = Enumerable.Range(1, numbers.Count).Select(number => number.ToString(CultureInfo.InvariantCulture));
        return numbers.Count >= least && numbers.SequenceEqual(counting);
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
        if (bare is { Word: Heading.Note or Heading.Limit })
        {
            return [AsNamed(bare, label)];
        }

        if (bare is { Word: Heading.RunLabel } && !IsReadingUnderNumber(column, label))
        {
            return [.. ByItsWords(column, label), AsNamed(bare, label)];
        }

        if (named is { Word: not null })
        {
            return AsOption(column, label, named);
        }

        List<Meaning> quantities = AsQuantities(column, label, isNamed: named is not null);
        if (IsLabels(column, label, quantities))
        {
            return [AsWord(label, Heading.RunLabel, OfKnownWords, Evidence.Words)];
        }

        List<Meaning> words = column.IsNumeric ? [] : ByItsWords(column, label);
        return words.Count > 0 ? words : quantities.ConvertAll(meaning => ForVaryingValues(meaning, column));
    }

    /// <summary>Labels, notes and limits score just below an option's words, so that a "No." of fittings is read as fittings.</summary>
    private static Meaning AsNamed(Heading heading, Label label) =>
        new(heading with { Text = label.Text }, OfKnownWords - 1, Evidence.Name);

    private List<Meaning> AsOption(Column column, Label label, Heading named)
    {
        // A list of spans is one text, and a column of "1-2", "2-3" is none.
        if (column.Sample.Count > 1 && experiment.Options.OfType<TextOption>().Any(option => option.Name == named.Word))
        {
            return [];
        }

        Heading heading = named with { Text = label.Text };
        return [label.Says("computed") ? new(heading, OfWorkedOut, Evidence.Words) : new(heading, Meaning.OfName, Evidence.Name)];
    }

    /// <summary>A column without numbers is a quantity only by its name, or if it is empty and its words are plain.</summary>
    private List<Meaning> AsQuantities(Column column, Label label, bool isNamed)
    {
        bool isEmpty = column.Sample.All(cell => EntryReader.IsPlaceholder(cell));
        if (!column.IsNumeric && !isEmpty && !isNamed)
        {
            return [];
        }

        List<Meaning> quantities = appraiser.Appraise(label, column.Sample, column.Table.Grid);
        return column.IsNumeric
            ? quantities
            : quantities.FindAll(meaning => meaning.Evidence <= Evidence.Name || (isEmpty && meaning.Score > LeastForEmpty));
    }

    private static bool HasRealUnit(Label label) => label.HasUnit && label.Unit is not ("-" or "1");

    /// <summary>"Trial 1" heads a repeat, and not the runs' labels, under a heading with a unit.</summary>
    private static bool IsReadingUnderNumber(Column column, Label label) =>
        HasRealUnit(label) && !label.HasBorrowedUnit && column.IsNumeric && column.Parts.Count > 1 && !CountsRuns(column);

    private static bool IsLabels(Column column, Label label, List<Meaning> quantities)
    {
        bool isFirst = column.Table.Columns.TakeWhile(other => other != column).All(other => !other.IsNumeric);
        if (!isFirst || (HasRealUnit(label) && !column.Table.Grid.IsTransposed))
        {
            return false;
        }

        bool saysSo = label.SaysAny("number", "run", "tap") && !label.SaysAny("reynolds", "pipe");
        if (CountsRuns(column))
        {
            return saysSo || !quantities.Exists(meaning => meaning.Score > LeastForCounting);
        }

        return saysSo && label.Says("number") && column.IsNumeric && quantities.Count == 0;
    }

    /// <summary>A column whose cells are mostly fittings is the column of fittings, whatever its heading.</summary>
    private List<Meaning> ByItsWords(Column column, Label label)
    {
        IEnumerable<Cell> cells = column.Sample.Where(cell => cell.IsText && !EntryReader.IsPlaceholder(cell));
        List<string> texts = [.. cells.Select(cell => cell.Text).Distinct()];
        return
        [
            .. experiment.Options.OfType<RunChoice>()
                .Where(choice => AreMostlyWordsOf(choice, texts))
                .Where(choice => choice.NamesPart || !label.SaysAny("theory", "computed"))
                .Select(choice => AsWord(label, choice.Name, OfKnownWords, Evidence.Words)),
        ];
    }

    /// <summary>Half is enough for parts, since a bench may have fittings of its own.</summary>
    private static bool AreMostlyWordsOf(RunChoice choice, List<string> texts)
    {
        if (texts.Count == 0 || choice.TakesAnyText)
        {
            return false;
        }

        int known = texts.Count(text => choice.WordIn(text) is not null);
        return choice.NamesPart ? 2 * known >= texts.Count : 2 * known > texts.Count;
    }

    /// <summary>A column without a known name is hardly a property of the bench if it changes with every run.</summary>
    private Meaning ForVaryingValues(Meaning meaning, Column column)
    {
        bool varies = column.Sample.Select(cell => cell.Text).Distinct().Count() > Math.Max(2, column.Sample.Count / 2);
        bool isOfBench = !experiment.RowsAreStations && experiment.InputOf(meaning.Heading.Symbol) is { IsFixed: true };
        if (!varies || !isOfBench || !meaning.MayBeDropped)
        {
            return meaning;
        }

        // "Inlet" beside a constant is a bore, and over a column it is a head.
        bool namesOnlyPlace = meaning is { Evidence: Evidence.Words, Name: ['d', ..] }
            && !column.Label.SaysAny("diameter", "radius", "size", "'d");
        return meaning with { Score = meaning.Score - (namesOnlyPlace ? ForVaryingPlace : ForVarying) };
    }

    private List<Meaning> AsChosen(Column column, Label label, ColumnChoice choice)
    {
        bool isMinutesDotSeconds = label.Unit == UnitFinder.MinutesDotSeconds;
        string unit = label.HasUnit ? label.Unit : "";
        Heading heading = parser.Parse(choice.Meaning, isMinutesDotSeconds ? "s" : unit);
        bool keepsUnit = HeadingParser.UnitOf(choice.Meaning) == "";
        heading = heading with
        {
            Text = label.Text,
            LimitText = heading.LimitText ?? (heading.Symbol is null ? null : label.LimitText),
            HasBorrowedUnit = keepsUnit && label.HasBorrowedUnit,
            IsMinutesDotSeconds = keepsUnit && isMinutesDotSeconds,
        };
        Meaning meaning = new(heading, Meaning.OfChoice, Evidence.Chosen);
        return keepsUnit && label.Power != 0
            ? appraiser.Weighed([.. Appraiser.EitherWay(meaning, label.Power)], column.Sample, column.Table.Grid)
            : [meaning];
    }
}

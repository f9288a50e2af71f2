using System.Globalization;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files;

internal enum CellKind
{
    Empty,
    Text,

    /// <summary>Text that reads as a number, perhaps with a unit or a limit.</summary>
    TypedValue,

    /// <summary>A number that a spreadsheet stored as one. Its text has a decimal point.</summary>
    StoredValue,

    /// <summary>A date or a time of day, which is what Excel makes of 5.10 or 1:30 in many locales.</summary>
    Date,

    /// <summary>A formula that failed. Its text is the spreadsheet's, such as #REF!.</summary>
    Error,

    /// <summary>A formula that was saved without its result. Its text is the formula, starting with "=".</summary>
    Uncached,
}

/// <summary>A cell of any file format.</summary>
internal sealed record Cell(string Text, CellKind Kind, NumberHabits Habits = NumberHabits.None)
{
    public static readonly Cell Empty = new("", CellKind.Empty);

    /// <summary>Whether it repeats the first cell of a merged range.</summary>
    public bool IsMergedCopy { get; init; }

    /// <summary>Whether a workbook computes it from other cells.</summary>
    public bool IsFormula { get; init; }

    public bool IsEmpty => Kind == CellKind.Empty;

    public bool IsText => Kind == CellKind.Text;

    public bool IsValue => Kind is CellKind.TypedValue or CellKind.StoredValue;

    /// <summary>What follows its number, if it starts with one.</summary>
    public string UnitText => Read(NumberStyle.Unknown)?.Unit ?? "";

    public static Cell Typed(string text)
    {
        // A leading apostrophe is how a spreadsheet's user keeps a number as text.
        text = Latex.ToPlain(text.Trim().TrimStart('\''));
        if (text.Length > SheetLimits.LongestValue)
        {
            return new Cell(text, CellKind.Text);
        }

        if (ErrorValues.Contains(text))
        {
            return new Cell(text, CellKind.Error);
        }

        if (DateText.IsDate(text))
        {
            return new Cell(text, CellKind.Date);
        }

        return TypedValue.Parse(text, NumberStyle.Unknown) is { } value && (value.Unit == "" || UnitParser.IsUnit(value.Unit))
            ? new Cell(text, CellKind.TypedValue, value.Number.Habits | (value.Limit?.Number.Habits ?? NumberHabits.None))
            : Spelling.Plain(text) == "" ? Empty : new Cell(text, CellKind.Text);
    }

    /// <summary>A stored number, written to the last digit that its author meant.</summary>
    /// <param name="value">What the file holds.</param>
    /// <param name="shownDecimals">How many decimals its format shows, where the format fixes that.</param>
    /// <param name="unit">What its format shows after it: a percentage's sign, or a space and a unit.</param>
    public static Cell Stored(double value, int? shownDecimals, string unit = "")
    {
        // Fifteen digits shed the binary noise of a typed decimal. Trailing zeros survive only in the format.
        string text = value.ToString("G15", CultureInfo.InvariantCulture);
        if (text.Contains('E', StringComparison.Ordinal))
        {
            return new Cell(text + unit, CellKind.StoredValue);
        }

        int decimals = text.IndexOf('.') is >= 0 and int point ? text.Length - point - 1 : 0;
        int zeros = Math.Max(0, (shownDecimals ?? 0) - decimals);
        return new Cell(text + (decimals == 0 && zeros > 0 ? "." : "") + new string('0', zeros) + unit, CellKind.StoredValue);
    }

    /// <summary>A stored duration, written as a stopwatch shows it.</summary>
    public static Cell Stopwatch(TimeSpan duration, int? shownDecimals)
    {
        double seconds = Math.Round(duration.TotalSeconds, 3);
        string within = Stored(Math.Round(seconds % 60, 3), shownDecimals).Text;
        return new Cell(
            FormattableString.Invariant($"{Math.Floor(seconds / 60)}:{(seconds % 60 < 10 ? "0" : "")}{within}"),
            CellKind.StoredValue);
    }

    public static NumberHabits HabitsOf(IEnumerable<Cell> cells) =>
        cells.Aggregate(NumberHabits.None, (habits, cell) => habits | cell.Habits);

    public TypedValue? Read(NumberStyle style)
    {
        if (Kind is CellKind.Date or CellKind.Error or CellKind.Uncached || Text.Length > SheetLimits.LongestValue)
        {
            return null;
        }

        return TypedValue.Parse(Text, Kind == CellKind.StoredValue ? NumberStyle.DecimalPoint : style);
    }
}

using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets;

/// <summary>Turns the cells under one heading into SI readings, or into the reasons why they are none.</summary>
/// <param name="heading">The heading.</param>
/// <param name="style">How the sheet writes its numbers.</param>
/// <param name="limitUnit">The unit of a separate column of limits, where it has its own.</param>
internal sealed class EntryReader(Heading heading, NumberStyle style, string limitUnit = "")
{
    public const string AmbiguousNumber = "value.ambiguous";

    private static readonly HashSet<string> Placeholders = ["n/a", "na", "n.a.", "none", "null", "н/д", "нет", "немає", "\"", "//", "〃"];

    private readonly Dictionary<string, Unit?> _units = [];
    private readonly string[] _wordsForZero = [.. Aliases.Of("zero." + heading.Symbol?.Name)];
    private readonly Cell? _headingLimit = heading.LimitText is { } text ? Cell.Typed(text) : null;

    /// <summary>Null for a cell that is empty or says so, with a dash or n/a.</summary>
    public Entry? Read(Cell cell, Cell? limitCell, Func<Place?> place)
    {
        if (cell.IsText && _wordsForZero.Contains(cell.Text.Trim().ToLowerInvariant()))
        {
            return new Entry(cell.Text, new Reading(0, 0, null, heading.Unit ?? heading.Symbol!.Kind.Si));
        }

        if (cell.IsEmpty || (cell.IsText && IsPlaceholder(cell) && !IsWordOfOption(cell)))
        {
            return null;
        }

        if (heading.Symbol is not { } symbol)
        {
            return new Entry(cell.Text);
        }

        Entry entry = Read(symbol, cell, limitCell is { IsEmpty: false } && !IsPlaceholder(limitCell) ? limitCell : _headingLimit);
        return entry.Problem is null ? entry : entry with { Problem = entry.Problem.At(place()) };
    }

    /// <summary>Under "Кавитация", a "нет" is an answer and not a gap.</summary>
    private bool IsWordOfOption(Cell cell) =>
        heading.Word is { } option
        && Aliases.Of(option + ".no").Concat(Aliases.Of("literal." + option)).Contains(cell.Text.Trim().ToLowerInvariant());

    /// <summary>Whether a cell says that it is empty, with a dash or n/a.</summary>
    public static bool IsPlaceholder(Cell cell) =>
        Spelling.Plain(cell.Text).Trim('-', ' ').ToLowerInvariant() is var text && (text == "" || Placeholders.Contains(text));

    private Entry Read(Symbol symbol, Cell cell, Cell? limitCell)
    {
        if (cell.Read(style) is not { } typed)
        {
            return Refused(cell.Kind switch
            {
                CellKind.Date => new Message("value.date", cell.Text),
                CellKind.Error => new Message("value.error", cell.Text),
                CellKind.Uncached => new Message("value.uncached", cell.Text),
                _ => new Message("value.not-a-number", cell.Text, symbol),
            });
        }

        if (heading.IsMinutesDotSeconds && typed.Unit == "")
        {
            double minutes = Math.Floor(typed.Number.Value), seconds = Math.Round(100 * (typed.Number.Value - minutes), 6);
            if (seconds >= 60)
            {
                return Refused(new Message("value.not-a-number", cell.Text, symbol));
            }

            typed = typed with { Number = new TypedNumber((60 * minutes) + seconds, Math.Min(1, 100 * typed.Number.LastDigit)) };
        }

        TypedValue? limit = typed.Limit ?? limitCell?.Read(style);
        if (typed.Number.IsAmbiguous || limit is { IsAmbiguous: true })
        {
            return Refused(new Message(AmbiguousNumber, typed.Number.IsAmbiguous || limitCell is null ? cell.Text : limitCell.Text));
        }

        if (UnitOf(symbol, typed.Unit, heading.Unit) is not { } unit)
        {
            return Refused(UnitParser.IsUnit(typed.Unit)
                ? new Message("value.wrong-unit", cell.Text, symbol)
                : new Message("value.not-a-number", cell.Text, symbol));
        }

        // The heading had no unit and borrowed another cell's, which says nothing of this one.
        if (typed.Unit == "" && heading.HasBorrowedUnit && typed.Number.Value != 0)
        {
            return Refused(new Message("value.no-unit", cell.Text));
        }

        double value = heading.Scale * unit.ToSi(typed.Number.Value), size = heading.Scale * unit.Factor;
        double? limitSize = limit is null ? null : Limit(symbol, limit, typed, unit) * heading.Scale;
        if ((limit ?? (object?)limitCell) is not null && limitSize is not (>= 0 and <= double.MaxValue))
        {
            return Refused(new Message("value.bad-limit", limitCell?.Text ?? cell.Text));
        }

        Reading reading = new(value, typed.Number.LastDigit * size, limitSize, unit);
        return symbol.Admits(value)
            ? new Entry(cell.Text, reading)
            : Refused(Impossible(symbol, cell.Text)) with { Impossible = double.IsFinite(value) ? reading : null };

        Entry Refused(Message problem) => new(cell.Text, Problem: problem);
    }

    private static Message Impossible(Symbol symbol, string text) =>
        symbol.Kind == Kind.Temperature || symbol.Domain == Domain.Signed ? new Message("value.impossible", text, symbol)
        : symbol.Domain == Domain.Positive ? new Message("value.not-positive", text, symbol)
        : new Message("value.negative", text, symbol);

    private double? Limit(Symbol symbol, TypedValue limit, TypedValue of, Unit unit) =>
        of.SizeOf(limit.Unit == "" ? limit with { Unit = limitUnit } : limit, unit.Factor, text => UnitOf(symbol, text, unit)?.Factor);

    private Unit? UnitOf(Symbol symbol, string text, Unit? otherwise) =>
        text == "" ? otherwise : _units.TryGetValue(text, out Unit? unit) ? unit : _units[text] = symbol.Kind.Read(text);
}

using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets;

/// <summary>A column, or a constant of the sheet, the rig or the command line.</summary>
/// <param name="Heading">How its name was read.</param>
/// <param name="Origin">Which of these it is.</param>
/// <param name="Place">Absent on the command line.</param>
/// <param name="Entries">For each run, its filled cells; a constant has one list in all.</param>
internal sealed record Field(Heading Heading, Origin Origin, Place? Place, IReadOnlyList<Entry[]> Entries)
{
    private readonly IReadOnlyList<Field>? _sources;

    /// <summary>Named by <c>--column</c>, which displaces any other column of the same meaning.</summary>
    public bool IsChosen { get; init; }

    /// <summary>The fields that the user wrote: itself, or those that it was made from.</summary>
    public IReadOnlyList<Field> Sources
    {
        get => _sources ?? [this];
        init => _sources = value;
    }

    /// <summary>Put together station by station, so that a gap in it repeats nothing.</summary>
    public bool IsGathered { get; init; }

    /// <summary>Another column gives the same quantity, and was preferred.</summary>
    public bool IsPassedOver { get; init; }

    /// <summary>For each run, whether the block that it is in has this field at all. Null if they all have.</summary>
    public IReadOnlyList<bool>? Covers { get; init; }

    /// <summary>What to tell the user if it is used.</summary>
    public Finding? Remark { get; init; }

    public bool IsFilled => Entries.Any(cells => cells.Length > 0);

    public IEnumerable<Entry> AllEntries => Entries.SelectMany(cells => cells);

    /// <summary>Of several that give the same thing, the filled ones of the highest rank.</summary>
    public static Field[] Winners(IEnumerable<Field> rivals) =>
        [
            .. rivals.Where(field => field.IsFilled)
            .GroupBy(field => (field.Origin, !field.IsChosen, field.Heading.IsOtherCase))
            .MinBy(rank => rank.Key)
                ?? Enumerable.Empty<Field>(),
        ];

    public Entry[] For(int run) => Entries[Entries.Count == 1 ? 0 : run];

    public bool HasSameValues(Field other) =>
        Entries.Zip(other.Entries, (ours, theirs) => ours.Length == theirs.Length && ours.Zip(theirs, AreSame).All(same => same))
            .All(same => same);

    private static bool AreSame(Entry a, Entry b) =>
        a.Reading is { } p && b.Reading is { } q ? Math.Abs(p.Value - q.Value) <= 1e-12 * Math.Abs(p.Value) : a.Text == b.Text;
}

/// <summary>A filled cell. Under a usable heading it has either a reading or a problem.</summary>
internal sealed record Entry(string Text, Reading? Reading = null, Message? Problem = null)
{
    /// <summary>A clear number that the quantity cannot be. That is no reading, but it may be a student's answer.</summary>
    public Reading? Impossible { get; init; }

    /// <summary>The rig's file marks it as a guess.</summary>
    public bool IsAssumed { get; init; }
}

/// <summary>A value as read, in SI.</summary>
/// <param name="Value">The value.</param>
/// <param name="LastDigit">The worth of its last typed digit.</param>
/// <param name="Limit">What followed its ±.</param>
/// <param name="Unit">The unit that it was typed in.</param>
internal sealed record Reading(double Value, double LastDigit, double? Limit, Unit Unit);

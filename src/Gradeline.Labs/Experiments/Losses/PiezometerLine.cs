using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Losses;

/// <summary>Turns a line of piezometers, along a row or down the rows, into a run for each span between two of them.</summary>
internal static class PiezometerLine
{
    /// <summary>What each span holds, in order. A dash passes over one.</summary>
    public static readonly TextOption Spans = new("spans");

    private static readonly Symbol[] Positions = x.Numbered(1, Bench.MostStations);
    private static readonly Symbol[] OfSection = [h, p, d, x];

    public static Symbol x1 => Positions[0];

    public static Symbol x2 => Positions[1];

    public static IEnumerable<Input> Inputs =>
    [
        h, p, x,
        .. Positions.Select(Input.OfPart),
        .. new[] { h, p, d }.SelectMany(family => family.Numbered(3, Bench.MostStations)).Select(reading => new Input(reading)),
    ];

    /// <summary>Null for a sheet that has a pair of taps in each row.</summary>
    public static Sheet? Arrange(Arranger arranger)
    {
        bool down = (arranger.Named(h.Name) ?? arranger.Named(p.Name)) is { Entries.Count: > 1 } && arranger.LengthOf(h, p) == 0 && (arranger.Named(dh.Name) ?? arranger.Named(dp.Name)) is null;
        int taps = arranger.LengthOf(h, p);
        return down ? DownTheRows(arranger)
            : taps > 2 && !(arranger.Named(h1.Name) is { IsChosen: true } && arranger.Named(Spans.Name) is null) ? AlongEachRow(arranger, taps)
            : null;
    }

    private static Sheet AlongEachRow(Arranger arranger, int taps)
    {
        Field?[] fittings = Fittings(arranger, taps - 1)
            ?? throw new InputException(new Message("losses.no-spans", taps, taps - 1).At(arranger.Sheet.Place));
        List<Slot> slots = arranger.Unfolded([.. Enumerable.Range(0, fittings.Length).Where(span => fittings[span] is not null)]);
        return arranger.Into(slots, Picks(arranger, slot => fittings[slot.Station!.Value], (family, slot, side) => arranger.Numbered(family, slot.Station!.Value + side), rowsDown: 0));
    }

    /// <summary>A fitting named beside a section lies before it, unless the first section has one and the last has none.</summary>
    private static Sheet DownTheRows(Arranger arranger)
    {
        Slot[] rows = [.. arranger.Rows];
        Field? column = arranger.Named(LocalLosses.Fitting.Name) is { Entries.Count: > 1 } named ? named : null;
        int sections = column is not null ? rows.Length : (Words(arranger)?.Length ?? arranger.RigRows) + 1;
        Field?[]? listed = column is null && sections > 1 && rows.Length % sections == 0 ? Fittings(arranger, sections - 1) : null;
        int shift = column?.For(0).Length > 0 ? 0 : 1;
        if (column is null ? listed is null : shift == 0 && column.For(rows.Length - 1).Length > 0)
        {
            throw new InputException(new Message("losses.no-spans", rows.Length, rows.Length - 1).At(arranger.Sheet.Place));
        }

        Field? FittingOf(Slot slot) => listed is not null ? listed[slot.Row % sections] : column!.For(slot.Row + shift) is [var entry, ..] ? column with { Entries = [[entry]], Sources = [column] } : null;
        List<Slot> slots =
        [
            .. rows.Where(row => row.Row % sections < sections - 1 && FittingOf(row) is not null)
                .Select(row => row with { Label = $"{row.Label}–{rows[row.Row + 1].Label}", Station = column is null ? row.Row % sections : null }),
        ];
        return arranger.Into(slots, Picks(arranger, FittingOf, (_, _, _) => null, rowsDown: 1));
    }

    /// <summary>A tap's own value comes first, then one for all the taps, then the rig's.</summary>
    private static IEnumerable<Pick> Picks(Arranger arranger, Func<Slot, Field?> fitting, Func<Symbol, Slot, int, Field?> numbered, int rowsDown)
    {
        Field? OfRig(string name, Slot slot) => fitting(slot)?.Origin == Origin.Rig ? arranger.OfRig(name, slot.Station) : null;
        IEnumerable<Pick> taps =
            from family in OfSection
            from side in Enumerable.Range(0, 2)
            let name = FormattableString.Invariant($"{family.Name}{side + 1}")
            select new Pick(name, slot => numbered(family, slot, side) ?? arranger.Named(family.Name) ?? OfRig(name, slot) ?? OfRig(family.Name, slot)) { RowsDown = side * rowsDown };
        IEnumerable<Pick> shapes = arranger.RigNames.Except(taps.Select(pick => pick.Name)).Except([LocalLosses.Fitting.Name, d.Name])
            .Select(name => new Pick(name, slot => arranger.Named(name) ?? OfRig(name, slot)));
        return [new Pick(LocalLosses.Fitting.Name, fitting), .. taps, .. shapes];
    }

    private static string[]? Words(Arranger arranger) =>
        arranger.Named(Spans.Name)?.AllEntries.First().Text.Split([',', ';'], StringSplitOptions.TrimEntries);

    private static Field?[]? Fittings(Arranger arranger, int spans) =>
        Words(arranger) is { } words && arranger.Named(Spans.Name) is { } list
            ? words.Length == spans ? Array.ConvertAll(words, word => Spelling.Plain(word) is "-" or "" ? null : list with { Entries = [[new Entry(word)]], Sources = [list] }) : null
            : arranger.RigRows == spans ? [.. Enumerable.Range(0, spans).Select(span => arranger.OfRig(LocalLosses.Fitting.Name, span))] : null;
}

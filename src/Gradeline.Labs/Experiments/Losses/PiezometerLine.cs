using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Losses;

/// <summary>Turns a line of piezometers, along a row or down the rows, into a run for each span between two of them.</summary>
internal sealed class PiezometerLine(Arranger arranger)
{
    /// <summary>What each span holds, in order. A dash passes over one.</summary>
    public static readonly TextOption Spans = new("spans");

    private static readonly Symbol[] Positions = x.Numbered(1, Bench.MostStations);
    private static readonly Symbol[] OfTap = [h, p, d, x];

    private readonly string _fitting = LocalLosses.Fitting.Name;
    private readonly Field? _list = arranger.Named(Spans.Name);

    public static Symbol x1 => Positions[0];

    public static Symbol x2 => Positions[1];

    public static IEnumerable<Input> Inputs =>
    [
        h, p, x,
        .. Positions.Select(Input.OfPart),
        .. new[] { h, p, d }.SelectMany(family => family.Numbered(3, Bench.MostStations)).Select(reading => new Input(reading)),
    ];

    /// <summary>Null for a sheet that has a pair of taps in each row.</summary>
    public Sheet? Arrange()
    {
        int taps = arranger.LengthOf(h, p);
        bool oneColumn = (arranger.Named(h) ?? arranger.Named(p)) is { Entries.Count: > 1 };
        if (taps == 0 && oneColumn && (arranger.Named(dh) ?? arranger.Named(dp)) is null)
        {
            return arranger.Named(_fitting) is { Entries.Count: > 1 } column ? DownNamedRows(column) : DownListedRows();
        }

        bool pairChosen = _list is null && (arranger.Named(h1) ?? arranger.Named(p1)) is { IsChosen: true };
        return taps > 2 && !pairChosen ? AlongEachRow(taps) : null;
    }

    private static Field Word(Field source, Entry entry) => source with { Entries = [[entry]], Sources = [source] };

    private Sheet AlongEachRow(int taps)
    {
        Field?[] spans = Listed() is var listed && listed.Length == taps - 1 ? listed : throw NoSpans(taps);
        List<Slot> slots = arranger.Unfolded([.. Enumerable.Range(0, spans.Length).Where(span => spans[span] is not null)]);
        return arranger.Into(slots, Picks(slot => spans[slot.Station!.Value], alongRow: true));
    }

    /// <summary>A fitting named beside a section lies before it, unless the first section has one and the last has none.</summary>
    private Sheet DownNamedRows(Field column)
    {
        int rows = arranger.Sheet.Runs.Count, shift = column.For(0).Length > 0 ? 0 : 1;
        return shift == 0 && column.For(rows - 1).Length > 0
            ? throw NoSpans(rows)
            : DownRows(slot => column.For(slot.Row + shift) is [var entry, ..] ? Word(column, entry) : null, _ => null);
    }

    private Sheet DownListedRows()
    {
        Field?[] spans = Listed();
        int taps = spans.Length + 1;
        return taps > 1 && arranger.Sheet.Runs.Count % taps == 0
            ? DownRows(slot => spans.ElementAtOrDefault(slot.Row % taps), row => row % taps)
            : throw NoSpans(arranger.Sheet.Runs.Count);
    }

    private Sheet DownRows(Func<Slot, Field?> fitting, Func<int, int?> station)
    {
        IEnumerable<Slot> spans = arranger.Rows.Zip(
            arranger.Rows.Skip(1), (row, next) => row with { Label = $"{row.Label}–{next.Label}", Station = station(row.Row) });
        return arranger.Into([.. spans.Where(span => fitting(span) is not null)], Picks(fitting, alongRow: false));
    }

    /// <summary>A tap's own value comes first, then one for all the taps, then the rig's.</summary>
    private IEnumerable<Pick> Picks(Func<Slot, Field?> fitting, bool alongRow)
    {
        Field? OfRig(string name, Slot slot) => fitting(slot)?.Origin == Origin.Rig ? arranger.OfRig(name, slot.Station) : null;
        Pick Tap(Symbol family, int side)
        {
            string name = FormattableString.Invariant($"{family.Name}{side + 1}");
            Field? Own(Slot slot) => alongRow ? arranger.Numbered(family, slot.Station!.Value + side) : null;
            Field? From(Slot slot) =>
                Own(slot) ?? arranger.Own(family.Name) ?? OfRig(name, slot) ?? OfRig(family.Name, slot) ?? arranger.Named(family);
            return new Pick(name, From) { RowsDown = alongRow ? 0 : side };
        }

        Pick[] picks = [new(_fitting, fitting), .. OfTap.SelectMany(family => new[] { Tap(family, 0), Tap(family, 1) })];
        IEnumerable<string> shapes = arranger.RigNames.Except(picks.Select(pick => pick.Name).Append(d.Name));
        return picks.Concat(shapes.Select(name => new Pick(name, slot => arranger.Own(name) ?? OfRig(name, slot) ?? arranger.Named(name))));
    }

    /// <summary>The spans as the user lists them, or else as the rig does.</summary>
    private Field?[] Listed() =>
        _list is null
            ? [.. Enumerable.Range(0, arranger.RigRows).Select(span => arranger.OfRig(_fitting, span))]
            : Array.ConvertAll(
                _list.AllEntries.First().Text.Split([',', ';'], StringSplitOptions.TrimEntries),
                word => Spelling.Plain(word) is "-" or "" ? null : Word(_list, new Entry(word)));

    private InputException NoSpans(int taps) => new(new Message("losses.no-spans", taps, taps - 1).At(arranger.Sheet.Place));
}

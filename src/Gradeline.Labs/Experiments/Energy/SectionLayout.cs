using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Energy;

/// <summary>Brings a sheet of Bernoulli's bench to a run for each section at each flow, with the section's size and place.</summary>
internal sealed class SectionLayout(Arranger arranger)
{
    private static readonly Symbol[] Heads = [h, Bernoulli.h_pressure, p];

    /// <summary>What each section has, and so what may be numbered in a sheet with one row for each flow.</summary>
    public static IReadOnlyList<Symbol> Families => [.. Heads, h_total, x, d, A, z];

    public Sheet Arrange()
    {
        if (arranger.Named(h) is null && arranger.LengthOf(Heads) is > 1 and int taps)
        {
            return Sized(arranger.Unfolded([.. Enumerable.Range(0, taps)]), Families, taps);
        }

        int sections = Math.Max(arranger.RigRows, arranger.LengthOf(x, d, A));
        bool severalFlows = Bench.FlowInputs.Any(input =>
            arranger.Sheet.Fields.Any(field => field.Heading.Symbol == input.Symbol && field.Entries.Count > 1));
        RigRows rig = arranger.Matcher();
        if (sections == 0 || rig.ByPlace(sections, x, severalFlows) is not { } stations)
        {
            return arranger.Unmatched(arranger.Into(AsTheyComeRound(), []));
        }

        // The second time that a section turns up, it is at the second flow.
        IEnumerable<Slot> slots = arranger.Rows.GroupBy(row => stations[row.Row])
            .SelectMany(same => same.Select((row, flow) => row with { Station = same.Key, Series = flow }));
        List<Slot> ordered = Labelled([.. slots.OrderBy(slot => slot.Series).ThenBy(slot => slot.Station)]);
        return Sized(ordered, Families.Where(family => arranger.Own(family.Name) is null), sections, rig.Remark);
    }

    /// <summary>Of several flows, the sections go by both numbers: 2.1, 2.2.</summary>
    private static List<Slot> Labelled(List<Slot> slots) =>
        slots[^1].Series == 0 ? slots : [.. slots.GroupBy(slot => slot.Series).SelectMany(flow => flow.Select(Numbered))];

    private static Slot Numbered(Slot slot, int at) =>
        slot with { Label = FormattableString.Invariant($"{slot.Series + 1}.{(slot.Station ?? at) + 1}") };

    /// <summary>A section's own value comes first, then the sheet's for all the sections, then the rig's.</summary>
    private Sheet Sized(List<Slot> slots, IEnumerable<Symbol> families, int sections, Finding? remark = null)
    {
        bool ownSizes = arranger.LengthOf(d, A) > 0 || (arranger.Own(d.Name) ?? arranger.Own(A.Name)) is not null;
        Field? OfRig(Symbol family, int section) =>
            arranger.RigRows != sections || (ownSizes && (family == d || family == A)) ? null : arranger.OfRig(family.Name, section);
        Field? At(Symbol family, int section) =>
            arranger.Numbered(family, section) ?? arranger.Own(family.Name) ?? OfRig(family, section) ?? arranger.Named(family);
        Sheet sheet = arranger.Into(
            slots, families.Select(family => new Pick(family.Name, slot => At(family, slot.Station!.Value)) { Remark = remark }));
        return arranger.RigRows == sections ? sheet : arranger.Unmatched(sheet);
    }

    /// <summary>Another flow begins where the first position or label comes round again.</summary>
    private List<Slot> AsTheyComeRound()
    {
        Field? positions = arranger.Named(x) is { Entries.Count: > 1 } column ? column : null;
        object? Mark(Slot row) => positions is null ? row.Label : positions.For(row.Row).FirstOrDefault()?.Reading?.Value;
        List<Slot> slots = [];
        foreach (Slot row in arranger.Rows)
        {
            bool comesRound = slots.Count > 0 && Equals(Mark(row), Mark(slots[0])) && !Equals(Mark(row), Mark(slots[^1]));
            slots.Add(row with { Series = (slots.LastOrDefault()?.Series ?? 0) + (comesRound ? 1 : 0) });
        }

        return Labelled(slots);
    }
}

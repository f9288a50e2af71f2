using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Energy;

/// <summary>Brings a sheet of Bernoulli's bench to a run for each section at each flow, with the section's size and place.</summary>
internal sealed class SectionLayout(Arranger arranger)
{
    /// <summary>What each section has, and so what may be numbered in a sheet with one row for each flow.</summary>
    public static readonly IReadOnlyList<Symbol> Families = [h, h_total, p, x, d, A, z];

    public Sheet Arrange()
    {
        if (arranger.Named(h) is null && arranger.LengthOf(h, p) is > 1 and int taps)
        {
            return arranger.Into(arranger.Unfolded([.. Enumerable.Range(0, taps)]), Picks(Families, taps));
        }

        // The sections that the rig or numbered constants describe go down the rows, if they fit a whole number of times.
        int sections = Math.Max(arranger.RigRows, arranger.LengthOf(x, d, A));
        if (sections == 0 || arranger.Sheet.Runs.Count % sections != 0)
        {
            return arranger.Into(InFlows(null), []);
        }

        IEnumerable<Symbol> lacking = Families.Where(family => arranger.Named(family) is null);
        return arranger.Into(InFlows(Positions is null ? sections : null), Picks(lacking, sections));
    }

    private Field? Positions => arranger.Named(x) is { Entries.Count: > 1 } column ? column : null;

    /// <summary>A section's own value comes first, then one for all the sections, then the rig's.</summary>
    private IEnumerable<Pick> Picks(IEnumerable<Symbol> families, int sections)
    {
        bool ownSizes = arranger.LengthOf(d, A) > 0 || (arranger.Named(d) ?? arranger.Named(A)) is not null;
        Field? OfRig(Symbol family, int section) =>
            arranger.RigRows != sections || (ownSizes && (family == d || family == A)) ? null : arranger.OfRig(family.Name, section);
        Field? At(Symbol family, int section) => arranger.Numbered(family, section) ?? arranger.Named(family) ?? OfRig(family, section);
        return families.Select(family => new Pick(family.Name, slot => At(family, slot.Station ?? (slot.Row % sections))));
    }

    /// <summary>Another flow begins after so many sections, or else where the first position or label comes round again.</summary>
    private List<Slot> InFlows(int? sections)
    {
        Field? positions = Positions;
        object? Mark(Slot row) => positions is null ? row.Label : positions.For(row.Row).FirstOrDefault()?.Reading?.Value;
        List<Slot> plain = [.. arranger.Rows], numbered = [];
        int flow = 0, section = 0;
        foreach (Slot row in plain)
        {
            bool comesRound = row.Row > 0 && Equals(Mark(row), Mark(plain[0])) && !Equals(Mark(row), Mark(plain[row.Row - 1]));
            (flow, section) = (sections is null ? comesRound : section == sections) ? (flow + 1, 1) : (flow, section + 1);
            numbered.Add(row with { Label = FormattableString.Invariant($"{flow + 1}.{section}"), Series = flow });
        }

        return flow == 0 ? plain : numbered;
    }
}

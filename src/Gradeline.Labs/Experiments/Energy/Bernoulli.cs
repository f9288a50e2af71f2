using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Energy;

/// <summary>The heads along a pipe of varying bore.</summary>
internal sealed class Bernoulli : Experiment
{
    public static readonly Symbol E = new("E", Kind.Length, Domain.Signed);
    public static readonly Symbol h_loss = new("h_loss", Kind.Length, Domain.Signed);
    public static readonly Symbol h_step = new("h_step", Kind.Length, Domain.Signed);
    public static readonly Symbol h_excess = new("h_excess", Kind.Length, Domain.Signed);
    public static readonly Symbol p_axis = new("p_axis", Kind.Pressure, Domain.Signed);

    private static readonly Symbol E_first = new("E_first", Kind.Length, Domain.Signed);
    private static readonly Symbol E_before = new("E_before", Kind.Length, Domain.Signed);
    private static readonly Link[] Upstream = [Link.First(E_first, E), Link.Previous(E_before, E)];

    /// <summary>What each section has, and so what may be numbered in a sheet with one row for each flow.</summary>
    private static readonly Symbol[] OfSection = [h, h_total, p, x, d, A, z];

    public override string Id => "bernoulli";

    public override bool RowsAreStations => true;

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Optional(x),
        Input.Fixed(d) with { Rival = A },
        Input.Fixed(A) with { Rival = d },
        h,
        Input.Optional(h_total),
        p,
        Input.Fixed(z) with { Default = 0 },
        Input.Fixed(alpha) with { Default = 1, IsExact = true },
        .. OfSection.SelectMany(family => family.Numbered(1, Bench.MostStations)).Select(reading => new Input(reading)),
        .. Bench.BoardInputs,
        .. Bench.OneFlowInputs,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Bench.FluidOption];

    public override IReadOnlyList<Symbol> Results { get; } = [x, Q, A, v, Re, h_velocity, E, h_loss, h_step, v_local, h_excess, p, p_total, p_axis];

    public override IReadOnlyList<Symbol> Essentials { get; } = [E];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [v, E];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new(new Message("table.heads"), [x, v, Re, h, h_velocity, E, h_step, h_loss]),
        new(new Message("table.pitot"), [h_total, h_excess, v, v_local]) { Needs = h_total },
        new(new Message("table.section-pressures"), [p, p_total, p_axis]),
    ];

    public override Form Form { get; } = new([temp, volume, time], [x, d, h, h_total], Rows: 6);

    public override Schematic Schematic => BernoulliBench.Draw;

    public override Sheet Arrange(Arranger arranger)
    {
        bool wide = arranger.LengthOf(h, p) > 1 && arranger.Named(h.Name) is null;
        int sections = wide ? arranger.LengthOf(h, p) : Math.Max(arranger.RigRows, arranger.LengthOf(x, d, A));
        bool known = sections > 0 && (wide || arranger.Sheet.Runs.Count % sections == 0);
        List<Slot> slots = wide
            ? arranger.Unfolded([.. Enumerable.Range(0, sections)])
            : InSeries(arranger, known && arranger.Named(x.Name) is not { Origin: Origin.Column } ? sections : null);
        bool rigFits = arranger.RigRows == sections && known, ownBores = arranger.LengthOf(d, A) > 0 || (arranger.Named(d.Name) ?? arranger.Named(A.Name)) is not null;
        Field? At(Symbol family, int section) =>
            arranger.Numbered(family, section) ?? arranger.Named(family.Name)
            ?? (rigFits && !(ownBores && (family == d || family == A)) ? arranger.OfRig(family.Name, section) : null);
        IEnumerable<Symbol> gathered = OfSection.Where(family => known && (wide || arranger.Named(family.Name) is null));
        return arranger.Into(slots, gathered.Select(family => new Pick(family.Name, slot => At(family, slot.Station ?? (slot.Row % sections)))));
    }

    public override Model Model(Settings settings) => Bench.WithFlow(settings, new Model
    {
        Rules =
        [
            .. settings.HasAny(d) || !settings.HasAny(A) ? [PipeFlow.Area] : new[] { PipeFlow.Area.For(d) },
            PipeFlow.MeanVelocity,
            PipeFlow.Reynolds,
            h_velocity.Is(alpha * PipeFlow.VelocityHead),
            .. settings.HasAny(h) || !settings.HasAny(p) ? [StaticPressure(settings)] : new[] { h.Is(z + Hydrostatics.Head(p)) },
            E.Is(h + h_velocity),
            h_loss.Is(E_first - E),
            h_step.Is(E_before - E),
            Pitot(h_total - h),
            h_excess.Is(h_total - E),
            p_total.Is(p + Hydrostatics.Column(h_velocity)),
            p_axis.Is(p + Hydrostatics.Column(h_total - h)),
        ],
        Links = Upstream,
        Dispensable = [v_local],
    });

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        GradeLines lines = new(analysis);
        lines.Conclude();
        analysis.Plots = new(lines.Draw);
    }

    private static Formula StaticPressure(Settings settings) => settings.HasAny(p_receiver) ? OnBoard(p, h - z) : p.Is(Hydrostatics.Column(h - z));

    /// <summary>Another flow begins after the known number of sections, or where the first position or label comes round again.</summary>
    private static List<Slot> InSeries(Arranger arranger, int? sections)
    {
        Field? positions = arranger.Named(x.Name) is { Entries.Count: > 1 } column ? column : null;
        object? Mark(Slot row) => positions is null ? row.Label : positions.For(row.Row).FirstOrDefault()?.Reading?.Value;
        List<Slot> slots = [];
        foreach (Slot row in arranger.Rows)
        {
            bool restarts = slots.Count > 0
                && (sections is { } count ? row.Row % count == 0 : Equals(Mark(row), Mark(slots[0])) && !Equals(Mark(row), Mark(slots[^1])));
            slots.Add(row with { Series = (slots.LastOrDefault()?.Series ?? 0) + (restarts ? 1 : 0) });
        }

        return slots[^1].Series == 0
            ? slots
            : [.. slots.GroupBy(slot => slot.Series).SelectMany(flow => flow.Select((slot, at) => slot with { Label = FormattableString.Invariant($"{flow.Key + 1}.{at + 1}") }))];
    }
}

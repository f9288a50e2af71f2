using Gradeline.Core.Plots;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Energy.Bernoulli;

namespace Gradeline.Labs.Experiments.Energy;

/// <summary>What the sections of each flow show together: where the energy goes, and what cannot be right.</summary>
internal sealed class GradeLines(Analysis analysis)
{
    private const int MostFlows = 4;

    /// <summary>The axis of a laminar flow, at twice the mean velocity, is the fastest that a sound reading can show.</summary>
    private const double FastestAxis = 2.2;

    private static readonly Symbol h_overall = new("h_overall", Kind.Length, Domain.Signed);
    private static readonly Symbol head = new("head", Kind.Length, Domain.Signed);
    private static readonly Symbol pressure = new("pressure", Kind.Pressure, Domain.Signed);
    private static readonly Symbol velocity = new("velocity", Kind.Velocity);
    private static readonly Symbol position = new("position", Kind.Number);

    private readonly List<Run[]> _flows = [.. analysis.Runs.GroupBy(run => run.Slot!.Series, (_, same) => same.ToArray())];

    /// <summary>Without their positions, the sections are plotted by number.</summary>
    private Symbol Along => analysis.Has(x) ? x : position;

    public void Conclude()
    {
        analysis.WarnOf(Rises, "bernoulli.energy-rises");
        analysis.NoteOf(run => run[h_step] < 0 && !Rises(run), "bernoulli.energy-level");
        analysis.WarnOf(run => run.Has(h_total) && run[h_total] < run[h], "bernoulli.total-below-static");
        analysis.WarnOf(run => TheoryCheck.Surpasses(run, v_local, FastestAxis * run.Estimates[v]), "bernoulli.axis-too-fast");
        analysis.WarnOf(run => run.Has(p) && run[p] < -UnitTable.StandardAtmosphere, "bernoulli.below-vacuum");
        if (analysis.With(h_excess) is [_, _, ..] probed && probed.TrueForAll(RepeatsEnergy))
        {
            analysis.Warn(new Message("bernoulli.pitot-computed"));
        }

        List<Run[]> whole = Analysis.Thinned(_flows.FindAll(flow => flow.Length > 1), MostFlows);
        whole.ForEach(Conclude);
        if (whole.Count == 0)
        {
            analysis.Warn(new Message("bernoulli.one-section"));
        }

        static bool Rises(Run run) => TheoryCheck.Surpasses(0, run.Estimates[h_step]);
    }

    public IReadOnlyList<Plot> Draw()
    {
        Run[] fullest = _flows.MaxBy(flow => flow[0][Q])!;
        IEnumerable<Series> pressures =
            Lines(fullest, (p_total, "plot.stagnation-mean"), (p, "plot.static"), (p_axis, "plot.stagnation-axis"));
        IEnumerable<Series> velocities = Lines(fullest, (v, "plot.mean-velocity"), (v_local, "plot.axis-velocity"));
        return
        [
            .. Analysis.Thinned(_flows, MostFlows).Select(Heads),
            AtFlow(fullest, Chart.Linear("plot.pressures", Along, pressure, pressures)),
            AtFlow(fullest, Chart.FromZero("plot.velocities", Along, velocity, velocities)),
        ];
    }

    /// <summary>To within rounding, which a real probe on the axis is too fast for.</summary>
    private static bool RepeatsEnergy(Run run) => Math.Abs(run[h_excess]) <= Math.Max(1e-3 / 1.9, 0.005 * run[h_velocity]);

    private static Plot AtFlow(Run[] flow, Plot plot) => plot with { Caption = new Message(plot.Caption.Key, flow[0].Amount(Q)) };

    private static Amount Change(Symbol symbol, Run from, Run to) => new(to[symbol] - from[symbol], symbol.Kind);

    private void Conclude(Run[] flow)
    {
        Amount rate = flow[0].Amount(Q);
        string number = FormattableString.Invariant($"{flow[0].Slot!.Series + 1}");
        Part? part = _flows.Count > 1 ? new Part(number, new Message("plot.flow", rate), flow) : null;
        SummaryValue lost = analysis.Summarise(h_overall, Statistic.Mean(Bernoulli.h_loss, [flow[^1]]), part);
        Run worst = flow.Skip(1).MaxBy(run => run[h_step])!, narrow = flow.MaxBy(run => run[v])!;
        analysis.Conclude("bernoulli.loss", rate, flow[0].Label, flow[^1].Label, lost.Amount, worst.Label, worst.Amount(h_step));
        if (flow.TakeWhile(run => run != narrow).MinBy(run => run[v]) is { } wide && narrow[v] > 1.2 * wide[v])
        {
            analysis.Conclude("bernoulli.exchange", wide.Label, narrow.Label, Change(h_velocity, wide, narrow), Change(h, narrow, wide));
        }
    }

    /// <summary>The pipe is to the same scale as the heads.</summary>
    private Plot Heads(Run[] flow)
    {
        static double Axis(Run run) => run.Has(z) ? run[z] : 0;
        Series Wall(double side) =>
            new(SeriesRole.Wall, new Message("plot.pipe"), Points(flow, d, run => Axis(run) + (side * run[d] / 2)));
        IEnumerable<Series> lines = Lines(flow, (E, "plot.energy-line"), (h, "plot.piezometric-line"), (h_total, "plot.pitot-line"));
        return AtFlow(flow, Chart.Linear("plot.grade-lines", Along, head, [Wall(-1), Wall(1), .. lines]));
    }

    private IEnumerable<Series> Lines(Run[] flow, params (Symbol Quantity, string Label)[] lines) =>
        lines.Select((line, variant) => Chart.Joined(line.Label, variant, Along == x
            ? Chart.Points(flow, x, line.Quantity)
            : Points(flow, line.Quantity, run => run[line.Quantity])));

    private List<PlotPoint> Points(Run[] flow, Symbol needed, Func<Run, double> height) =>
        Analysis.Thinned([.. flow.Index().Where(each => each.Item.Has(needed))], Chart.MostPoints)
            .ConvertAll(each => new PlotPoint(Along == x ? each.Item[x] : each.Index + 1, height(each.Item)));
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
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
    private static readonly Symbol position = new("position", Kind.Number);

    private readonly List<Run[]> _flows = [.. analysis.Runs.GroupBy(run => run.Slot!.Series, (_, same) => same.ToArray())];

    public void Conclude()
    {
        analysis.WarnOf(run => TheoryCheck.Surpasses(0, run.Estimates[h_step]), "bernoulli.energy-rises");
        analysis.NoteOf(run => run[h_step] < 0 && !TheoryCheck.Surpasses(0, run.Estimates[h_step]), "bernoulli.energy-level");
        analysis.WarnOf(run => run.Has(h_total) && run[h_total] < run[h], "bernoulli.total-below-static");
        analysis.WarnOf(run => run.Has(v_local) && TheoryCheck.Surpasses(run.Estimates[v_local], FastestAxis * run.Estimates[v]), "bernoulli.axis-too-fast");
        foreach (Run[] flow in Analysis.Thinned(_flows.FindAll(flow => flow.Length > 1), MostFlows))
        {
            Part? part = _flows.Count > 1 ? new Part(FormattableString.Invariant($"{flow[0].Slot!.Series + 1}"), NameOf(flow), flow) : null;
            SummaryValue lost = analysis.Summarise(h_overall, Statistic.Mean(Bernoulli.h_loss, [flow[^1]]), part);
            Run worst = flow.Skip(1).MaxBy(run => run[h_step])!, fastest = flow.MaxBy(run => run[v])!;
            analysis.Conclude("bernoulli.loss", new Amount(flow[0][Q], Q.Kind), flow[0].Label, flow[^1].Label, lost.Amount, worst.Label, new Amount(worst[h_step], h.Kind));
            if (flow.TakeWhile(run => run != fastest).MinBy(run => run[v]) is { } wide && fastest[v] > 1.2 * wide[v])
            {
                analysis.Conclude("bernoulli.exchange", wide.Label, fastest.Label, Change(h_velocity, wide, fastest), Change(h, fastest, wide));
            }
        }

        if (_flows.TrueForAll(flow => flow.Length == 1))
        {
            analysis.Warn(new Message("bernoulli.one-section"));
        }
    }

    public IReadOnlyList<Plot> Draw() =>
        [
            .. Analysis.Thinned(_flows, MostFlows).Select(flow =>
                Chart.Linear("plot.grade-lines", Along, head, [.. Walls(flow), .. Lines(flow, (E, "plot.energy-line"), (h, "plot.piezometric-line"), (h_total, "plot.pitot-line"))]) with
                {
                    Caption = new Message("plot.grade-lines", new Amount(flow[0][Q], Q.Kind)),
                }),
            Chart.Linear("plot.pressures", Along, p, Lines(Fullest, (p_total, "plot.stagnation-mean"), (p, "plot.static"), (p_axis, "plot.stagnation-axis"))) with
            {
                Caption = new Message("plot.pressures", new Amount(Fullest[0][Q], Q.Kind)),
            },
            Chart.FromZero("plot.velocities", Along, v, Lines(Fullest, (v, "plot.mean-velocity"), (v_local, "plot.axis-velocity"))) with
            {
                Caption = new Message("plot.velocities", new Amount(Fullest[0][Q], Q.Kind)),
            },
        ];

    /// <summary>Without their positions, the sections are plotted by number.</summary>
    private Symbol Along => analysis.Has(x) ? x : position;

    private Run[] Fullest => _flows.MaxBy(flow => flow[0][Q])!;

    private static Message NameOf(Run[] flow) => new("plot.flow", new Amount(flow[0][Q], Q.Kind));

    private static Amount Change(Symbol symbol, Run from, Run to) => new(to[symbol] - from[symbol], symbol.Kind);

    private IEnumerable<Series> Lines(Run[] flow, params (Symbol Quantity, string Label)[] lines) =>
        lines.Select((line, variant) => new Series(SeriesRole.Joined, new Message(line.Label), Along == x
            ? Chart.Points(flow, x, line.Quantity)
            : [.. Analysis.Thinned([.. flow.Index()], 300).Where(each => each.Item.Has(line.Quantity)).Select(each =>
                new PlotPoint(each.Index + 1, each.Item[line.Quantity], 0, each.Item.Estimates[line.Quantity].Margin))])
        {
            Variant = variant,
        });

    /// <summary>The pipe to the same scale as the heads.</summary>
    private IEnumerable<Series> Walls(Run[] flow) =>
        from side in analysis.Has(d) ? [-0.5, 0.5] : Array.Empty<double>()
        select new Series(SeriesRole.Wall, new Message("plot.pipe"),
            [.. Analysis.Thinned([.. flow.Index()], 300).Select(each => new PlotPoint(Along == x ? each.Item[x] : each.Index + 1, each.Item[z] + (side * each.Item[d])))]);
}

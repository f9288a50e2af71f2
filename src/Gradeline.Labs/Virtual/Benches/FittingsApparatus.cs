using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Losses;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>One fitting at a time, or a line of them, each with its handbook's loss.</summary>
internal sealed class FittingsApparatus : Apparatus
{
    private const double Head = 1.2;

    public override IReadOnlyList<Fault> Faults => Piezometers.Faults;

    public override bool MayCarryGas => true;

    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(50, 70, 100);

    public override void Settle(Scene scene)
    {
        IReadOnlyList<Scene> spans = scene.Line.Count > 0 ? scene.Line : [scene];
        double narrowest = spans.Min(span => Math.Min(span[d1], span[d2]));
        Supply.Feed(scene, Head, 2.5 * Supply.AreaOf(narrowest), trial => spans.Sum(span => Loss(span.With(Q, trial[Q]))));
        IEnumerable<Scene> flowing = spans.Select(span => span.With(Q, scene[Q]));
        Piezometers.Show(scene, [.. flowing.Select(span => Loss(span) + PipeFlow.VelocityHeadGain(v1, v2).Evaluate(span))]);
    }

    /// <summary>A fitting that the handbook lacks has a coefficient of its own.</summary>
    private static double Loss(Scene span) =>
        (span.Find(Bench.h_theory) ?? (span.Own.For(span.Station).Between(0.5, 3) * span[h_velocity]))
            + (span.Find(LocalLosses.h_friction) ?? 0);
}

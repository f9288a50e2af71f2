using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Jets;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A pump's jet, turned by a target on which it loses a few per cent of its speed.</summary>
internal sealed class JetApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(55, 70, 85, 100);

    public override void Settle(Scene scene)
    {
        Supply.Feed(scene, head: 8, capacity: 12 * scene[A], Supply.VelocityHead);
        double kept = scene.Own.For(scene.Station).Between(0.92, 0.98);
        scene[force] = scene[momentum] * (1 - (kept * Math.Cos(scene[angle])));
        double leverage = scene.IsSet(JetImpact.arm) ? scene.Now.For("travel").Between(0.6, 1) : 1;
        scene.Assume(JetImpact.weight, scene[force] / scene[g] / leverage);
    }
}

using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Jets;
using Gradeline.Labs.Experiments.Metering;
using static Gradeline.Core.Hydraulics.Outflow;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A tank that drains through a nozzle, down to a chosen mark.</summary>
internal sealed class DrainingApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => [Control.Of(H2, "m", (0.05, 0.75), 0.6, 0.3)];

    public override void Settle(Scene scene)
    {
        double discharge = scene.Find(Discharge.Cd_theory) ?? scene.Own.For(scene.Station).Between(0.6, 0.9);
        scene[TankDraining.clock] = scene[TankDraining.time_ideal] / discharge;
    }
}

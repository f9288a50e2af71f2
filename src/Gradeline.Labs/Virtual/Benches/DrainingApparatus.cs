using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Jets;
using Gradeline.Labs.Experiments.Metering;
using static Gradeline.Core.Hydraulics.Outflow;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A tank that drains through a nozzle, down to a chosen mark.</summary>
internal sealed class DrainingApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet)
    {
        const double UsualHead = 0.8;
        double full = Stand.ConstantOf(sheet, H1) ?? UsualHead;
        double Mark(double share) => Math.Round(share * full, 3);
        return [Control.Of(H2, "m", (Mark(1.0 / 16), Mark(15.0 / 16)), Mark(3.0 / 4), Mark(3.0 / 8))];
    }

    public override void Settle(Scene scene)
    {
        double discharge = scene.Find(Discharge.Cd_theory) ?? scene.Own.For(scene.Station).Between(0.6, 0.9);
        scene[TankDraining.clock] = scene[TankDraining.time_ideal] / discharge;
    }
}

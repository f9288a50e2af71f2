using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Pumping;
using static Gradeline.Core.Hydraulics.Pumps;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A small centrifugal pump that lifts from a sump and delivers through a valve.</summary>
internal sealed class PumpApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet) =>
        [Control.Of(Supply.valve, "%", (0, 100), 0, 12, 24, 36, 50, 70, 100)];

    public override void Settle(Scene scene)
    {
        const double SuctionLift = 1, SuctionLoss = 1.5, Rpm = 2 * Math.PI / 60;

        // At a speed that is given, the affinity laws scale the head and the flow.
        double pace = scene.IsSet(speed) ? scene[speed] / (Rpm * 2900) : 1;
        double shutOff = pace * pace * scene.Own.For("head").Between(18, 24);
        double runOut = Supply.Capacity(scene, pace * 2e-3);

        // The share of the run-out at which the pump's parabola meets the valve's.
        double open = 1.8 * scene[Supply.valve];
        double share = open / Math.Sqrt(1 + (open * open));
        double head = shutOff * (1 - (share * share)), weight = scene[rho] * scene[g];
        Supply.Pass(scene, share * runOut);

        // The power grows evenly from what churning takes. The efficiency then peaks at about a half, near half the run-out.
        scene[P_shaft] = weight * shutOff * runOut * scene.Own.For("losses").Between(0.9, 1.1) * (0.4 + (0.6 * share));
        scene.Assume(voltage, (scene.Settings.Word(Pump.Phases) == "3" ? 380 : 220) * scene.Now.For("mains").Between(0.99, 1.02));
        scene.Assume(speed, Rpm * (2940 - (60 * share)));
        scene[Hydrostatics.p_vac] = weight * (SuctionLift + (SuctionLoss * share * share));
        if (scene.Find(p_vapour) + scene[Hydrostatics.p_vac] > UnitTable.StandardAtmosphere)
        {
            throw new InputException(new Message("simulate.boils"));
        }

        scene[Pump.p_out] = (weight * (head - scene.With(HeadMeasurement.dp, 0)[H])) - scene[Hydrostatics.p_vac];
    }
}

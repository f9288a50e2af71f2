using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Energy;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A pump, a Venturi and a valve after it. Once the throat is at the vapour pressure, opening the valve adds no flow.</summary>
internal sealed class CavitationApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(25, 33, 41, 49, 62, 78, 100);

    public override void Settle(Scene scene)
    {
        const double ShutOff = 250e3, Droop = 0.15, DiffuserLoss = 0.25;
        double critical = scene.Find(Cavitation.chi_crit) ?? (Math.Pow(scene.Own.For("throat").Between(0.29, 0.32), -4) - 1);
        double area = scene[A], rated = area * Math.Sqrt(2 * ShutOff / (scene[rho] * critical));
        double Dynamic(double flow) => scene[rho] * Math.Pow(flow / area, 2) / 2;
        double Pumped(double flow) => ShutOff * (1 - (Droop * Math.Pow(flow / rated, 2)));
        double AtValve(double flow) => ShutOff * Math.Pow(flow / (scene[Supply.valve] * 2.8 * rated), 2);
        double free = Supply.Root(flow => Pumped(flow) - (DiffuserLoss * critical * Dynamic(flow)) - AtValve(flow), 0, 3 * rated);
        double choked = Supply.Root(flow => Pumped(flow) + scene[p_atm] - scene[p_vapour] - (critical * Dynamic(flow)), 0, 3 * rated);
        Supply.Pass(scene, Math.Min(free, choked));
        (scene[HeadMeasurement.p1], scene[HeadMeasurement.p2]) = (Pumped(scene[Q]), AtValve(scene[Q]));
        scene.Seen[Cavitation.Cavitating.Name] = choked < free ? "yes" : "no";
    }
}

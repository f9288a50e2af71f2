using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Profiles;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A glass tube with a thread of dye, which starts to waver near the critical number, at no two tries at quite the same.</summary>
internal sealed class RegimesApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(7, 13, 20, 27, 50, 100);

    public override void Settle(Scene scene)
    {
        const double Length = 1, MostReynolds = 14_000;
        double Loss(Scene trial) => Supply.FrictionFactor(trial[Re]) * Length / trial[d] * Supply.VelocityHead(trial);
        double capacity = MostReynolds * scene[nu] * scene[A] / scene[d];
        Supply.Feed(scene, 8 * Loss(scene.With(Q, capacity)), capacity, Loss);
        double disturbed = scene[Re] * scene.Now.For("disturbance").Between(0.95, 1.05);
        double wavers = FlowRegimes.Critical(scene.Settings) * scene.Own.For("wavers").Between(0.97, 1.15);
        scene.Seen[FlowRegimes.Observed.Name] = disturbed < wavers ? "laminar"
            : disturbed < scene.Own.For("breaks").Between(3500, 4200) ? "transitional"
            : "turbulent";
    }
}

using Gradeline.Core.Friction;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Profiles;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A Pitot tube in developed flow: a parabola if that is laminar, and else a power law with Nunner's exponent, 1/n = √λ.</summary>
internal sealed class ProfileApparatus : Apparatus
{
    public override bool MayCarryGas => true;

    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(90);

    public override void Settle(Scene scene)
    {
        Supply.Feed(scene, 1.5, 2.5 * scene[A], trial => Supply.VelocityHead(trial.With(v, trial[Q] / trial[A])));
        double mean = scene[Q] / scene[A], reynolds = mean * scene[d] / scene[nu];
        double place = Math.Min(1, scene[VelocityProfile.r_rel]);
        double power = Math.Sqrt(Supply.FrictionFactor(reynolds));
        double local = mean * (reynolds < FrictionMethods.Colebrook.CriticalReynolds
            ? 2 * (1 - (place * place))
            : (1 + power) * (2 + power) / 2 * Math.Pow(1 - place, power));
        scene.Assume(VelocityProfile.h_static, scene.Own.For("board").Between(0.2, 0.35));
        scene[Meters.h_total] = scene[VelocityProfile.h_static] + Supply.VelocityHead(scene.With(v, local));
    }
}

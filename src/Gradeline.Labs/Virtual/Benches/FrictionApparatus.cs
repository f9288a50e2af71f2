using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A straight pipe, whose loss follows the rig's own friction method.</summary>
internal sealed class FrictionApparatus : Apparatus
{
    private const double Head = 1.2;

    public override IReadOnlyList<Fault> Faults => [.. Piezometers.Faults, Fault.Fouled];

    public override bool MayCarryGas => true;

    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(20, 28, 36, 45, 55, 67, 82, 100);

    public override void Settle(Scene scene)
    {
        double fastest = Math.Min(2.5, Math.Sqrt(2 * scene[g] * Head * scene[d] / (0.03 * scene[L])));
        Supply.Feed(scene, Head, fastest * scene[A], Loss);
        Piezometers.Show(scene, Loss(scene));
    }

    private static double Loss(Scene scene)
    {
        double scale = scene.Own.For("scale").Between(0.02, 0.04) * scene[d];
        Scene pipe = scene.Faults.Contains(Fault.Fouled)
            ? scene.With(d, scene[d] - (2 * scale)).With(k_rel, scene[k_rel] + (0.2 * scale / scene[d]))
            : scene;
        return pipe[Bench.h_theory];
    }
}

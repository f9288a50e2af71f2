using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Jets;
using Gradeline.Labs.Experiments.Metering;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A nozzle under a steady head or pressure, whose jet falls freely.</summary>
internal sealed class OutflowApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet) =>
        sheet.Columns.Any(column => column.Heading.Symbol == p)
            ? [Control.Of(p, "kPa", (5, 300), 40, 120)]
            : [Control.Of(H, "m", (0.1, 3), 0.6, 1.2)];

    public override void Settle(Scene scene)
    {
        Chance own = scene.Own.For(scene.Station);
        Nozzle? nozzle = NozzleOutflow.NozzleOf(scene.Settings.Word(NozzleOutflow.Opening));
        double discharge = scene.Find(Discharge.Cd_theory) ?? own.For("Cd").Between(0.6, 0.9);
        Supply.Pass(scene, discharge * scene[Q_ideal]);
        scene[v] = Math.Max(discharge, nozzle?.Velocity ?? own.For("Cv").Between(0.9, 0.98)) * scene[v_ideal];

        // The jet is caught where it has fallen far enough to measure, unless the rig fixes the place.
        foreach ((Symbol reach, Symbol fall) in JetPath.Points)
        {
            double wanted = (reach.Number == 0 ? 0.25 : 0.12 * reach.Number * reach.Number) * scene.Now.For(reach.Name).Between(0.9, 1.1);
            scene.Assume(reach, Trajectory.For(x).Solve(scene.With(y, wanted)));
            scene[fall] = Trajectory.For(y).Solve(scene.With(x, scene[reach]));
        }
    }
}

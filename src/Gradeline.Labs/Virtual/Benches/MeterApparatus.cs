using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Metering;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A Venturi, a nozzle or an orifice plate, with its handbook's coefficient.</summary>
internal sealed class MeterApparatus : Apparatus
{
    public override IReadOnlyList<Fault> Faults => Piezometers.Faults;

    public override bool MayCarryGas => true;

    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(30, 40, 50, 60, 72, 85, 100);

    public override void Settle(Scene scene)
    {
        double coefficient = scene.Find(Discharge.Cd_theory) ?? scene.Own.For("Cd").Between(0.6, 0.98);
        double perRootOfHead = coefficient * scene.With(dh, 1)[Q_ideal];
        double Drop(Scene trial) => Math.Pow(trial[Q] / perRootOfHead, 2);
        Supply.Feed(scene, 1.5, 0.75 * perRootOfHead, trial => (1 - coefficient) * Drop(trial));
        Piezometers.Show(scene, Drop(scene));
    }
}

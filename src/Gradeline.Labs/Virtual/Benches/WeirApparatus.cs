using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Metering;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A channel that a pump feeds through a valve. Its level rises until the notch passes the flow.</summary>
internal sealed class WeirApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(15, 25, 37, 50, 65, 82, 100);

    public override void Settle(Scene scene)
    {
        const double HighestHead = 0.09;
        double FlowAt(double head) => scene[Discharge.Cd_theory] * scene.With(h, head)[Q_ideal];
        double HeadAt(Scene trial) => Supply.Root(head => trial[Q] - FlowAt(head), 0, 10 * HighestHead);
        Supply.Feed(scene, 3, FlowAt(HighestHead), HeadAt);
        scene[h] = HeadAt(scene);
    }
}

using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Statics;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A closed column of liquid with gauges down its side, and air pumped in above it.</summary>
internal sealed class DepthApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet) =>
        [Control.Of(PressureAtDepth.TopPressure, "kPa", (0, 200), 10, 30, 60, 100)];

    public override void Settle(Scene scene)
    {
        foreach ((Symbol gauge, Symbol theory) in PressureAtDepth.LowerGauges.Where(each => scene.Find(each.Theory) is not null))
        {
            scene[gauge] = scene[theory];
        }
    }
}

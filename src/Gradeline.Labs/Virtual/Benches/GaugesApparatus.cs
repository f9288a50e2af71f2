using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Statics;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A vessel that is pumped up or out, with a pressure gauge and a vacuum gauge.</summary>
internal sealed class GaugesApparatus : Apparatus
{
    public override IReadOnlyList<Control> Controls(BlankSheet sheet)
    {
        Control usual = Control.Of(p, "kPa", (-90, 580), 100, 250, 450, -20, -45, -70);
        return [Stand.ConstantOf(sheet, HeadMeasurement.full_scale) is { } most ? usual.Over(new(0.1 * most, 0.95 * most)) : usual];
    }

    public override void Settle(Scene scene)
    {
        bool isVacuum = scene[p] < 0;
        scene.Idle.UnionWith(isVacuum ? [p, Bench.p_div] : [Hydrostatics.p_vac]);
        scene.Assume(PressureGauges.accuracy_class, isVacuum ? 2.5 : 1.5);
        scene.Assume(HeadMeasurement.full_scale, isVacuum ? 100e3 : 600e3);
        if (scene.Settings.HasAny(PressureGauges.accuracy_class))
        {
            double limit = scene[PressureGauges.accuracy_class] / 100 * scene[HeadMeasurement.full_scale];
            scene.GaugeLimit = new Limit(p.Name, limit, IsRelative: false);
        }
    }
}

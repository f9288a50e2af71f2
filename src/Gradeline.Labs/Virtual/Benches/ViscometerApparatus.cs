using Gradeline.Core.Fluids;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Statics;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>An Engler cup with one of the usual hydraulic oils.</summary>
internal sealed class ViscometerApparatus : Apparatus
{
    private static readonly int[] Grades = [22, 32, 46, 68];

    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => [Control.Of(temp, "degC", (10, 95), 20, 30, 40, 50, 70)];

    public override void Settle(Scene scene)
    {
        int grade = Grades[scene.Own.For("oil").Below(Grades.Length)];
        Fluid oil = BuiltInFluids.All.First(fluid => fluid.Grade == grade);
        double nominal = new Calculation(oil.Formulas).Evaluate(new Values { [temp] = scene[temp] })[nu];
        double viscosity = scene.Own.For("batch").Between(0.93, 1.07) * nominal;
        scene.Assume(Viscosity.time_water, scene.Own.For("cup").Between(50.3, 51.7));
        scene[Viscometry.engler] = Supply.Root(degrees => viscosity - scene.With(Viscometry.engler, degrees)[nu], 1, 1000);
    }
}

using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs.Calculating;

public class LimitTests
{
    private static readonly double Root3 = Math.Sqrt(3);

    [Fact]
    public void A_limit_reaches_each_result_with_its_budget()
    {
        Outcome outcome = Calc.Json("reynolds Q=1L/s±3% d=16±0.16mm nu=1cSt");
        Near.Relative(double.Hypot(0.03, 0.02) / Root3, outcome.Value("v", "u") / outcome.Value("v"));
        Near.Relative(double.Hypot(0.03, 0.01) / Root3, outcome.Value("Re", "u") / outcome.Value("Re"));
        Near.Relative(0.04, outcome.Value("Re", "limit") / outcome.Value("Re"));
        Assert.Equal(["Q", "d"], outcome.Json["values"]!["Re"]!["budget"]!.AsArray().Select(line => (string)line!["name"]!));
        Assert.Null(outcome.Json["values"]!["nu"]!["u"]);
    }

    [Fact]
    public void It_passes_through_an_implicit_solve()
    {
        // Colebrook's equation gives the velocity outright once the slope is known, so the head for a bore is easy to invert here.
        static double Flow(double d, double slope) => Math.PI * d * d / 4 * -2 * Math.Sqrt(2 * 9.80665 * d * slope)
            * Math.Log10((1e-4 / (3.7 * d)) + (2.51e-6 / (d * Math.Sqrt(2 * 9.80665 * d * slope))));
        const double Bore = 0.08, Slope = 0.05, Nudge = 1e-6;
        double byBore = (Flow(Bore + Nudge, Slope) - Flow(Bore - Nudge, Slope)) / (2 * Nudge);
        double bySlope = (Flow(Bore, Slope + Nudge) - Flow(Bore, Slope - Nudge)) / (2 * Nudge);
        Outcome outcome = Calc.Json(
            FormattableString.Invariant($"pipe-friction Q={Flow(Bore, Slope):R}±0.0002m3/s h_loss=5±0.1m L=100m k=0.1mm nu=1cSt"));
        Near.Relative(Bore, outcome.Value("d"), 1e-10);
        Near.Relative(double.Hypot(2e-4, bySlope * 1e-3) / byBore / Root3, outcome.Value("d", "u"), 1e-7);
    }

    [Fact]
    public void A_zero_with_a_limit_is_not_struck_out() =>
        Near.Relative(0.3 / Root3, Calc.Json("pipeline H=3m dz=0±0.3m").Value("h_loss", "u"));

    [Fact]
    public void A_material_brings_the_range_of_its_roughness()
    {
        Outcome outcome = Calc.Json("pipe-friction material=used-steel d=100mm");
        Near.Relative(0.225e-3, outcome.Value("k"));
        Near.Relative(0.075e-2, outcome.Value("k_rel", "limit"));
    }
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Tests.Support;
using static System.Math;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Core.Friction;

public class FrictionTests
{
    /// <summary>Each law typed again from its source, and how far it may stray from Colebrook-White over its whole range.</summary>
    private static readonly Dictionary<string, (Func<double, double, double> Factor, double? FromColebrook)> Laws = new()
    {
        ["colebrook"] = (Reference.Colebrook, 1e-13),
        ["blasius"] = ((re, _) => 0.3164 * Pow(re, -0.25), 0.06),
        ["nikuradse"] = ((re, _) => 0.0032 + (0.221 * Pow(re, -0.237)), 0.05),
        ["konakov"] = ((re, _) => Pow((1.8 * Log10(re)) - 1.5, -2), 0.05),
        ["altshul"] = ((re, e) => 0.11 * Sqrt(Sqrt((68 / re) + e)), null),
        ["shifrinson"] = ((_, e) => 0.11 * Sqrt(Sqrt(e)), null),
        ["frenkel"] = ((re, e) => Pow(2 * Log10((e / 3.7) + Pow(6.81 / re, 0.9)), -2), 0.035),
        ["prandtl"] = ((_, e) => Pow(2 * Log10(e / 3.7), -2), 0.035),
        ["prandtl-nikuradse"] = ((_, e) => Pow(1.14 - (2 * Log10(e)), -2), 0.035),
        ["haaland"] = ((re, e) => Pow(1.8 * Log10(Pow(e / 3.7, 1.11) + (6.9 / re)), -2), 0.015),
        ["swamee-jain"] = ((re, e) => Pow(2 * Log10((e / 3.7) + (5.74 * Pow(re, -0.9))), -2), 0.035),
        ["churchill"] = (Churchill, 0.035),
    };

    public static TheoryData<string> LawIds => [.. FrictionLaws.All.Select(law => law.Id)];

    private static IEnumerable<(double Re, double E)> Grid =>
        from power in Enumerable.Range(20, 141)
        from e in new[] { 0, 1e-7, 1e-6, 1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 0.01, 0.03, 0.05 }
        select (Pow(10, power / 20.0) * 0.999, e);

    [Theory]
    [MemberData(nameof(LawIds))]
    public void A_law_holds_over_its_whole_range(string id)
    {
        FrictionLaw law = FrictionLaws.All.Single(law => law.Id == id);
        (double Re, double E)[] points = [.. Grid.Where(point => law.Covers(point.Re, point.E))];
        Assert.True(points.Length > 50);
        foreach ((double re, double e) in points)
        {
            Near.Relative(Laws[id].Factor(re, e), law.At(re, e), 1e-13);
            if (re < 2000)
            {
                Near.Relative(64 / re, law.At(re, e), 2e-3);
            }
            else if (re >= 4000 && Laws[id].FromColebrook is { } tolerance)
            {
                Near.Relative(Reference.Colebrook(re, e), law.At(re, e), tolerance);
            }
        }
    }

    [Fact]
    public void Altshuls_laws_follow_Colebrook_in_ordinary_pipes()
    {
        foreach ((double re, double e) in Grid.Where(point => point.Re is >= 4000 and <= 1e6 && point.E is >= 1e-4 and <= 0.01))
        {
            Near.Relative(Reference.Colebrook(re, e), FrictionLaws.Altshul.At(re, e), 0.10);
            Assert.True(
                !FrictionLaws.Shifrinson.Covers(re, e) || Abs((FrictionLaws.Shifrinson.At(re, e) / Reference.Colebrook(re, e)) - 1) < 0.12);
        }
    }

    // From the fluids library where it has the law, and by hand for the rest.
    [Theory]
    [InlineData("colebrook", 0.03850354)]
    [InlineData("blasius", 0.01779248)]
    [InlineData("nikuradse", 0.01763419)]
    [InlineData("konakov", 0.01777778)]
    [InlineData("altshul", 0.03536189)]
    [InlineData("shifrinson", 0.03478505)]
    [InlineData("frenkel", 0.03873367)]
    [InlineData("prandtl", 0.03790371)]
    [InlineData("prandtl-nikuradse", 0.03785069)]
    [InlineData("haaland", 0.03853851)]
    [InlineData("swamee-jain", 0.03875093)]
    [InlineData("churchill", 0.03873356)]
    public void A_law_gives_its_worked_value(string id, double factor) =>
        Near.Relative(factor, FrictionLaws.All.Single(law => law.Id == id).At(1e5, 0.01), 1e-6);

    [Fact]
    public void The_Colebrook_solver_satisfies_the_declared_equation_far_outside_its_range()
    {
        Formula formula = FrictionLaws.ColebrookWhite.Formula;
        foreach (double re in new[] { 0.1, 1, 100, 1e4, 1e8, 1e12 })
        {
            foreach (double e in new[] { 0, 1e-9, 0.05, 0.5 })
            {
                Values point = new() { [Re] = re, [k_rel] = e, [lambda_theory] = Colebrook.Solve(re, e) };
                Near.Relative(formula.Left.Evaluate(point), formula.Right.Evaluate(point), 1e-13);
            }
        }
    }

    [Fact]
    public void Every_scheme_picks_the_law_that_its_course_does()
    {
        foreach (FrictionMethod scheme in FrictionMethods.Schemes)
        {
            Piecewise rule = scheme.Rule;
            foreach ((double re, double e) in Grid.Concat([(2310, 0.001)]))
            {
                string law = LawOf(scheme.Id, re, e);
                Near.Relative(
                    law == "laminar" ? 64 / re : Laws[law].Factor(re, e),
                    rule.Evaluate(new Values { [Re] = re, [k_rel] = e }),
                    1e-13);
            }
        }
    }

    [Theory]
    [InlineData("colebrook", 2299, 0, "laminar")]
    [InlineData("colebrook", 2300, 0, "transitional")]
    [InlineData("altshul-10", 5000, 0.002, "smooth")]
    [InlineData("altshul-10", 5001, 0.002, "mixed")]
    [InlineData("altshul-40", 250_001, 0.002, "rough")]
    [InlineData("altshul-50", 3000, 0.002, "smooth")]
    [InlineData("frenkel-zones", 9000, 0.01, "transitional")]
    [InlineData("frenkel-zones", 1e5, 0.01, "mixed")]
    [InlineData("frenkel-zones", 1e6, 0.01, "rough")]
    public void A_zone_has_its_courses_name(string id, double re, double e, string zone) =>
        Assert.Equal(zone, FrictionMethods.All.Single(method => method.Id == id).ZoneNames.Decide(new Values { [Re] = re, [k_rel] = e }));

    private static string LawOf(string scheme, double re, double e)
    {
        string smooth = re <= 1e5 ? "blasius" : "nikuradse";
        return re < (scheme is "colebrook" or "altshul-10" ? 2300 : 2320) ? "laminar" : scheme switch
        {
            "altshul-10" => Zoned(10, 500),
            "altshul-40" => Zoned(40, 500),
            "altshul-50" => Zoned(50, 1100),
            "frenkel-zones" => re <= 1e4 ? "blasius" : "frenkel",
            "sublayer" => 30 / (re * Sqrt(Laws[smooth].Factor(re, e))) > e ? smooth : "frenkel",
            _ => scheme,
        };

        string Zoned(double first, double second) => re <= first / e ? "blasius" : re <= second / e ? "altshul" : "shifrinson";
    }

    private static double Churchill(double re, double e)
    {
        double a = Pow(-2.457 * Log(Pow(7 / re, 0.9) + (0.27 * e)), 16), b = Pow(37530 / re, 16);
        return 8 * Pow(Pow(8 / re, 12) + Pow(a + b, -1.5), 1 / 12.0);
    }
}

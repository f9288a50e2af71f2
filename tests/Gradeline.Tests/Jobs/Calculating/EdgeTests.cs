using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs.Calculating;

/// <summary>Several roots, jumps, ranges, zeros, and values that are too few, too many or impossible.</summary>
public class EdgeTests
{
    private const double G = 9.80665;
    private const string Tube = "pipe-friction L=10m d=20mm k=0mm nu=1cSt";

    [Fact]
    public void Two_physical_roots_are_both_given()
    {
        Outcome outcome = Calc.Json("hydraulic-diameter shape=v-channel b=1m A=0.25m2");
        Assert.Equal([Math.PI / 6, 5 * Math.PI / 6], outcome.Roots("angle"), Close);
        Assert.Equal(["calc.several"], outcome.Warnings);
    }

    [Fact]
    public void A_head_near_a_downward_jump_has_a_flow_in_each_zone()
    {
        double[] speeds = Calc.Json("pipe-friction method=altshul-10 h_loss=2.24m L=100m d=100mm k=0.4mm nu=1cSt").Roots("v");
        Assert.Equal(2, speeds.Length);
        Near.Relative(2.24, 0.11 * Math.Pow(0.004 + (68 / (speeds[0] * 1e5)), 0.25) * 1000 * speeds[0] * speeds[0] / (2 * G), 1e-9);
        Near.Relative(Math.Sqrt(2.24 * 2 * G / (1000 * 0.11 * Math.Pow(0.004, 0.25))), speeds[1], 1e-9);
    }

    [Fact]
    public void A_root_outside_the_range_gives_way_to_one_inside() =>
        Assert.Equal([0.1], Calc.Json("sudden-expansion d1=50mm zeta1=0.5625").Roots("d2"), Close);

    [Fact]
    public void A_target_in_a_jump_gets_both_ends()
    {
        // At Re = 2300, v = 0.115 m/s: 64/Re loses 9.381 mm, and Colebrook's 0.04728 loses 15.94 mm.
        Calc.Text($"{Tube} h_loss=12mm").AssertUnsolved("jump", "Re = 2300", "9.381 mm", "15.94 mm");
    }

    [Fact]
    public void Outside_its_range_a_law_names_the_range()
    {
        Outcome outcome = Calc.Json("pipe-friction method=blasius v=3m/s d=100mm nu=1cSt L=10m");
        Assert.Equal(["calc.out-of-range"], outcome.Warnings);
        Assert.Contains("Re ≤ 100 000", outcome.Error);
        Near.Relative(0.3164 / Math.Pow(3e5, 0.25), outcome.Value("lambda"));
    }

    [Theory]
    [InlineData("poiseuille d=20mm L=5m dp=30kPa mu=0.09Pa*s", "v", 30_000 * 4e-4 / (32 * 0.09 * 5), "rho")]
    [InlineData("floating-body height=1m rho_body=800kg/m3 rho=1000kg/m3", "draft", 0.8, "A")]
    [InlineData("hydraulic-diameter perim=2m Q=1L/s nu=1cSt", "Re", 2000, "A")]
    [InlineData("bernoulli z1=1m z2=0m p1=98066.5Pa p2=0Pa d1=10cm d2=100mm rho=1000kg/m3", "h_loss", 11, "Q")]
    [InlineData("mixture rho1=800kg/m3 rho2=800kg/m3", "rho", 800, "vol_frac")]
    [InlineData("pipeline H=3m dz=1m", "h_loss", 2, "rho")]
    public void What_cancels_is_not_needed(string line, string name, double expected, string open)
    {
        Near.Relative(expected, Calc.Json(line).Value(name));
        Assert.False(Calc.Json(line).Has(open));
    }

    [Fact]
    public void Two_equations_that_share_two_unknowns_are_solved_together()
    {
        // A quarter circle of radius 2 m whose axis lies 1 m down: Fx = ρg·2·2·3 and Fz = ρg·(2 + π)·3.
        Outcome outcome = Calc.Json(FormattableString.Invariant(
            $"cylindrical-wall r=2m b=3m depth_axis=1m rho=1000kg/m3 Fx={12_000 * G:R}N Fz={1000 * G * 3 * (2 + Math.PI):R}N"));
        Assert.Contains(outcome.Roots("depth2"), depth => Math.Abs(depth - 3) < 1e-4);
    }

    [Fact]
    public void Still_liquid_needs_no_friction_factor()
    {
        Assert.Equal(0, Calc.Json($"{Tube} Q=0").Value("h_loss"));
        Outcome level = Calc.Json("pipeline H=0m d=100mm L=10m k=0.1mm zeta=1 nu=1cSt");
        Assert.Equal(0, level.Value("Q"));
        Assert.False(level.Has("resist"));
    }

    [Fact]
    public void A_friction_factor_that_no_roughness_explains_stands()
    {
        Outcome outcome = Calc.Json("pipe-friction v=1m/s d=100mm nu=1cSt L=10m lambda=0.01");
        Near.Relative(1 / (2 * G), outcome.Value("h_loss"));
        Assert.Equal(["calc.law-unmet"], outcome.Warnings);
        Assert.False(outcome.Has("k"));
    }

    [Fact]
    public void Choked_flow_does_not_tell_the_pressure_downstream()
    {
        const string Throttle = "gas-throttle model=simple A=1mm2 Cd=1 p1_abs=1MPa R_gas=250J/(kg*K) temp=320K";
        Assert.False(Calc.Json($"{Throttle} m_dot=2.5g/s").Has("p2_abs"));
        Calc.Text($"{Throttle} m_dot=3g/s").AssertUnsolved("no physical solution");
    }

    [Fact]
    public void A_vessel_that_does_not_spin_is_level() =>
        Assert.Equal([0.5], Calc.Json("rotating-vessel d=1m depth0=0.5m omega=0rpm").Roots("z_vertex"));

    [Theory]
    [InlineData("pipe-friction d=100mm v=1m/s nu=1cSt h_loss=2m L=100m material=new-steel")]
    [InlineData("pipeline H=8m Q=3L/s d=50mm L=10m zeta=1 lambda=0.02")]
    public void A_contradiction_is_one_however_the_friction_was_given(string line) => Calc.Text(line).AssertRefused("contradict");

    [Fact]
    public void A_missing_zero_is_pointed_out() => Calc.Text("orifice d=10mm depth=2m nozzle=orifice Q=?").AssertRefused("`dp=0`");

    [Fact]
    public void A_question_mark_frees_a_default() => Near.Relative(9.81, Calc.Json("density mass=2kg W=19.62N g=?").Value("g"));

    [Fact]
    public void Too_few_values_name_some_that_are_enough()
    {
        Calc.Text("pipeline H=8m L=150m k=0.1mm Q=?").AssertRefused("too few", "`zeta`", "`nu`", "`d`", "fluid=water");
        Assert.True(Calc.Json("pipeline H=8m L=150m k=0.1mm Q=? zeta=1 nu=1cSt d=50mm").Has("Q"));
        Calc.Text("pipe-friction L=10m").AssertRefused("`Q`", "`d`", "`k`");
        Assert.Equal(["calc.more-follows"], Calc.Json("pipe-friction Q=1L/s d=20mm").Notes);
    }

    [Fact]
    public void Values_that_contradict_name_the_equation_and_the_size()
    {
        const string Flow = "reynolds v=1m/s d=10mm nu=1cSt";
        Calc.Text($"{Flow} Re=5000").AssertRefused("Re = v·d/ν", "50 %");
        Assert.Equal(["calc.nearly-agree"], Calc.Json($"{Flow} Re=10020").Warnings);
        Assert.Equal(["calc.nearly-agree"], Calc.Json($"{Flow} Re=10500±600").Warnings);
        Assert.Empty(Calc.Json($"{Flow} Re=10000").Warnings);
    }

    [Theory]
    [InlineData("pipeline H=5m dz=10m", "−5 m")]
    [InlineData("pipeline H=5m dz=10m", "nothing flows")]
    [InlineData("tank-draining d=20mm d_tank=1m H1=2m time=10h Cd=0.6", "empty")]
    [InlineData("gas-throttle p1_abs=6bar m_dot=0.01kg/s d=2mm Cd=0.8 temp=20degC", "Choked")]
    [InlineData("sudden-contraction zeta2=0.6 d1=100mm", "no physical solution")]
    [InlineData("sudden-contraction zeta2=0.3744 d1=100mm", "jump")]
    [InlineData("venturi d1=50mm d2=100mm dh=1m", "d2 < d1")]
    [InlineData("floating-body b=1m L=1m height=1m W=20kN rho=1000kg/m3", "sinks")]
    [InlineData("hydraulic-diameter shape=v-channel b=1m A=0.6m2", "`angle`")]
    [InlineData("density mass=1e308kg volume=1e-300m3", "no physical solution")]
    public void What_cannot_be_has_exit_3_and_its_reason(string line, string says) => Calc.Text(line).AssertUnsolved(says);

    [Fact]
    public void Wild_values_never_give_a_fault_or_a_number_that_is_none()
    {
        string[] sizes = ["0", "1", "-1", "1e-30", "1e30", "0.3", "7", "1e5", "2±1"];
        Random random = new(3);
        string Size() => sizes[random.Next(4) == 0 ? random.Next(5) : random.Next(5, sizes.Length)];
        string Setting(Symbol symbol) => $"{symbol.Name}={Size()}" + (symbol.Kind.NeedsUnit ? "\u00A0" + symbol.Kind.SiName : "");
        foreach (Relation relation in RelationList.All.SelectMany(each => Enumerable.Repeat(each, 6)))
        {
            string line = string.Join(' ', relation.Variables.Where(_ => random.Next(2) == 0).Select(Setting).Prepend(relation.Id));
            Outcome outcome = Calc.Json(line);
            Assert.True(
                outcome.Exit is 0 or 2 or 3 && !outcome.Output.Contains("\"value\": null") && !outcome.Output.Contains("\"u\": null"),
                line + outcome.Error);
            Assert.True(outcome.Exit != 0 || Calc.Text(line + " --full").Exit == 0, line);
        }
    }

    private static bool Close(double expected, double actual) => Math.Abs(actual - expected) <= 1e-9 * Math.Abs(expected);
}

using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs.Calculating;

public class InputTests
{
    [Theory]
    [InlineData("v=1.5m/s", "d=20mm", "nu=1cSt")]
    [InlineData("v=1,5 м/с", "d=2 см", "nu=0,01 Ст")]
    [InlineData("v", "=", "1.5", "m/s", "d=", "20mm", "nu", "=1e-6m2/s")]
    [InlineData("V=1.5m/s", "D=20mm", "ν=1·10⁻⁶ m²/s")]
    public void However_it_is_typed_it_reads_the_same(params string[] words) =>
        Near.Relative(30_000, Tool.Run(["calc", "reynolds", .. words, "--json"]).Value("Re"));

    [Theory]
    [InlineData("reynold v=1m/s", "`reynolds`")]
    [InlineData("hammer", "`water-hammer`")]
    [InlineData("reynolds roh=1kg/m3", "`rho`")]
    [InlineData("reynolds diameter=1m", "`d`")]
    [InlineData("reynolds d=10", "`d=10mm`")]
    [InlineData("reynolds d=10kg", "`mm`")]
    [InlineData("reynolds d=10furlong", "not a known unit")]
    [InlineData("reynolds Re=10m", "plain number")]
    [InlineData("reynolds d=1,500m", "decimal mark")]
    [InlineData("thermal-expansion beta_t=2e-41/K", "space")]
    [InlineData("pressure p_abs=30psig", "gauge pressure")]
    [InlineData("pressure p=2bara", "absolute pressure")]
    [InlineData("pressure p=2мПа", "millipascals")]
    [InlineData("continuity d1=50mm Q=1-10L/s", "1..10")]
    [InlineData("continuity d1=50mm Q=10,20,30L/s", "20;25")]
    [InlineData("reynolds d=-1m", "above zero")]
    [InlineData("reynolds d=1e999m", "1e999")]
    [InlineData("reynolds d=1m d=2m", "twice")]
    [InlineData("reynolds d=1m±x", "not a number")]
    [InlineData("reynolds 20mm", "name=value")]
    [InlineData("reynolds d=1m fluid=watr", "`water`")]
    [InlineData("reynolds d=1m v=1m/s --unit kW", "--unit")]
    [InlineData("plane-wall shape=circl", "`circle`")]
    [InlineData("plane-wall b=1m d=?", "shape=circle")]
    [InlineData("gas-state fluid=water p=1bar", "liquid")]
    [InlineData("density fluid=water temp=500degC", "between")]
    [InlineData("local-loss fittings=0*elbow", "count")]
    [InlineData("reynolds d=1..2m v=1..2m/s", "one input")]
    [InlineData("reynolds d=0..2m v=1m/s --log", "above zero")]
    [InlineData("reynolds d=1..2m v=1m/s --points 99999", "--points")]
    [InlineData("reynolds d=1m v=1m/s --points 5", "range")]
    public void Bad_input_is_refused_with_the_mend(string line, string says) => Calc.Text(line).AssertRefused(says);

    [Theory]
    [InlineData("local-loss ζ=0.5 v=1m/s", "zeta", 0.5)]
    [InlineData("pipeline K=0.5 d=50mm v=1m/s", "zeta", 0.5)]
    [InlineData("pipe-friction λ=0.02 L=1m d=1m v=1m/s --lang en", "lambda", 0.02)]
    [InlineData("pipe-friction f=0.02 L=1m d=1m v=1m/s --lang uk", "lambda", 0.02)]
    [InlineData("reynolds d=0,125m v=1,125m/s", "v", 1.125)]
    [InlineData("pressure p=1,500кПа", "p", 1500)]
    [InlineData("pressure p_abs=2bara", "p_abs", 2e5)]
    [InlineData("compression beta_p=5e-10/Pa", "K_bulk", 2e9)]
    public void Letters_and_habits_mean_the_same_in_any_language(string line, string name, double expected) =>
        Near.Relative(expected, Calc.Json(line).Value(name));

    [Fact]
    public void All_the_faults_are_told_at_once() => Calc.Text("reynolds d=10 v=1kg").AssertRefused("`d`", "`v`");

    [Fact]
    public void A_fluid_supplies_its_properties()
    {
        // IAPWS at 20 °C, and the speed of sound of 1482.35 m/s.
        Outcome outcome = Calc.Json("viscosity fluid=вода");
        Near.Relative(1.0034e-6, outcome.Value("nu"), 1e-4);
        Assert.Equal(["calc.room-temperature"], outcome.Warnings);
        Near.Relative(998.207 * 1482.35 * 1482.35, Calc.Json("compression fluid=water temp=20degC").Value("K_bulk"), 1e-4);
    }

    [Fact]
    public void A_given_property_replaces_the_fluids_own() =>
        Near.Relative(2e-6 * 998.207, Calc.Json("viscosity fluid=water temp=20degC nu=2cSt").Value("mu"), 1e-5);

    [Fact]
    public void A_temperature_is_found_from_a_property()
    {
        Assert.Equal(313.15, Calc.Json("viscosity fluid=vg46 nu=46cSt temp=?").Value("temp"), 1e-6);
        Assert.Equal(2, Calc.Json("density fluid=water rho=999.9kg/m3 temp=?").Roots("temp").Length);
    }

    [Fact]
    public void Heated_water_swells_by_its_own_densities() =>
        Near.Relative((998.207 / 965.31) - 1, Calc.Json("thermal-expansion fluid=water temp1=20degC temp2=90degC").Value("strain"), 2e-3);

    [Fact]
    public void Fittings_add_up_and_a_valve_can_be_solved_for()
    {
        Near.Relative(0.5 + 2.6 + 1 + 0.1, Calc.Json("pipeline fittings=entrance,2*elbow,exit fitting=gate-valve zeta=?").Value("zeta"));
        Near.Relative(0.5, Calc.Json("local-loss fittings=gate-valve v=1m/s h_loss=0.15m g=10m/s2 opening=?").Value("opening"));
    }

    [Theory]
    [InlineData("Q=?L/min")]
    [InlineData("--unit L/min")]
    [InlineData("--unit Q=L/min")]
    public void A_result_comes_in_the_unit_asked_for(string asking) =>
        Assert.Contains("60 L/min", Calc.Text($"continuity volume=1L time=1s {asking}").Output);

    [Theory]
    [InlineData(250_000, "2.5bar", "Pa")]
    [InlineData(-40, "-40", "degF", "to", "degC")]
    [InlineData(98.0665, "1 кгс/см2", "кПа")]
    [InlineData(2 * Math.PI, "60rpm", "rad/s")]
    [InlineData(60, "60 1/min", "rpm")]
    public void The_converter_converts(double expected, params string[] words) =>
        Near.Relative(expected, (double)Tool.Run(["convert", .. words, "--json"]).Json["conversions"]![0]!["value"]!);

    [Fact]
    public void The_converter_refuses_what_it_cannot_know()
    {
        Tool.Run("convert", "1bar", "m").AssertRefused("different things");
        Tool.Run("convert", "-300degC", "K").AssertRefused("absolute zero");
        Tool.Run("convert", "5").AssertRefused("unit");
        Tool.Run("convert", "60rpm", "1/s").AssertRefused("rev/s");
    }
}

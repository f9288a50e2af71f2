using System.Text;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Networks;

public class SystemFileTests
{
    private const string Clean = """
        lambda: 0.02
        reservoirs:
          upper: {level: 4.5 m}
          lower: {level: 0 m}
        pipes:
          P: {from: upper, to: lower, length: 100 m, diameter: 100 mm, zeta: 2.5}
        """;

    /// <summary>The pipe loses 22.5 velocity heads.</summary>
    private static readonly double CleanFlow = Math.Sqrt(4.5 / 22.5 / VelocityHead(1, 0.1));

    [Theory]
    [InlineData("4.5 m", "4,5 м")]
    [InlineData("4.5 m", "450cm")]
    [InlineData("zeta: 2.5", "ζ: 2,5")]
    [InlineData("length: 100 m, diameter: 100 mm", "L: 0,1 км, d: 0.1 m")]
    [InlineData("level: 4.5 m", "Level: 0 m, pressure: 4.5 m")]
    [InlineData("zeta: 2.5", "fittings: [entrance, 2 × exit]")]
    [InlineData("zeta: 2.5", "fittings: [{name: сітка, zeta: 1.25, count: 2}]")]
    [InlineData("lambda", "format: 1\nlambda")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("lambda", "```yaml\nlambda")]
    [InlineData("\n  ", "\n\t")]
    [InlineData(": ", ":")]
    [InlineData("lambda", "title: Задача №3: два баки\nlambda")]
    [InlineData("P: {", "- {name: P, ")]
    [InlineData("P: {", "- P: {")]
    [InlineData("100 mm", "DN100")]
    [InlineData("100 mm", "108х4 мм")]
    [InlineData("zeta: 2.5", "ξ: 0.7, check_valve: так, fittings: [вхід, коліно]")]
    public void Another_spelling_gives_the_same_flow(string clean, string typed) =>
        Near.Relative(CleanFlow, Solve(Clean.Replace(clean, typed)).Flow("P"), 1e-7);

    [Fact]
    public void A_file_saved_in_a_windows_code_page_keeps_its_names() => Near.Relative(
        CleanFlow,
        Solve(CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(Clean.Replace("upper", "верхній").Replace("P:", "труба:")))
            .Flow("труба"),
        1e-7);

    [Theory]
    [InlineData("100 mm", "100", "line 6: P: `diameter` needs its unit")]
    [InlineData("100 mm", "100 kg", "needs a unit such as")]
    [InlineData("100 mm", "-100 mm", "must be a number above zero")]
    [InlineData("100 m,", "1,000 m,", "decimals or thousands")]
    [InlineData("diameter", "diametr", "`diameter`")]
    [InlineData("to: lower", "to: lowr", "Did you mean `lower`?")]
    [InlineData("lambda: 0.02", "", "`roughness`, `material`, `lambda`")]
    [InlineData("lambda: 0.02", "roughness: 0.2 m", "must be less than the diameter")]
    [InlineData("lambda: 0.02", "format: 2", "format")]
    [InlineData("lambda: 0.02", "lambda: 0.02\ntemperature: 150 degC", "are known from")]
    [InlineData("lambda: 0.02", "lambda: 0.02\npath: [upper, upper]", "No link joins")]
    [InlineData("zeta: 2.5", "fittings: [wiggle]", "There is no fitting “wiggle”")]
    [InlineData("zeta: 2.5", "fittings: [{type: expansion, to: 50 mm}]", "narrower of the two")]
    [InlineData("4.5 m", "0 m, pressure: 0,1 мПа", "millipascals")]
    [InlineData("4.5 m", "40 m, pressure: -2 bar", "below a full vacuum")]
    [InlineData("to: lower", "to: lоwer", "one has Cyrillic letters")]
    [InlineData("  P: {from: upper, to: lower", "  O: {from: upper, to: Lower, L: 1 m, d: 1 m}\n  P: {from: upper, to: Lower", "`lower`?")]
    [InlineData("0 m}", "0 m", "line 4: A bracket that opens on this line")]
    [InlineData("lambda: 0.02", "lambda: 0.02\npatterns: {day: [0,5,1,2]}", "Put a space after each")]
    [InlineData("lambda: 0.02", "lambda: 0.02\npatterns: {day: [0,5 1,2]}", "Put a space after each")]
    [InlineData("lambda: 0.02", "lambda: 0.02\npumps: {U: {from: lower, to: upper, head: 9 m, speed: 1450}}", "such as 0.8")]
    [InlineData("zeta: 2.5", "flow: ?", "found anyway")]
    [InlineData("100 mm", "?", "needs a `target`")]
    [InlineData("lambda: 0.02", "lambda: 0.02\ntarget: {link: P, flow: 1 L/s}", "needs a value to find")]
    public void A_slip_is_named(string clean, string typed, string says) => Solve(Clean.Replace(clean, typed)).AssertRefused(says);

    [Theory]
    [InlineData("100 mm", "100 m", "doubt.bore")]
    [InlineData("0.02", "25", "doubt.lambda")]
    [InlineData("lambda: 0.02", "k: 0.1 mm\ndensity: 900 kg/m3", "doubt.viscosity")]
    [InlineData("pipes:", "  spare: {level: 1 m}\npipes:", "doubt.unjoined")]
    [InlineData("100 m, diameter: 100 mm, zeta: 2.5", "0 m, diameter: 100 mm", "hazard.too-fast")]
    [InlineData("  lower: {level: 0 m}", "outlets: {lower: {elevation: 5 m}}", "hazard.outlet-above")]
    public void What_was_hardly_meant_is_warned_of(string clean, string typed, string warning) =>
        Assert.Equal([warning], Solve(Clean.Replace(clean, typed)).Warnings);

    [Theory]
    [InlineData("[0,5, 1,2]")]
    [InlineData("[0.5,1.2]")]
    [InlineData("0,5 1,2")]
    [InlineData("0,5; 1,2")]
    public void A_pattern_may_have_decimal_commas(string factors)
    {
        Outcome run = Solve(Clean.Replace("4.5 m", "10 m, pattern: day") + "\npatterns:\n  day: " + factors, "--at", "0h,1h,2h");

        Assert.Equal([5, 12, 5], Enumerable.Range(0, 3).Select(time => run.Head("upper", time)));
    }

    [Fact]
    public void The_unit_tells_which_viscosity_is_given() => Near.Relative(
        Reference.Velocity(CleanFlow, 0.1) * 0.1 / 1e-4, Solve("rho: 900 kg/m3\nviscosity: 90 cP\n" + Clean).Link("P", "Re"), 1e-7);

    [Theory]
    [InlineData("zeta: 1.5")]
    [InlineData("zeta: 1.5, fittings: [exit]")]
    public void A_jet_takes_its_velocity_head_once(string losses) => Near.Relative(
        CleanFlow, Solve(Clean.Replace("  lower: {level: 0 m}", "outlets: {lower: {}}").Replace("zeta: 2.5", losses)).Flow("P"), 1e-7);

    /// <summary>Water at 20 °C boils in its narrowest part under 13.5 m.</summary>
    [Theory]
    [InlineData(13, false)]
    [InlineData(14, true)]
    public void A_nozzle_under_a_high_head_separates(int head, bool separates) => Assert.Equal(
        separates,
        Solve($$"""
            reservoirs: {R: {level: {{head}} m} }
            outlets: {air: {} }
            orifices: {N: {from: R, to: air, d: 2 cm, type: external} }
            """).Warnings.Contains("hazard.separation"));

    [Fact]
    public void An_unknown_that_must_be_small_is_found() => Near.Relative(
        0.005,
        Solve(Clean.Replace("zeta: 2.5", "fittings: [{type: orifice-plate, hole: ?}]") + "\ntarget: {link: P, flow: 5 L/s}").Flow("P"),
        1e-6);

    [Fact]
    public void A_target_against_the_flow_says_so() =>
        Assert.Contains("flows the other way", Solve(Clean.Replace("100 mm", "?") + "\ntarget: {link: P, flow: -5 L/s}").Error);

    [Fact]
    public void A_curve_that_rises_at_first_is_read_from_its_top() => Assert.Equal(
        33,
        Solve("""
            reservoirs: {R: {level: 0 m}}
            junctions: {A: {demand: 15 L/s}}
            pumps: {U: {from: R, to: A, curve: [[0 L/s, 36 m], [5 L/s, 37 m], [10 L/s, 36 m], [20 L/s, 30 m]]}}
            """).Head("A"),
        1e-6);

    [Fact]
    public void An_unknown_material_is_one_fault_however_many_pipes_have_it() =>
        Assert.Single(Solve(Clean.Replace("lambda: 0.02", "material: cheese")).Error.Trim().Split('\n'));

    [Theory]
    [InlineData("100 mm", 0.1)]
    [InlineData("100 m,", 100)]
    [InlineData("4.5 m", 4.5)]
    [InlineData("2.5", 2.5)]
    [InlineData("0.02", 0.02)]
    public void Any_one_value_is_found_from_the_flow(string value, double expected)
    {
        string target = FormattableString.Invariant($"\ntarget: {{link: P, flow: {CleanFlow:R} m3/s}}");

        Near.Relative(expected, Solve(Clean.Replace(value, value.EndsWith(',') ? "?," : "?") + target).Found(), 1e-6);
    }

    [Theory]
    [InlineData("standard", 0.125)]
    [InlineData("[140 mm, 96 mm, 110 mm]", 0.11)]
    public void A_diameter_is_rounded_up_and_the_results_are_for_that_size(string sizes, double chosen)
    {
        Outcome run = Solve(Clean.Replace("100 mm", "?") + $"\ntarget: {{link: P, flow: 16 L/s, sizes: {sizes}}}");

        Assert.Equal(chosen, run.Found("chosen"), 1e-12);
        Near.Relative(4.5, ((2 / chosen) + 2.5) * VelocityHead(run.Flow("P"), chosen), 1e-7);
    }

    [Fact]
    public void A_target_out_of_reach_says_how_near_it_comes()
    {
        Outcome run = Solve(Clean.Replace("2.5", "?") + "\ntarget: {link: P, flow: 20 L/s}");

        Assert.Equal((3, ""), (run.Exit, run.Output));
        Assert.Contains("The nearest that it comes is 16.5 L/s", run.Error);
    }

    /// <summary>The points scatter evenly about H = 30 − 0.05·Q², each flow being measured twice.</summary>
    [Fact]
    public void Measured_points_are_fitted() => Assert.Equal(
        22.8,
        Solve("""
            reservoirs: {R: {level: 0 m}}
            junctions: {A: {demand: 12 L/s}}
            pumps:
              U:
                from: R
                to: A
                measured: [[0 L/s, 30.4 m], [0 L/s, 29.6 m], [10 L/s, 25.3 m], [10 L/s, 24.7 m], [20 L/s, 10.2 m], [20 L/s, 9.8 m]]
            """).Head("A"),
        1e-4);

    /// <summary>Water at 20 °C boils 10.11 m below the atmosphere's head.</summary>
    [Theory]
    [InlineData(5, "hazard.vacuum-alone")]
    [InlineData(7, "hazard.vacuum-alone hazard.npsh")]
    [InlineData(11, "hazard.boiling hazard.npsh")]
    public void A_pump_set_too_high_is_warned_of(int height, string warnings) => Assert.Equal(
        warnings.Split(' '),
        Solve($$"""
            reservoirs: {R: {level: 0 m} }
            junctions: {inlet: {elevation: {{height}} m}, outlet: {demand: 1 L/s} }
            pipes: {P: {from: R, to: inlet, L: 1 m, d: 200 mm, lambda: 0.02} }
            pumps: {U: {from: inlet, to: outlet, head: 20 m, npsh: 4 m} }
            """).Warnings);
}

using System.Globalization;
using Gradeline.Core.Fluids;
using Gradeline.Core.Friction;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Reference;

namespace Gradeline.Tests.Labs.Experiments;

/// <summary>Benches with one fault planted, and what is found.</summary>
public class PipeFrictionTests
{
    private static readonly double[] Laminar = [400, 700, 1000, 1300, 1600];
    private static readonly double[] Turbulent = [5000, 8000, 12_000, 18_000, 27_000, 40_000];
    private static readonly double[] Both = [.. Laminar, .. Turbulent];

    [Fact]
    public void A_sound_bench_raises_nothing_and_gives_back_its_own_constants()
    {
        Outcome outcome = Tool.Friction(Bench(Both, roughness: 1e-4), "k=0.100mm");
        Assert.Empty(outcome.Warnings);
        Assert.All(outcome.Words("agreement"), word => Assert.Equal("agrees", word));
        Near.Relative(1e-4, outcome.Summary("k_fit"), 2e-3);
        Near.Relative(Viscosity, outcome.Summary("nu_fit"), 1e-3);
        Near.Relative(1, outcome.Summary("exponent_laminar"), 1e-3);
        Near.Relative(0.065 * 400 * 0.01, outcome.Values("L_entry")[0], 1e-3);
        Assert.Equal(["laminar", "turbulent"], outcome.Words("regime").Distinct());
    }

    [Fact]
    public void Every_method_and_every_fluid_gives_a_whole_report()
    {
        IEnumerable<string> settings = FrictionMethods
            .All.Select(method => "method=" + method.Id)
            .Concat(BuiltInFluids.All.Select(fluid => "fluid=" + fluid.Id));
        Assert.All(settings, setting => Assert.Contains("</figure>", Tool.Html(Bench(Both), setting, "k=0.1mm")));
    }

    [Fact]
    public void The_roughness_interval_holds_the_truth_as_often_as_it_claims()
    {
        Random random = new(6);
        double[] errors = [.. Enumerable.Range(0, 60).Select(_ =>
        {
            string sheet = Bench(Turbulent, roughness: 1e-4, gain: _ => 1 + (0.03 * ((2 * random.NextDouble()) - 1)));
            Outcome outcome = Tool.Friction(sheet, "--limit", "all=0", "--limit", "dh=3%");
            return Math.Abs(outcome.Summary("k_fit") - 1e-4) / outcome.Summary("k_fit", "u");
        })];
        Assert.InRange(Math.Sqrt(errors.Average(error => error * error)), 0.6, 1.3);
    }

    [Fact]
    public void A_smooth_pipe_gets_an_upper_bound_and_never_a_negative_roughness()
    {
        Outcome outcome = Tool.Friction(Bench(Turbulent, gain: _ => 0.998));
        Assert.True((bool)outcome.Json["summary"]!["k_fit"]!["upper_bound"]!);
        Assert.InRange(outcome.Summary("k_fit"), 1e-8, 5e-6);
        Assert.Contains("friction.negative-roughness", outcome.Codes("notes"));
        Assert.Contains("conclusion.below-smooth", Tool.Friction(Bench(Turbulent, gain: _ => 0.85)).Codes("conclusions"));
    }

    [Fact]
    public void A_narrow_bore_is_found() => AssertExplained(Bench(Both, bore: 0.0092), "explain.bore", "9.2 mm");

    [Fact]
    public void A_radius_typed_as_the_diameter_is_found() => AssertExplained(Bench(Both, bore: 0.02), "explain.radius", "10 mm");

    [Fact]
    public void A_local_loss_is_found() => AssertExplained(Bench(Both, zeta: 6), "explain.local-loss", "K = 6.0");

    [Fact]
    public void A_zero_offset_is_found() => AssertExplained(Bench(Laminar, offset: 0.007), "explain.offset", "7 mm");

    [Fact]
    public void A_rough_wall_is_found() => AssertExplained(Bench(Both, roughness: 2e-4), "explain.roughness", "0.2 mm");

    [Fact]
    public void A_mercury_manometer_read_as_water_is_found() =>
        AssertExplained(Bench(Turbulent, gain: _ => 1 / 12.57), "explain.mercury", "rho_man");

    [Fact]
    public void A_wrong_unit_is_found() =>
        AssertExplained(Bench(Both).Replace("[mL/s]", "[L/min]"), "explain.unit", "“mL/s” and not “L/min”");

    [Fact]
    public void A_miss_hidden_by_an_assumed_limit_is_still_pointed_out()
    {
        Outcome outcome = Tool.Friction(Bench(Laminar, gain: _ => 1.15).Replace("d [mm],10.00", "d [cm],1"));
        Assert.Contains("theory.doubtful", outcome.Warnings);
    }

    [Fact]
    public void One_miscopied_reading_is_singled_out_and_kept_from_the_fits()
    {
        Outcome outcome = Tool.Friction(Bench(Both, roughness: 1e-4, gain: run => run == 7 ? 10 : 1), "k=0.1mm");
        Assert.Equal(["theory.stray"], outcome.Warnings);
        Assert.Contains("Run 8 stands apart", outcome.Error);
        Near.Relative(1e-4, outcome.Summary("k_fit"), 2e-3);
    }

    [Fact]
    public void An_early_transition_is_not_held_against_the_bench()
    {
        Outcome outcome = Tool.Friction(Bench([800, 1300, 1800, 2200], gain: run => run == 3 ? 1.4 : 1));
        Assert.Equal("transition", outcome.Words("agreement")[3]);
        Assert.DoesNotContain("theory.missed", outcome.Warnings);
        Assert.Contains("conclusion.transition", outcome.Codes("conclusions"));
    }

    [Fact]
    public void Swapped_taps_are_named_and_the_runs_are_kept()
    {
        Outcome outcome = Tool.Friction(Sheet.Replace("h1 [mm],h2 [mm]", "h2 [mm],h1 [mm]"));
        AssertClean(outcome);
        Assert.Contains("run.taps-swapped", outcome.Warnings);
    }

    [Theory]
    [InlineData("Q [L/s],dh [mm]\n0.200,250\n0.220,240\n", "friction.reversal")]
    [InlineData("Q [L/s],dh [mm]\n0,12\n0.22,240\n", "friction.zero-flow-offset")]
    [InlineData("Q [L/s],dh [mm]\n0.2,200\n0.3,400\n", "friction.short-pipe")]
    [InlineData("method,blasius\nQ [L/s],dh [mm]\n0.01,2\n0.3,400\n", "friction.out-of-range")]
    [InlineData("fluid,air\nQ [L/s],dh [mm]\n2,20\n3,40\n", "fluid.gas-head")]
    [InlineData("fluid,air\nQ [L/s],dp [kPa]\n20,20\n30,40\n", "fluid.compressible")]
    [InlineData("volume [L],t1 [s],t2 [s],dh [mm]\n5,10,50,100\n5,60,90,160\n", "run.repeats-scatter")]
    public void Readings_that_need_a_second_look_are_pointed_out(string table, string code) =>
        Assert.Contains(code, Tool.Friction(Constants + table).Warnings);

    [Theory]
    [InlineData("Re", 0.5, "radius")]
    [InlineData("Re", 1.0034 / 1.3063, "value for 10 °C")]
    [InlineData("f", 0.25, "Fanning")]
    public void A_slip_in_the_sheets_own_column_is_named(string name, double factor, string says)
    {
        IEnumerable<string> rows = Flows.Zip(Losses, (flow, loss) =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"{flow:E5},{loss},{factor * (name == "f" ? Factor(flow, loss) : Velocity(flow) * 0.016 / Viscosity):G4}\n"));
        Assert.Contains(says, Tool.Friction($"{Constants}Q [m3/s],dh [m],{name}\n{string.Concat(rows)}").Error);
    }

    private static void AssertExplained(string sheet, string cause, string says)
    {
        Outcome outcome = Tool.Friction(sheet);
        Assert.Contains("theory.missed", outcome.Warnings);
        Assert.Equal(cause, outcome.Causes[0]);
        Assert.Contains(says, outcome.Error);
    }
}

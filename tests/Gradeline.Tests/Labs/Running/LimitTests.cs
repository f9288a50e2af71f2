using Gradeline.Tests.Support;
using static System.Math;
using static Gradeline.Tests.Support.Reference;

namespace Gradeline.Tests.Labs.Running;

public class LimitTests
{
    private static readonly double Root3 = Sqrt(3);

    [Theory]
    [InlineData("time=0.2s", "time", 0.2)]
    [InlineData("t=0,2 с", "time", 0.2)]
    [InlineData("volume=2%", "volume", 1e-4)]
    [InlineData("temp=0.9degF", "temp", 0.5)]
    [InlineData("temp=1%", "temp", 0.2)]
    [InlineData("h1=class 0.5 of 1m", "h1", 0.005)]
    [InlineData("h1=клас 1,5 від 1 м", "h1", 0.015)]
    [InlineData("d=0", "d", 0)]
    public void A_limit_is_the_half_width_of_a_rectangle(string limit, string name, double halfWidth) =>
        Near.Relative(halfWidth / Root3, Tool.Friction(Sheet, "--limit", limit).Values(name, "u")[0], 1e-9);

    [Fact]
    public void Without_a_limit_it_is_half_the_finest_digit_typed_and_defaults_are_exact()
    {
        Outcome outcome = Tool.Friction(Constants + "volume [L],time [s],dh [mm]\n5,41,94\n5,30.25,161\n", "k=0");
        Near.Relative(0.005 / Root3, outcome.Values("time", "u")[0]);
        Near.Relative(0.5e-3 / Root3, outcome.Values("d", "u")[0]);
        Assert.Equal((0, 0), (outcome.Values("g", "u")[0], outcome.Values("k", "u")[0]));
        Assert.Contains("assumed.limits", outcome.Codes("notes"));
        Assert.Contains("assumed.coarse-limit", outcome.Warnings);
    }

    [Fact]
    public void The_factors_uncertainty_is_the_closed_form()
    {
        Outcome outcome = Tool.Friction(
            Constants + "volume [L],time1 [s],time2 [s],time3 [s],dh [mm]\n5,40,41,42,100\n5,30,30,30,160\n",
            "--limit", "all=0", "--limit", "d=0.1mm", "--limit", "volume=2%", "--limit", "dh=1mm");

        // λ goes as d⁵·h·t²/V².
        double[] limits = [5 * 0.1 / 16, 2 * 0.02, 1.0 / 100];
        double repeats = 2 / Root3 / 41,
            relative = Sqrt((limits.Sum(x => x * x) / 3) + (repeats * repeats)),
            factor = Factor(5e-3 / 41, 0.1);
        Near.Relative(factor * relative, outcome.Values("lambda", "u")[0], 1e-9);
        Near.Relative(factor * limits.Sum(), outcome.Values("lambda", "limit")[0], 1e-9);
        Near.Relative(2 * Pow(relative / repeats, 4), (double)outcome.Json["runs"]![0]!["lambda"]!["dof"]!, 1e-9);
        Assert.Equal("time", (string)outcome.Json["runs"]![0]!["lambda"]!["budget"]![0]!["name"]!);
    }

    [Theory]
    [InlineData(Sheet)]
    [InlineData("L [m],1.9\nd [mm],Q [L/s],dh [mm]\n16,0.1,70\n16,0.2,240\n16,0.3,500\n")]
    public void A_shared_diameter_does_not_average_away(string sheet)
    {
        Outcome outcome = Tool.Friction(sheet, "--limit", "all=0", "--limit", "d=1%");
        Near.Relative(0.05 / Root3, outcome.Summary("lambda_mean", "u") / outcome.Summary("lambda_mean"), 1e-9);
    }

    [Fact]
    public void Readings_repeated_together_keep_their_correlation()
    {
        Outcome outcome = Tool.Friction(
            Constants + "run,volume [L],time [s],dh [mm]\n1a,4,40,70\n1b,4.5,45,\n2,5,25,240\n",
            "--limit",
            "all=0");
        Assert.Equal(0, outcome.Values("Q", "u")[0], 1e-18);
    }

    [Fact]
    public void A_limit_on_a_computed_quantity_reaches_the_results()
    {
        Outcome outcome = Tool.Friction(Sheet, "--limit", "all=0", "--limit", "Q=2%", "--limit", "dh=1mm", "--monte-carlo", "20000");
        Near.Relative(Factor(Flows[0], Losses[0]) * double.Hypot(0.04, 1.0 / 94) / Root3, outcome.Values("lambda", "u")[0], 1e-9);
        Near.Relative(outcome.Values("lambda", "u")[0], (double)outcome.Json["monte_carlo"]!["runs"]![0]!["u"]!, 0.02);
    }

    [Fact]
    public void Monte_Carlo_says_when_the_linear_interval_fails()
    {
        Assert.Contains("monte-carlo.disagrees", Tool.Friction(Sheet, "--limit", "d=3mm", "--monte-carlo", "20000").Warnings);
        Assert.Contains(
            "monte-carlo.agrees",
            Tool.Friction(Sheet, "--limit", "all=0.2%", "--limit", "d=0.1%", "--monte-carlo", "2e4").Codes("notes"));
    }

    [Theory]
    [InlineData("--limit", "time=0.2", "no unit")]
    [InlineData("--limit", "time=2mm", "mm")]
    [InlineData("--limit", "time=-1s", "cannot be read")]
    [InlineData("--limit", "tiem=1s", "`time`")]
    [InlineData("--monte-carlo", "1e12", "10 000 000")]
    public void A_bad_limit_is_refused(string option, string value, string says) => Tool.Friction(Sheet, option, value).AssertRefused(says);
}

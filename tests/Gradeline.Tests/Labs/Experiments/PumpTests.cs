using System.Text.Json.Nodes;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Experiments;

public class PumpTests
{
    private static readonly double[] Flows = [0, 0.4, 0.8, 1.2, 1.6];

    /// <summary>H = 30 − 10 Q², with Q in L/s, at a steady 500 W: the best point is at Q = 1.</summary>
    private static readonly string Curve =
        "Q [L/s],p_out [m],p_in [m],P [W]\n" + Rows(Flows, q => $"{q:F3},{28 - (10 * q * q):F3},-2.000,500.0");

    [Fact]
    public void The_best_point_is_the_top_of_the_efficiency_curve()
    {
        Outcome run = Tool.Lab("pump", Curve, "rho=1000kg/m3");
        Near.Relative(1e-3, run.Summary("Q_best"), 1e-6);
        Near.Relative(G * 20 / 500, run.Summary("eta_best"), 1e-9);
        Assert.All(["Q_low", "Q_high"], end =>
        {
            double q = 1000 * run.Summary(end);
            Near.Relative((G * 20 / 500) - 0.03, G * q * (30 - (10 * q * q)) / 500, 1e-6);
        });
    }

    [Fact]
    public void One_pump_and_two_meet_a_quadratic_pipeline_where_the_algebra_says()
    {
        Outcome run = Tool.Lab("pump", Curve, "H_static=5m", "L=50m", "d=25mm", "zeta=10", "k=2mm", "method=altshul-10", "temp=20degC");
        double resistance = ((0.11 * Math.Pow(0.08, 0.25) * 2000) + 10) * VelocityHead(1, 25);
        double single =
            Math.Sqrt(25 / (10 + resistance)), parallel = Math.Sqrt(25 / (2.5 + resistance)), series = Math.Sqrt(55 / (20 + resistance));
        Near.Relative(single / 1000, run.Summary("Q_single"), 1e-6);
        Near.Relative(parallel / single, run.Summary("K_parallel"), 1e-6);
        Near.Relative((5 + (resistance * series * series)) / (5 + (resistance * single * single)), run.Summary("K_series"), 1e-6);
        JsonArray table = run.Json["tables"]!["pipeline"]!.AsArray();
        Assert.Equal(6, table.Count);
        Near.Relative(5 + (resistance * 3.2 * 3.2), (double)table[5]!["H_system"]!["value"]!);
    }

    [Theory]
    [InlineData(2, -3, 150, 0.015, 23)]
    [InlineData(13, 0, 46, 0.012, 48)]
    public void A_variant_stands_for_its_pipeline(int variant, double lift, double length, double bore, double fittings)
    {
        JsonNode settings = Tool.Lab("pump", Curve, FormattableString.Invariant($"variant={variant}")).Json["settings"]!;
        Same([lift, length, bore, fittings], [.. new[] { "H_static", "L", "d", "zeta" }.Select(name => (double)settings[name]!["value"]!)]);
    }

    [Fact]
    public void Curves_that_miss_or_cross_far_out_are_said_to()
    {
        Outcome high = Tool.Lab("pump", Curve, "H_static=45m", "L=10m", "d=25mm");
        Assert.Equal(2, high.Warnings.Count(code => code == "pipeline.too-high"));
        Assert.True(high.Summary("Q_series") > 0);
        Assert.Contains("pipeline.extrapolated", Tool.Lab("pump", Curve, "H_static=0m", "L=1m", "d=50mm").Warnings);
    }

    [Fact]
    public void Runs_at_other_speeds_fall_on_one_curve()
    {
        string rows = Rows(Flows.SelectMany(_ => new[] { 1, 0.5 }, (q, n) => (q, n)), run =>
            $"{3000 * run.n},{run.q * run.n},{(30 - (10 * run.q * run.q)) * run.n * run.n},{2 * run.n * run.n}");
        Outcome outcome = Tool.Lab("pump", "n [хв-1],Q [L/s],H [m],M [N*m]\n" + rows);
        Near.Relative(30, outcome.Summary("H_shutoff"));
        Near.Relative(2 * 100 * Math.PI, outcome.Summary("P_shutoff"));
        Tool.Lab("pump", "n [1/s],Q [L/s],H [m],M [N*m]\n" + rows).AssertRefused("1/s");
    }

    [Fact]
    public void A_time_of_zero_is_shut_off_but_not_in_a_loggers_file()
    {
        const string Gauges = "p_out [kPa],p_vac [kPa],I [A]";
        string[] given = ["voltage=380V", "phases=3", "d_in=32mm", "d_out=25mm", "dz=0.3m", "rho=1000kg/m3"];
        Outcome timed = Tool.Lab("pump", $"volume [L],time [s],{Gauges}\n20,0,250,5,1.0\n20,20,180,15,1.2\n", given);
        Same([0.3 + (255 / G), 0.3 + (195 / G) + VelocityHead(1, 25) - VelocityHead(1, 32)], timed.Values("H"));
        Near.Relative(Math.Sqrt(3) * 380 * 1.2 * 0.9 * 0.85, timed.Values("P_shaft")[1]);
        Same([5e-4, 1e-3], Tool.Lab("pump", $"Q [L/s],time [s],{Gauges}\n0.5,0,250,5,1.0\n1,20,180,15,1.2\n", given).Values("Q"));
    }

    [Fact]
    public void Impossible_readings_are_reported()
    {
        Outcome run = Tool.Lab("pump", "Q [L/s],p_out [kPa],p_vac [kPa],P [W]\n1.0,200,10,100\n0.5,220,130,100\n");
        Assert.Contains("pump.efficiency-above-one", run.Warnings);
        Assert.Equal(["run.below-vacuum"], run.Reasons);
    }
}

using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Networks;

/// <summary>In a system file a tank's level is right whatever the time step.</summary>
public class TankTests
{
    private const string Draining = """
        tanks: {T: {level: 4 m, max_level: 4 m, area: 2 m2}}
        outlets: {air: {}}
        orifices: {hole: {from: T, to: air, d: 50 mm}}

        """;

    /// <summary>By Torricelli's law the root of the level falls evenly, by this much in a second.</summary>
    private static readonly double Rate = 0.62 * Math.PI * 0.05 * 0.05 / 4 * Math.Sqrt(2 * Reference.G) / (2 * 2);

    [Theory]
    [InlineData("time: {duration: 1 h, step: 1 s}")]
    [InlineData("time: {duration: 24 h}")]
    [InlineData("")]
    public void A_tank_drains_by_torricellis_law(string time)
    {
        Outcome run = Solve(Draining + time, "--at", "10min,1h");

        Near.Relative(Math.Pow(2 - (Rate * 600), 2), run.Head("T"), 2e-4);
        Assert.Equal(1484, 2 / Rate, 0.5);
        Assert.Matches(@"runs empty at 0:24:4[1-7]", run.Error);
    }

    [Fact]
    public void Two_tanks_settle_at_one_level_and_stay_there()
    {
        Outcome run = Solve(
            """
            tanks: {A: {level: 4 m, max_level: 5 m, area: 3 m2}, B: {level: 1 m, max_level: 5 m, area: 2 m2}}
            orifices: {hole: {from: A, to: B, d: 100 mm}}
            """,
            "--at",
            "24h");

        Assert.Equal(2.8, run.Head("A"), 1e-6);
        Assert.Equal(2.8, run.Head("B"), 1e-6);
        Assert.Equal(0, run.Flow("hole"), 1e-7);
        Assert.Empty(run.Warnings);
    }

    [Theory]
    [InlineData(0, 3e-3)]
    [InlineData(1, 2e-4)]
    public void The_hole_that_lowers_it_in_a_given_time_is_found(int level, double tolerance) => Near.Relative(
        0.05 * Math.Sqrt((2 - Math.Sqrt(level)) / (600 * Rate)),
        Solve(Draining.Replace("50 mm", "?") + $"target: {{node: T, level: {level} m, at: 10 min}}").Found(),
        tolerance);
}

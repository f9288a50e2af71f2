using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Library;

public class PipeSystemTests
{
    /// <summary>The pump gives 40 − 0.04·Q² metres at Q litres a second.</summary>
    private static readonly PipeSystem Station = PipeSystem.Create()
        .AddReservoir("sump", 0)
        .AddJunction("A", 1)
        .AddJunction("tap", 2, demand: 0.01)
        .AddPump("pump", "sump", "A", (0, 40), (0.01, 36), (0.02, 24))
        .AddValve("valve", "A", "tap", 0.1, ValveType.Throttle, 10);

    [Fact]
    public void A_built_system_is_solved()
    {
        SystemResults results = Station.Solve();

        Assert.Equal([0], results.Times);
        Assert.Equal(-36, results.HeadLoss("pump"), 1e-7);
        Near.Relative((34 - (11 * VelocityHead(0.01, 0.1))) * Reference.Density * Reference.G, results.Pressure("tap"), 1e-5);
        Assert.Equal(-0.01, results.Outflow("sump"), 1e-12);
    }

    [Fact]
    public void A_change_makes_a_new_system_and_leaves_the_old()
    {
        Assert.Equal(24, Station.WithDemand("tap", 0.02).Solve().Head("A"), 1e-6);
        Assert.Equal(6, Station.WithSetting("pump", 0.5).Solve().Head("A"), 1e-6);
        Assert.Equal(41, Station.WithLevel("sump", 5).Solve().Head("A"), 1e-6);
        Assert.Equal(10 * VelocityHead(0.01, 0.05), Station.WithDiameter("valve", 0.05).Solve().HeadLoss("valve"), 1e-6);
        Assert.Equal((0.01, 0.1, 0), (Station.Demand("tap"), Station.Diameter("valve"), Station.Elevation("sump")));
    }

    [Fact]
    public void A_closed_link_cuts_off_what_is_behind_it()
    {
        SystemResults results = Station.WithOpen("valve", false).Solve();

        Assert.Equal([KeyValuePair.Create("tap", 0.01)], results.CutOff());
        Assert.Equal((double.NaN, false), (results.Head("tap"), results.IsOpen("valve")));
        Assert.Equal("network.cut-off", Assert.Single(results.Warnings).Code);
    }

    [Fact]
    public void A_tank_is_followed_to_the_times_asked_for()
    {
        PipeSystem system =
            PipeSystem.Create().AddTank("T", 10, 3, 4, 2).AddJunction("A", 0, Math.PI * 1e-4).AddPipe("P", "T", "A", 1, 0.1, 0);

        SystemResults results = system.Solve([10_000, 5000]);

        Assert.Equal([12.5, 12], results.Times.Select(time => Math.Round(results.Head("T", time), 9)));
        Assert.Throws<ArgumentOutOfRangeException>(() => results.Head("T", 1));
        Assert.Throws<OperationCanceledException>(() => system.Solve([10_000], new CancellationToken(canceled: true)));
    }

    [Fact]
    public void An_orifice_discharges_to_an_outlet() => Near.Relative(
        0.6 * Math.Sqrt(5 / VelocityHead(1, 0.02)),
        PipeSystem.Create().WithLiquid(1000, 1e-6).AddReservoir("R", 4, 1000 * Reference.G).AddOutlet("air", 0).AddOrifice(
            "O", "R", "air", 0.02, 0.6).Solve().Flow("O"),
        1e-7);

    [Fact]
    public void A_loaded_file_keeps_its_formula_and_its_patterns()
    {
        var system = PipeSystem.Parse(Inp("[RESERVOIRS]|R 50|[JUNCTIONS]|A 0 1|[PIPES]|P R A 100 100 100|[PATTERNS]|1 2"));

        SystemResults results = system.WithDemand("A", 0.005).WithRoughness("P", 130).WithLength("P", 400).Solve();

        Assert.Equal(HazenWilliams(0.01, 400, 0.1, 130), results.HeadLoss("P"), 1e-3);
    }

    [Fact]
    public void A_files_unknown_is_answered_as_it_is_loaded()
    {
        var siphon = PipeSystem.Load(Repository.PathOf("examples/systems/siphon.yaml"));

        Near.Relative(0.0971350, siphon.Found!.Value, 1e-4);
        Assert.Equal(0.1, siphon.Diameter("fall"));
    }

    [Fact]
    public void Misuse_is_refused_at_once()
    {
        Assert.Throws<KeyNotFoundException>(() => Station.AddPipe("P", "A", "B", 1, 0.1, 0));
        Assert.Throws<ArgumentException>(() => Station.AddJunction("A", 0));
        Assert.Throws<ArgumentException>(() => Station.WithLength("pump", 1));
        Assert.Throws<ArgumentException>(() => Station.AddPump("rising", "sump", "A", (0, 10), (0.01, 20)));
        Assert.Equal("diameter", Assert.Throws<ArgumentOutOfRangeException>(() => Station.WithDiameter("valve", double.NaN)).ParamName);
        Assert.Throws<ArgumentOutOfRangeException>(() => Station.Solve([-1]));
    }

    [Fact]
    public void An_impossible_system_has_all_its_faults_listed()
    {
        PipeSystem system = Station.AddTank("T", 0, 5, 4, 1).AddPipe("P", "A", "A", 1, 0.1, 0);

        CalculationException refusal = Assert.Throws<CalculationException>(() => system.Solve());

        Assert.Equal(["network.level-outside", "network.same-ends"], refusal.Faults.Select(fault => fault.Code));
    }
}

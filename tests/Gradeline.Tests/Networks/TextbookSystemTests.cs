using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Networks;

/// <summary>Twelve exercises of a course, with answers that were computed elsewhere to six digits.</summary>
public class TextbookSystemTests
{
    private const double Digits = 1e-5;

    /// <summary>The prescribed loss is a valve that takes that head.</summary>
    [Theory]
    [InlineData(0, 14.2551, 1.81502, 0.453754, 14.0047)]
    [InlineData(2.75, 12.1378, 1.54543, 0.386358, 11.9246)]
    public void Three_bores_with_a_given_loss(double loss, double litres, double first, double second, double jet)
    {
        Outcome run = Water($$"""
            lambda: 0
            reservoirs: {tank: {level: 10 m} }
            outlets: {air: {} }
            valves: {loss: {from: tank, to: A, d: 100 mm, type: loss, setting: {{Text(loss)}} m} }
            pipes:
              first: {from: A, to: B, L: 150 m, d: 100 mm}
              second: {from: B, to: C, L: 50 m, d: 200 mm}
              jet: {from: C, to: air, L: 0 m, d: 36 mm}
            """);
        Same(
            [litres / 1e3, first, second, jet],
            run.Flow("jet"),
            run.Link("first", "velocity"),
            run.Link("second", "velocity"),
            run.Link("jet", "velocity"));
    }

    [Theory]
    [InlineData("colebrook", 184.358, 0.0236775)]
    [InlineData("altshul-10", 186.541, 0.0232622)]
    public void A_siphon_whose_bends_depend_on_its_friction(string method, double litres, double lambda)
    {
        Outcome run = Solve($$"""
            method: {{method}}
            viscosity: 1.3 cSt
            reservoirs: {upper: {level: 5 m}, lower: {level: 0 m} }
            pipes:
              siphon:
                from: upper
                to: lower
                L: 50 m
                d: 250 mm
                k: 0.5 mm
                fittings:
                  - entrance
                  - {type: bend, angle: 90 deg, radius: 2 m, method: altshul}
                  - {type: bend, angle: 45 deg, radius: 2 m, method: altshul}
                  - exit
            """);
        Same([litres / 1e3, lambda], run.Flow("siphon"), run.Link("siphon", "lambda"));
    }

    [Theory]
    [InlineData("colebrook", false, 93.8255, 1.83069, 5.02676, 3.14255)]
    [InlineData("colebrook", true, 91.8070, 1.79709, 5.01412, 3.18879)]
    [InlineData("altshul-10", false, 94.7758, 1.86436, 5.02261, 3.11302)]
    [InlineData("altshul-10", true, 92.7124, 1.82936, 5.00981, 3.16083)]
    public void Three_pipes_in_series(string method, bool hasFittings, double litres, double first, double second, double third)
    {
        string Fitted(string list) => $"fittings: [{(hasFittings ? list : "")}]";
        Outcome run = Water($$"""
            method: {{method}}
            k: 0.3 mm
            reservoirs: {upper: {level: 10 m}, lower: {level: 0 m} }
            pipes:
              1: {from: upper, to: A, L: 300 m, d: 300 mm, {{Fitted("entrance")}} }
              2: {from: A, to: B, L: 100 m, d: 200 mm, {{Fitted("{type: contraction, from: 300 mm}, {type: expansion, to: 250 mm}")}} }
              3: {from: B, to: lower, L: 200 m, d: 250 mm, {{Fitted("exit")}} }
            """);
        double Loss(string pipe) => run.Link(pipe, "friction_loss") + run.Link(pipe, "local_loss");
        Same([litres / 1e3, first, second, third], run.Flow("1"), Loss("1"), Loss("2"), Loss("3"));
    }

    [Theory]
    [InlineData("colebrook", 12.1590, 18.4078, 2.61317)]
    [InlineData("altshul-10", 12.1855, 18.4493, 2.61526)]
    public void Looping_a_main(string method, double before, double after, double loss)
    {
        Outcome With(string status) => Water($$"""
            method: {{method}}
            k: 0.2 mm
            reservoirs: {upper: {level: 6 m}, lower: {level: 0 m} }
            pipes:
              main: {from: upper, to: tee, L: 50 m, d: 100 mm}
              old: {from: tee, to: lower, L: 150 m, d: 100 mm}
              new: {from: tee, to: lower, L: 150 m, d: 100 mm, status: {{status}} }
            """);
        Outcome looped = With("open");
        Same(
            [before / 1e3, after / 1e3, after / 2e3, loss],
            With("closed").Flow("main"),
            looped.Flow("main"),
            looped.Flow("new"),
            looped.Head("tee"));
    }

    [Fact]
    public void Two_outlets_of_one_unknown_bore()
    {
        Outcome run = Water("""
            junctions: {tank: {inflow: 30 L/s}}
            outlets: {air: {}}
            orifices:
              hole: {from: tank, to: air, d: ?}
              nozzle: {from: tank, to: air, d: ?, type: external}
            target: {node: tank, head: 1.2 m}
            """);
        Same([73.9437e-3, 12.9167e-3, 17.0833e-3], run.Found(), run.Flow("hole"), run.Flow("nozzle"));
    }

    [Fact]
    public void The_greatest_flow_for_a_vacuum_at_a_pump()
    {
        Outcome run = Water("""
            lambda: 0.03
            reservoirs: {lake: {level: 0 m}}
            junctions: {well: {elevation: -6 m}, inlet: {elevation: 2 m, demand: ? L/s}}
            pipes:
              intake: {from: lake, to: well, L: 20 m, d: 150 mm, zeta: 4}
              suction: {from: well, to: inlet, L: 12 m, d: 150 mm, zeta: 6.2}
            target: {node: inlet, pressure: -9 m}
            """);
        Same([49.3561e-3, -3.18182], run.Found(), run.Head("well"));
    }

    [Theory]
    [InlineData("colebrook", 97.1350, 3.89335)]
    [InlineData("altshul-10", 97.0420, 3.89403)]
    public void Sizing_a_siphon(string method, double millimetres, double vacuum)
    {
        Outcome run = Water($"method: {method}\n" + Example("siphon.yaml").Replace(", sizes: standard", ""));
        Same([millimetres / 1e3, -vacuum * 1000 * Reference.G], run.Found(), run.Node("crest", "pressure"));
        Assert.Equal(["hazard.vacuum-alone"], run.Warnings);
    }

    [Theory]
    [InlineData(0, 0.4, 0.2, 217.233)]
    [InlineData(1, 0.395265, 0.204735, 226.844)]
    public void Throttled_branches(int outlet, double first, double second, double kilopascals)
    {
        Outcome run = Water($$"""
            velocity_heads: no
            junctions: {pump: {inflow: 0.6 L/s} }
            reservoirs: {drain: {level: 0 m} }
            valves:
              main: {from: pump, to: tee, d: 10 mm, zeta: 3}
              first: {from: tee, to: drain, d: 10 mm, zeta: {{10 + outlet}} }
              second: {from: tee, to: drain, d: 10 mm, zeta: {{40 + outlet}} }
            """);
        Same([first / 1e3, second / 1e3, kilopascals * 1e3], run.Flow("first"), run.Flow("second"), run.Node("pump", "pressure"));
    }

    [Theory]
    [InlineData("colebrook", 26.2934, 121.567, 147.861, 0.759299)]
    [InlineData("altshul-10", 26.6918, 122.345, 149.037, 0.757996)]
    public void Two_pipes_merging(string method, double ac, double bc, double cd, double loss)
    {
        Outcome run = Water($$"""
            method: {{method}}
            k: 0.3 mm
            reservoirs: {upper: {level: 2 m}, lower: {level: 0 m} }
            pipes:
              AC: {from: upper, to: C, L: 5 m, d: 100 mm}
              BC: {from: upper, to: C, L: 2 m, d: 150 mm}
              CD: {from: C, to: lower, L: 10 m, d: 200 mm}
            """);
        Same([ac / 1e3, bc / 1e3, cd / 1e3, loss], run.Flow("AC"), run.Flow("BC"), run.Flow("CD"), 2 - run.Head("C"));
    }

    [Theory]
    [InlineData("colebrook", 30.3122, 19.6878, 14.0582, 33.7452)]
    [InlineData("altshul-10", 30.5072, 19.4928, 14.0167, 32.9801)]
    public void A_pump_feeding_two_terminals(string method, double east, double west, double tee, double pump)
    {
        Outcome run = Solve($"method: {method}\n" + Example("branches.yaml"));
        Same([east / 1e3, west / 1e3, tee, pump], run.Flow("to-east"), run.Flow("to-west"), run.Head("tee"), run.Found());
    }

    [Fact]
    public void A_tank_with_a_partition()
    {
        Outcome run = Solve(Example("partition.yaml"));
        Same([49.9031e-3, 30.0969e-3, 3.06123, 1.11349], run.Flow("nozzle-1"), run.Flow("nozzle-2"), run.Head("first"), run.Head("second"));
    }

    /// <summary>The lower surface is a junction. How far the jet falls to it makes no difference.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Closed_tanks_in_cascade(int fall)
    {
        Outcome run = Water($$"""
            reservoirs: {upper: {level: 2 m, pressure: 50 kPa} }
            junctions: {lower: {elevation: {{-fall}} m} }
            outlets: {air: {elevation: {{-fall - 3}} m} }
            orifices:
              hole: {from: upper, to: lower, d: 30 mm, cd: 0.62, fall: {{fall}} m}
              nozzle: {from: lower, to: air, d: 20 mm, cd: 0.82}
            """);
        Same([3.12553e-3, 44_182.0], run.Flow("nozzle"), run.Node("lower", "pressure"));
    }

    private static string Text(double value) => FormattableString.Invariant($"{value}");

    private static Outcome Water(string system) => Solve("density: 1000 kg/m3\nviscosity: 1 cSt\n" + system);

    private static void Same(double[] expected, params double[] actual) =>
        Assert.All(expected.Index(), each => Near.Relative(each.Item, actual[each.Index], Digits));
}

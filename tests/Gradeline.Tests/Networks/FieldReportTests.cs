using System.Text;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Networks;

/// <summary>The right behaviour in fifteen situations that users of other network solvers have reported.</summary>
public class FieldReportTests
{
    private const string Supply = "[RESERVOIRS]|R 70|[JUNCTIONS]|A 5 8|[PIPES]|P1 R A 600 150 100|";
    private static readonly double AtA = 70 - HazenWilliams(0.008, 600, 0.15);

    [Fact]
    public void A_sustaining_valve_that_cannot_reach_its_setting_opens_and_says_so()
    {
        Outcome run = Solve(Inp("[RESERVOIRS]|R 70|[JUNCTIONS]|A 5|B 5 8|[PIPES]|P1 R A 600 150 100|[VALVES]|V A B 150 PSV 64.5"));

        Assert.Equal(0.008, run.Flow("V"), 1e-9);
        Assert.Equal(AtA, run.Head("B"), 1e-3);
        Assert.Equal(["network.valve-misses"], run.Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void An_island_is_returned_whole_with_its_unmet_demand(int litres)
    {
        Outcome run = Solve(Inp(Supply + $"P2 X Y 50 100 100|P3 Y Z 50 100 100|[JUNCTIONS]|X 0|Y 0 {litres}|Z 0"));

        Assert.Equal("""["X","Y","Z"]""", run.Json["cut_off"]![0]!["nodes"]!.ToJsonString());
        Assert.Equal(litres / 1e3, (double)run.Json["cut_off"]![0]!["unmet_demand"]!, 1e-12);
        Assert.Equal(["network.island"], run.Warnings);
        Assert.Equal(AtA, run.Head("A"), 1e-3);
    }

    [Fact]
    public void Nodes_behind_a_closed_link_get_no_head_and_draw_nothing()
    {
        Outcome run = Solve(Inp(Supply + "shut A B 50 100 100 0 CLOSED|[JUNCTIONS]|B 0 4"));

        Assert.Null(run.Json["nodes"]!["B"]!["head"]![0]);
        Assert.Equal((0.008, 0), (Math.Round(run.Flow("P1"), 12), run.Flow("shut")));
        Assert.Contains("the node B is cut off from every source by the closed shut", run.Error);
    }

    /// <summary>A metre of a tank 4 m wide lasts 2513 s at 5 L/s.</summary>
    [Theory]
    [InlineData(5, 0.0)]
    [InlineData(-5, 2.0)]
    public void A_tank_stops_at_the_moment_that_it_is_empty_or_full(int litres, double last)
    {
        Outcome run = Solve(Inp($"[TANKS]|T 20 1 0 2 4 0|[JUNCTIONS]|A 0 {litres}|[PIPES]|P T A 10 200 100"), "--at", "2512s,2514s,2h");

        Assert.Equal([litres / 1e3, 0, 0], Enumerable.Range(0, 3).Select(time => Math.Round(run.Flow("P", time), 12)));
        Assert.Equal(21 - (litres * 2.512 / (4 * Math.PI)), run.Head("T"), 1e-9);
        Assert.Equal(20 + last, run.Head("T", 2), 1e-9);
        Assert.Contains("0:41:53", run.Error);
    }

    [Fact]
    public void An_emitter_under_a_vacuum_feeds_nothing_or_is_named()
    {
        const string Sprinkler = Supply + "P2 A B 50 100 100|[JUNCTIONS]|B 75|[EMITTERS]|B 1";

        Assert.Contains("the emitter at B is under a vacuum", Solve(Inp(Sprinkler)).Error);
        Assert.Equal(0, Solve(Inp("Backflow Allowed No|" + Sprinkler)).Flow("P2"), 1e-9);
        Outcome own = Solve("""
            reservoirs: {R: {level: 5 m}}
            junctions: {B: {elevation: 8 m, emitter: {flow: 1 L/s, pressure: 1 bar}}}
            pipes: {P: {from: R, to: B, L: 10 m, d: 50 mm, k: 0.1 mm}}
            """);
        Assert.Equal(0, own.Flow("P"), 1e-12);
    }

    [Theory]
    [InlineData(1252, "Mühle", "Cañón", "Forêt")]
    [InlineData(1251, "Водойма", "Вузол", "Їдальня")]
    [InlineData(866, "Насосная", "Узел", "Школа")]
    [InlineData(65001, "Mühle", "Вузол", "水")]
    [InlineData(1200, "Mühle", "Вузол", "水")]
    public void Names_survive_any_code_page_and_missing_columns_take_their_defaults(int codePage, string source, string tee, string tap)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string text = $"[RESERVOIRS]\r\n{source} 200\r\n[JUNCTIONS]\r\n{tee} 0\r\n{tap} 0 100\r\n[PIPES]\r\n"
            + $"1 {source} {tee} 1000 4 100\r\n2 {tee} {tap} 1000 4 100\r\n";

        Outcome run = Solve([.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

        Assert.Equal(60.96 - HazenWilliams(0.3785411784 / 60, 609.6, 0.1016), run.Head(tap), 1e-3);
        Assert.Equal(60.96, run.Head(source), 1e-12);
    }

    /// <summary>Its flow is a millionth of the main's, so a sum of the flows' changes would never notice it.</summary>
    [Fact]
    public void A_small_pump_of_constant_power_is_on_its_curve_beside_a_large_flow()
    {
        Outcome run = Solve(Inp(
            "[RESERVOIRS]|R 10|low 0|high 510|[JUNCTIONS]|A 0|[PIPES]|main R low 100 2000 130|P A high 10 50 130|[PUMPS]|U R A POWER 0.2"));

        Near.Relative(200, 9802 * run.Flow("U") * (run.Head("A") - 10), 1e-3);
        Assert.InRange(run.Flow("U") / run.Flow("main"), 0, 1e-5);
    }

    [Fact]
    public void Every_fault_is_listed_with_its_line_and_range_and_the_rest_can_be_inspected()
    {
        string faulty = Inp(Supply + "P2 A B 50 100 -90|P3 A C 0 100 100|[JUNCTIONS]|B high");
        using Scratch scratch = new();

        Solve(faulty).AssertRefused(
            "line 9: P2: the roughness is “-90”, and must be a number above zero", "line 10: There is no node “C”", "line 12: B");
        var inspection = SystemInspection.Of(scratch.Write("faulty.inp", faulty));

        Assert.Equal([9, 10, 10, 12], inspection.Faults.Select(fault => fault.Line));
        Assert.Equal(["P1", "P2", "P3"], inspection.Links);
        Assert.Equal(["A", "B", "R"], inspection.Nodes.Order());
    }

    [Fact]
    public void Two_pumps_in_parallel_and_a_dead_branch_converge()
    {
        Outcome run = Solve("""
            lambda: 0.02
            reservoirs: {sump: {level: 0 m}, top: {level: 20 m}}
            junctions: {dead: {}}
            pumps:
              one: {from: sump, to: A, curve: [[0 L/s, 40 m], [10 L/s, 36 m], [20 L/s, 24 m]]}
              two: {from: sump, to: A, curve: [[0 L/s, 40 m], [10 L/s, 36 m], [20 L/s, 24 m]]}
            pipes:
              main: {from: A, to: top, L: 100 m, d: 100 mm}
              out: {from: A, to: dead, L: 10 m, d: 50 mm, k: 0.1 mm}
              back: {from: dead, to: A, L: 10 m, d: 50 mm, k: 0.1 mm}
            """);

        Near.Relative(Math.Sqrt(20 / (4e4 + (20 * VelocityHead(2, 0.1)))), run.Flow("two"), 1e-7);
        Assert.Equal(0, run.Flow("out"), 1e-10);
    }

    /// <summary>Each control undoes what set the other off.</summary>
    [Fact]
    public void A_run_that_does_not_converge_has_one_verdict_and_no_numbers()
    {
        using Scratch scratch = new();
        string file = scratch.Write("hunting.inp", Inp(Supply + "drain A low 10 300 100|[RESERVOIRS]|low 10|[CONTROLS]|"
            + "LINK drain CLOSED IF NODE A BELOW 30|LINK drain OPEN IF NODE A ABOVE 40"));

        Outcome run = Tool.Run("solve", file, "--json", "-o", scratch["report.html"]);

        Assert.Equal((3, ""), (run.Exit, run.Output));
        Assert.Contains("No solution was found at 0:00, so there are no results. drain keeps changing its state", run.Error);
        Assert.Equal([file], Directory.GetFiles(scratch.Folder));
    }

    [Theory]
    [InlineData(0.02, "Hagen–Poiseuille")]
    [InlineData(5.0, "Colebrook–White")]
    public void Each_pipe_names_its_law_and_shows_its_reynolds_number_and_factor(double litres, string law)
    {
        string system = FormattableString.Invariant($$"""
            viscosity: 1 cSt
            reservoirs: {R: {level: 50 m} }
            junctions: {A: {demand: {{litres}} L/s} }
            pipes: {P: {from: R, to: A, L: 10 m, d: 50 mm, k: 0.1 mm} }
            """);
        double reynolds = Reference.Velocity(litres / 1e3, 0.05) * 0.05 / 1e-6;

        Outcome run = Solve(system);

        Near.Relative(reynolds, run.Link("P", "Re"), 1e-9);
        Near.Relative(reynolds < 2300 ? 64 / reynolds : Reference.Colebrook(reynolds, 0.002), run.Link("P", "lambda"), 1e-9);
        Assert.Contains(law, Written(system, "report.txt").Text);
    }

    [Fact]
    public void Runs_in_parallel_equal_runs_in_series()
    {
        var village = PipeSystem.Parse(Example("village.yaml"));
        double[] Day(int variant)
        {
            SystemResults results = village.WithDemand("farm", 1e-4 * variant).Solve();
            return [.. results.Times.SelectMany(time => village.Nodes.Select(node => results.Head(node, time)))];
        }

        IEnumerable<int> variants = Enumerable.Range(0, 16);
        Assert.Equal(variants.Select(Day), variants.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(Day));
    }

    [Fact]
    public void Each_fitting_shows_its_coefficient_and_source()
    {
        string report = Written(Example("series.yaml"), "report.txt").Text;

        Assert.Matches(@"sudden expansion +0\.130 +Borda–Carnot", report);
        Assert.Matches(@"entrance +0\.500 +typical value", report);
    }

    /// <summary>Water at 90 °C has 965.3 kg/m³ and 0.3255 mm²/s, by IAPWS.</summary>
    [Fact]
    public void Hot_water_has_its_own_properties_and_a_setting_follows_a_pattern()
    {
        Outcome run = Solve("""
            temperature: 90 degC
            velocity_heads: no
            time: {duration: 1 h, step: 1 h}
            patterns: {night: [1, 0.5]}
            reservoirs: {R: {level: 60 m}}
            junctions: {B: {demand: 2 L/s}}
            pipes: {P: {from: R, to: A, L: 10 m, d: 50 mm, k: 0.1 mm}}
            valves: {V: {from: A, to: B, d: 50 mm, type: reducing, setting: 4 bar, pattern: night}}
            """);

        Near.Relative(Reference.Velocity(0.002, 0.05) * 0.05 / 0.3255e-6, run.Link("P", "Re"), 1e-3);
        Near.Relative(4e5 / (965.3 * Reference.G), run.Head("B"), 1e-4);
        Near.Relative(2e5, run.Node("B", "pressure", 1), 1e-9);
    }

    [Theory]
    [InlineData("model.inp.txt")]
    [InlineData("model.yaml")]
    [InlineData("model")]
    public void A_file_is_known_by_its_content_and_a_refusal_says_why(string name)
    {
        using Scratch scratch = new();

        Assert.Equal(AtA, Tool.Run("solve", scratch.Write(name, Inp(Supply)), "--json").Head("A"), 1e-3);
        Tool.Run("solve", scratch.Write(name, "<EPANET2>\0\u0001")).AssertRefused("neither an EPANET input file", "Export");
    }
}

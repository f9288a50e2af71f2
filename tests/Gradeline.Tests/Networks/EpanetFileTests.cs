using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Networks;

/// <summary>Each part of EPANET's hydraulics, on a network whose answer has a closed form.</summary>
public class EpanetFileTests
{
    private const string Line = "[RESERVOIRS]|R 100|[JUNCTIONS]|A 0|B 0 10|[PIPES]|P R A 1000 150 100|";

    /// <summary>A tank of 100 m² that loses 0.36 m an hour while its pipe is open.</summary>
    private const string Draining = "[TANKS]|T 20 4 0 5 11.283791671 0|[RESERVOIRS]|R 0|[JUNCTIONS]|A 0|[PIPES]|P T A 1 300 100|"
        + "[VALVES]|V A R 300 FCV 10|[TIMES]|Duration 6|Start ClockTime 10 PM|";

    private static readonly double AtA = 100 - HazenWilliams(0.01, 1000, 0.15);

    [Theory]
    [InlineData("CFS", 0.028316846592, 0.3048)]
    [InlineData("GPM", 3.785411784e-3 / 60, 0.3048)]
    [InlineData("MGD", 3785.411784 / 86400, 0.3048)]
    [InlineData("IMGD", 4546.09 / 86400, 0.3048)]
    [InlineData("AFD", 1233.48183754752 / 86400, 0.3048)]
    [InlineData("LPS", 1e-3, 1)]
    [InlineData("LPM", 1e-3 / 60, 1)]
    [InlineData("MLD", 1e3 / 86400, 1)]
    [InlineData("CMH", 1.0 / 3600, 1)]
    [InlineData("CMD", 1.0 / 86400, 1)]
    [InlineData("CMS", 1, 1)]
    public void The_flow_unit_sets_all_the_others(string unit, double flow, double length)
    {
        Outcome run = Solve(Inp($"Units {unit}|[RESERVOIRS]|R 100|[JUNCTIONS]|A 0 0.1|[PIPES]|P R A 10 500 100"));

        Near.Relative(0.1 * flow, run.Flow("P"));
        Near.Relative(100 * length, run.Head("R"));
        Near.Relative(Reference.Velocity(0.1 * flow, length == 1 ? 0.5 : 12.7), run.Link("P", "velocity"));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(10.0)]
    public void Darcys_factor_is_laminar_or_swamee_and_jains(double litres)
    {
        Outcome run = Solve(
            Inp(FormattableString.Invariant($"Headloss D-W|[RESERVOIRS]|R 0|[JUNCTIONS]|A -50 {litres}|[PIPES]|P R A 500 100 0.2 3")));

        double reynolds = Reference.Velocity(litres / 1e3, 0.1) * 0.1 / (1.1e-5 * 0.3048 * 0.3048);
        double lambda = reynolds < 2000 ? 64 / reynolds : 0.25 / Math.Pow(Math.Log10((0.002 / 3.7) + (5.74 / Math.Pow(reynolds, 0.9))), 2);
        Near.Relative(-((lambda * 5000) + 3) * VelocityHead(litres / 1e3, 0.1, EpanetG), run.Head("A"), 1e-6);
    }

    /// <summary>EPANET's 1.49 and 1.333 lose 0.6 % less than the formula in SI.</summary>
    [Fact]
    public void Mannings_formula_has_epanets_constants() => Near.Relative(
        -0.994 * 10.294 * 0.012 * 0.012 * 1e-4 * 500 / Math.Pow(0.1, 16.0 / 3),
        Solve(Inp("Headloss C-M|[RESERVOIRS]|R 0|[JUNCTIONS]|A -50 10|[PIPES]|P R A 500 100 0.012")).Head("A"),
        1e-3);

    [Theory]
    [InlineData("HEAD C|[CURVES]|C 20 30", 37.5)]
    [InlineData("HEAD C|[CURVES]|C 0 50|C 20 42|C 40 18", 48)]
    [InlineData("HEAD C|[CURVES]|C 5 50|C 25 30", 45)]
    [InlineData("HEAD C SPEED 0.5|[CURVES]|C 0 50|C 20 42|C 40 18", 10.5)]
    [InlineData("HEAD C PATTERN S|[PATTERNS]|S 0.5 1|[CURVES]|C 0 50|C 20 42|C 40 18", 10.5)]
    [InlineData("HEAD C|[STATUS]|U 0.5|[CURVES]|C 0 50|C 20 42|C 40 18", 10.5)]
    [InlineData("POWER 4.901", 50)]
    public void A_pump_gives_the_head_of_its_curve(string pump, double head) =>
        Assert.Equal(head, Solve(Inp("[RESERVOIRS]|R 0|[JUNCTIONS]|A 0 10|[PUMPS]|U R A " + pump)).Head("A"), 5e-3);

    [Fact]
    public void A_pump_that_cannot_lift_delivers_nothing()
    {
        Outcome run = Solve(Inp("[RESERVOIRS]|R 0|S 45|[JUNCTIONS]|A 0|[PIPES]|P A S 10 100 100|[PUMPS]|U R A HEAD C|[CURVES]|C 20 30"));

        Assert.Equal(0, run.Flow("U"));
        Assert.Equal(["network.pump-cannot-lift"], run.Warnings);
    }

    [Theory]
    [InlineData("PRV 99 2", 0, 2)]
    [InlineData("PSV 10 2", 0, 2)]
    [InlineData("FCV 50 2", 0, 2)]
    [InlineData("PBV 7", 7, 0)]
    [InlineData("TCV 30", 0, 30)]
    [InlineData("TCV 30 2|[STATUS]|V OPEN", 0, 2)]
    [InlineData("GPV C|[CURVES]|C 0 0|C 20 9", 4.5, 0)]
    [InlineData("PCV 50 2", 0, 8)]
    [InlineData("PCV 50 2 C|[CURVES]|C 0 0|C 50 25|C 100 100", 0, 32)]
    public void A_valve_loses_what_its_kind_says(string valve, double head, double zeta)
    {
        Outcome run = Solve(Inp(Line + "[VALVES]|V A B 100 " + valve));

        Assert.Equal(head + (zeta * VelocityHead(0.01, 0.1, EpanetG)), run.Head("A") - run.Head("B"), 1e-3);
    }

    [Theory]
    [InlineData("PRV 30", "B", 30)]
    [InlineData("PSV 80", "A", 80)]
    public void A_pressure_valve_holds_its_node(string valve, string node, double head)
    {
        Outcome run = Solve(Inp(Line + "Q B S 1000 150 100|[RESERVOIRS]|S 0|[VALVES]|V A B 100 " + valve));

        Assert.Equal(head, run.Head(node), 1e-9);
        Assert.Equal(100 - HazenWilliams(run.Flow("V"), 1000, 0.15), run.Head("A"), 2e-3);
        Assert.Equal(["active"], run.States("V"));
    }

    [Theory]
    [InlineData("[PIPES]|V A B 10 100 100 0 CV")]
    [InlineData("[VALVES]|V A B 100 PRV 30")]
    [InlineData("[VALVES]|V A B 100 PSV 30")]
    public void Nothing_flows_back_through_a_one_way_link(string link) =>
        Assert.Equal(0, Solve(Inp(Line + "Q S B 10 150 100|[RESERVOIRS]|S 150|" + link)).Flow("V"));

    [Fact]
    public void A_pump_of_constant_power_starts_again()
    {
        Outcome run = Solve(
            Inp(Line + "Q A B 1 500 100|[RESERVOIRS]|low 0|[PUMPS]|U low A POWER 20|"
                + "[CONTROLS]|LINK U CLOSED AT TIME 1|LINK U OPEN AT TIME 2"),
            "--at",
            "1h,2h");

        Assert.Equal(0, run.Flow("U"));
        Near.Relative(20e3, 9802 * run.Flow("U", 1) * run.Head("A", 1), 1e-3);
    }

    [Fact]
    public void A_pump_below_the_first_point_of_its_curve_gives_that_points_head()
    {
        Outcome run = Solve(Inp(Line + "Q A B 1 500 100|[RESERVOIRS]|low 0|[PUMPS]|U low A HEAD C|[CURVES]|C 20 99|C 40 80"));

        Assert.Equal(99, run.Head("A"), 1e-4);
        Assert.Equal(1, HazenWilliams(0.01 - run.Flow("U"), 1000, 0.15), 1e-3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_starved_demand_converges_at_any_exponent(int exponent)
    {
        Outcome run = Solve(Inp($"Demand Model PDA|Required Pressure 5|Pressure Exponent {exponent}|" + Line + "Q A B 900 50 100"));

        Near.Relative(0.01 * Math.Pow(run.Head("B") / 5, exponent), run.Flow("Q"), 1e-4);
        Assert.Equal(run.Head("A") - run.Head("B"), HazenWilliams(run.Flow("Q"), 900, 0.05), 0.01);
    }

    [Fact]
    public void A_general_valve_passes_nothing_below_its_first_loss() =>
        Assert.Equal(0, Solve(Inp(Line + "Q A B 10 200 100|[VALVES]|V A B 100 GPV C|[CURVES]|C 0 0.2|C 10 3")).Flow("V"), 1e-8);

    [Fact]
    public void A_flow_valve_set_below_the_demand_behind_it_opens_though_a_check_valve_follows() => Assert.Equal(
        ["network.valve-misses"], Solve(Inp(Line + "Q B S 800 150 100 0 CV|[RESERVOIRS]|S 70|[VALVES]|V A B 150 FCV 2")).Warnings);

    [Fact]
    public void An_inflow_below_the_demand_does_not_keep_an_empty_tank_open() => Assert.Contains(
        "network.tank-empty",
        Solve(
            Inp("Demand Model PDA|[JUNCTIONS]|A 0 20|B 0 -1|[TANKS]|T 50 0.1 0 4 10 0|[PIPES]|1 B A 9 200 99|2 T A 9 200 99"),
            "--at",
            "1h").Warnings);

    [Fact]
    public void Reducing_valves_may_stand_in_series() =>
        Assert.Equal(20, Solve(Inp(Line + "[JUNCTIONS]|M 0|[VALVES]|V A M 100 PRV 50|W M B 100 PRV 20")).Head("B"), 1e-9);

    [Theory]
    [InlineData("", "[EMITTERS]|A 0.5", 3e-3)]
    [InlineData("Emitter Exponent 1|", "[EMITTERS]|A 0.5", 18e-3)]
    [InlineData("", "[LEAKAGE]|P 100 0", 0.6 * 1e-4 * 26.583)]
    [InlineData("", "[LEAKAGE]|P 0 10", 0.6 * 3.6e-4 * 26.583)]
    [InlineData("Demand Model PDA|Minimum Pressure 11|Required Pressure 111|", "[DEMANDS]|A 8", 4e-3)]
    [InlineData("Demand Model PDA|Required Pressure 20|", "[DEMANDS]|A 8", 8e-3)]
    [InlineData("Demand Model PDA|Minimum Pressure 40|Required Pressure 50|", "[DEMANDS]|A 8", 0)]
    [InlineData("Demand Multiplier 2|", "[DEMANDS]|A 1 day|A 3|[PATTERNS]|day 0.5|1 2", 13e-3)]
    public void A_junction_under_36_metres_draws(string options, string sections, double flow) =>
        Assert.Equal(
            flow, Solve(Inp(options + "[RESERVOIRS]|R 36|[JUNCTIONS]|A 0|[PIPES]|P R A 100 2000 100|" + sections)).Flow("P"), 1e-6);

    [Theory]
    [InlineData("[CONTROLS]|LINK P CLOSED AT TIME 2:30", 3.1)]
    [InlineData("[CONTROLS]|LINK P CLOSED AT CLOCKTIME 1 AM", 2.92)]
    [InlineData("[CONTROLS]|LINK P CLOSED IF NODE T BELOW 3.5", 3.5)]
    [InlineData("[CONTROLS]|LINK P CLOSED IF NODE A BELOW 23.5", 3.28)]
    [InlineData("[CONTROLS]|LINK P CLOSED AT TIME 1 DISABLED", 1.84)]
    [InlineData("[CONTROLS]|LINK V 5 AT TIME 2", 2.56)]
    [InlineData("[RULES]|RULE 1|IF TANK T LEVEL BELOW 3.5|THEN PIPE P STATUS IS CLOSED", 3.496)]
    [InlineData("[RULES]|RULE 1|IF SYSTEM TIME >= 5|OR SYSTEM CLOCKTIME = 11 PM|THEN PIPE P STATUS IS CLOSED", 3.64)]
    [InlineData("[RULES]|RULE 1|IF SYSTEM TIME < 3|THEN VALVE V SETTING IS 10|ELSE VALVE V SETTING IS 20", 0.76)]
    [InlineData(
        "[RULES]|RULE 1|IF SYSTEM TIME >= 2|THEN VALVE V SETTING IS 20|RULE 2|IF SYSTEM TIME >= 2|THEN VALVE V SETTING IS 5|PRIORITY 2",
        2.56)]
    public void Controls_and_rules_act_when_they_are_due(string orders, double level) =>
        Assert.Equal(20 + level, Solve(Inp(Draining + orders), "--at", "6h").Head("T"), 1e-4);

    [Fact]
    public void A_tank_follows_its_volume_curve_and_then_overflows()
    {
        Outcome run = Solve(
            Inp("[TANKS]|T 0 0 0 2 1 0 C YES|[CURVES]|C 0 0|C 1 18|C 2 54|[JUNCTIONS]|A 0 -10|[PIPES]|P A T 1 300 100"),
            "--at",
            "15min,1h,3h");

        Assert.Equal([0.5, 1.5, 2], Enumerable.Range(0, 3).Select(time => Math.Round(run.Head("T", time), 9)));
        Assert.Equal(0.01, run.Flow("P", 2), 1e-12);
        Assert.Equal(["network.tank-overflows"], run.Warnings);
    }

    [Fact]
    public void Patterns_start_where_they_are_told_and_wrap_round()
    {
        Outcome run = Solve(Inp("[RESERVOIRS]|R 10 tide|[JUNCTIONS]|A 0|[PIPES]|P R A 1 100 100|[PATTERNS]|tide 1 2|tide 3|"
            + "[TIMES]|Duration 4|Pattern Timestep 2|Pattern Start 3:00"));

        Assert.Equal([20, 30, 30, 10, 10], Enumerable.Range(0, 5).Select(time => Math.Round(run.Head("A", time), 9)));
    }

    [Fact]
    public void Quality_and_energy_are_read_past_with_a_note()
    {
        Outcome run = Solve(Inp("Quality Chlorine mg/L|" + Line + "Q A B 1 500 100|[ENERGY]|Global Price 0.1|[QUALITY]|R 1"));

        Assert.Equal(["inp.no-quality", "inp.no-energy"], run.Notes);
        Assert.Equal(AtA, run.Head("A"), 1e-3);
    }

    [Theory]
    [InlineData("Q A B 10,5 100 100", "decimal point, not a comma")]
    [InlineData("Q A B 10", "the diameter is missing")]
    [InlineData("P A B 10 100 100", "“P” is given twice")]
    [InlineData("Q A A 10 100 100", "starts and ends at one node")]
    [InlineData("Q А B 10 100 100", "Did you mean `A`?")]
    [InlineData("Q A B 10 100 100 0 SHUT", "must be one of")]
    [InlineData("[PUMPS]|U A B HEAD C|[CURVES]|C 0 10|C 5 20", "fall as its flow grows")]
    [InlineData("[PUMPS]|U A B HEAD C", "there is no curve “C”")]
    [InlineData("[TANKS]|T 0 6 0 5 10 0", "must lie between")]
    [InlineData("[VALVES]|V A R 100 PRV 10", "whose head is given")]
    [InlineData("[PIPS]|Q A B 10 100 100", "no section `[PIPS]`")]
    [InlineData("[CONTROLS]|LINK P SHUT WHENEVER", "cannot be read")]
    [InlineData("[RULES]|RULE 1|IF SYSTEM TIME > 1", "does nothing")]
    [InlineData("[TIMES]|Duration soon", "is not a time")]
    public void A_fault_is_named(string lines, string says) => Solve(Inp(Line + lines)).AssertRefused("line", says);

    [Fact]
    public void More_results_than_fit_are_refused_before_any_is_found() =>
        Solve(Inp(Line + "[TIMES]|Duration 3000 days|Report Timestep 1 sec")).AssertRefused("--at");
}

using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Jobs.Systems;

public class ConversionTests
{
    private static readonly string Town = Inp(
        "Units GPM|Demand Model PDA|Required Pressure 60|[TITLE]|Town: \"old\" #1|[RESERVOIRS]|R 100 tide|"
        + "[TANKS]|T 200 10 1 20 40 0 volumes YES|[JUNCTIONS]|A 100|B 110 200 day|C 90 50|D 80 30|yes 80 10|007 85|[DEMANDS]|C 20 day|C 40|"
        + "[PIPES]|1 A B 2000 10 110 2|2 B T 900 8 120|3 B C 1500 6 90 0 CV|4 A C 2500 6 100|5 D yes 100 4 100 0 CLOSED|"
        + "[PUMPS]|U R A HEAD pump|[VALVES]|V C D 4 PRV 40|W C yes 4 GPV loss|X C 007 4 PCV 40 3|[EMITTERS]|007 2|[LEAKAGE]|1 1 0.01|"
        + "[CURVES]|pump 600 150|volumes 0 0|volumes 20 30000|loss 0 0|loss 50 10|[PATTERNS]|day 0.5 1 1.5|tide 1 1.02|"
        + "[CONTROLS]|LINK U CLOSED IF NODE T ABOVE 14|LINK U 0.95 IF NODE T BELOW 9|LINK V 35 AT CLOCKTIME 9 AM|"
        + "[RULES]|RULE a|IF SYSTEM TIME > 3|AND LINK 1 FLOW > 100|THEN PIPE 5 STATUS IS OPEN|ELSE PIPE 5 STATUS IS CLOSED|PRIORITY 2|"
        + "[TIMES]|Duration 12|Pattern Timestep 2|Start ClockTime 6 AM|[COORDINATES]|A 1 2|B 3 4|[VERTICES]|1 2 5|[TAGS]|NODE A old");

    [Theory]
    [InlineData("town.yaml")]
    [InlineData("town.inp")]
    public void An_epanet_file_gives_the_same_results_once_converted(string name)
    {
        (string converted, Outcome outcome) = Written(Town, name);

        Solve(converted).AssertSameAs(Solve(Town), 1e-5, 1e-8);
        Assert.Contains("[TAGS]", outcome.Error);
    }

    [Fact]
    public void There_and_back_is_the_same_network() =>
        Solve(Written(Written(Town, "there.yaml").Text, "back.inp").Text).AssertSameAs(Solve(Town), 1e-5, 1e-8);

    [Theory]
    [MemberData(nameof(Pipework.Examples), MemberType = typeof(Pipework))]
    public void An_example_survives_either_format(string example)
    {
        // A bend is written as its coefficient, which is a loss that is named.
        string text = Example(example).Replace("{type: bend, angle: 45 deg, radius: 300 mm}", "bend");

        Solve(Written(text, "again.yaml").Text, "--at", "0s").AssertSameAs(Solve(text, "--at", "0s"), 1e-5, 1e-7);

        // EPANET's friction factor is up to 1 % off Colebrook's, and 3 % off Altshul's.
        Solve(Written(text, "theirs.inp").Text, "--at", "0s").AssertSameAs(Solve(text, "--at", "0s"), 0.25, 1.5e-3);
    }

    [Theory]
    [InlineData("siphon.yaml", "is replaced by its answer")]
    [InlineData("siphon.yaml", "in place of `colebrook`")]
    [InlineData("partition.yaml", "Orifices become pipes")]
    [InlineData("pump.yaml", "The suction head and the efficiency of K80")]
    [InlineData("branches.yaml", "The constant head of pump")]
    public void What_epanet_cannot_hold_is_named(string example, string says) =>
        Assert.Contains(says, Written(Example(example), "theirs.inp").Outcome.Error);

    /// <summary>In these units EPANET lets a flow pass a rule's test by a whole litre a second.</summary>
    [Theory]
    [InlineData("town.yaml")]
    [InlineData("town.inp")]
    public void A_rule_fires_where_it_did(string name)
    {
        string file = Inp("Units CMS|[JUNCTIONS]|J 0 0.01|[RESERVOIRS]|R 50|[PIPES]|P R J 100 100 120|Q R J 100 100 120|[TIMES]|Duration 1|"
            + "[RULES]|RULE 1|IF NODE J DEMAND ABOVE 0.0105|THEN PIPE Q STATUS IS CLOSED");

        Assert.Equal(["open", "closed"], Solve(Written(file, name).Text).States("Q"));
    }

    [Fact]
    public void A_range_of_pressure_too_narrow_for_epanet_is_widened() =>
        Assert.Matches(@"Required Pressure\s+0\.1001", Written(Town.Replace("Required Pressure 60", ""), "town.inp").Text);

    [Fact]
    public void A_file_is_never_converted_over_itself()
    {
        using Scratch scratch = new();
        string file = scratch.Write("town.inp", Town);

        Tool.Run("solve", file, "-o", file).AssertRefused("town.inp");
        Assert.Equal(Town, File.ReadAllText(file));
    }
}

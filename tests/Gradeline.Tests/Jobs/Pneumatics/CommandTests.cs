using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Jobs.Pneumatics;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Drives;

namespace Gradeline.Tests.Jobs.Pneumatics;

public class CommandTests
{
    [Theory]
    [InlineData("back=charged mass=3.7kg p_supply=0.42MPa friction=40N", 0.107716, 1.04533, 0.272146)]
    [InlineData("back=vented mass=1.3kg p_supply=0.48MPa d_in=1.3mm friction=34N", 0.00794225, 0.383511, 0.311551)]
    public void The_isothermal_model_gives_the_reference_answers(string changes, double start, double time, double impact)
    {
        Outcome outcome = Json($"model=isothermal force=20N {changes}");
        Near.Relative(start, outcome.Value("time_start"), 1e-4);
        Near.Relative(time, outcome.Value("time_stroke"), 1e-4);
        Near.Relative(impact, outcome.Value("v_impact"), 1e-4);
        Near.Relative(0.2 / time, outcome.Value("v_mean"), 1e-4);
    }

    /// <summary>The times are SciPy's, by LSODA, from the benchmark's peer.</summary>
    [Theory]
    [InlineData("", 0.8894292)]
    [InlineData("d_in=2mm d_out=2mm cushion=20mm d_cushion=0.6mm", 0.2870568)]
    public void The_thermal_model_agrees_with_a_peer(string changes, double time) =>
        Near.Relative(time, Json(changes).Value("time_stroke"), 1e-5);

    [Fact]
    public void The_air_and_the_energy_follow_from_the_stroke()
    {
        Outcome outcome = Json("model=isothermal load=1kg");
        double pressure = (double)outcome.Json["curves"]!["P1"]!.AsArray()[^1]!, full = Dead + (Cap * Length);
        Near.Relative(((pressure * full) - (Atmosphere * Dead)) / (R * Room), outcome.Value("air_used"), 1e-5);
        Near.Relative(((Supply * full) - (Atmosphere * Dead)) / (R * Room) / 1.185, outcome.Value("air_free"));
        Near.Relative(2 * Math.Pow(outcome.Value("v_impact"), 2), outcome.Value("energy_impact"));
        Assert.Equal(["time", "x", "v", "P1", "P2"], outcome.Json["curves"]!.AsObject().Select(each => each.Key));
    }

    [Theory]
    [InlineData("force=300N", "stuck", 330 / Cap)]
    [InlineData("direction=retract force=200N", "stuck", 230 / Annulus)]
    [InlineData("axis=vertical mass=30kg", "stuck", (30 + (30 * 9.80665)) / Cap)]
    [InlineData("axis=lever radius=125mm torque=18N*m", "stuck", 270 / Cap)]
    [InlineData("spring=2N/mm preload=20N", "stalled", 450 / Cap)]
    public void A_load_too_heavy_is_a_result_with_the_pressure_that_it_needs(string changes, string ending, double needed)
    {
        Outcome outcome = Json(changes);
        Assert.Equal(ending, (string)outcome.Json["outcome"]!);
        Assert.Equal(["drive." + ending], outcome.Warnings);
        Assert.False(outcome.Has("time_stroke"));
        Near.Relative(needed, outcome.Value("p_needed"));
        Assert.True(Json(FormattableString.Invariant($"p_supply={1.01 * needed}Pa {changes}")).Has("time_stroke"));
    }

    [Fact]
    public void A_piston_stalls_where_the_spring_and_friction_balance_it() =>
        Near.Relative(((0.5e6 * Cap) - 50) / 2000, Json("spring=2N/mm preload=20N damping=600N*s/m").Value("x_end"), 1e-5);

    [Fact]
    public void The_pressure_needed_allows_for_a_leak()
    {
        const string Leaking = "d_leak=0.9mm force=100N";
        double needed = Json(Leaking).Value("p_needed");
        Assert.True(needed > 1.5 * 130 / Cap);
        Assert.True(Json(FormattableString.Invariant($"{Leaking} p_supply={1.002 * needed}Pa")).Has("time_stroke"));
        Assert.False(Json(FormattableString.Invariant($"{Leaking} p_supply={0.998 * needed}Pa")).Has("time_stroke"));
        Assert.Contains("No pressure would help", Text("direction=retract d_leak=5mm").Error);
    }

    [Fact]
    public void A_weak_spring_is_a_result_with_the_preload_that_it_needs()
    {
        Outcome outcome = Json("direction=retract d_in= spring=0.5N/mm preload=5N damping=600N*s/m");
        Assert.Equal(["drive.stalled"], outcome.Warnings);
        Near.Relative(30, outcome.Value("preload_needed"));
        Near.Relative(0.15, outcome.Value("x_end"), 1e-5);
    }

    [Theory]
    [InlineData("d_out=?", "d_out", 1e-3)]
    [InlineData("d_in=?", "d_in", 1.2e-3)]
    [InlineData("p_supply=?", "p_supply", 0.42e6)]
    [InlineData("force=?", "force", 20)]
    public void Sizing_finds_the_value_that_the_reference_time_came_from(string asked, string name, double expected)
    {
        Outcome outcome = Json($"{asked} time_stroke=1.04533s model=isothermal mass=3.7kg p_supply=0.42MPa friction=40N force=20N");
        Near.Relative(expected, outcome.Value(name), 2e-4);
    }

    [Fact]
    public void Two_bores_give_one_time_and_both_are_reported()
    {
        Outcome outcome = Json("bore=? time_stroke=1.04533s model=isothermal mass=3.7kg p_supply=0.42MPa friction=40N force=20N");
        Assert.Contains("drive.several", outcome.Warnings);
        double[] bores = outcome.Roots("bore");
        Assert.Equal(2, bores.Length);
        Near.Relative(0.025, bores[1], 1e-4);
        string smaller =
            FormattableString.Invariant($"bore={bores[0]}m model=isothermal mass=3.7kg p_supply=0.42MPa friction=40N force=20N");
        Near.Relative(1.04533, Json(smaller).Value("time_stroke"), 1e-5);
    }

    [Theory]
    [InlineData("d_out=? time_stroke=0.05s", "To be quicker")]
    [InlineData("p_supply=? time_stroke=0.2s", "To be quicker")]
    [InlineData("cushion=10mm damper=? time_stroke=600s", "To be slower")]
    [InlineData("d_out=? time_stroke=1s force=500N", "does the piston reach its stop")]
    public void A_time_out_of_reach_is_no_solution(string changes, string says) => Text(changes).AssertUnsolved("gives a stroke of", says);

    [Fact]
    public void A_range_gives_a_point_for_each_value_and_keeps_those_that_stall()
    {
        Outcome outcome = Json("axis=vertical load=0..24kg");
        JsonNode?[] times = [.. outcome.Points().Select(point => point!["values"]!["time_stroke"])];
        Assert.Equal([.. Enumerable.Repeat(true, 10), false, false, false], times.Select(time => time is not null));
        Near.Relative(Json("axis=vertical mass=7kg").Value("time_stroke"), (double)times[2]!["value"]!, 1e-9);
        Assert.Contains("At 3 of the 13 points", outcome.Error);
    }

    [Fact]
    public void A_range_may_be_sized_at_each_of_its_points()
    {
        double[] throttles =
            [.. Json("p_supply=0.3;0.6MPa d_out=? time_stroke=1s").Points().Select(point => (double)point!["values"]!["d_out"]!["value"]!)];
        Near.Relative(1, Json(FormattableString.Invariant($"p_supply=0.3MPa d_out={throttles[0]}m")).Value("time_stroke"), 1e-6);
        Assert.True(throttles[1] < throttles[0]);
    }

    [Fact]
    public void Limits_are_carried_through_the_stroke_and_through_sizing()
    {
        // A slow stroke's time goes as 1/d², so 1 % of the outlet is 2 % of the time, and the other way round.
        const string Slow = "model=isothermal d_in=5mm friction=0N";
        Outcome timed = Json($"{Slow} d_out=0.2±0.002mm"), sized = Json($"{Slow} d_out=? time_stroke=20±0.4s");
        Near.Relative(0.02 / Math.Sqrt(3), timed.Value("time_stroke", "u") / timed.Value("time_stroke"), 0.01);
        Near.Relative(0.01 / Math.Sqrt(3), sized.Value("d_out", "u") / sized.Value("d_out"), 0.01);
    }

    [Theory]
    [InlineData("load=20N", "`force=20N`", "mass")]
    [InlineData("rod=25mm", "`rod`", "less than the `bore`")]
    [InlineData("dead_volume=0cm3", "`dead_volume`", "above zero")]
    [InlineData("mass=-1kg", "`mass`", "above zero")]
    [InlineData("friction=-3N", "`friction`", "negative")]
    [InlineData("bore=25m", "`bore`", "must lie between")]
    [InlineData("d_out=30mm", "`d_out`", "less than the `bore`")]
    [InlineData("temp=-300degC", "`temp`", "must lie between")]
    [InlineData("Cd=7", "`Cd`", "must lie between")]
    [InlineData("friction_static=10N", "`friction_static`", "swapped")]
    [InlineData("bore= mass=", "`bore`", "`mass`")]
    [InlineData("d_out=", "`d_out`", "`d` gives both")]
    [InlineData("C_in=1dm3/(s*bar)", "`d_in` and `C_in`", "Keep one")]
    [InlineData("d=1mm", "`d` and `d_in`", "Keep one")]
    [InlineData("radius=20mm", "`radius`", "axis=rack")]
    [InlineData("model=isothermal kappa=1.3", "`kappa`", "model=thermal")]
    [InlineData("axis=lever radius=90mm", "lever locks", "axis=rack")]
    [InlineData("axis=rack radius=20mm load=1kg", "missing", "`reach`")]
    [InlineData("cushion=20mm", "`cushion`", "`damper`")]
    [InlineData("cushion=0.3m damper=1N*s/m", "`cushion`", "less than the `stroke`")]
    [InlineData("d_out=?", "To size a drive", "time_stroke=")]
    [InlineData("time_stroke=1s", "To size a drive", "`p_supply`")]
    [InlineData("d_out=? time_stroke=-1s", "`time_stroke`", "must lie between")]
    [InlineData("d_out=? time_stroke=1s bore=-1mm", "`bore`", "above zero")]
    [InlineData("v_impact=1m/s", "`v_impact`", "is a result")]
    [InlineData("stroke=200", "`stroke`", "needs a unit")]
    [InlineData("strok=2mm", "“strok”", "`stroke`")]
    [InlineData("model=adiabatic", "`model`", "`isothermal`")]
    public void What_cannot_be_is_refused_by_name(string changes, string name, string why)
    {
        Outcome outcome = Text(changes);
        outcome.AssertRefused();
        string said = string.Join(' ', outcome.Error.Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
        Assert.Contains(name, said);
        Assert.Contains(why, said);
    }

    [Fact]
    public void Wild_values_end_in_a_result_or_a_refusal()
    {
        Random random = new(8);
        int rounds = 200 * Mutator.Times / 4;
        for (int round = 0; round < rounds; round++)
        {
            string Spoil(Match number) =>
                random.Next(8) > 0 ? number.Value : random.GetItems(["0", "1e-9", "1e-4", "1e4", "1e9", "1e300", "-1"], 1)[0];
            string changes = Regex.Replace(Drives.Random(random), @"(?<==)[0-9.]+(E-[0-9]+)?", Spoil);
            Outcome outcome = Json(changes);
            Assert.True(outcome.Exit is 0 or 2 or 3 && !outcome.Output.Contains("NaN"), changes + outcome.Error);
        }
    }

    [Fact]
    public void Alone_it_explains_itself_with_examples_that_run()
    {
        Assert.Contains("d_cushion", Tool.Run("pneumatic").Output);
        Assert.All(
            ExplainDrive.Examples, example => Assert.Empty(Tool.Run(["pneumatic", .. example.Settings.Split(' '), "--json"]).Warnings));
    }

    [Theory]
    [InlineData("en", "cushion=20mm d_cushion=0.5mm d_leak=0.2mm friction=30±5N", 4)]
    [InlineData("uk", "model=isothermal axis=lever radius=150mm inertia=0.1kg*m2 bore=? time_stroke=1.5s", 3)]
    [InlineData("ru", "force=500N", 2)]
    [InlineData("uk", "p_supply=0.05..0.6MPa", 3)]
    public void It_is_written_in_every_format(string language, string changes, int plots)
    {
        using Scratch scratch = new();
        string[] files = [.. new[] { "html", "docx", "xlsx", "csv", "txt", "svg" }.Select(extension => scratch["stroke." + extension])];
        Outcome outcome = Text(changes, ["--lang", language, .. files.SelectMany(file => new[] { "-o", file })]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        string page = File.ReadAllText(files[0]);
        Assert.Equal(plots, page.Split("</svg>").Length - 1);
        Assert.Contains("<mfrac>", page);
        Assert.DoesNotContain("NaN", page + File.ReadAllText(files[3]));
        using var document = WordprocessingDocument.Open(files[1], false);
        using var workbook = SpreadsheetDocument.Open(files[2], false);
        Assert.All<OpenXmlPackage>([document, workbook], OfficeFile.AssertValid);
    }
}

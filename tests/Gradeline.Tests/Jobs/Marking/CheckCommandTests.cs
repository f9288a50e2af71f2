using System.Text;
using System.Text.Json.Nodes;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Marking;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Tests.Labs.Virtual;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs.Marking;

public class CheckCommandTests
{
    /// <summary>By hand: A = 2.011 cm², and at 0.2 L/s v = 0.995 m/s, Re = 15 915, λ = 0.0285 and Blasius gives 0.0282.</summary>
    private const string Friction =
        "d [mm],16\nL [m],2\nnu [m2/s],1e-6\nmethod,blasius\n\nrun,volume [L],time [s],dh [mm],Q [L/s],v [m/s],Re,lambda,lambda_theory\n";
    private const string Right = "1,10,50,180,0.200,0.995,15900,0.0285,0.0282\n";

    [Theory]
    [InlineData("0.200,0.995,7960,0.0285,0.0335", "Re", "radius")]
    [InlineData("0.200,0.995,15.9,0.0285,0.158", "Re", "viscosity-kind")]
    [InlineData("0.200,0.995,15900,0.00713,0.0282", "lambda", "fanning")]
    [InlineData("0.200,0.995,15900,0.0571,0.0282", "lambda", "factor-two")]
    [InlineData("0.200,0.995,15900,0.0285,0.00251", "lambda_theory", "misprint")]
    [InlineData("0.200,0.995,19500,0.0285,0.0268", "Re", "digits")]
    [InlineData("0.200,0.995,15900,-0.0285,0.0282", "lambda", "sign")]
    [InlineData("0.0002,0.995,15900,0.0285,0.0282", "Q", "units")]
    [InlineData("0.200,0.249,3980,0.456,0.0398", "v", "radius")]
    [InlineData("0.200,0.995,15900,0.0333,0.0282", "lambda", "unknown")]
    public void A_slip_is_told_once_with_its_cause(string cells, string name, string cause) =>
        Assert.Equal([(1, name, cause)], Mistakes(Check("pipe-friction", Friction + "1,10,50,180," + cells)));

    [Theory]
    [InlineData("pipe-friction", "d [mm],16\nL [m],2\nnu [m2/s],1e-6\n\nQ [L/s],dh [mm],Re,lambda_theory\n0.2,180,15900,0.00402", "lambda_theory", "wrong-zone")]
    [InlineData("local-losses", "fitting,d1 [mm],d2 [mm],Q [L/s],dh [mm],zeta\ncontraction,40,20,0.5,170,1.32", "zeta", "velocity-head")]
    [InlineData("local-losses", "fitting,d1 [mm],d2 [mm],Q [L/s],dh [mm],zeta\nexpansion,20,40,0.5,-48,0.372", "zeta", "velocity-head")]
    [InlineData("local-losses", "fitting,d1 [mm],d2 [mm],Q [L/s],dh [mm],zeta\nexpansion,20,40,0.5,-48,9.05", "zeta", "wrong-velocity")]
    [InlineData("pressure-gauges", "p_atm [kPa],100\n\np [kPa],p_abs [kPa]\n250,250", "p_abs", "gauge-absolute")]
    [InlineData("flow-meter", "d1 [mm],d2 [mm],Q [L/s],dh [mm],Q_ideal [L/s]\n40,20,0.4,100,1.82", "Q_ideal", "wrong-area")]
    [InlineData("pipe-friction", "d [mm],16\nL [m],2\n\nQ [L/s],dh [mm],Re,regime\n0.2,180,15900,laminar", "regime", "wrong-zone")]
    [InlineData("weir", "angle [deg],90\n\nQ [L/s],h [mm],Qth [L/s]\n0.8,50,26.4", "Q_ideal", "exponent")]
    [InlineData("viscosity", "time_water [s],51.6\n\ntemp [degC],time [s],Engler degrees\n20,390.5,0.132", "engler", "inverted")]
    public void The_known_mistakes_are_named(string experiment, string sheet, string name, string cause) =>
        Assert.Equal([(1, name, cause)], Mistakes(Check(experiment, sheet)));

    [Fact]
    public void A_tare_left_in_a_whole_column_is_named() => Assert.Equal(
        ["offset", "offset", "offset"],
        Mistakes(Check("jet-impact", "target,d [mm],Q [L/s],weight [g],force [N]\nplate,8,0.3,160,2.57\nplate,8,0.4,300,3.94\nplate,8,0.5,480,5.71")).Select(each => each.Cause));

    [Fact]
    public void Rounding_and_a_tables_water_are_no_mistakes() =>
        Assert.Equal(
            0,
            Check("pipe-friction", Friction.Replace("nu [m2/s],1e-6", "temp [degC],20.4") + "1,10,50,180,0.2,1.0,15840,0.028,0.028").Exit);

    [Fact]
    public void A_sheet_with_an_unknown_column_is_only_partly_marked() => Assert.Equal(
        "partly-marked", (string?)Check("pipe-friction", Friction.Replace(",Re,", ",Rey,") + Right).Json["sheets"]![0]!["status"]);

    [Fact]
    public void A_sheet_with_nothing_computed_does_not_pass() =>
        Check("pipe-friction", Benches.Sheet("pipe-friction")).AssertRefused("nothing to mark");

    [Fact]
    public void Hints_alone_withhold_the_right_values()
    {
        using Scratch scratch = new();
        string sheet = scratch.Write("a.csv", Friction + "1,10,50,180,0.200,0.995,7960,0.0285,0.0335");
        string Page(params string[] more) => Tool.Run(["lab", "check", "pipe-friction", sheet, "--full", .. more]).Output
            + Tool.Run(["lab", "check", "pipe-friction", sheet, "--json", .. more]).Output;
        Assert.Matches(@"15\D?92", Page());
        Assert.DoesNotMatch(@"15\D?9\d\d", Page("--hints-only"));
        Assert.Contains("radius or the diameter", Page("--hints-only"));
    }

    [Theory]
    [InlineData("en")]
    [InlineData("uk")]
    [InlineData("ru")]
    public void A_class_is_marked_past_an_unreadable_sheet_and_no_file_is_changed(string language)
    {
        using Scratch scratch = new();
        Directory.CreateDirectory(scratch["class"]);
        string work = Friction + Right + "2,10,25,600,0.400,1.99,31800,0.0238,0.0237\n";
        Dictionary<string, string> sheets = new()
        {
            ["a.csv"] = work,
            ["b.csv"] = work.Replace("0.0238", "0.238"),
            ["c.csv"] = "PK\u0003\u0004",
            ["d.csv"] = Benches.Sheet("pipe-friction"),
        };
        string[] files = [.. sheets.Select(each => scratch.Write("class/" + each.Key, each.Value))];
        Outcome run = Tool.Run(
            "lab",
            "check",
            "pipe-friction",
            scratch["class"],
            "--lang",
            language,
            "--json",
            "-o",
            scratch["s.html"],
            "-o",
            scratch["s.xlsx"],
            "--feedback",
            scratch["pages"]);
        JsonNode json = JsonNode.Parse(run.Output)!;
        Assert.Equal(1, run.Exit);
        Assert.Equal(
            ["passed", "mistakes", "unreadable", "nothing-to-mark"], json["sheets"]!.AsArray().Select(each => (string)each!["status"]!));
        Assert.Equal(files[..2], json["same_readings"]![0]!.AsArray().Select(each => (string)each!));
        Assert.Equal(sheets.Values, files.Select(file => Encoding.UTF8.GetString(File.ReadAllBytes(file))));
        Assert.Equal(4, Directory.GetFiles(scratch["pages"]).Length);
        Assert.Contains("</svg>", File.ReadAllText(scratch["s.html"]));
        using var workbook = SpreadsheetDocument.Open(scratch["s.xlsx"], false);
        OfficeFile.AssertValid(workbook);
    }

    [Fact]
    public void Readings_worked_back_from_the_theory_are_pointed_out_and_honest_ones_are_not()
    {
        Experiment experiment = ExperimentList.Find("pipe-friction");
        double? Share(SheetFile file) => ClassFacts.LowScatter(LabRunner.Compute(experiment, file, new LabRequest()));
        static string Row(int tenths)
        {
            double velocity = tenths * 1e-4 / (Math.PI * 0.016 * 0.016 / 4), factor = 0.3164 / Math.Pow(velocity * 0.016 / 1e-6, 0.25);
            return FormattableString.Invariant($"{tenths * 3},30.0,{1000 * factor * 2 / 0.016 * velocity * velocity / (2 * 9.80665):F1}\n");
        }

        string made = "d [mm],16.0\nL [m],2.00\nnu [m2/s],1e-6\nmethod,blasius\n\nvolume [L] ± 1 %,time [s] ± 0.2,dh [mm] ± 1\n"
            + string.Concat(Enumerable.Range(1, 8).Select(Row));
        Assert.InRange(Share(new SheetFile("made.csv", Encoding.UTF8.GetBytes(made)))!.Value, 0, 0.05);
        Assert.All(Benches.Class("pipe-friction", "", 60), each => Assert.Null(Share(each.File)));
    }

    private static Outcome Check(string experiment, string sheet)
    {
        using Scratch scratch = new();
        return Tool.Run("lab", "check", experiment, scratch.Write("sheet.csv", sheet), "--json");
    }

    private static List<(int Run, string Name, string Cause)> Mistakes(Outcome run)
    {
        Assert.True(run.Exit == 1, run.Error + run.Output);
        return
        [
            .. JsonNode.Parse(run.Output)!["sheets"]![0]!["mistakes"]!.AsArray().Select(
                each => ((int)each!["run"]!, (string)each["name"]!, (string)each["cause"]!)),
        ];
    }
}

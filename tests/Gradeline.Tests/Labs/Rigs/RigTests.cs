using Gradeline.Labs.Rigs;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Rigs;

public class RigTests
{
    private const string Friction = "Q [L/s],dh [mm]\n0.30,310\n0.40,520\n";

    private const string Own = """
        format: 1
        title: Стенд кафедри
        limits:
          Q: 2 %
        experiments:
          flow-regimes:
            constants:
              діаметр: 12,5 мм (прийнято)
            calibration:
              gives: Q
              points:
                0 мм: 0
                40 мм: 0,1 л/с
                100 мм: 0,4 л/с

        """;

    public static TheoryData<string> BuiltIn => [.. Rig.BuiltInNames];

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public void A_built_in_rig_passes_the_checks_of_a_users_file(string name)
    {
        Rig rig = Rig.Open(name);
        rig.Check();
        Assert.NotEmpty(rig.Experiments);
    }

    [Theory]
    [InlineData("hydraulics-lab", 0.0155, 15, "altshul-40")]
    [InlineData("gs-2", 0.014, 0.18, "sublayer")]
    [InlineData("ГС-3М", 0.014, 0.18, "sublayer")]
    [InlineData("pipe-16mm", 0.016, 1.9, "frenkel-zones")]
    [InlineData("pipe-25mm", 0.025, 6, "altshul-50")]
    public void Each_rig_has_its_pipe(string rig, double bore, double length, string method)
    {
        Outcome run = Tool.Friction(Friction, "--rig", rig);
        Near.Relative(0.31 * bore / length / VelocityHead(0.3, 1000 * bore), run.Values("lambda")[0]);
        Assert.Equal(method, (string)run.Json["settings"]!["method"]!);
    }

    [Fact]
    public void The_command_overrides_the_sheet_and_the_sheet_the_rig()
    {
        Outcome run = Tool.Friction("d [mm],20\nL [m],3\nmu [mPa*s],2\n\n" + Friction, "--rig", "pipe-25mm", "L=4m", "rho=1000kg/m3");
        Same([0.02, 4, 0.0005, 2e-6], [.. new[] { "d", "L", "k", "nu" }.Select(name => run.Values(name)[0])]);
    }

    [Fact]
    public void A_constant_without_its_unit_never_gives_way_to_the_rigs() =>
        Tool.Friction("d,20\n\n" + Friction, "--rig", "pipe-16mm").AssertRefused("no unit");

    [Fact]
    public void The_rigs_instruments_give_limits_until_the_user_does()
    {
        const string Sheet = "volume [L],time [s],dh [mm]\n10,30,310\n";
        double Limit(params string[] more) => Math.Sqrt(3) * Tool.Friction(Sheet, ["--rig", "pipe-16mm", .. more]).Values("time", "u")[0];
        Near.Relative(0.2, Limit());
        Near.Relative(0.5, Limit("--limit", "time=0.5s"));
        Assert.Equal(0, Limit("--limit", "all=0"));
        Assert.Contains("rig.assumed-limits", Tool.Friction(Sheet, "--rig", "pipe-16mm").Notes);
    }

    [Fact]
    public void A_reading_past_the_rigs_range_is_pointed_out() =>
        Assert.Contains("rig.out-of-range", Tool.Friction("Q [L/s],dh [mm]\n18,60\n", "--rig", "gs-2").Warnings);

    [Fact]
    public void A_calibration_table_is_interpolated_within_its_ends()
    {
        Outcome run = WithRig(Own, "ротаметр [см]\n2.0\n7.0\n12.0\n");
        Same([0.05e-3, 0.25e-3], run.Values("Q"));
        Near.Relative(double.Hypot(0.02 * 0.25e-3, 0.5 * 0.005e-3) / Math.Sqrt(3), run.Values("Q", "u")[1]);
        Assert.Equal(["rig.off-table"], run.Reasons);
        Assert.Contains("rig.assumed-values", run.Warnings);
        Assert.True((bool)run.Json["settings"]!["d"]!["assumed"]!);
        WithRig(Own, "reading\n20\n70\n").AssertRefused("reading [mm]");
    }

    [Fact]
    public void A_file_pasted_from_a_document_is_read() =>
        Same([0.05e-3], WithRig(Own.Replace(' ', '\u00A0').ReplaceLineEndings("\r\n"), "reading [mm]\n20\n").Values("Q"));

    [Fact]
    public void A_sheet_names_a_rig_beside_itself_and_nowhere_else()
    {
        using Scratch scratch = new();
        scratch.Write("bench.yaml", Own);
        Outcome Run(string name) =>
            Tool.Run("lab", "run", "flow-regimes", scratch.Write("a.csv", $"rig,{name}\nd [mm],10\n\nQ [L/s]\n0.1\n0.2\n"), "--json");
        Assert.Equal(scratch["bench.yaml"], (string)Run("../elsewhere/bench.yaml").Json["rig"]!);
        Assert.Contains("rig.not-found", Run("other.yaml").Warnings);
        Assert.Contains("rig.not-found", Run("Armfield F1-20").Notes);
    }

    [Theory]
    [InlineData("format: 1", "format: 2", "line 1", "newer")]
    [InlineData("format: 1\n", "", "format: 1")]
    [InlineData("limits:", "limts:", "line 3", "`limits`")]
    [InlineData("  Q: 2 %", "  tme: 2 s", "line 4", "`time`")]
    [InlineData("flow-regimes", "flow-regime", "line 6", "`flow-regimes`")]
    [InlineData("діаметр: 12,5 мм", "diametr: 12 mm", "line 8", "`d`")]
    [InlineData("12,5 мм", "12,5", "line 8", "no unit")]
    [InlineData("діаметр: 12,5 мм (прийнято)", "fluid: watter", "line 8", "`water`")]
    [InlineData("100 мм", "30 мм", "line 14", "must rise")]
    [InlineData("0,4 л/с", "0,4 м", "line 14")]
    [InlineData("  Q: 2 %", "  Q: 2 %\n  Q: 3 %", "line 5", "twice")]
    [InlineData("title: Стенд кафедри", "title: &a [*a]", "line 2", "Aliases")]
    [InlineData("title: Стенд кафедри", "title: [[[[[[[[[[[[[[1]]]]]]]]]]]]]]", "line 2", "deeper")]
    [InlineData("title: Стенд кафедри", "title: [a", "never closed")]
    public void A_mistake_gets_its_line_and_the_nearest_name(string right, string wrong, params string[] says) =>
        WithRig(Own.Replace(right, wrong), "Q [L/s]\n0.1\n").AssertRefused(says);

    [Fact]
    public void An_unknown_rig_or_one_without_the_experiment_is_refused()
    {
        Tool.Friction(Friction, "--rig", "pipe-16").AssertRefused("`pipe-16mm`");
        Tool.Lab("weir", "h [mm],Q [L/s]\n50,0.8\n", "--rig", "gs-2").AssertRefused("`bernoulli`");
    }

    [Fact]
    public void The_documented_example_is_a_sound_rig() =>
        Assert.Equal(3, Rig.Load(Repository.PathOf("examples/rig.yaml")).Experiments.Count);

    private static Outcome WithRig(string rig, string sheet)
    {
        using Scratch scratch = new();
        return Tool.Lab("flow-regimes", sheet, "--rig", scratch.Write("rig.yaml", rig));
    }
}

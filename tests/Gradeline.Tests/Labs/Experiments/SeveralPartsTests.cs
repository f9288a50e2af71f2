using Gradeline.Tests.Support;
using static System.FormattableString;

namespace Gradeline.Tests.Labs.Experiments;

/// <summary>A sheet with several pipes, nozzles or meters gives each a summary of its own.</summary>
public class SeveralPartsTests
{
    private const double Gravity = 9.80665;

    private static readonly double[] Speeds = [1, 1.5, 2, 3];

    [Theory]
    [InlineData("note", "pipe1", "pipe2")]
    [InlineData("pipe", "A", "B")]
    public void Each_pipe_has_its_own_roughness(string heading, string first, string second)
    {
        string sheet = $"{heading},d [mm],Q [L/s],dh [mm]\n" + Rows("A", 16, 0.1) + Rows("B", 25, 0.5);
        Outcome run = Tool.Friction(sheet, "L=2.000m", "nu=1.000cSt", "--limit", "d=0.01mm");
        Near.Relative(0.1e-3, run.Summary("k_fit_" + first), 1e-3);
        Near.Relative(0.5e-3, run.Summary("k_fit_" + second), 1e-3);
        Near.Relative(0.025, run.Summary("d_" + second));
        Assert.InRange(run.Summary("exponent_turbulent_" + first), 1.75, 2);
        Assert.Equal(2, run.Warnings.Count(code => code == "theory.missed"));
        Assert.Null(run.Json["summary"]!["lambda_mean"]);
    }

    [Fact]
    public void Each_pipe_may_have_its_own_material()
    {
        string sheet = "material,d [mm],Q [L/s],dh [mm]\n" + Rows("new-steel", 20, 0.035) + Rows("rusty-steel", 20, 0.5);
        Outcome run = Tool.Friction(sheet, "L=2m", "nu=1cSt");
        Near.Relative(0.035e-3, run.Summary("k_pipe1"));
        Near.Relative(0.5e-3, run.Summary("k_pipe2"));
        Assert.DoesNotContain("theory.missed", run.Warnings);
        Assert.Null(run.Json["settings"]!["k"]);
    }

    [Fact]
    public void Each_pipe_has_a_table_with_its_own_means()
    {
        string html = Tool.Html("pipe,d [mm],Q [L/s],dh [mm]\n" + Rows("copper", 16, 0) + Rows("2", 25, 0.5), "L=2m");
        Assert.Contains("Friction, measured and by theory: copper", html);
        Assert.Contains("Friction, measured and by theory: pipe 2", html);
    }

    [Fact]
    public void A_bore_that_was_measured_twice_is_one_pipe()
    {
        Outcome run = Tool.Friction("note,d [mm],Q [L/s],dh [mm]\n" + Rows("a", 16, 0) + Rows("b", 16.1, 0), "L=2m");
        Assert.NotNull(run.Json["summary"]!["lambda_mean"]);
    }

    [Fact]
    public void Each_bore_has_its_own_critical_velocity()
    {
        Outcome run = Tool.Lab("flow-regimes", "d [mm],Q [mL/s]\n10,10\n10,40\n20,20\n20,80\n", "nu=1cSt");
        Near.Relative(0.232, run.Summary("v_crit_pipe1"));
        Near.Relative(0.116, run.Summary("v_crit_pipe2"));
    }

    [Theory]
    [InlineData("flow-meter", "d2 [mm],Q [L/s],dh [mm]\n14,0.2,90\n14,0.3,200\n18,0.2,30\n18,0.3,60\n", "d1=26mm", "Cd_fit")]
    [InlineData("outflow", "d [mm],Q [L/s],H [m]\n6,0.08,1\n6,0.11,2\n8,0.18,1\n8,0.25,2\n", "g=9.81m/s2", "Cd_fit")]
    [InlineData("weir", "angle [deg],h [mm],Q [L/s]\n60,40,0.26\n60,50,0.45\n90,40,0.44\n90,50,0.77\n", "g=9.81m/s2", "Cd_fit")]
    [InlineData("jet-impact", "d [mm],Q [L/s],force [N]\n8,0.2,0.8\n8,0.3,1.7\n5,0.2,2\n5,0.3,4.4\n", "target=plate", "force_ratio")]
    [InlineData("local-losses", "d [mm],Q [L/s],dh [mm]\n14,0.2,110\n14,0.3,250\n20,0.2,27\n20,0.3,60\n", "fitting=elbow", "zeta_fit")]
    [InlineData("tank-draining", "d [mm],H1 [m],H2 [m],time [s]\n6,1,0.25,1300\n8,1,0.25,700\n", "A_tank=0.1m2", "Cd_fit")]
    public void Parts_of_two_sizes_are_summarised_apart(string experiment, string sheet, string constant, string result)
    {
        IEnumerable<string> names = Tool.Lab(experiment, sheet, constant).Json["summary"]!.AsObject().Select(member => member.Key);
        Assert.Equal(2, names.Count(name => name.StartsWith(result + "_", StringComparison.Ordinal)));
    }

    [Fact]
    public void Each_opening_has_its_own_draining_log()
    {
        static string Log(string nozzle, double coefficient) => string.Concat(Enumerable.Range(0, 6).Select(step =>
        {
            double root = 1 - (coefficient * (Math.PI * 1e-4 / 4) / 0.1 * Math.Sqrt(Gravity / 2) * 50 * step);
            return Invariant($"{nozzle},{50 * step},{root * root:F6}\n");
        }));
        string sheet = "nozzle,time [s],level [m]\n" + Log("orifice", 0.6) + Log("external", 0.8);
        Outcome run = Tool.Lab("tank-draining", sheet, "d=10mm", "A_tank=0.1m2");
        Near.Relative(0.6, run.Summary("Cd_fit_orifice"), 1e-4);
        Near.Relative(0.8, run.Summary("Cd_fit_external"), 1e-4);
    }

    /// <summary>Two metres of pipe that follow Colebrook's law, with the sizes in millimetres.</summary>
    private static string Rows(string name, double bore, double roughness) => string.Concat(Speeds.Select(speed =>
    {
        double flow = speed * Math.PI * bore * bore / 4 / 1000;
        double loss = Reference.Colebrook(speed * bore * 1000, roughness / bore) * (2000 / bore) * speed * speed / (2 * Gravity);
        return Invariant($"{name},{bore},{flow:F6},{1000 * loss:F3}\n");
    }));
}

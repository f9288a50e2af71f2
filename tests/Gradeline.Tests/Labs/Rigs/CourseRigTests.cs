using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Rigs;

/// <summary>What the built-in rigs' courses do in their own way.</summary>
public class CourseRigTests
{
    private const string Traverse = "r [mm],h_static [mm],h_total [mm]\n8,500,538\n6.5,500,558\n5,500,568\n3.5,500,575\n2,500,580\n";

    [Fact]
    public void Equal_rings_are_scaled_to_the_section_for_alpha()
    {
        double[] radii = [8, 6.5, 5, 3.5, 2], heads = [38, 58, 68, 75, 80];
        double Mean(double power) => radii.Zip(heads, (radius, head) => radius * Math.Pow(head, power / 2)).Sum() / radii.Sum();
        Outcome run = Tool.Lab("velocity-profile", Traverse, "--rig", "gs-3m");
        double covered = 2 * 1.5 * radii.Sum() / (8.5 * 8.5);
        Near.Relative(Mean(3) / Math.Pow(Mean(1), 3), run.Summary("alpha"));
        Near.Relative(covered * Math.Sqrt(2 * 9.80665e-3) * Mean(1), run.Summary("v_profile"));
    }

    [Fact]
    public void A_receiver_without_its_level_is_pointed_out()
    {
        string[] Warnings(params string[] board) => Tool.Lab("velocity-profile", Traverse, ["--rig", "gs-3m", .. board]).Warnings;
        Assert.Contains("assumed.receiver-level", Warnings("p_receiver=12kPa"));
        Assert.DoesNotContain("assumed.receiver-level", Warnings("p_receiver=12kPa", "h_receiver=900mm"));
        Assert.DoesNotContain("assumed.receiver-level", Warnings());
    }

    [Theory]
    [InlineData("без кавитации", "появление кавитации", "с кавитацией")]
    [InlineData("ні", "початок кавітації", "так")]
    [InlineData("no", "onset of cavitation", "yes")]
    public void The_onset_counts_as_cavitating(string calm, string onset, string choked)
    {
        string sheet = $"p1 [kPa],p2 [kPa],Q [L/s],cavitating\n45,20,0.31,{calm}\n60,25,0.35,{onset}\n90,28,0.382,{choked}\n";
        Outcome run = Tool.Lab("cavitation", sheet, "--rig", "gs-3m", "p_atm=100kPa", "p_vapour=0Pa", "rho=1000kg/m3");
        static double Number(double absolute, double flow) => 2 * absolute / (1000 * Math.Pow(flow / (Math.PI * 1e-4), 2));
        Assert.Equal(["no", "onset", "yes"], run.Words("cavitating"));
        Near.Relative(60e3, run.Summary("p_onset"));
        Near.Relative((Number(160e3, 0.35e-3) + Number(190e3, 0.382e-3)) / 2, run.Summary("chi_crit"));
    }

    [Fact]
    public void Numbered_nozzles_are_parts_of_their_own()
    {
        Outcome run = Tool.Lab("outflow", "nozzle,Q [L/s]\n1,0.11\n2,0.146\n", "d=6mm", "H=2m", "g=9m/s2");
        Near.Relative(0.146e-3 / (Math.PI * 9e-6 * 6), run.Summary("Cd_fit_2"));
        Assert.DoesNotContain(run.Notes.Concat(run.Warnings), code => code.StartsWith("sheet.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_throttling_cock_has_no_handbook_value()
    {
        const string Sheet = "fitting,Q [L/s],dh [mm]\ncock,0.25,40\ncock,0.3,58\n";
        Outcome run = Tool.Lab("local-losses", Sheet, "--rig", "gs-2");
        Assert.Null(run.Json["runs"]![0]!["zeta_theory"]);
        Assert.Contains("losses.throttling-cock", run.Notes);
        Near.Relative(0.05, Tool.Lab("local-losses", Sheet, "--rig", "gs-2", "cock_state=open").Values("zeta_theory")[0]);
    }

    [Fact]
    public void The_steel_pipe_has_a_cock_and_both_valves()
    {
        const string Sheet = "fitting,Q [L/s],dh [mm]\ncock,0.5,3\nglobe valve,0.5,210\ngate valve,0.5,160\n";
        Assert.Equal([0.05, 4, 3], Tool.Lab("local-losses", Sheet, "--rig", "pipe-25mm").Values("zeta_theory").Select(Rounded));

        static double Rounded(double value) => Math.Round(value, 9);
    }

    [Fact]
    public void The_laboratory_drains_through_its_external_nozzle()
    {
        Outcome run = Tool.Lab("tank-draining", "H1 [m],H2 [m],time [s]\n1,0.81,200\n", "--rig", "hydraulics-lab");
        Near.Relative(2 * 0.28 * 0.1 / (0.82 * Math.PI * 25e-6 * Math.Sqrt(2 * 9.80665)), run.Values("time_theory")[0]);
    }

    [Fact]
    public void The_laboratory_takes_one_centistokes_unless_the_temperature_was_measured()
    {
        const string Sheet = "volume [L],time [s]\n0.5,62\n2,36\n";
        Outcome run = Tool.Lab("flow-regimes", Sheet, "--rig", "hydraulics-lab");
        Near.Relative(1e-6, run.Values("nu")[0], 4e-3);
        Assert.DoesNotContain("assumed.temperature", run.Warnings);
        Near.Relative(1.306e-6, Tool.Lab("flow-regimes", "temp = 10 degC\n\n" + Sheet, "--rig", "hydraulics-lab").Values("nu")[0], 1e-3);
    }
}

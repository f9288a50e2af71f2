using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Rigs;

/// <summary>A rig's value must reach only the runs that it is about.</summary>
public class RigAndSheetTests
{
    [Theory]
    [InlineData("Переріз;h, мм\n2;440\n1;500\n3;470\n")]
    [InlineData("Переріз;h, мм\nII;440\nIII;470\nI;500\n")]
    [InlineData("Переріз;h, мм\n3-3;470\n2-2;440\n1-1;500\n")]
    [InlineData("x, мм;h, мм\n120;440\n0;500\n455;470\n")]
    public void Sections_are_paired_by_label_or_position_in_any_order(string sheet)
    {
        Outcome run = Tool.Lab("bernoulli", sheet, "--rig", "hydraulics-lab", "Q=0.5L/s");
        Same([0.5 + VelocityHead(0.5, 40), 0.44 + VelocityHead(0.5, 25), 0.47 + VelocityHead(0.5, 40)], run.Values("E"));
        Assert.DoesNotContain("rig.rows-in-order", run.Notes);
    }

    [Fact]
    public void Rows_listed_section_by_section_are_sorted_into_flows()
    {
        const string Sheet = "Переріз;Q, л/с;h, мм\n1;0,5;500\n1;0,4;500\n2;0,5;440\n2;0,4;462\n3;0,5;470\n3;0,4;481\n";
        Outcome run = Tool.Lab("bernoulli", Sheet, "--rig", "hydraulics-lab");
        Same([0.04, 0.025, 0.04, 0.04, 0.025, 0.04], run.Values("d"));
        Same([0.5, 0.44, 0.47, 0.5, 0.462, 0.481], run.Values("h"));
    }

    [Fact]
    public void Rows_that_cannot_be_paired_are_refused_with_the_reason()
    {
        Tool.Lab("bernoulli", "h [mm]\n500\n440\n", "--rig", "hydraulics-lab", "Q=0.5L/s").AssertRefused("could not be paired");
        Tool.Lab("outflow", "H [m],Q [L/s]\n1,0.28\n1,0.14\n1,0.30\n", "--rig", "hydraulics-lab").AssertRefused("could not be paired");
    }

    [Fact]
    public void Nozzles_are_paired_by_word_or_by_size()
    {
        Outcome named = Tool.Lab("outflow", "nozzle,H [m],Q [L/s]\ndivergent,1,0.30\nexternal,1,0.28\n", "--rig", "hydraulics-lab");
        Same([0.014, 0.01], named.Values("d"));
        Outcome sized = Tool.Lab("outflow", "d [mm],H [m],Q [L/s]\n14,1,0.30\n6.5,1,0.14\n", "--rig", "hydraulics-lab");
        Assert.Equal(["divergent", "convergent"], sized.Words("nozzle"));
    }

    [Fact]
    public void A_rigs_coefficient_is_not_lent_to_a_fitting_of_another_size()
    {
        const string Sheet = "fitting,d1 [mm],d2 [mm],Q [L/s],dh [mm]\ncontraction,50,25,0.4,62\ncontraction,25,20,0.4,62\n";
        double[] theory = Tool.Lab("local-losses", Sheet, "--rig", "pipe-25mm").Values("zeta_theory");
        Same([0.45, Tool.Lab("local-losses", Sheet).Values("zeta_theory")[1]], theory);
    }

    [Fact]
    public void A_rigs_viscosity_is_not_lent_to_another_fluid()
    {
        const string Sheet = "fluid,glycerol\ntemp [degC],20\n\nfitting,Q [L/s],dh [mm]\nelbow,0.5,70\n";
        Assert.InRange(Tool.Lab("local-losses", Sheet, "--rig", "pipe-25mm").Values("nu")[0], 1.0e-3, 1.25e-3);
    }

    [Theory]
    [InlineData(18, false)]
    [InlineData(40, true)]
    public void A_rigs_viscosity_is_questioned_far_from_room_temperature(int celsius, bool warned) =>
        Assert.Equal(
            warned,
            Tool.Friction(
                $"temp [degC],{celsius}\n\nQ [L/s],dh [mm]\n0.50,600\n", "--rig", "pipe-25mm").Warnings.Contains("rig.unlike-viscosity"));

    [Fact]
    public void The_sheets_target_replaces_the_rigs_angle()
    {
        Outcome run = On("jet-impact", "constants: {d: 8 mm, angle: 90 deg}", "target,Q [L/s],F [N]\ncup,0.250,2.45\n");
        Same([2 * Density * 0.25e-3 * 0.25e-3 / Area(8)], run.Values("force_theory"), 1e-3);
    }

    [Fact]
    public void The_sheets_nozzle_replaces_the_rigs_coefficient()
    {
        const string Tank = "constants: {A_tank: 0.12 m2, d: 10 mm, Cd_theory: 0.82}", Sheet = "H1 [m],H2 [m],time [s]\n1,0.8,118\n";
        Same([0.82], On("tank-draining", Tank, Sheet).Values("Cd_theory"));
        Same([0.62], On("tank-draining", Tank, "nozzle,orifice\n\n" + Sheet).Values("Cd_theory"));
    }

    [Fact]
    public void The_sheets_width_replaces_the_rigs_notch()
    {
        Outcome run = On("weir", "constants: {angle: 90 deg}", "b = 30 mm\n\nh [mm],Q [L/s]\n20,0.155\n");
        Same([0.155e-3 / (2.0 / 3 * 0.03 * Math.Sqrt(2 * G) * Math.Pow(0.02, 1.5))], run.Values("Cd"));
    }

    [Fact]
    public void A_column_that_looks_like_a_rigs_value_replaces_it() =>
        Assert.Equal(
            [0.036, 0.026, 0.036],
            Tool.Lab("bernoulli", "dп, мм;h, мм\n36;500\n26;450\n36;470\n", "--rig", "hydraulics-lab", "Q=0.5L/s").Values("d"),
            (a, b) => Math.Abs(a - b) < 1e-12);

    [Fact]
    public void A_decimal_comma_between_braces_is_read() => Assert.Equal(
        0.0165,
        On("bernoulli", "rows: [{x: 0 мм, d: 26 мм}, {x: 90 мм, d: 16,5 мм}]", "Q [L/s],h [mm]\n0.3,500\n0.3,380\n").Values("d")[1],
        1e-15);

    private static Outcome On(string experiment, string setup, string sheet)
    {
        using Scratch scratch = new();
        return Tool.Lab(experiment, sheet, "--rig", scratch.Write("rig.yaml", $"format: 1\nexperiments:\n  {experiment}:\n    {setup}\n"));
    }
}

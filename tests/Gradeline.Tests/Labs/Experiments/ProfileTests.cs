using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Experiments;

public class ProfileTests
{
    [Theory]
    [InlineData(1500, "laminar", "agrees")]
    [InlineData(9000, "Ламінарний", "delayed")]
    [InlineData(20_000, "laminar flow", "misses")]
    [InlineData(1000, "турбулентный режим", "misses")]
    [InlineData(3000, "turbulent", "agrees")]
    [InlineData(3000, "перехідний", "agrees")]
    public void The_dye_is_judged_against_the_Reynolds_number(double reynolds, string seen, string verdict)
    {
        Outcome run = Tool.Lab(
            "flow-regimes",
            "Q [mL/s],observed\n" + Rows([seen], word => $"{reynolds * Math.PI * 0.01 / 4:F4},{word}"),
            "d=10.00mm",
            "nu=1.000cSt");
        Assert.Equal([verdict], run.Words("agreement"));
    }

    [Fact]
    public void A_word_with_a_not_in_it_is_no_observation()
    {
        Outcome run = Tool.Lab(
            "flow-regimes",
            "Q [mL/s],observed\n10.0,laminar\n20.0,laminar\n30.0,turbulent\n40.0,not laminar\n",
            "d=10.00mm",
            "nu=1.000cSt");
        Assert.Equal(["sheet.word-ignored"], run.Warnings);
        Near.Relative(8000 / Math.PI, run.Summary("Re_laminar"));
        Near.Relative(12_000 / Math.PI, run.Summary("Re_disturbed"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-199)]
    public void A_parabola_has_half_its_top_speed_and_twice_the_energy(int from)
    {
        string rows = Rows(
            Enumerable.Range(from, 200 - from), i => $"{i * 0.05:F2},{1000 * Math.Pow(2 * (1 - Math.Pow(i / 200.0, 2)), 2) / (2 * G):F9}");
        Outcome run = Tool.Lab("velocity-profile", "r [mm],dh [mm]\n" + rows, "d=20mm");
        Near.Relative(1, run.Summary("v_profile"), 2e-4);
        Near.Relative(2, run.Summary("alpha"), 5e-4);
    }

    [Fact]
    public void The_rigs_radii_and_equal_rings_give_the_courses_sum()
    {
        double[] radii = [8, 6.5, 5, 3.5, 2], speeds = [.. radii.Select(r => 1.7 * Math.Pow(1 - (r / 8.5), 1 / 7.0))];
        Outcome run = Tool.Lab(
            "velocity-profile",
            "h_total [mm],h_static [mm]\n" + Rows(speeds, v => $"{300 + (1000 * v * v / (2 * G)):F5},300"),
            "--rig",
            "gs-2",
            "Q=0.33L/s");
        Near.Relative(2 * 1.5 * speeds.Zip(radii, (v, r) => v * r).Sum() / (8.5 * 8.5), run.Summary("v_profile"), 1e-6);
        Near.Relative(1 / 7.0, run.Summary("exponent"), 1e-5);
        Near.Relative(0.33e-3 / Area(17), run.Summary("v"));
        Assert.Contains("rig.rows-in-order", run.Notes);
    }

    [Fact]
    public void Impossible_points_are_left_out_and_a_profile_from_the_wall_is_noticed()
    {
        Outcome run = Tool.Lab(
            "velocity-profile",
            "r [mm],h_total [mm],h_static [mm]\n1,360,300\n4,400,\n7,430,\n8,290,\n12,400,\n",
            "d=17.0mm",
            "temp=20degC");
        Assert.Equal(["profile.total-below-static", "profile.outside-pipe"], run.Reasons);
        Assert.Contains("profile.inside-out", run.Warnings);
    }
}

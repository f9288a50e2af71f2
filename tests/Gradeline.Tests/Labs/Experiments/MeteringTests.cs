using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Experiments;

public class MeteringTests
{
    private static readonly double[] Heads = [0.04, 0.06, 0.09];

    [Theory]
    [InlineData("d1=26.00mm", "d2=16.00mm")]
    [InlineData("A1=530.929mm2", "A2=201.062mm2")]
    public void A_Venturi_gives_its_coefficient_from_bores_or_areas(string pipe, string throat)
    {
        string rows = Rows(Heads, dh => $"{dh:F4},{970 * Area(16) * Math.Sqrt(2 * G * dh / (1 - Math.Pow(16 / 26.0, 4))):F7}");
        Outcome run = Tool.Lab("flow-meter", "dh [m],Q [L/s]\n" + rows, pipe, throat, "device=venturi", "temp=20degC");
        Same([0.97, 0.97, 0.97], run.Values("Cd"));
        Near.Relative(0.5, run.Summary("exponent"), 1e-5);
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void A_coefficient_above_one_is_traced_to_a_radius()
    {
        string rows = Rows(Heads, dh => $"{dh:F4},{610 * Area(10) * Math.Sqrt(2 * G * dh / (1 - Math.Pow(10 / 50.0, 4))):F7}");
        Outcome run = Tool.Lab("flow-meter", "dh [m],Q [L/s]\n" + rows, "d1=50.0mm", "d2=5.00mm", "device=orifice", "temp=20degC");
        Assert.Contains("discharge.above-one", run.Warnings);
        Assert.Equal(["explain.radius"], run.Causes);
    }

    [Fact]
    public void Two_notches_in_one_sheet_each_get_their_coefficient_and_exponent()
    {
        string vee = Rows(Heads, h => $"60,,{h:F4},{0.58 * 8 / 15 * Math.Tan(Math.PI / 6) * Math.Sqrt(2 * G) * Math.Pow(h, 2.5):E7}");
        string square = Rows(Heads, h => $",30.0,{h:F4},{0.62 * 2 / 3 * 0.03 * Math.Sqrt(2 * G) * Math.Pow(h, 1.5):E7}");
        Outcome run = Tool.Lab("weir", "angle [deg],width [mm],H [m],Q [m3/s]\n" + vee + square);
        Near.Relative(0.58, run.Summary("Cd_fit_triangular"), 1e-6);
        Near.Relative(0.62, run.Summary("Cd_fit_rectangular"), 1e-6);
        Near.Relative(2.5, run.Summary("exponent_triangular"), 1e-6);
        Near.Relative(1.5, run.Summary("exponent_rectangular"), 1e-6);
    }

    [Fact]
    public void A_gauge_not_zeroed_at_the_crest_is_found()
    {
        string rows = Rows(Heads, h => $"{1000 * (h + 0.012):F1},{580 * 8 / 15.0 * Math.Sqrt(2 * G) * Math.Pow(h, 2.5):F5}");
        Assert.Equal(["explain.crest"], Tool.Lab("weir", "h [mm],Q [L/s]\n" + rows, "angle=90deg").Causes);
    }

    [Fact]
    public void A_weir_needs_one_shape()
    {
        Tool.Lab("weir", "h [mm],Q [L/s]\n50,0.8\n").AssertRefused("angle", "width");
        Tool.Lab("weir", "h [mm],Q [L/s]\n50,0.8\n", "angle=90deg", "width=30mm").AssertRefused("Both");
    }
}

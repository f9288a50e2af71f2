using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Experiments;

public class StaticsTests
{
    [Fact]
    public void An_oil_on_Walthers_line_gives_its_grade_back()
    {
        // 46 cSt at 40 °C and 6.8 at 100 °C, turned into Engler times by the root of Ubbelohde's quadratic.
        double cool = Math.Log10(Math.Log10(46.7)), slope = (Math.Log10(Math.Log10(7.5)) - cool) / Math.Log10(373.15 / 313.15);
        double Stokes(double celsius) => (Math.Pow(10, Math.Pow(10, cool + (slope * Math.Log10((celsius + 273.15) / 313.15)))) - 0.7) / 100;
        double Time(double stokes) => 51 * (stokes + Math.Sqrt((stokes * stokes) + (4 * 0.0731 * 0.0631))) / (2 * 0.0731);
        Outcome run = Tool.Lab("viscosity", "t [degC],t [s]\n" + Rows([20, 35, 60], t => $"{t},{Time(Stokes(t)):F4}"), "rho50=860kg/m3");
        Near.Relative(46e-6, run.Summary("nu40"), 1e-5);
        Near.Relative(Stokes(50) * 1e-4, run.Summary("nu50"), 1e-5);
        Near.Relative(Stokes(20) * 1e-4 * 860 / (1 - (0.00075 * 30)), run.Values("mu")[0], 1e-5);
        Assert.Equal(46, run.Summary("iso_grade"));
        Assert.Contains("viscosity.use-low-pressure", run.Codes("conclusions"));
    }

    [Fact]
    public void An_oil_that_thickens_or_outruns_water_is_pointed_out()
    {
        Outcome run = Tool.Lab("viscosity", "temp [degC],time [s]\n20,640.0\n30,700.0\n40,260.0\n50,3.2\n");
        Assert.Equal(["run.left-out", "viscosity.thickens"], run.Warnings);
    }

    [Fact]
    public void A_row_with_two_gauges_gives_two_pressures_each_with_its_class()
    {
        Outcome run = Tool.Lab(
            "pressure-gauges", "p_atm [kPa],100 ± 0\nклас точності,2.5\nfull_scale [kPa],400\n\np [kPa],вакуум [kPa]\n120,30\n200,\n");
        Assert.Equal(["1.1", "1.2", "2"], run.Words("run"));
        Same([220e3, 70e3, 300e3], run.Values("p_abs"));
        Same([10e3, 10e3, 10e3], run.Values("p_abs", "limit"));
    }

    [Fact]
    public void A_vacuum_deeper_than_the_atmosphere_is_refused()
    {
        Tool.Lab("pressure-gauges", "p_vac [kgf/cm2]\n1.4\n").AssertRefused("deeper than the atmosphere");
        Assert.Contains("run.negative-vacuum", Tool.Lab("pressure-gauges", "p_vac [bar]\n-0.4\n").Warnings);
    }

    [Fact]
    public void Gauges_down_a_column_give_its_density()
    {
        string rows = Rows([1e4, 5e4], top => $"{top:F1},{top + (1260 * G * 0.5):F1},{top + (1260 * G * 2):F1}");
        Outcome run = Tool.Lab("hydrostatics", "p1 [Pa],p2 [Pa],p3 [Pa]\n" + rows, "depth2=0.500m", "depth3=2.000m", "temp=20degC");
        Near.Relative(1260, run.Summary("rho_fit"), 1e-5);
        Near.Relative(1e4 + (Density * G * 2), run.Values("p3_theory")[0], 1e-5);
        Assert.Equal(["depth.gauge-off", "depth.gauge-off"], run.Warnings);
    }

    [Fact]
    public void A_gauge_without_its_depth_is_asked_about() =>
        Tool.Lab("hydrostatics", "p1 [kPa],p2 [kPa],p3 [kPa]\n1,11,21\n", "depth2=1m").AssertRefused("depth3");
}

using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Experiments;

/// <summary>Headings and layouts of course manuals, which a careless reader would take for something else.</summary>
public class HomeMadeSheetTests
{
    private const double Atmosphere = 101325, Technical = 98066.5;

    [Theory]
    [InlineData("d, мм;z, см;p/ρg, см")]
    [InlineData("d, мм;Геометрична висота z, см;П'єзометрична висота, см")]
    [InlineData("d [mm];Elevation z [cm];Pressure head [cm]")]
    public void A_pressure_head_is_measured_from_the_pipe(string header) =>
        Same(
            [0.5 + VelocityHead(0.5, 40), 0.44 + VelocityHead(0.5, 25)],
            Tool.Lab("bernoulli", header + "\n40;30;20\n25;20;24\n", "Q=0.5L/s").Values("E"));

    [Theory]
    [InlineData("d1, мм;d2, мм;h1, мм;H1, мм;h2, мм;H2, мм\n40;25;500;510;440;500\n", "sheet.column-matters")]
    [InlineData("d, мм;h, мм;Повний напір, мм\n40;500;508\n25;440;493\n40;470;478\n", "bernoulli.pitot-computed")]
    public void A_doubtful_column_of_heads_is_pointed_out(string sheet, string warning) =>
        Assert.Contains(warning, Tool.Lab("bernoulli", sheet, "Q=0.500L/s").Warnings);

    [Theory]
    [InlineData("p1 абс, кПа;p2 абс, кПа")]
    [InlineData("p1, кПа (абс.);p2, кПа (абс.)")]
    [InlineData("Абсолютное давление на входе p1, кПа;Абсолютное давление на выходе p2, кПа")]
    public void An_absolute_pressure_gets_no_second_atmosphere(string header) =>
        Same([211300], Tool.Lab("cavitation", header + ";Q, л/с\n211,3;110;0,584\n", "d=20mm").Values("p1_abs"));

    [Fact]
    public void An_absolute_pressure_alone_gives_the_gauge_pressure() =>
        Same([150.5e3 - Atmosphere, 70e3 - Atmosphere], Tool.Lab("pressure-gauges", "Абсолютний тиск p, кПа\n150,5\n70\n").Values("p"));

    [Fact]
    public void A_gauge_read_in_divisions_takes_its_limit_from_its_class()
    {
        const string Sheet = "Межа вимірювання, МПа;2,5\nКількість поділок;100\nКлас точності;1,5\n\n№;p, под.\n1;40\n2;60\n";
        Outcome run = Tool.Lab("pressure-gauges", Sheet);
        Same([1e6, 1.5e6], run.Values("p"));
        Near.Relative(0.015 * 2.5e6 / Math.Sqrt(3), run.Values("p", "u")[0]);
    }

    [Theory]
    [InlineData("h1 = 0,8 м\nh2 = 1,6 м")]
    [InlineData("h2 = 0,8 м\nh3 = 1,6 м")]
    [InlineData("h1 = 0,2 м\nh2 = 1,0 м\nh3 = 1,8 м")]
    public void Depths_are_counted_from_the_top_gauge_however_they_are_numbered(string depths)
    {
        Outcome run =
            Tool.Lab("hydrostatics", depths + "\n\n№;Показання манометрів, кГ/см2;;\n;М1;М2;М3\n1;1,50;1,58;1,66\n2;1,20;1,28;1,36\n");
        Near.Relative((1.5 * Technical) + (Density * G * 0.8), run.Values("p2_theory")[0], 1e-5);
        Near.Relative((1.5 * Technical) + (Density * G * 1.6), run.Values("p3_theory")[0], 1e-5);
    }

    [Theory]
    [InlineData("r, мм;Δh, мм\n8;65\n6,5;99\n5;117\n3,5;130\n2;139\n0;150\n")]
    [InlineData("Расстояние от стенки y, мм;Δh, мм\n0,5;65\n2;99\n3,5;117\n5;130\n6,5;139\n")]
    public void Equal_rings_hold_with_a_point_on_the_axis_or_distances_from_the_wall(string sheet)
    {
        (double Radius, double Head)[] points = [(8, 0.065), (6.5, 0.099), (5, 0.117), (3.5, 0.13), (2, 0.139)];
        double mean = 2 * 1.5 * points.Sum(point => point.Radius * Math.Sqrt(2 * G * point.Head)) / (8.5 * 8.5);
        Near.Relative(mean, Tool.Lab("velocity-profile", sheet, "--rig", "gs-2").Summary("v_profile"), 1e-6);
    }

    [Fact]
    public void A_zero_under_a_root_is_a_reading()
    {
        Outcome tank = Tool.Lab("tank-draining", "H1 [m],H2 [m],time [s]\n1,0,900\n", "d=10mm", "A_tank=0.1m2");
        Same([2 * 0.1 / (Area(10) * Math.Sqrt(2 * G) * 900)], tank.Values("Cd"));
        Outcome wall = Tool.Lab("velocity-profile", "r [mm],dh [mm]\n0,150\n5,117\n8.5,0\n", "d=17mm");
        Same([Math.Sqrt(2 * G * 0.15), Math.Sqrt(2 * G * 0.117), 0], wall.Values("v_local"));
    }

    [Theory]
    [InlineData("local-losses", "d = 25 mm\nfitting,opening [%],Q [L/s],dh [mm]\ngate,75,0.5,11\ngate,50,0.5,160\n", "zeta_fit")]
    [InlineData("local-losses", "d = 25 mm\nfitting,angle [deg],Q [L/s],dh [mm]\nmitre,45,0.5,10\nmitre,90,0.5,52\n", "zeta_fit")]
    [InlineData("weir", "angle [deg],h [mm],Q [L/s]\n90,40,0.45\n90,50,0.78\n60,40,0.26\n60,50,0.45\n", "Cd_fit")]
    public void Parts_of_different_shapes_are_not_fitted_as_one(string experiment, string sheet, string fit) =>
        Assert.Null(Tool.Lab(experiment, sheet).Json["summary"]![fit]);

    [Theory]
    [InlineData("Варіант № 3")]
    [InlineData("Вариант 3")]
    [InlineData("Варіант: 3")]
    public void A_variant_is_read_from_a_title(string title) =>
        Assert.Equal(
            "3",
            (string?)Tool.Lab("pump", title + "\n\nQ, л/с;Pм, кПа;Pв, кПа\n0;230;6\n0,5;200;10\n1;150;20\n").Json["settings"]!["variant"]);

    [Fact]
    public void Temperatures_too_close_together_give_no_viscosity_line() =>
        Assert.Null(Tool.Lab("viscosity", "temp [degC],time [s]\n50,215\n50.5,214\n").Json["summary"]!["nu50"]);
}

using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Experiments;

public class LocalLossTests
{
    private static readonly double Narrow = VelocityHead(0.3, 14), Wide = VelocityHead(0.3, 28);

    [Theory]
    [InlineData("fitting,d1 [mm],d2 [mm],dh [mm]\nexpansion,14,28,-72\ncontraction,28,14,262\nelbow,14,,250\n")]
    [InlineData("Опір;d1, мм;d2, мм;Δh, мм\nРаптове розширення;14;28;-72\nвнезапное сужение;28;14;262\nКоліно 90°;14;14;250\n")]
    [InlineData("fitting,sudden enlargement,contraction,elbow\nd1 [mm],14,28,14\nd2 [mm],28,14,14\ndh [mm],-72,262,250\n")]
    [InlineData("spans,expansion,contraction,elbow\nd [mm],14\nd2 [mm],28\n\nh1 [mm],h2 [mm],h3 [mm],h4 [mm]\n900,972,710,460\n")]
    [InlineData("d [mm],h [mm],fitting\n14,900,\n28,972,expansion\n14,710,contraction\n14,460,elbow\n")]
    [InlineData("d [mm],h [mm],fitting\n14,900,expansion\n28,972,contraction\n14,710,elbow\n14,460,\n")]
    [InlineData("spans = expansion; contraction; elbow\n\nd [mm]\th [mm]\n14\t900\n28\t972\n14\t710\n14\t460\n")]
    public void Every_layout_gives_the_same_coefficients(string sheet)
    {
        Outcome run = Tool.Lab("local-losses", sheet, "Q=0.3L/s");
        Assert.Equal(["expansion", "contraction", "elbow"], run.Words("fitting"));
        Same([(-0.072 + Narrow - Wide) / Narrow, (0.262 + Wide - Narrow) / Narrow, 0.25 / Narrow], run.Values("zeta"));
        Same([0.5625, 0.37379, 1.3], run.Values("zeta_theory"));
        Near.Relative(16 * run.Values("zeta")[0], run.Values("zeta_out")[0]);
    }

    [Fact]
    public void The_rig_says_what_each_span_holds()
    {
        Outcome run = Tool.Lab(
            "local-losses",
            "Q [L/s],h1 [mm],h2 [mm],h3 [mm],h4 [mm],h5 [mm],h6 [mm]\n0.3,1400,1338,1410,1148,1085,1075\n",
            "--rig",
            "gs-3m");
        Assert.Equal(["pipe", "expansion", "contraction", "bend", "cock"], run.Words("fitting"));
        Near.Relative(0.062 / Narrow * 14 / 180, run.Summary("lambda_mean_pipe"));
        Near.Relative(0.01 / Narrow, run.Summary("zeta_fit_cock"));
    }

    [Fact]
    public void Friction_on_each_side_is_subtracted_at_its_own_velocity()
    {
        Outcome run = Tool.Lab(
            "local-losses", "dh [mm]\n-20\n", "fitting=expansion", "d1=14mm", "d2=28mm", "Q=0.3L/s", "nu=1cSt", "L1=0.2m", "L2=0.5m");
        double Friction(double bore, double length) =>
            Reference.Colebrook(4 * 0.3e-3 / (Math.PI * bore / 1000 * 1e-6), 0) * length * 1000 / bore * VelocityHead(0.3, bore);
        Near.Relative(-0.02 + Narrow - Wide - Friction(14, 0.2) - Friction(28, 0.5), run.Values("h_loss")[0]);
    }

    [Fact]
    public void A_tank_has_no_velocity_head()
    {
        Outcome run = Tool.Lab("local-losses", "fitting,dh [mm]\nentrance,290\nexit,2\n", "d=14mm", "Q=0.3L/s");
        Same([(0.29 / Narrow) - 1, (0.002 / Narrow) + 1], run.Values("zeta"));
    }

    [Fact]
    public void A_fittings_coefficient_is_the_slope_of_its_own_runs()
    {
        string rows = Rows([0.2, 0.3, 0.4], q => $"union,{q},{800 * VelocityHead(q, 14):F6}\nelbow,{q},{1200 * VelocityHead(q, 14):F6}");
        Outcome run = Tool.Lab("local-losses", "fitting,Q [L/s],dh [mm]\n" + rows, "d=14mm");
        Near.Relative(0.8, run.Summary("zeta_fit_union"), 1e-6);
        Near.Relative(1.2, run.Summary("zeta_fit_elbow"), 1e-6);
        Assert.Contains("sheet.own-part", run.Notes);
    }

    [Theory]
    [InlineData("expansion,14.0,28.0,-250", "losses.energy-rises")]
    [InlineData("elbo,14.0,14.0,250", "sheet.word-near")]
    [InlineData("elbow,14.0,14.0,900", "theory.missed")]
    [InlineData("expansion,28.0,14.0,10", "run.left-out")]
    [InlineData("expansion,14.0,,10", "run.left-out")]
    public void What_cannot_be_right_is_reported(string row, string warning)
    {
        Outcome run =
            Tool.Lab("local-losses", $"fitting,d1 [mm],d2 [mm],dh [mm]\ncontraction,28.0,14.0,255\n{row}\n", "Q=0.300L/s", "temp=20degC");
        Assert.Contains(warning, run.Warnings);
    }

    [Fact]
    public void A_line_of_taps_is_never_read_as_its_first_pair() =>
        Tool.Lab("local-losses", "h1 [mm],h2 [mm],h3 [mm]\n900,650,600\n", "fitting=elbow", "d=14mm", "Q=0.3L/s").AssertRefused("spans=");
}

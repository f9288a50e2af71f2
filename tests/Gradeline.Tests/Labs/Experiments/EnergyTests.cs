using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Experiments;

public class EnergyTests
{
    private const string Choking =
        "p1 [kPa],p2 [kPa],Q [L/s],кавітація\n21.1,7.9,0.224,ні\n83.4,8.9,0.548,так\n121.2,2.6,0.608,є\n170.8,3.5,0.678,+\n";

    private static readonly double[] Energies =
    [
        0.5 + VelocityHead(0.2, 14), 0.515 + VelocityHead(0.2, 28), 0.38 + VelocityHead(0.2, 14),
        0.708 + VelocityHead(0.3, 14), 0.739 + VelocityHead(0.3, 28), 0.424 + VelocityHead(0.3, 14),
    ];

    [Theory]
    [InlineData("Q [L/s],x [mm],d [mm],h [mm]\n0.2,135,14,500\n,510,28,515\n,890,14,380\n0.3,135,14,708\n,510,28,739\n,890,14,424\n")]
    [InlineData("переріз;Q, л/с;d, мм;h, мм\n1;0,2;14;500\n2;0,2;28;515\n3;0,2;14;380\n1;0,3;14;708\n2;0,3;28;739\n3;0,3;14;424\n")]
    [InlineData("d [mm],14\nd2 [mm],28\n\nQ [L/s],h1 [mm],h2 [mm],h3 [mm]\n0.2,500,515,380\n0.3,708,739,424\n")]
    [InlineData("стенд,ГС-2\n\nQ [L/s],П'єзометр 1 [мм],П'єзометр 2 [мм],П'єзометр 3 [мм]\n0.2,500,515,380\n0.3,708,739,424\n")]
    [InlineData("rig,gs-2\n\nQ [L/s],h [mm]\n0.2,500\n0.2,515\n0.2,380\n0.3,708\n0.3,739\n0.3,424\n")]
    public void Every_layout_gives_the_same_grade_lines(string sheet)
    {
        Outcome run = Tool.Lab("bernoulli", sheet);
        Assert.Equal(["1.1", "1.2", "1.3", "2.1", "2.2", "2.3"], run.Words("run"));
        Same(Energies, run.Values("E"));
        Same([.. Energies.Select((energy, i) => Energies[i / 3 * 3] - energy)], run.Values("h_loss"));
        Same([.. Energies.Select((energy, i) => i % 3 == 0 ? 0 : Energies[i - 1] - energy)], run.Values("h_step"));
    }

    [Fact]
    public void Between_equal_bores_the_error_of_the_flow_cancels()
    {
        Outcome run = Tool.Lab(
            "bernoulli", "d [mm],h [mm]\n14,708\n28,739\n14,424\n", "Q=0.3L/s", "--limit", "all=0", "--limit", "Q=5%", "--limit", "h=1mm");
        Near.Relative(Math.Sqrt(2.0 / 3) / 1000, run.Values("h_loss", "u")[2], 1e-9);
    }

    [Fact]
    public void Rising_energy_and_a_Pitot_below_its_piezometer_are_reported_and_the_sections_kept()
    {
        Outcome run =
            Tool.Lab("bernoulli", "d [mm],h [mm],h_total [mm]\n28.0,700,690\n28.0,760,780\n28.0,650,\n", "Q=0.300L/s", "temp=20degC");
        Assert.Equal(["bernoulli.energy-rises", "bernoulli.total-below-static"], run.Warnings);
        Assert.Equal([false, true, false], run.Json["runs"]!.AsArray().Select(section => section!["v_local"] is not null));
    }

    [Fact]
    public void A_pressurised_board_adds_the_receivers_pressure()
    {
        Outcome run =
            Tool.Lab("bernoulli", "d [mm],h [mm]\n14,700\n28,720\n", "Q=0.3L/s", "temp=20degC", "p_receiver=50kPa", "h_receiver=900mm");
        Same([50e3 - (Density * G * 0.2), 50e3 - (Density * G * 0.18)], run.Values("p"));
    }

    [Fact]
    public void Cavitating_runs_give_the_throat()
    {
        Outcome run = Tool.Lab("cavitation", Choking, "d=20.0mm", "rho=1000kg/m3", "p_vapour=0Pa");
        double Chi(double kilopascals, double flow) => (101_325 + (1000 * kilopascals)) / (1000 * G * VelocityHead(flow, 20));
        double critical = (Chi(83.4, 0.548) + Chi(121.2, 0.608) + Chi(170.8, 0.678)) / 3;
        Near.Relative(critical, run.Summary("chi_crit"));
        Near.Relative(0.02 / Math.Pow(1 + critical, 0.25), run.Summary("d_throat"));
        Near.Relative(Math.Sqrt(critical / Chi(21.1, 0.224)), run.Values("flow_ratio")[0]);
        Near.Relative(83_400, run.Summary("p_onset"));
    }

    [Fact]
    public void Without_a_cavitating_run_there_is_no_critical_number()
    {
        Outcome run = Tool.Lab("cavitation", Choking, "d=20.0mm", "temp=20degC", "cavitating=no");
        Assert.Equal(["cavitation.none"], run.Warnings);
        Assert.Null(run.Json["runs"]![0]!["Q_max"]);
    }
}

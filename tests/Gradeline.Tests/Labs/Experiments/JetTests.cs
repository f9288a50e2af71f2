using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Experiments;

public class JetTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, 0.03)]
    [InlineData(5, -0.02)]
    public void A_jets_path_gives_its_velocity_whatever_the_tilt(int points, double tilt)
    {
        const double Speed = 4.2;
        IEnumerable<int> each = Enumerable.Range(1, points);
        string headings = Rows(each, i => $",x{i} [m],y{i} [m]"),
            cells = Rows(each, i => $",{0.2 * i:F3},{(G * 0.02 * i * i / (Speed * Speed)) + (tilt * 0.2 * i):F9}");
        Outcome run = Tool.Lab(
            "outflow", $"H [m],Q [L/s]{headings.Replace("\n", "")}\n1,0.078{cells.Replace("\n", "")}\n", "d=6mm", "nozzle=orifice");
        double velocity = Speed / Math.Sqrt(2 * G), discharge = 0.078e-3 / (Area(6) * Math.Sqrt(2 * G));
        Near.Relative(velocity, run.Values("Cv")[0], 1e-6);
        Near.Relative(discharge / velocity, run.Values("Cc")[0], 1e-6);
        Near.Relative((1 / (velocity * velocity)) - 1, run.Values("zeta")[0], 1e-5);
    }

    [Fact]
    public void The_rig_gives_each_nozzle_its_bore_and_a_run_may_lack_its_path()
    {
        const string Sheet =
            "насадок;p, кПа;Q, л/с;x, м;y, м\nконічний розбіжний;20;0,44;0,5;0,15\nЗовнішній циліндричний насадок;20;0,41;;\n";
        Outcome run = Tool.Lab("outflow", Sheet, "--rig", "hydraulics-lab", "rho=1000kg/m3");
        Same([0.44e-3 / (Area(14) * Math.Sqrt(40)), 0.41e-3 / (Area(10) * Math.Sqrt(40))], run.Values("Cd"));
        Assert.Null(run.Json["runs"]![1]!["Cv"]);
    }

    [Fact]
    public void A_jet_faster_than_Torricellis_is_pointed_out() =>
        Assert.Contains(
            "outflow.faster-than-ideal", Tool.Lab("outflow", "H [m],Q [L/s],x [mm],y [mm]\n1.000,0.078,800,100\n", "d=6.00mm").Warnings);

    [Fact]
    public void A_timed_fall_gives_the_coefficient()
    {
        Outcome run =
            Tool.Lab("tank-draining", "H1 [m],H2 [m],t1 [s],t2 [s]\n1.00,0.25,230,232\n", "d_tank=400mm", "d=10mm", "nozzle=external");
        double ideal = 1600 / Math.Sqrt(2 * G);
        Near.Relative(ideal / 231, run.Values("Cd")[0]);
        Near.Relative(ideal / 0.82, run.Values("time_theory")[0]);
        Tool.Lab("tank-draining", "H1 [m],H2 [m],time [s]\n0.25,1.00,230\n", "d_tank=400mm", "d=10mm").AssertRefused("not below");
    }

    [Fact]
    public void A_log_of_a_tapered_tank_is_cut_to_its_draining_and_fitted()
    {
        // Euler's method on A(H)·dH/dt = −Cd·a·√(2gH), between a stretch of filling and one of standing empty.
        List<double> heads = [0.05, 0.15, 0.25];
        for (double head = 0.3; heads.Count < 400; heads.Add(head))
        {
            for (int step = 0; step < 2000; step++)
            {
                head = Math.Max(0, head - (1e-3 * 0.64 * Area(3) * Math.Sqrt(2 * G * head) / (0.01 + (0.01 * head))));
            }
        }

        string rows = Rows(heads.Index(), each => $"{2 * each.Index},{each.Item + 0.01:F6}");
        Outcome run = Tool.Lab(
            "tank-draining", "time [s],level [m]\n" + rows, "A_tank=100cm2", "A_top=130cm2", "H_top=0.3m", "z_outlet=10mm", "d=3.00mm");
        Near.Relative(0.64, run.Summary("Cd_fit"), 1e-4);
        Assert.Equal(["draining.filling", "draining.emptied"], run.Reasons.Distinct());
    }

    [Fact]
    public void A_rising_jet_slows_before_it_strikes()
    {
        Outcome run = Tool.Lab(
            "jet-impact",
            "target,Q [L/s],y [mm]\nflat plate,0.6,102\nhemispherical cup,0.6,188\n",
            "d=10mm",
            "gap=35mm",
            "weight=0.6kg",
            "arm=150mm",
            "rho=1000kg/m3");
        double flux = 0.6 * Math.Sqrt(Math.Pow(0.6e-3 / Area(10), 2) - (2 * G * 0.035));
        Same([flux, 2 * flux], run.Values("force_theory"));
        Same([0.6 * G * 102 / 150, 0.6 * G * 188 / 150], run.Values("force"));
    }

    [Fact]
    public void A_tare_left_in_the_force_is_found()
    {
        string rows = Rows([0.3, 0.45, 0.6], q => $"{q:F3},{(q * q * 1e-3 / Area(10)) + 5.89:F2}");
        Outcome run = Tool.Lab("jet-impact", "Q [L/s],F [N]\n" + rows, "d=10.00mm", "angle=90deg", "rho=1000.0kg/m3");
        Assert.Contains("impact.beyond-reversal", run.Warnings);
        Assert.Equal(["explain.tare"], run.Causes);
    }
}

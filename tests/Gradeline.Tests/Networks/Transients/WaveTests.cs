using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hammer;

namespace Gradeline.Tests.Networks.Transients;

/// <summary>Waves in pipes, against closed forms and against what others have computed and measured.</summary>
public class WaveTests
{
    private const string Shut = "--close V --over 0s --until 10s";

    [Fact]
    public void An_instant_closure_gives_joukowskys_square_wave()
    {
        Outcome run = Surge(Ideal, Shut);

        Assert.All([0.5, 1.9, 4.1, 9.0], time => Assert.Equal(150 + Rise, run.At("nodes.J.head", time), 1e-4));
        Assert.All([2.1, 3.9, 6.1], time => Assert.Equal(150 - Rise, run.At("nodes.J.head", time), 1e-4));
        Assert.Equal(Rise, run.At("joukowsky.head"), 1e-4);
        Assert.Equal(2, run.At("joukowsky.phase"), 1e-12);
    }

    /// <summary>Allievi's chain: ζ² − 1 = 2ρ(τ′ζ′ − τζ) − (ζ′² − 1), a round trip apart, where ζ² is the head over its first.</summary>
    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    public void A_slow_closure_follows_allievis_equations(int seconds)
    {
        Outcome run = Surge(Ideal, $"--close V --over {seconds}s --start 1s --until 12s");

        (double rho, double zeta, double opening) = (Rise / 300, 1, 1);
        for (int time = 2; time <= 10; time += 2)
        {
            double next = Math.Max(0, 1 - ((double)time / seconds)), known = 2 - (zeta * zeta) + (2 * rho * opening * zeta);
            (zeta, opening) = (Math.Sqrt((rho * rho * next * next) + known) - (rho * next), next);
            Assert.Equal(150 * zeta * zeta, run.At("nodes.J.head", 1 + time), 1e-4);
        }
    }

    /// <summary>A junction passes on 2·(A/a) over the sum of all its pipes' A/a.</summary>
    [Fact]
    public void A_junction_passes_on_its_share_of_a_wave()
    {
        string branched = Ideal.Replace("from: R, to: J", "from: tee, to: J") + """
              main: {from: R, to: tee, L: 2000 m, d: 1000 mm}
              stub: {from: tee, to: end, L: 1000 m, d: 500 mm, wave_speed: 500 m/s}
            junctions: {end: {}}
            """;

        Outcome run = Surge(branched, Shut);

        Assert.Equal(150 + (Rise * 2 / 7), run.At("nodes.tee.head", 1.5), 1e-4);
        Assert.Equal(150 + (Rise * 4 / 7), run.At("nodes.end.head", 3.5), 1e-4);
    }

    /// <summary>Bentley HAMMER's figures for TSNet's first example, to the 0.1 m that it prints.</summary>
    [Fact]
    public void Two_pipes_in_series_agree_with_hammer()
    {
        Outcome run = Surge(
            Pipework.Inp("Headloss D-W|[RESERVOIRS]|1 750|[JUNCTIONS]|2 0|3 0|4 0 50|"
                + "[PIPES]|1 1 2 1200 600 0.02|2 2 3 2400 1200 0.02|[VALVES]|3 3 4 158 TCV 0"),
            "--close 3 --over 2s --wave-speed 1200m/s --dt 0.1s --until 60s");

        Assert.Equal(761.8, run.At("nodes.3.head_max"), 0.1);
        Assert.Equal(738.3, run.At("nodes.3.head_min"), 0.1);
        Assert.Equal(759.3, run.At("nodes.2.head_max"), 0.1);
        Assert.Equal(740.6, run.At("nodes.2.head_min"), 0.1);
    }

    /// <summary>Bergant and Simpson's measurement, in absolute pressures: 2102 and 2062 kPa, and a cavity from 0.065 to 0.386 s.</summary>
    [Theory]
    [InlineData("steady")]
    [InlineData("quasi-steady")]
    [InlineData("unsteady")]
    public void The_adelaide_rig_is_matched_within_a_tenth(string friction)
    {
        Outcome run = Surge(Example("column-separation.yaml"), "--friction " + friction);
        double Absolute(double head) => ((head - 2.03) * Reference.Density * Reference.G) + 101_325;

        Near.Relative(2102e3, Absolute(run.Peak("valve", 0, 0.1)), 0.1);
        Near.Relative(2062e3, Absolute(run.Peak("valve", 0.35, 0.55)), 0.1);
        Near.Relative(0.321, run.At("nodes.valve.cavity.collapsed") - run.At("nodes.valve.cavity.opened"), 0.1);
    }

    /// <summary>
    /// The column leaves at v₀ − Δv, and each round trip slows it by 2Δv, where Δv = g·(H − H_v)/a. With Δv = v₀/2 it stands still on
    /// average over two round trips, and the cavity is at its largest after the first.
    /// </summary>
    [Fact]
    public void A_cavity_at_the_valve_grows_and_collapses_on_time()
    {
        string low = "density: 1000 kg/m3\nvapour_pressure: 0 Pa\natmosphere: 98066.5 Pa\n"
            + Ideal.Replace("150 m, intake: 0 m", "40.98581 m, intake: -1 m").Replace("2941.995", "803.867");

        Outcome run = Surge(low, Shut);

        Assert.Equal(-10, run.At("nodes.J.head_min"), 1e-7);
        Assert.Equal(2, run.At("nodes.J.cavity.opened"), 0.02);
        Assert.Equal(6, run.At("nodes.J.cavity.collapsed"), 0.02);
        Near.Relative(Area * 0.5 * 2, run.At("nodes.J.cavity.volume_max"), 0.01);
        Assert.Equal(["surge.separates"], run.Warnings);
    }

    [Fact]
    public void Without_cavitation_the_results_are_marked_from_the_first_boiling()
    {
        Outcome run = Surge(Ideal.Replace("150 m", "50 m").Replace("2941.995", "980.665"), Shut + " --no-cavitation --dt 0.1s");

        Assert.Equal(50 - Rise, run.At("nodes.J.head_min"), 1e-4);
        Assert.Contains("at the node J at 2.1 s. With cavitation off, no result after that time is valid", run.Error);
    }

    [Theory]
    [InlineData("steady")]
    [InlineData("unsteady")]
    public void Splitting_a_pipe_changes_nothing(string friction)
    {
        string whole = Ideal.Replace("lambda: 0", "k: 0.2 mm"), arguments = $"--close V --over 1s --until 12s --friction {friction}";

        IEnumerable<double> heads = Surge(whole, arguments).Series("nodes.J.head");

        Assert.InRange(
            heads.Zip(Surge(Split(whole), arguments).Series("nodes.J.head"), (one, other) => Math.Abs(one - other)).Max(), 0, 1e-4);
    }

    /// <summary>The blur that follows a cavity leaves out a line's ends, so here the two differ a little.</summary>
    [Fact]
    public void Splitting_a_pipe_that_boils_changes_its_peak_by_under_a_hundredth()
    {
        string whole = Ideal.Replace("lambda: 0", "k: 0.2 mm").Replace("150 m", "40 m").Replace("2941.995", "700");

        Outcome run = Surge(whole, "--close V --over 1s");

        Assert.Contains("surge.separates", run.Warnings);
        Near.Relative(run.At("nodes.J.head_max"), Surge(Split(whole), "--close V --over 1s").At("nodes.J.head_max"), 0.01);
    }

    [Fact]
    public void A_very_short_pipe_forces_no_tiny_step_and_changes_little()
    {
        string stubbed = Ideal.Replace("to: J, L", "to: M, L") + "  stub: {from: M, to: J, L: 0.3 m, d: 500 mm}";

        (Outcome plain, Outcome run) = (Surge(Ideal, "--close V --over 3s"), Surge(stubbed, "--close V --over 3s"));

        Assert.Equal(plain.At("dt"), run.At("dt"), 1e-12);
        Assert.Equal(plain.At("nodes.J.head_max"), run.At("nodes.J.head_max"), 0.05);
        Assert.Contains("surge.rigid", run.Notes);
    }

    [Fact]
    public void An_adjusted_wave_speed_is_reported_and_leaves_the_rise_true()
    {
        Outcome run = Surge(Ideal, Shut + " --dt 0.3s");

        Assert.Equal((3, 1000), (run.At("links.P.reaches"), run.At("links.P.wave_speed")));
        Assert.Equal(1000 / 0.9, run.At("links.P.wave_speed_used"), 1e-9);
        Assert.Equal(150 + Rise, run.At("nodes.J.head_max"), 1e-4);
    }

    /// <summary>Korteweg's formula, for a modulus of 2.2 GPa and a steel wall of 10 mm.</summary>
    [Theory]
    [InlineData("d: 500 mm, wall: 10 mm, wall_material: steel}")]
    [InlineData("d: 500 mm, wall: 10 mm, modulus: 200 GPa}")]
    [InlineData("d: 520x10 mm, material: new-steel}")]
    public void The_wall_gives_the_wave_speed(string pipe) => Near.Relative(
        Math.Sqrt(2.2e6 / 1.55),
        Surge("density: 1000 kg/m3\nbulk_modulus: 2.2 GPa\n" + Ideal.Replace("d: 500 mm}", pipe), Shut).At("links.P.wave_speed"));

    [Fact]
    public void Unsteady_friction_damps_the_swing_and_hardly_raises_the_peak()
    {
        string rig = Example("column-separation.yaml").Replace("1.4 m/s}", "0.2 m/s}");

        (Outcome steady, Outcome unsteady) = (Surge(rig, "--friction steady --until 1.5s"), Surge(rig, "--until 1.5s"));

        Near.Relative(steady.At("nodes.valve.head_max"), unsteady.At("nodes.valve.head_max"), 0.04);
        Assert.InRange((unsteady.Peak("valve", 1.35, 1.5) - 22) / (steady.Peak("valve", 1.35, 1.5) - 22), 0.4, 0.9);
    }

    /// <summary>In laminar flow a tube's lowest mode dies at the rate √(ων/2)/R, for a thin boundary layer (Kirchhoff).</summary>
    [Fact]
    public void Laminar_unsteady_friction_damps_at_the_boundary_layers_rate()
    {
        Outcome run = Surge(
            """
            viscosity: 1 cSt
            wave_speed: 1000 m/s
            reservoirs: {R: {level: 50 m, intake: 0 m}}
            junctions: {end: {demand: 0.01 L/s}}
            pipes: {P: {from: R, to: J, L: 50 m, d: 20 mm, k: 0 mm}}
            valves: {V: {from: J, to: end, d: 20 mm}}
            """,
            "--close V --over 0s --until 15s --friction unsteady");

        double rate = Math.Log((run.Peak("J", 10, 10.21) - 50) / (run.Peak("J", 14, 14.21) - 50)) / 4;
        Near.Relative(Math.Sqrt(10 * Math.PI * 1e-6 / 2) / 0.01, rate, 0.05);
    }

    [Theory]
    [InlineData("quasi-steady")]
    [InlineData("unsteady")]
    public void An_opened_valve_settles_at_the_steady_solvers_flow(string friction)
    {
        string open = Ideal.Replace("lambda: 0", "k: 0.2 mm").Replace("2941.995", "200");

        Outcome run =
            Surge(open.Replace("200}", "200, status: closed}"), $"--open V --over 2s --until 100s --dt 0.1s --friction {friction}");

        Near.Relative(Pipework.Solve(open).Flow("P"), run.Series("links.V.flow")[^1], 2e-4);
    }

    /// <summary>With its second part turned round.</summary>
    private static string Split(string whole) =>
        whole.Replace("to: J, L: 1000 m", "to: M, L: 400 m") + "  Q: {from: J, to: M, L: 600 m, d: 500 mm}";
}

using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hammer;

namespace Gradeline.Tests.Networks.Transients;

/// <summary>Each device and event, against its closed form.</summary>
public class DeviceTests
{
    private const double Air = 101_325 / (Reference.Density * Reference.G);

    /// <summary>The pump gives 80 − 500·Q² metres, and so 0.2 m³/s against 60 m.</summary>
    private const string Station = """
        wave_speed: 1000 m/s
        density: 1000 kg/m3
        reservoirs: {sump: {level: 0 m}, top: {level: 60 m, intake: -200 m}}
        junctions: {J: {elevation: -200 m}}
        pumps: {U: {from: sump, to: J, curve: [[0 L/s, 80 m], [200 L/s, 60 m], [400 L/s, 0 m]], efficiency: 80 %}}
        pipes: {P: {from: J, to: top, L: 5000 m, d: 1000 mm, lambda: 0}}

        """;

    /// <summary>T = 2π√(L·A_s/gA), and the level rises by v₀·√(L·A/g·A_s).</summary>
    [Fact]
    public void A_surge_tank_swings_with_its_period_and_height()
    {
        Outcome run = Surge(Ideal + "surge_tanks: {S: {at: J, area: 2 m2}}", "--close V --over 0s --until 500s --dt 0.05s");

        Near.Relative(2 * Math.PI * Math.Sqrt(1000 * 2 / (Reference.G * Area)), run.Period("J", 150, after: 50), 1e-3);
        Near.Relative(Math.Sqrt(1000 * Area / (Reference.G * 2)), run.At("devices.S.level_max") - 150, 1e-3);
    }

    /// <summary>
    /// For small swings a vessel is a tank of area V/nH, and the pipe's own give shifts ω to the root of ωτ·tan ωτ = its share.
    /// </summary>
    [Theory]
    [InlineData("1.0", 1.0)]
    [InlineData("1.4", 1.4)]
    public void An_air_vessel_swings_with_its_period(string typed, double exponent)
    {
        string system = Ideal.Replace("2941.995", "29419950") + $"air_vessels: {{A: {{at: J, gas: 20 m3, exponent: {typed}}}}}";
        double share = Reference.G * Area / 1000 / (20 / (exponent * (150 + Air)));

        Outcome run = Surge(system, "--close V --over 0s --until 130s");

        Near.Relative(2 * Math.PI / Math.Sqrt(share / (1 + (share / 3))), run.Period("J", 150, after: 10), 1e-3);
    }

    /// <summary>The column's energy goes into the gas: ∫(p − p₀)dV = ½ρALv², which for an isothermal gas is p₀V₀(ln r − 1 + 1/r).</summary>
    [Fact]
    public void An_air_vessel_takes_up_the_columns_energy()
    {
        Outcome run = Surge(Ideal + "air_vessels: {A: {at: J, gas: 60 m3, exponent: 1}}", "--close V --over 0s --until 40s");

        double ratio = 60 / run.At("devices.A.gas_min");
        Near.Relative(Area * 1000 / (2 * Reference.G), (150 + Air) * 60 * (Math.Log(ratio) - 1 + (1 / ratio)), 0.01);
    }

    [Fact]
    public void A_device_that_is_too_small_is_warned_of()
    {
        const string Shut = "--close V --over 0s --until 300s --dt 0.1s";

        Assert.Contains("surge.tank-spills", Surge(Ideal + "surge_tanks: {S: {at: J, area: 2 m2, top: 152 m}}", Shut).Warnings);
        Assert.Contains("surge.vessel-drains", Surge(Ideal + "air_vessels: {A: {at: J, gas: 1 m3, volume: 1.1 m3}}", Shut).Warnings);
    }

    /// <summary>Wide open it is an orifice, and what it lets out is taken off the wave.</summary>
    [Fact]
    public void A_relief_valve_takes_its_flow_off_the_rise()
    {
        Outcome run = Surge(Ideal + "relief_valves: {X: {at: J, setting: 160 m, d: 50 mm}}", "--close V --over 0s --until 1s");

        double head = run.At("nodes.J.head_max"), flow = 0.62 * Area / 100 * Math.Sqrt(2 * Reference.G * head);
        Assert.Equal(150 + (Rise * (1 - (flow / Area))), head, 1e-4);
        Near.Relative(flow, run.At("devices.X.released_max"), 1e-6);
    }

    /// <summary>The column leaves at v₀ − gH/a for a round trip, and a wide valve keeps the pocket at the atmosphere's pressure.</summary>
    [Fact]
    public void An_air_valve_fills_the_gap_with_air()
    {
        string low = Ideal.Replace("150 m, intake: 0 m", "50 m, intake: -20 m").Replace("2941.995", "980.665");

        Outcome run = Surge(low + "air_valves: {X: {at: J, inlet: 300 mm, outlet: 20 mm}}", "--close V --over 0s --until 4s");

        Assert.Equal(0, run.At("nodes.J.head_min"), 0.01);
        Near.Relative(2 * Area * (1 - (50 / Rise)), run.At("devices.X.air_max"), 1e-3);
    }

    /// <summary>Until the wave returns, the head lies both on the pipe's characteristic and on the slowed curve.</summary>
    [Fact]
    public void A_slowed_pump_follows_the_affinity_laws()
    {
        Outcome run = Surge(Station + "surge: {events: [{move: U, law: [[0 s, 100 %], [1 s, 80 %]]}]}", "--until 5s");

        (double flow, double head) = (run.At("links.U.flow", 4), run.At("nodes.J.head", 4));
        Assert.Equal((80 * 0.64) - (500 * flow * flow), head, 1e-5);
        Assert.Equal(60 - (Rise * (0.2 - flow) / (4 * Area)), head, 1e-5);
    }

    [Theory]
    [InlineData("", 0)]
    [InlineData(", check_valve: no", -0.34641)]
    public void A_stopped_pump_passes_a_backward_flow_only_without_its_check_valve(string check, double flow) => Assert.Equal(
        flow, Surge(Station.Replace("80 %", "80 %" + check), "--trip U --over 1s --until 400s --dt 0.5s").Series("links.U.flow")[^1], 1e-4);

    /// <summary>At first the speed falls at T/Iω = P/Iω² of itself in a second, and the head at twice that less the flow's part.</summary>
    [Fact]
    public void A_tripped_pump_runs_down_by_its_inertia()
    {
        Outcome run = Surge(Station, "--trip U --inertia 500kg*m2 --rated-speed 150rad/s --until 1s --dt 0.01s");

        (double flow, double head) = (run.At("links.U.flow", 1), run.At("nodes.J.head", 1));
        double speed = Math.Sqrt((head + (500 * flow * flow)) / 80);
        Near.Relative(1000 * Reference.G * 0.2 * 60 / 0.8 / (500 * 150 * 150), 1 - speed, 0.03);
    }

    [Fact]
    public void A_started_pump_reaches_its_duty() => Assert.Equal(
        0.2, Surge(
            Station.Replace("80 %", "80 %, status: closed"), "--open U --over 5s --until 300s --dt 0.5s").Series("links.U.flow")[^1], 1e-4);

    [Fact]
    public void A_check_valve_in_a_pipe_holds_the_rise()
    {
        Outcome run = Surge(Ideal.Replace("d: 500 mm}", "d: 500 mm, check_valve: yes}"), "--close V --over 0s --until 10s");

        Assert.Equal(150 + Rise, run.At("nodes.J.head", 9), 1e-4);
        Assert.Equal(150, run.At("nodes.J.head_min"), 1e-4);
    }

    [Theory]
    [InlineData("{burst: J, d: 100 mm}", 0.62 * Area / 25 * 4.4286906)]
    [InlineData("{demand: J, to: 50 L/s}", 0.05 / 12.2474487)]
    public void A_new_outflow_draws_the_head_down_along_the_characteristic(string change, double perRoot)
    {
        Outcome run = Surge(Ideal.Replace("2941.995", "1, status: closed") + $"surge: {{events: [{change}]}}", "--until 1s");

        double head = run.At("nodes.J.head", 0.5);
        Assert.Equal(150 - (Rise * perRoot * Math.Sqrt(head) / Area), head, 1e-4);
    }

    /// <summary>A gate at half its travel has 2.06, against 0.1 when open.</summary>
    [Theory]
    [InlineData(", type: gate", 20 + 1.96)]
    [InlineData("", 20 * 4)]
    public void A_half_closed_valve_loses_what_its_type_says(string type, double zeta)
    {
        string system = Ideal.Replace("2941.995", "20") + $"surge: {{events: [{{move: V, law: [[20 s, 50 %]]{type}}}]}}";

        Near.Relative(
            Area * Math.Sqrt(2 * Reference.G * 150 / zeta), Surge(system, "--until 300s --dt 0.5s").Series("links.V.flow")[^1], 1e-5);
    }

    [Theory]
    [InlineData("from: R, to: low")]
    [InlineData("from: low, to: R")]
    public void A_closed_pipe_gets_a_gate_where_its_flow_leaves(string ends)
    {
        Outcome run = Surge(
            $"reservoirs: {{R: {{level: 151 m}}, low: {{level: 150 m, intake: 0 m}}}}\n"
                + $"pipes: {{P: {{{ends}, L: 1 km, d: 0.5 m, lambda: 0.00980665}}}}",
            "--close P --over 0s --wave-speed 1000m/s --until 1.9s");

        Assert.Equal(151 + Rise, run.Series("envelope.head_max")[^1], 0.1);
        Assert.Contains("surge.gate-in-pipe", run.Notes);
    }

    [Fact]
    public void A_valve_may_close_and_open_again()
    {
        Outcome run =
            Surge(Ideal + "surge: {events: [{close: V, over: 10 s}, {open: V, start: 20 s, over: 10 s}]}", "--until 200s --dt 0.1s");

        Assert.Equal(0, run.At("links.V.flow", 15));
        Near.Relative(Area, run.Series("links.V.flow")[^1], 1e-5);
    }

    [Fact]
    public void A_narrow_tank_of_an_epanet_file_swings_as_a_surge_tank()
    {
        Outcome run = Surge(
            Pipework.Inp("[RESERVOIRS]|R 20|[TANKS]|T 0 20 0 50 1 0|[JUNCTIONS]|J 0|[PIPES]|P R J 1000 500 1e6|up J T 0.01 1000 1e6|"
                + "[VALVES]|V J end 500 TCV 0|[JUNCTIONS]|end 0 100|[STATUS]|V CLOSED"),
            "--open V --over 0s --wave-speed 1000m/s --until 300s --watch T");

        Near.Relative(2 * Math.PI * Math.Sqrt(4000 / Pipework.EpanetG), run.Period("T", 20, after: 30), 5e-3);
    }

    [Fact]
    public void A_fixed_inflow_that_is_shut_in_stops_the_run_and_is_named()
    {
        string fed = Ideal + "junctions: {well: {inflow: 5 L/s}}\norifices: {feed: {from: well, to: J, d: 50 mm}}";

        Outcome run = Surge(fed, "--close feed --over 0s --start 2s --dt 0.5s");

        Assert.Equal((3, ""), (run.Exit, run.Output));
        Assert.Contains("At 2.5 s the flows at well cannot be balanced", run.Error);
    }

    /// <summary>
    /// Slow closures peak at ζ = σ/2 + √(σ²/4 + 1), with σ = Lv/gHT (Allievi), or at the first round trip if that is higher.
    /// </summary>
    [Fact]
    public void The_shortest_closing_time_just_keeps_the_rating()
    {
        Outcome run = Surge(Ideal, "--close V --over shortest --rating 180m");

        double zeta = Math.Sqrt(1.2), opening = (1 - (30 / Rise)) / zeta;
        Near.Relative(2 / (1 - opening), run.At("found.value"), 0.005);
        Assert.InRange(run.At("nodes.J.head_max"), 179.8, 180);
        Assert.True((bool)run.Json["passes"]!);
    }

    [Fact]
    public void The_least_gas_just_keeps_the_rating()
    {
        Outcome run = Surge(Ideal + "air_vessels: {A: {at: J, gas: ?, exponent: 1}}", "--close V --over 0s --rating 160m");

        double ratio = (160 + Air) / (150 + Air);
        Near.Relative(Area * 1000 / (2 * Reference.G) / ((150 + Air) * (Math.Log(ratio) - 1 + (1 / ratio))), run.At("found.value"), 0.02);
    }

    [Fact]
    public void A_rating_below_the_head_at_rest_cannot_be_kept()
    {
        Outcome run = Surge(Ideal, "--close V --over shortest --rating 140m --dt 0.5s");

        Assert.Equal(3, run.Exit);
        Assert.Contains("the pressure in P rises to", run.Error);
    }
}

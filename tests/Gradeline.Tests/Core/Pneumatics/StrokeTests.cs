using Gradeline.Core.Pneumatics;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Drives;

namespace Gradeline.Tests.Core.Pneumatics;

/// <summary>The model against closed forms, and against itself as its tolerance and its heat transfer change.</summary>
public class StrokeTests
{
    private const string Held = "friction=1000N", Adiabatic = "heat_transfer=0W/(m2*K)";
    private const double Inlet = 0.7 * Math.PI * 1.2e-3 * 1.2e-3 / 4, Outlet = 0.7 * Math.PI * 1e-3 * 1e-3 / 4;
    private const double Behind = Dead + (Annulus * Length);

    /// <summary>The choked flow functions: the textbook's, and the isentropic nozzle's for air.</summary>
    private static readonly double Simple = Math.Sqrt(0.5), Isentropic = Math.Sqrt(1.4 * Math.Pow(2 / 2.4, 6));

    private static readonly double Sound = Math.Sqrt(R * Room);

    [Fact]
    public void Choked_and_isothermal_a_fixed_volume_fills_linearly_and_empties_exponentially()
    {
        Near.Relative(Atmosphere + (Inlet * Simple * Sound * Supply / Dead * 0.01), At(0.01, $"model=isothermal {Held}").P1, 1e-7);
        Near.Relative(Supply * Math.Exp(-Outlet * Simple * Sound / Behind * 0.7), At(0.7, $"model=isothermal {Held}").P2, 1e-7);
    }

    [Fact]
    public void Choked_and_adiabatic_a_fixed_volume_fills_kappa_times_as_fast_and_warms()
    {
        Moment filled = At(0.01, $"{Adiabatic} {Held}");
        double added = Inlet * Isentropic * Supply / Sound * 0.01, pressure = Atmosphere + (1.4 * added * R * Room / Dead);
        Near.Relative(pressure, filled.P1, 1e-7);
        Near.Relative(pressure * Dead / (R * (added + (Atmosphere * Dead / (R * Room)))), filled.T1, 1e-6);
    }

    [Fact]
    public void Choked_and_adiabatic_a_fixed_volume_empties_along_an_isentrope()
    {
        Moment emptied = At(0.6, $"{Adiabatic} {Held}");
        double stretch = 1 + (0.2 * Outlet * Isentropic * Sound / Behind * 0.6);
        Near.Relative(Supply * Math.Pow(stretch, -7), emptied.P2, 1e-6);
        Near.Relative(Room / (stretch * stretch), emptied.T2, 1e-6);
    }

    [Fact]
    public void Past_choking_an_isothermal_volume_fills_along_a_sine()
    {
        // dr/dt = c·√(2r(1 − r)) has 2r − 1 = sin(√2·c·t), with t from the end of choking.
        double rate = Inlet * Sound / Dead, unchoked = (0.5 - (Atmosphere / Supply)) / (rate * Simple);
        double ratio = (1 + Math.Sin(Math.Sqrt(2) * rate * 0.03)) / 2;
        Near.Relative(ratio * Supply, At(unchoked + 0.03, $"model=isothermal {Held}").P1, 1e-6);
    }

    [Fact]
    public void A_valve_passes_its_conductance_times_the_pressure_in_free_air()
    {
        // ISO 6358: 0.2 dm³/(s·bar) at 6.01325 bar is 1.20265 L/s of air at 1.185 kg/m³.
        Near.Relative(1.20265e-3 * 1.185 * 0.004, At(0.004, $"d_in= C_in=0.2dm3/(s*bar) b_in=0.4 {Held}").Air, 1e-9);
    }

    [Theory]
    [InlineData("friction=40N", 40)]
    [InlineData("friction=20N friction_static=50N force=10N", 60)]
    [InlineData("friction=10N axis=vertical mass=5kg", 10 + (5 * 9.80665))]
    [InlineData("friction=10N incline=30deg mass=2kg load=3kg", 10 + (2.5 * 9.80665))]
    [InlineData("friction=10N d_out= spring=0.1N/mm preload=25N", 35)]
    [InlineData("friction=10N axis=rack radius=50mm torque=2N*m", 50)]
    [InlineData("friction=10N axis=lever radius=125mm torque=3N*m", 50)]
    public void The_piston_breaks_away_when_the_pressure_has_risen_to_its_load(string changes, double resistance)
    {
        Stroke stroke = new(Build($"{changes} model=isothermal back=vented"), StrokeLimits.Usual);
        Near.Relative(resistance / Cap / (Inlet * Simple * Sound * Supply / Dead), stroke.Started!.Value, 1e-7);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(16)]
    public void A_heavy_load_stays_on_its_stop_until_the_chamber_behind_has_emptied_enough(double kilograms)
    {
        // By then chamber 1 has long been full, and the equations are stiff.
        double behind = Atmosphere + (((0.5e6 * Cap) - 30 - (kilograms * 9.80665)) / Annulus);
        Stroke stroke = new(Build($"model=isothermal axis=vertical mass={kilograms}kg"), StrokeLimits.Usual);
        Near.Relative(Math.Log(Supply / behind) * Behind / (Outlet * Simple * Sound), stroke.Started!.Value, 1e-6);
    }

    [Theory]
    [InlineData("direction=extend", Annulus)]
    [InlineData("direction=retract", Cap)]
    public void A_choked_outlet_sets_the_steady_speed_whatever_the_load(string direction, double area)
    {
        foreach (string load in new[] { "force=0N", "force=60N" })
        {
            Stroke stroke = new(Build($"{direction} {load} model=isothermal d_in=3mm d_out=0.5mm"), StrokeLimits.Usual);
            Near.Relative(Outlet / 4 * Simple * Sound / area, stroke.End.V, 1e-3);
        }
    }

    [Fact]
    public void With_wide_ports_and_no_pressure_a_spring_returns_the_piston_along_a_cosine()
    {
        // 3 kg on 300 N/m swing at 10 rad/s, from 0.3 m off their rest to 0.1 m.
        const string Free = "direction=retract d_in= d_out=24mm back=vented friction=0N damping=0N*s/m spring=300N/m preload=30N";
        Stroke stroke = new(Build(Free), StrokeLimits.Usual);
        Near.Relative(Math.Acos(1 / 3.0) / 10, stroke.End.Time, 1e-3);
        Near.Relative(10 * Math.Sqrt(0.08), stroke.End.V, 1e-3);
    }

    [Fact]
    public void A_rack_is_a_straight_axis_with_the_inertia_as_more_mass()
    {
        double rack = Time("axis=rack radius=50mm stroke= angle=4rad inertia=0.01kg*m2 load=0.5kg reach=200mm torque=1N*m");
        Near.Relative(Time("mass=15kg force=20N"), rack, 1e-9);
    }

    [Fact]
    public void A_damper_lets_the_piston_creep_in_at_its_force_over_the_damping()
    {
        Stroke stroke = new(Build("d_in=10mm d_out=10mm cushion=30mm damper=4000N*s/m"), StrokeLimits.Usual);
        Near.Relative(((0.5e6 * Cap) - 30) / 4060, stroke.End.V, 1e-3);
        Near.Relative(0.17, stroke.Cushioned!.X);
    }

    [Fact]
    public void A_cushion_lets_the_piston_in_at_the_speed_that_its_needle_sets()
    {
        Stroke stroke = new(Build("model=isothermal d_in=3mm cushion=80mm d_cushion=0.3mm"), StrokeLimits.Usual);
        Near.Relative(Outlet * 0.09 / Math.Sqrt(1 + 0.0081) * Simple * Sound / Annulus, stroke.End.V, 1e-3);
    }

    [Fact]
    public void As_heat_transfer_grows_the_chambers_tend_to_isothermal()
    {
        // Conductances give both models one law of flow.
        const string Valves = "d_in= d_out= C_in=0.16dm3/(s*bar) C_out=0.11dm3/(s*bar)";
        double isothermal = Time($"{Valves} model=isothermal");
        (double Swing, double Gap)[] runs =
        [
            .. from walls in new[] { "1e2", "1e4", "1e6", "1e8" }
               let trace = Simulator.Trace(Build($"{Valves} heat_transfer={walls}W/(m2*K)"))
               select (trace.Max(at => Math.Max(Math.Abs(at.T1 - Room), Math.Abs(at.T2 - Room))),
                   Math.Abs((trace[^1].Time / isothermal) - 1)),
        ];
        Assert.All(runs.Zip(runs.Skip(1)), pair =>
            Assert.True(pair.Second.Swing < pair.First.Swing / 10 && pair.Second.Gap < pair.First.Gap / 10));
        Assert.InRange(runs[^1].Swing, 0, 1e-3);
        Assert.InRange(runs[^1].Gap, 0, 1e-6);
    }

    [Fact]
    public void A_tolerance_ten_times_as_tight_moves_no_stroke_time_by_a_hundredth_of_a_per_cent()
    {
        Random random = new(5);
        for (int i = 0; i < 300; i++)
        {
            string changes = Drives.Random(random);
            Cylinder cylinder = Build(changes);
            Stroke usual = new(cylinder, StrokeLimits.Usual);
            Stroke tight = new(cylinder, new StrokeLimits { Tolerance = StrokeLimits.Usual.Tolerance / 10 });
            Assert.True(usual.Ending == Ending.Finished && Math.Abs((usual.End.Time / tight.End.Time) - 1) < 1e-4, changes);
        }
    }

    [Theory]
    [InlineData("d_in=20mm dead_volume=0.01cm3")]
    [InlineData("d_in=20mm d_out=20mm damping=1e6N*s/m")]
    [InlineData("heat_transfer=1e9W/(m2*K)")]
    [InlineData("mass=1g d_in=10mm d_out=0.1mm")]
    public void Stiff_chambers_cost_few_steps(string changes)
    {
        Stroke stroke = new(Build(changes), StrokeLimits.Usual);
        Assert.Equal(Ending.Finished, stroke.Ending);
        Assert.InRange(stroke.Steps, 1, 600);
    }

    private static Moment At(double time, string changes) => new Stroke(Build(changes), new StrokeLimits { Horizon = time }).End;

    private static double Time(string changes) => new Simulator().TimeOf(Build(changes));
}

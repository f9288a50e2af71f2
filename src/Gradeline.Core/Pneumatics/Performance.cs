using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Core.Pneumatics.GasFlow;

namespace Gradeline.Core.Pneumatics;

internal enum Outcome
{
    Finished,

    /// <summary>The piston never starts.</summary>
    Stuck,

    /// <summary>It starts, and comes to rest short of the stop.</summary>
    Stalled,

    /// <summary>It could finish, but not within the time that is followed.</summary>
    TooSlow,
}

/// <summary>What a drive does with one set of values: its results, and why there are none if it stalls.</summary>
internal sealed class Performance
{
    /// <summary>The results in the order in which a report lists them.</summary>
    public static readonly IReadOnlyList<Symbol> Order =
    [
        time_stroke, time_start, time_cushion, v_mean, v_max, v_cushion, v_impact, omega_mean, omega_impact, energy_impact, x_end,
        p_needed, preload_needed, p_peak, air_used, air_filled, air_free,
    ];

    /// <summary>In pascals: the usual rating of industrial cylinders and valves.</summary>
    private const double Rated = 1e6;

    private readonly Drive _drive;
    private readonly HashSet<Symbol> _found = [];

    /// <exception cref="NoSolutionException">The motion is too intricate to follow.</exception>
    public Performance(Drive drive, IValues given, Simulator simulator)
    {
        (_drive, Values) = (drive, drive.Prepare(given));
        Cylinder = drive.Build(Values);
        Stroke = simulator.Follow(Cylinder);
        Outcome = Judge(simulator);
        Record(time_start, Stroke.Started);
        Record(time_cushion, Stroke.Cushioned?.Time);
        Record(v_cushion, Stroke.Cushioned?.V);
        if (Outcome != Outcome.Finished)
        {
            Record(x_end, Math.Max(0, Stroke.End.X));
            return;
        }

        Record(time_stroke, Stroke.End.Time);
        Record(v_impact, Math.Max(0, Stroke.End.V));
        Record(air_used, drive.Options.IsPowered ? Stroke.End.Air : null);
        Steps = [.. Consequences()];
        foreach (Formula step in Steps)
        {
            Record(step.Target, step.Solve(Values));
        }
    }

    /// <summary>The givens, the defaults and the results.</summary>
    public Values Values { get; }

    public Cylinder Cylinder { get; }

    public Stroke Stroke { get; }

    public Outcome Outcome { get; }

    /// <summary>The results that follow from the others by a formula.</summary>
    public IReadOnlyList<Formula> Steps { get; } = [];

    public IEnumerable<Symbol> Results => Order.Where(_found.Contains);

    public IReadOnlyList<Moment> Trace => field ??= Simulator.Trace(Cylinder);

    public IEnumerable<Message> Warnings
    {
        get
        {
            if (Outcome != Outcome.Finished)
            {
                yield return Failure();
            }
            else if (Stroke.Stops > 0 || Stroke.Rebounds)
            {
                yield return Stroke.Stops > 0 ? new Message("drive.jerks", Stroke.Stops) : new Message("drive.rebounds");
            }

            if (Values[p_supply] > Rated)
            {
                yield return new Message("drive.high-pressure", new Amount(Rated, p_supply.Kind));
            }
        }
    }

    public bool Has(Symbol result) => _found.Contains(result);

    /// <summary>Adds the results that take a second, finer run.</summary>
    public Performance WithPeaks()
    {
        Record(v_max, Stroke.Started is null ? null : Trace.Max(moment => moment.V));
        double? braking = Trace.Where(moment => moment.Time >= Stroke.Cushioned?.Time).Max(moment => (double?)moment.P2);
        Record(p_peak, _drive.Has(d_cushion) ? braking - Cylinder.Atmosphere : null);
        return this;
    }

    private void Record(Symbol result, double? value)
    {
        if (value is { } known)
        {
            Values[result] = known;
            _found.Add(result);
        }
    }

    private Outcome Judge(Simulator simulator)
    {
        double lacking = Standstill.Shortfall(Cylinder, Cylinder.Atmosphere, Cylinder.Atmosphere);
        Record(p_needed, _drive.Options.IsPowered ? Standstill.PressureNeeded(Cylinder) : null);
        Record(preload_needed, _drive.Options.IsPowered ? null : Math.Max(0, lacking + (_drive.Has(preload) ? Values[preload] : 0)));
        bool isStrongEnough = _drive.Options.IsPowered ? Has(p_needed) && Values[p_supply] > Values[p_needed] * (1 + 1e-8) : lacking < 0;
        if (Stroke.Ending == Ending.Lost && (isStrongEnough || simulator.IsSpent))
        {
            throw new NoSolutionException(new Message(simulator.IsSpent ? "drive.too-much-work" : "drive.lost"));
        }

        return Stroke.Ending == Ending.Finished ? Outcome.Finished
            : isStrongEnough ? Outcome.TooSlow
            : Stroke.Started is null ? Outcome.Stuck
            : Outcome.Stalled;
    }

    private Message Failure()
    {
        Amount Shown(Symbol symbol) => new(Values[symbol], symbol.Kind);
        Message mend = Has(preload_needed) ? new Message("drive.needs-spring", Shown(preload_needed))
            : Has(p_needed) ? new Message("drive.needs-pressure", Shown(p_needed), Shown(p_supply))
            : new Message("drive.leak-defeats");
        Amount reached = new(Values[x_end], Shown(stroke).Unit);
        return Outcome switch
        {
            Outcome.Stuck => new Message("drive.stuck") { Sequel = mend },
            Outcome.Stalled => new Message("drive.stalled", reached, Shown(stroke)) { Sequel = mend },
            _ => new Message("drive.too-slow", reached, Shown(stroke)),
        };
    }

    private IEnumerable<Formula> Consequences()
    {
        yield return v_mean.Is(stroke / time_stroke);
        Expr twiceEnergy = _drive.MovingMass * v_impact.Pow(2);
        if (_drive.Options.IsRotary)
        {
            yield return omega_mean.Is(angle / time_stroke);
            yield return omega_impact.Is(v_impact / (_drive.Options.Axis == AxisKind.Lever ? radius * Cos(angle / 2) : radius));
            twiceEnergy += _drive.TurningInertia * omega_impact.Pow(2);
        }

        yield return energy_impact.Is(twiceEnergy / 2);
        if (_drive.Options.IsPowered)
        {
            yield return air_filled.Is(((P_supply * (dead_volume + (A1 * stroke))) - (p_atm * dead_volume)) / (R_gas * temp));
            yield return air_free.Is(air_filled / Quantity(FreeAirDensity, "kg/m3"));
        }
    }
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Core.Pneumatics.GasFlow;

namespace Gradeline.Core.Pneumatics;

/// <summary>
/// A drive as its user describes it, apart from the numbers: which parts it has, and how they make a <see cref="Cylinder"/>.
/// </summary>
internal sealed class Drive
{
    /// <summary>All that can be given. The one throttle d stands for both.</summary>
    public static readonly IReadOnlyList<Symbol> Inputs =
    [
        bore, rod, stroke, dead_volume, p_supply, d, d_in, d_out, Cd, C_in, b_in, C_out, b_out, mass, load, force, friction,
        friction_static, damping, spring, preload, incline, radius, angle, inertia, reach, torque, cushion, d_cushion, damper, d_leak,
        heat_transfer, temp, p_atm, g, R_gas, kappa,
    ];

    /// <summary>In SI. Those for the walls and for a valve's critical ratio are typical, and no more.</summary>
    private static readonly IReadOnlyList<(Symbol Symbol, double Value)> Usual =
    [
        (rod, 0), (Cd, 0.7), (b_in, 0.3), (b_out, 0.3), (force, 0), (friction, 0), (damping, 0), (incline, Math.PI / 2), (inertia, 0),
        (torque, 0), (heat_transfer, 30), (temp, UnitTable.IcePoint + 20), (p_atm, UnitTable.StandardAtmosphere),
        (g, UnitTable.StandardGravity), (R_gas, AirConstant), (kappa, AirKappa),
    ];

    private static readonly Formula UsualDeadVolume = dead_volume.Is(Pi * bore.Pow(2) / 4 * (stroke / 10)).Named("usual-dead-volume");

    private readonly HashSet<Symbol> _known;

    /// <param name="options">Its options.</param>
    /// <param name="named">The inputs for which there will be numbers.</param>
    public Drive(DriveOptions options, IEnumerable<Symbol> named)
    {
        (Options, _known) = (options, [.. named]);
        Named = [.. _known];
        Formula[] ports = [.. SharedThrottle()];
        _known.UnionWith(ports.Select(port => port.Target));
        Defaults = [.. Usual.Where(each => !Has(each.Symbol) && Uses(each.Symbol) && (each.Symbol != incline || IsInclined))];
        _known.UnionWith(Defaults.Select(each => each.Symbol));
        Preparation = new Calculation([.. ports, .. Geometry(), .. Loads()]);
        _known.UnionWith(Preparation.Steps.Select(step => step.Target));
    }

    public DriveOptions Options { get; }

    public IReadOnlyList<Symbol> Named { get; }

    public IReadOnlyList<(Symbol Symbol, double Value)> Defaults { get; }

    /// <summary>What is worked out once, before the stroke.</summary>
    public Calculation Preparation { get; }

    public Symbol MovingMass => Has(mass_total) ? mass_total : mass;

    public Symbol TurningInertia => Has(inertia_total) ? inertia_total : inertia;

    public Symbol Resistance => Has(force_start) ? force_start : force;

    /// <summary>The absolute pressure from which chamber 1 is filled.</summary>
    public Symbol Source => Options.IsPowered ? P_supply : p_atm;

    public bool HasInlet => Has(d_in) || Has(C_in);

    public bool HasOutlet => Has(d_out) || Has(C_out);

    private bool IsInclined => Has(incline) || Options.Axis == AxisKind.Vertical;

    public static double? DefaultOf(Symbol symbol) =>
        Usual.Where(each => each.Symbol == symbol && symbol != incline).Select(each => (double?)each.Value).FirstOrDefault();

    public bool Has(Symbol symbol) => _known.Contains(symbol);

    /// <summary>Whether an input has any effect with these options and parts.</summary>
    public bool Uses(Symbol input) =>
        input == heat_transfer || input == kappa ? Options.IsThermal
        : input == radius || input == angle || input == inertia || input == torque ? Options.IsRotary
        : input == reach ? Options.IsRotary && Has(load)
        : input == Cd ? Has(d_in) || Has(d_out) || Has(d_leak) || Has(d_cushion)
        : input == b_in ? Has(C_in)
        : input == b_out ? Has(C_out)
        : input == d ? Preparation.Inputs.Contains(d)
        : input != g || IsInclined;

    /// <summary>The given values, with the defaults and all that is worked out from them.</summary>
    public Values Prepare(IValues given)
    {
        Values values = new(given);
        foreach ((Symbol symbol, double value) in Defaults)
        {
            values[symbol] = value;
        }

        return Preparation.Evaluate(values);
    }

    /// <param name="values">As <see cref="Prepare"/> gives them.</param>
    public Cylinder Build(IValues values)
    {
        double Of(Symbol symbol) => Has(symbol) ? values[symbol] : 0;
        double? heatRatio = Options.IsThermal ? values[kappa] : null;
        double AreaOf(Symbol size) => PipeFlow.Area.Solve(new Values { [d] = values[size] });
        Throttle? Hole(Symbol size) => Of(size) > 0 ? Throttle.Nozzle(values[Cd] * AreaOf(size), values[R_gas], heatRatio) : null;
        Throttle? Port(Symbol size, Symbol valve, Symbol critical) => Has(valve) ? Throttle.Valve(Of(valve), Of(critical)) : Hole(size);

        (double cap, double annulus, double room) = (Math.PI * Of(bore), Math.PI * (Of(bore) + Of(rod)), Of(p_atm));
        Throttle? outlet = Port(d_out, C_out, b_out);
        Chamber driving = new(Of(A1), Options.Retracts ? annulus : cap, Port(d_in, C_in, b_in), Of(Source), room);
        Chamber emptying = new(Of(A2), Options.Retracts ? cap : annulus, outlet, room, Options.IsBackCharged ? Of(P_supply) : room);
        return new Cylinder(driving, emptying, Of(stroke), Of(dead_volume), Of(MovingMass))
        {
            Atmosphere = room,
            Temperature = Of(temp),
            GasConstant = Of(R_gas),
            Kappa = heatRatio,
            HeatTransfer = Of(heat_transfer),
            Friction = Of(friction),
            StaticFriction = Of(Has(friction_static) ? friction_static : friction),
            Damping = Of(damping),
            Load = Of(Resistance),
            Spring = Of(spring),
            Leak = Hole(d_leak),
            Cushion = Has(cushion) ? new(Of(cushion), Hole(d_cushion) is { } needle ? outlet?.After(needle) : outlet, Of(damper)) : null,
            Shaft = Options.IsRotary ? new(Of(radius), Options.Axis == AxisKind.Lever, Of(TurningInertia), Of(torque)) : null,
        };
    }

    /// <summary>The open end of a single-acting cylinder has no throttle unless it is given one by name.</summary>
    private IEnumerable<Formula> SharedThrottle()
    {
        if (Has(d) && !HasInlet && Options.IsPowered)
        {
            yield return d_in.Is(d);
        }

        if (Has(d) && !HasOutlet && (Options.Retracts || !Options.IsSingleActing))
        {
            yield return d_out.Is(d);
        }
    }

    private IEnumerable<Formula> Geometry()
    {
        if (Options.IsRotary)
        {
            Formula travel = stroke.Is(Options.Axis == AxisKind.Rack ? radius * angle : 2 * radius * Sin(angle / 2));
            yield return Has(stroke) ? travel.For(angle) : travel;
        }

        (Symbol cap, Symbol annulus) = Options.Retracts ? (A2, A1) : (A1, A2);
        yield return PipeFlow.Area.With((A, cap), (d, bore));
        yield return annulus.Is(Pi * (bore.Pow(2) - rod.Pow(2)) / 4);
        if (!Has(dead_volume))
        {
            yield return UsualDeadVolume;
        }

        yield return P_supply.Is(p_supply + p_atm);
    }

    /// <summary>A weight and a spring both push the rod in. The constant force opposes either stroke.</summary>
    private IEnumerable<Formula> Loads()
    {
        bool carries = Has(load) && !Options.IsRotary;
        if (Has(load))
        {
            yield return carries ? mass_total.Is(mass + load) : inertia_total.Is(inertia + (load * reach.Pow(2)));
        }

        Expr?[] inwards =
        [
            IsInclined ? (carries ? mass_total : mass) * g * Sin(incline) : null,
            Has(preload) ? preload : null,
            Has(spring) && Options.Retracts ? spring * stroke : null,
        ];
        if (inwards.OfType<Expr>().ToList() is [_, ..] pushes)
        {
            yield return force_start.Is(pushes.Aggregate((Expr)force, (sum, push) => Options.Retracts ? sum - push : sum + push));
        }
    }
}

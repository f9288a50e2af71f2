using Gradeline.Core.Pneumatics;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Core.Pneumatics.GasFlow;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>
/// The course's way to follow a stroke by hand: the air is isothermal, only the cap end's pressure changes, and each step finds the
/// pressure, then the acceleration, the speed and the position, each from the newest values.
/// </summary>
internal sealed class HandMethod
{
    public static readonly Symbol dt = new("dt", Kind.Time);
    public static readonly Symbol accel = new("accel", Kind.Acceleration, Domain.Signed);

    private const int FewestSteps = 5, MostUsualSteps = 6, MostSteps = 5000;

    private static readonly Symbol time_before = new("time_before", Kind.Time, Domain.NotNegative);
    private static readonly Symbol P_before = new("P_before", Kind.Pressure);
    private static readonly Symbol v_before = new("v_before", Kind.Velocity, Domain.NotNegative);
    private static readonly Symbol x_before = new("x_before", Kind.Length, Domain.NotNegative);

    private readonly Values _constants;
    private readonly Calculation _start;

    /// <param name="full">The drive that it simplifies.</param>
    /// <param name="values">As that has prepared them.</param>
    public HandMethod(Drive full, IValues values)
    {
        Drive drive = Simplified(full);
        (Pressure, Flow) = drive.Options.Retracts ? (P2, G_out) : (P1, G_in);
        (Calculation constants, _start, Step) = Declare(drive);
        _constants = constants.Evaluate(new Values(values));
        Cylinder cylinder = drive.Build(values);
        double starting = drive.Options.Retracts ? values[drive.Source] : _start.Evaluate(new Values(_constants))[P1];
        Cylinder = cylinder with { Driving = cylinder.Driving with { Start = starting }, IsOneWay = true };
    }

    /// <summary>That of the cap end: chamber 1 on the way out, and chamber 2 on the way back.</summary>
    public Symbol Pressure { get; }

    public Symbol Flow { get; }

    public Calculation Step { get; }

    /// <summary>The same assumptions for the integrator, whose answer the steps tend to.</summary>
    public Cylinder Cylinder { get; }

    /// <summary>What a step takes from the one before, and by which name.</summary>
    public IEnumerable<(Symbol Before, Symbol After)> Carried =>
        [(time_before, time), (P_before, Pressure), (v_before, velocity), (x_before, x)];

    /// <summary>The formulas, for a protocol to print.</summary>
    public static IEnumerable<Rule> StepsInLetters(Drive full)
    {
        Drive drive = Simplified(full);
        (Calculation constants, Calculation start, Calculation step) = Declare(drive);
        return [.. drive.Preparation.Steps, .. constants.Steps, start.Steps[0], .. step.Steps];
    }

    /// <summary>When the last step passed the stop, along a straight line within that step.</summary>
    public static double TimeOf(IReadOnlyList<Values> rows) =>
        rows[^1][time] - ((rows[^1][x] - rows[^1][stroke]) / rows[^1][velocity]);

    /// <summary>The start, then each step until the stop is passed. Null where so long a step throws the pressure below zero.</summary>
    public List<Values>? Follow(double step)
    {
        List<Values> rows = [_start.Evaluate(new Values(_constants))];
        while (rows[^1][x] < _constants[stroke] && rows.Count <= MostSteps && rows[^1][Pressure] > 0)
        {
            Values next = new(_constants) { [dt] = step };
            foreach ((Symbol before, Symbol after) in Carried)
            {
                next[before] = rows[^1][after];
            }

            rows.Add(Step.Evaluate(next));
        }

        return rows[^1][x] >= _constants[stroke] && rows[^1][Pressure] > 0 ? rows : null;
    }

    /// <summary>A step of two digits that ends the stroke in five or six, or else in as few more as it can.</summary>
    public double? ChooseStep(double expected)
    {
        static double Rounded(double step)
        {
            double scale = Math.Pow(10, 1 - Math.Floor(Math.Log10(step)));
            return Math.Round(step * scale) / scale;
        }

        double usual = expected / (FewestSteps + 0.5);
        return Enumerable.Range(-16, 120).Select(i => Rounded(usual * Math.Pow(0.96, i))).Distinct()
            .Select(step => (Step: step, Count: Follow(step)?.Count - 1)).Where(tried => tried.Count >= FewestSteps)
            .OrderBy(tried => Math.Max(tried.Count!.Value, MostUsualSteps)).ThenBy(tried => Math.Abs(Math.Log(tried.Step / usual)))
            .Select(tried => (double?)tried.Step).FirstOrDefault();
    }

    /// <summary>The rod end keeps the pressure outside it: the room's on the way out, and the supply's on the way back.</summary>
    private static Drive Simplified(Drive full) => new(
        full.Options with { IsThermal = false, IsBackCharged = full.Options.Retracts },
        full.Named.Except([full.Options.Retracts ? d_in : d_out]));

    private static (Calculation Constants, Calculation Start, Calculation Step) Declare(Drive drive)
    {
        bool isBack = drive.Options.Retracts;
        (Symbol pressure, Symbol flow, Symbol held) = isBack ? (P2, G_out, P1) : (P1, G_in, P2);
        (Symbol upstream, Symbol downstream) = isBack ? (P_before, p_atm) : (P_supply, P_before);
        Formula Passing(Symbol from) => MassFlow.With((m_dot, flow), (p1_abs, from));
        Formula Falling(Symbol from, Symbol to) => Ratio.With((p1_abs, from), (p2_abs, to));

        CylinderEquations equations = new(drive);
        Formula volume = isBack ? CylinderEquations.EmptyingVolume : CylinderEquations.DrivingVolume;
        Renaming earlier = new((x, x_before), (velocity, v_before), (held, isBack ? drive.Source : p_atm));
        Expr rising =
            equations.Rates.First(rate => rate.Of == pressure).Is.Replace(volume.Target, volume.Right).Replace(pressure, P_before);
        Expr speed = v_before + (accel * dt);
        Rule[] step =
        [
            time.Is(time_before + dt),
            new Piecewise(new(downstream <= upstream, Falling(upstream, downstream), Falling(downstream, upstream))),
            Choking,
            Simple[1],
            new Piecewise(new(downstream <= upstream, Passing(upstream), flow.Is(-Passing(downstream).Right))),
            pressure.Is(P_before + (rising.Renamed(earlier) * dt)),
            equations.NetForce.Renamed(earlier),
            accel.Is(equations.Acceleration(friction).Renamed(earlier)),
            new Piecewise(new(speed > 0, velocity.Is(speed), velocity.Is(Expr.Quantity(0, "m/s")))),
            x.Is(x_before + (velocity * dt)),
        ];
        Formula start = pressure.Is(isBack ? P_supply : p_atm + ((friction + drive.Resistance) / A1));
        return (
            new([PipeFlow.Area.With((d, isBack ? d_out : d_in)), Simple[0]]),
            new([start, time.Is(0), velocity.Is(0), x.Is(0)]),
            new(step));
    }
}

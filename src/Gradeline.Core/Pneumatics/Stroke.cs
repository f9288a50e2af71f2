using Gradeline.Core.Integration;
using static Gradeline.Core.Pneumatics.CylinderOde;

namespace Gradeline.Core.Pneumatics;

internal enum Ending
{
    Finished,

    /// <summary>The time allowed ran out first.</summary>
    Unfinished,

    /// <summary>The steps allowed ran out first.</summary>
    Lost,
}

/// <summary>A piston followed from the opening of the valve to the far stop, through every start and halt.</summary>
internal sealed class Stroke
{
    private readonly Cylinder _cylinder;
    private readonly CylinderOde _ode;
    private readonly Integrator _integrator;
    private readonly List<Moment> _trace = [];

    public Stroke(Cylinder cylinder, StrokeLimits limits)
    {
        (_cylinder, _ode) = (cylinder, new CylinderOde(cylinder));
        double room = cylinder.Temperature, air = cylinder.Atmosphere * cylinder.DeadVolume / (cylinder.GasConstant * room);
        Range used = cylinder.Kappa is null ? ..T1 : ..;
        double[] state = [0, 0, cylinder.Driving.Start, cylinder.Emptying.Start, 0, room, room];

        // A position counts against the length of the dead volume too, since the pressure there follows it.
        double length = Math.Min(cylinder.Stroke / 10, cylinder.DeadVolume / cylinder.Driving.Area), speed = cylinder.Stroke / 2;
        double[] scales = [length, speed, cylinder.Atmosphere, cylinder.Atmosphere, air, room, room];
        _integrator = new Integrator(_ode, state[used], scales[used], limits.Tolerance)
        {
            MostSteps = limits.MostSteps,
            LongestStep = limits.TraceStep ?? double.PositiveInfinity,
            AfterStep = limits.TraceStep is null ? null : () => _trace.Add(Now),
        };
        _trace.Add(Now);
        Ending = Follow(limits.Horizon);
        End = Now;
    }

    public Ending Ending { get; }

    public Moment End { get; }

    /// <summary>When the piston first moved, if it did.</summary>
    public double? Started { get; private set; }

    /// <summary>Its first entry into the cushion.</summary>
    public Moment? Cushioned { get; private set; }

    /// <summary>How often its forward motion stopped before any cushion.</summary>
    public int Stops { get; private set; }

    /// <summary>Whether the cushion threw it back.</summary>
    public bool Rebounds { get; private set; }

    public int Steps => _integrator.Steps;

    public IReadOnlyList<Moment> Trace => _trace;

    private Moment Now
    {
        get
        {
            double[] state = _integrator.State;
            (double t1, double t2) = _cylinder.Kappa is null ? (_cylinder.Temperature, _cylinder.Temperature) : (state[T1], state[T2]);
            (double x, double v) = _ode.Direction == 0 ? (_ode.RestingPlace, 0) : (state[X], state[V]);
            return new Moment(_integrator.Time, x, v, state[P1], state[P2], t1, t2, state[Air]);
        }
    }

    private Ending Follow(double horizon)
    {
        double[] state = _integrator.State;
        Go(_ode.DirectionFromRest(state));
        while (_integrator.RunToEvent(horizon) is { } guard)
        {
            if (_ode.Direction == 0)
            {
                Go(guard == 0 ? 1 : -1);
            }
            else if (guard == CrossesCushion)
            {
                (state[X], _ode.IsInCushion) = (_ode.CushionStart, _ode.Direction > 0);
                Cushioned ??= Now;
            }
            else if (guard == MeetsStop && _ode.Direction > 0)
            {
                state[X] = _cylinder.Stroke;
                return Ending.Finished;
            }
            else
            {
                Stops += _ode.Direction > 0 && Cushioned is null ? 1 : 0;
                Rebounds |= Cushioned is not null && _ode.Direction < 0;
                _ode.RestingPlace = guard == MeetsStop ? 0 : state[X];
                Go(_ode.DirectionFromRest(state));
            }
        }

        return _integrator.Time < horizon ? Ending.Lost : Ending.Unfinished;
    }

    private void Go(int direction)
    {
        (_ode.Direction, _integrator.State[X], _integrator.State[V]) = (direction, _ode.RestingPlace, 0);
        Started ??= direction == 0 ? null : _integrator.Time;
    }
}

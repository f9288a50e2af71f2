using Gradeline.Core.Numbers;

namespace Gradeline.Core.Integration;

/// <summary>
/// Follows equations from one event to the next, with each step's error held to a tolerance. It steps explicitly while that is
/// stable, and implicitly while the equations are stiff.
/// </summary>
internal sealed class Integrator
{
    private const double Safety = 0.9, MostGrowth = 6, LeastGrowth = 0.1, FirstStep = 1e-5;

    /// <summary>How many steps must speak for the other method before it takes over.</summary>
    private const int Patience = 6;

    private const int MostHalvings = 40;

    private readonly IOde _ode;
    private readonly double[] _scales, _slope;
    private readonly double _tolerance;
    private readonly Stepper _explicit;
    private Stepper? _implicit;
    private Stepper _method;
    private double _step = FirstStep;
    private int _doubts;

    /// <param name="ode">The equations.</param>
    /// <param name="state">Where they start. It is kept up to date, and may be changed between events.</param>
    /// <param name="scales">For each variable, the size below which its error is judged absolutely.</param>
    /// <param name="tolerance">The relative error allowed in one step.</param>
    public Integrator(IOde ode, double[] state, double[] scales, double tolerance)
    {
        (_ode, State, _scales, _tolerance, _slope) = (ode, state, scales, tolerance, new double[state.Length]);
        _method = _explicit = new DormandPrince(ode, scales);
    }

    public double[] State { get; }

    public double Time { get; private set; }

    /// <summary>All that were tried, those that were rejected or that located an event included.</summary>
    public int Steps { get; private set; }

    public int MostSteps { get; init; } = int.MaxValue;

    public double LongestStep { get; init; } = double.PositiveInfinity;

    /// <summary>Is called after every step.</summary>
    public Action? AfterStep { get; init; }

    /// <summary>The guard that has just reached zero. Null once the time is up, or the steps have run out.</summary>
    public int? RunToEvent(double until)
    {
        _ode.Slope(State, _slope);
        while (Time < until && TakeStep(Math.Min(LongestStep, until - Time)) is { } taken)
        {
            int? met = FirstEvent(ref taken);
            Time = taken >= until - Time ? until : Time + taken;
            _method.Next.CopyTo(State, 0);
            _method.NextSlope.CopyTo(_slope, 0);
            AfterStep?.Invoke();
            if (met is not null)
            {
                return met;
            }

            ChooseMethod(taken);
        }

        return null;
    }

    private double? TakeStep(double longest)
    {
        _method.Prepare(State, _slope);
        for (double most = MostGrowth; Steps < MostSteps; most = 1)
        {
            double step = Math.Min(_step, longest);
            Try(step);
            double error = ErrorSize(), growth = Safety * Math.Pow(error, -1.0 / _method.ErrorOrder);
            _step = step * (double.IsNaN(growth) ? LeastGrowth : Math.Clamp(growth, LeastGrowth, most));
            if (error <= 1)
            {
                return step;
            }
        }

        return null;
    }

    private void Try(double step)
    {
        Steps++;
        _method.Step(State, _slope, step);
    }

    /// <summary>The root mean square of the errors, each as a share of what is allowed.</summary>
    private double ErrorSize()
    {
        double sum = 0;
        for (int i = 0; i < State.Length; i++)
        {
            double share = _method.Error[i] / (_scales[i] + Math.Max(Math.Abs(State[i]), Math.Abs(_method.Next[i])));
            sum += double.IsFinite(_method.NextSlope[i]) ? share * share : double.NaN;
        }

        return Math.Sqrt(sum / State.Length) / _tolerance;
    }

    /// <summary>Cuts the step short at its first event. A shorter step may show an event that the whole one had stepped over.</summary>
    private int? FirstEvent(ref double step)
    {
        int? met = null;
        for (int round = 0; round < _ode.Guards; round++)
        {
            int guard = 0;
            while (guard < _ode.Guards && (guard == met || _ode.Guard(guard, _method.Next) >= 0))
            {
                guard++;
            }

            if (guard == _ode.Guards)
            {
                break;
            }

            (met, step) = (guard, Locate(guard, step));
        }

        return met;
    }

    /// <summary>The step that ends on the event. It is found with real steps, so it is as exact as any other.</summary>
    private double Locate(int guard, double step)
    {
        double After(double length)
        {
            Try(length);
            return _ode.Guard(guard, _method.Next);
        }

        Sample before = new(0, _ode.Guard(guard, State)), after = new(step, _ode.Guard(guard, _method.Next));

        // A guard starts from zero just after its own event, as a velocity does after a start.
        for (int i = 0; before.Y <= 0 && i < MostHalvings; i++)
        {
            Sample half = new(after.X / 2, After(after.X / 2));
            (before, after) = half.Y > 0 ? (half, after) : (before, half);
        }

        double root = before.Y > 0 ? Bracket.Root(After, before, after, precision: 1e-12) : after.X;
        Try(root);
        return root;
    }

    private void ChooseMethod(double step)
    {
        _doubts = _method.IsIllSuited(step) ? _doubts + 1 : Math.Max(0, _doubts - 1);
        if (_doubts >= Patience)
        {
            (_method, _doubts) = (_method == _explicit ? _implicit ??= new Rosenbrock(_ode, _scales) : _explicit, 0);
        }
    }
}

namespace Gradeline.Core.Pneumatics;

/// <summary>Follows the strokes of one job, and sees that together they take no more than some seconds.</summary>
internal sealed class Simulator
{
    private const int TracePoints = 400;

    private long _stepsLeft = 40_000_000;

    /// <summary>Once this is so, every further stroke is lost at once.</summary>
    public bool IsSpent => _stepsLeft <= 0;

    public Stroke Follow(Cylinder cylinder, StrokeLimits? limits = null)
    {
        limits ??= StrokeLimits.Usual;
        Stroke stroke = new(cylinder, _stepsLeft < limits.MostSteps ? limits with { MostSteps = (int)_stepsLeft } : limits);
        _stepsLeft -= stroke.Steps;
        return stroke;
    }

    /// <summary>Infinite for a piston that does not arrive.</summary>
    public double TimeOf(Cylinder cylinder, StrokeLimits? limits = null) =>
        Follow(cylinder, limits) is { Ending: Ending.Finished } stroke ? stroke.End.Time : double.PositiveInfinity;

    /// <summary>Points close enough for a curve: to the end of the stroke, or until a stalled piston has settled.</summary>
    public static IReadOnlyList<Moment> Trace(Cylinder cylinder)
    {
        Stroke rough = new(cylinder, new StrokeLimits { TraceStep = double.PositiveInfinity });
        Moment end = rough.End;
        bool Differs(Moment moment) => Math.Abs(moment.X - end.X) > 0.002 * cylinder.Stroke
            || Math.Abs(moment.P1 - end.P1) + Math.Abs(moment.P2 - end.P2) > 0.002 * Math.Max(end.P1, cylinder.Emptying.Start);
        double span = rough.Ending == Ending.Finished ? end.Time : rough.Trace.LastOrDefault(Differs)?.Time ?? 0;
        span = span > 0 ? span : 1;
        return new Stroke(cylinder, new StrokeLimits { TraceStep = span / TracePoints, Horizon = Math.Min(1.2 * span, StrokeLimits.Hour) })
            .Trace;
    }
}

namespace Gradeline.Networks.Surge;

/// <summary>A value that runs straight from point to point in time, and may jump. At the instant of a jump it has not yet jumped.</summary>
internal sealed class Timeline(double first)
{
    /// <summary>In seconds: more than the rounding of a number of steps.</summary>
    private const double Instant = 1e-9;

    private readonly List<double> _times = [0], _values = [first];

    /// <summary>Adds an event, which ends any that is still going on. They must come in the order of their starts.</summary>
    public Timeline Then(SurgeEvent change, double last)
    {
        double before = At(change.Start + (2 * Instant));
        int kept = _times.FindLastIndex(time => time <= change.Start) + 1;
        _times.RemoveRange(kept, _times.Count - kept);
        _values.RemoveRange(kept, _values.Count - kept);
        Add(change.Start, before);
        for (int i = 0; i < (change.Law?.Count ?? 1); i++)
        {
            Add(change.Start + (change.Law?.X[i] ?? change.Over ?? 0), change.Law?.Y[i] ?? last);
        }

        return this;
    }

    public double At(double time)
    {
        int from = _times.Count - 1;
        while (from >= 0 && _times[from] >= time - Instant)
        {
            from--;
        }

        return from < 0 ? first
            : from == _times.Count - 1 ? _values[from]
            : double.Lerp(_values[from], _values[from + 1], Math.Min(1, (time - _times[from]) / (_times[from + 1] - _times[from])));
    }

    private void Add(double time, double value)
    {
        _times.Add(time);
        _values.Add(value);
    }
}

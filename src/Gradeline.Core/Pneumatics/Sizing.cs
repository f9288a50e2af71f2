using Gradeline.Core.Numbers;

namespace Gradeline.Core.Pneumatics;

/// <summary>
/// Finds the sizes at which a stroke takes a wanted time. There may be two, since a small bore is too weak and a large one fills too
/// slowly, or none. So it scans the whole range before it closes in.
/// </summary>
/// <param name="timeAt">The time for a size, if it is under the second value; else anything longer.</param>
/// <param name="range">The sizes to try, all above zero.</param>
internal sealed class Sizing(Func<double, double, double> timeAt, Interval range)
{
    private const int PerDecade = 8;

    /// <summary>A stroke that takes this many times too long need not be followed to its end.</summary>
    private const double Hopeless = 3;

    /// <summary>The smallest first.</summary>
    public List<double> Solve(double wanted)
    {
        // The reciprocal stays finite through a stall.
        double Surplus(double size) => (wanted / timeAt(size, Hopeless * wanted)) - 1;
        List<Sample> samples = Scan(Surplus);
        if (samples.TrueForAll(sample => sample.Y < 0))
        {
            samples.Add(Peak(samples, Surplus));
            samples.Sort((a, b) => a.X.CompareTo(b.X));
        }

        // A bracket may hold only a jump, such as that from a piston that never starts to one that runs freely.
        return
        [
            .. samples.Zip(samples.Skip(1)).Where(pair => pair.First.Y < 0 != pair.Second.Y < 0)
                .Select(pair => Bracket.Root(Surplus, pair.First, pair.Second, precision: 1e-9))
                .Where(size => Math.Abs(Surplus(size)) < 1e-4),
        ];
    }

    /// <summary>The size whose time comes closest, with that time. Null if no size completes the stroke.</summary>
    public Sample? Nearest(double wanted)
    {
        double Closeness(double size) => timeAt(size, StrokeLimits.Hour) is var time && time > wanted ? wanted / time : time / wanted;
        Sample best = Peak(Scan(Closeness), Closeness);
        return best.Y > 0 ? new Sample(best.X, timeAt(best.X, StrokeLimits.Hour)) : null;
    }

    private static Sample Peak(List<Sample> samples, Func<double, double> function)
    {
        int best = samples.IndexOf(samples.MaxBy(sample => sample.Y));
        (double from, double to) = (samples[Math.Max(0, best - 1)].X, samples[Math.Min(samples.Count - 1, best + 1)].X);
        double at = Search.Minimum(size => -function(size), from, to);
        return new Sample(at, function(at));
    }

    private List<Sample> Scan(Func<double, double> function)
    {
        int steps = Math.Max(PerDecade, (int)Math.Ceiling(PerDecade * Math.Log10(range.High / range.Low)));
        IEnumerable<double> sizes =
            Enumerable.Range(0, steps + 1).Select(i => range.Low * Math.Pow(range.High / range.Low, (double)i / steps));
        return [.. sizes.Select(size => new Sample(size, function(size)))];
    }
}

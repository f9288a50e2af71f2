using Gradeline.Core.Numbers;

namespace Gradeline.Core.Solving;

/// <summary>Finds every root of a function of one variable, with no starting guess.</summary>
internal sealed class Scan(Func<double, double> function)
{
    /// <summary>No law has this many roots. So many changes of sign are the rounding in something that is zero throughout.</summary>
    private const int MostRoots = 8;

    private const int Halvings = 52, Stride = 48;

    /// <summary>
    /// For a function that turns at most once: if its ends have opposite signs it has just one root, which halving the grid finds.
    /// Null if they do not.
    /// </summary>
    public double? OnlyRoot(double[] grid)
    {
        (int first, int last) = (0, grid.Length - 1);
        (Sample low, Sample high) = (At(grid[first]), At(grid[last]));
        while (double.IsNaN(low.Y) && first + Stride < last)
        {
            low = At(grid[first += Stride]);
        }

        while (Straddle(low, high) && last - first > 1)
        {
            int middle = (first + last) / 2;
            Sample here = At(grid[middle]);
            (first, low, last, high) = Straddle(low, here) ? (first, low, middle, here) : (middle, here, last, high);
        }

        return Straddle(low, high) ? Bracket.Root(function, low, high) : null;
    }

    /// <summary>
    /// Every place where the function meets zero or changes sign, poles included. Null when it is zero over a whole stretch, and
    /// so does not determine the variable.
    /// </summary>
    public List<double>? AllRoots(double[] grid)
    {
        List<Sample> samples = Sorted(grid.Select(At));
        samples = Sorted([.. samples, .. samples.Zip(samples.Skip(1), Edge).SelectMany(edge => edge)]);
        samples = Sorted(
            [.. samples, .. Enumerable.Range(1, samples.Count - 2).SelectMany(i => Dip(samples[i - 1], samples[i], samples[i + 1]))]);
        List<double> roots = [];
        bool isFlat = false;
        for (int i = 0; i < samples.Count; i++)
        {
            if (samples[i].Y == 0)
            {
                List<Sample> level = [.. samples.Skip(i).TakeWhile(sample => sample.Y == 0)];
                bool isPoint =
                    level[^1].X - level[0].X <= 1e-6 * Math.Abs(level[0].X) || (level.Exists(each => each.X == 0) && level[^1].X < 1e-9);
                if (isPoint)
                {
                    roots.Add(level.MinBy(each => Math.Abs(each.X)).X);
                }
                else
                {
                    isFlat = true;
                }

                i += level.Count - 1;
            }
            else if (i > 0 && Straddle(samples[i - 1], samples[i]))
            {
                roots.Add(Bracket.Root(function, samples[i - 1], samples[i]));
            }
        }

        return roots.Count > MostRoots || (isFlat && roots.Count == 0) ? null : roots;
    }

    private static bool Straddle(Sample a, Sample b) => (a.Y < 0 && b.Y > 0) || (a.Y > 0 && b.Y < 0);

    private static List<Sample> Sorted(IEnumerable<Sample> samples) =>
        [.. samples.DistinctBy(sample => sample.X).OrderBy(sample => sample.X)];

    private Sample At(double x) => new(x, function(x) is var y && double.IsFinite(y) ? y : double.NaN);

    /// <summary>Samples ever closer to where the function ceases to have a value, since a root may lie just short of there.</summary>
    private IEnumerable<Sample> Edge(Sample a, Sample b)
    {
        for (int i = 0; i < Halvings && double.IsNaN(a.Y) != double.IsNaN(b.Y); i++)
        {
            Sample middle = At((a.X + b.X) / 2);
            (a, b) = double.IsNaN(middle.Y) == double.IsNaN(a.Y) ? (middle, b) : (a, middle);
            yield return middle;
        }
    }

    /// <summary>The bottom of a dip towards zero, which may hide two roots between neighbouring samples.</summary>
    private IEnumerable<Sample> Dip(Sample before, Sample here, Sample after)
    {
        double sign = Math.CopySign(1, here.Y), depth = sign * here.Y;
        if (depth > 0 && depth <= Math.Min(sign * before.Y, sign * after.Y)
            && depth * (1 + 1e-9) < Math.Max(sign * before.Y, sign * after.Y))
        {
            yield return At(Search.Minimum(x => sign * function(x), before.X, after.X));
        }
    }
}

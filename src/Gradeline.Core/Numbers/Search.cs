namespace Gradeline.Core.Numbers;

/// <summary>
/// Searches over one variable that scan before they refine. Zoned laws jump and have flat stretches, where a method that
/// trusts the slope stops at the wrong place.
/// </summary>
internal static class Search
{
    private const int ScanSteps = 32;
    private const int Refinements = 40;

    /// <summary>Where the cost is least between the two ends. A cost that is not a number counts as the worst.</summary>
    public static double Minimum(Func<double, double> cost, double from, double to)
    {
        double step = (to - from) / ScanSteps, best = from, least = double.PositiveInfinity;
        for (int i = 0; i <= ScanSteps; i++)
        {
            Try(from + (i * step));
        }

        for (int i = 0; i < Refinements / 2; i++)
        {
            step /= 2;
            double centre = best;
            Try(Math.Max(from, centre - step));
            Try(Math.Min(to, centre + step));
        }

        return best;

        void Try(double x)
        {
            if (cost(x) is var found && found < least)
            {
                (best, least) = (x, found);
            }
        }
    }

    /// <summary>The first place between the two ends where the test holds, or null when it never does.</summary>
    public static double? First(Func<double, bool> holds, double from, double to)
    {
        double step = (to - from) / ScanSteps;
        for (int i = 0; i <= ScanSteps; i++)
        {
            double found = from + (i * step);
            if (!holds(found))
            {
                continue;
            }

            for (int halving = 0; i > 0 && halving < Refinements; halving++)
            {
                step /= 2;
                found -= holds(found - step) ? step : 0;
            }

            return found;
        }

        return null;
    }
}

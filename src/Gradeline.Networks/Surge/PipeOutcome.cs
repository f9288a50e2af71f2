namespace Gradeline.Networks.Surge;

/// <summary>A pressure head, with where in its pipe and when it occurs.</summary>
internal readonly record struct Peak(double Head, double Distance, double Time);

/// <summary>What a pipe has borne.</summary>
internal sealed class PipeOutcome
{
    public PipeOutcome(Network network, Layout layout, int link, double step)
    {
        Pipe = (Pipe)network.Links[link];
        (Joint from, Joint to, Line? line) = layout.Pipes[link];
        (double first, double last) = layout.Elevations(link);
        Grid grid = layout.Grid;
        (Reaches, Cavity) = (line?.Reaches ?? 0, line?.Cavity);
        Speed = line is null ? null : Pipe.Length / (Reaches * step);
        (Highest, Lowest) = (new(from.Highest.Head - first, 0, from.Highest.Time), new(from.Lowest.Head - first, 0, from.Lowest.Time));
        Meet(new(to.Highest.Head - last, Pipe.Length, to.Highest.Time), new(to.Lowest.Head - last, Pipe.Length, to.Lowest.Time));
        for (int i = 1; i < Reaches; i++)
        {
            (int point, double along) = (line!.First + i, (double)i / Reaches);
            double elevation = double.Lerp(first, last, along), distance = along * Pipe.Length;
            Meet(
                new((grid.Highest[point] / 2) - elevation, distance, grid.HighestAt[point]),
                new((grid.Lowest[point] / 2) - elevation, distance, grid.LowestAt[point]));
        }
    }

    public Pipe Pipe { get; }

    /// <summary>None for a pipe that was taken as rigid.</summary>
    public int Reaches { get; }

    /// <summary>At which waves crossed it on the grid.</summary>
    public double? Speed { get; }

    public Peak Highest { get; private set; }

    public Peak Lowest { get; private set; }

    /// <summary>Between its ends.</summary>
    public CavityLog? Cavity { get; }

    public bool IsOverloaded => Highest.Head > Pipe.Rating;

    /// <summary>Of extremes that only rounding tells apart, the earlier stands.</summary>
    private void Meet(Peak high, Peak low)
    {
        const double Rounding = 1e-6;
        static bool Beats(double excess, Peak peak, Peak old) => excess > Rounding || (excess > -Rounding && peak.Time < old.Time);
        Highest = Beats(high.Head - Highest.Head, high, Highest) ? high : Highest;
        Lowest = Beats(Lowest.Head - low.Head, low, Lowest) ? low : Lowest;
    }
}

namespace Gradeline.Networks.Model;

/// <summary>A place on a map, in any one unit.</summary>
internal readonly record struct MapPoint(double X, double Y);

/// <summary>Multipliers that follow one another, a pattern step each, and then start again.</summary>
internal sealed record Pattern(string Id, IReadOnlyList<double> Factors)
{
    public double At(long period) => Factors[(int)(period % Factors.Count)];
}

/// <summary>A flow that leaves the system, or enters it if negative.</summary>
internal readonly record struct Demand(double Flow, Pattern? Pattern);

/// <param name="Id">Its name.</param>
/// <param name="Elevation">The level at which its pressure is reckoned.</param>
internal abstract record Node(string Id, double Elevation)
{
    public MapPoint? Position { get; init; }
}

/// <summary>A node whose head is to be found.</summary>
internal sealed record Junction(string Id, double Elevation, params Demand[] Demands) : Node(Id, Elevation)
{
    /// <summary>Its emitter's flow under a metre of head.</summary>
    public double Emitter { get; init; }
}

/// <summary>A surface that keeps its level, which is its elevation, whatever flows.</summary>
internal sealed record Reservoir(string Id, double Elevation) : Node(Id, Elevation)
{
    /// <summary>The gauge pressure above it, as a head.</summary>
    public double GasHead { get; init; }

    /// <summary>The elevation at which its pipes leave it, where that is known.</summary>
    public double? Intake { get; init; }

    /// <summary>Multiplies its level.</summary>
    public Pattern? Pattern { get; init; }

    /// <summary>It is the open air: a jet leaves with its velocity head, and nothing comes back.</summary>
    public bool IsOutlet { get; init; }
}

/// <summary>A store whose level follows its flows. Its elevation is its floor, from which its levels count.</summary>
internal sealed record Tank(string Id, double Elevation, double Level, double Lowest, double Highest, double Diameter) : Node(Id, Elevation)
{
    /// <summary>Its volume against its level, where it is no upright cylinder.</summary>
    public Curve? Volumes { get; init; }

    public bool Overflows { get; init; }

    /// <inheritdoc cref="Reservoir.GasHead"/>
    public double GasHead { get; init; }

    private double Area => Math.PI * Diameter * Diameter / 4;

    public double VolumeAt(double level) => Volumes?.Within(level) ?? Area * level;

    public double AreaAt(double level) => Volumes is { Count: > 1 } curve ? curve.Extended(level).Slope : Area;

    public double LevelAt(double volume) => Volumes?.Inverse.Within(volume) ?? volume / Area;
}

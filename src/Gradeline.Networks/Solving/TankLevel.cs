namespace Gradeline.Networks.Solving;

/// <summary>A tank during a run.</summary>
/// <param name="tank">What it is.</param>
/// <param name="vertex">Its vertex in the skeleton.</param>
internal sealed class TankLevel(Tank tank, int vertex)
{
    /// <summary>In m³/s. A smaller flow is the rounding of none.</summary>
    private const double Still = 3e-11;

    private readonly double _least = tank.VolumeAt(tank.Lowest), _most = tank.VolumeAt(tank.Highest);

    public Tank Tank => tank;

    public int Vertex => vertex;

    public double Volume { get; private set; } = tank.VolumeAt(tank.Level);

    public double Inflow { get; set => field = Math.Abs(value) > Still ? value : 0; }

    public double Level => tank.LevelAt(Volume);

    /// <summary>Of its surface, now.</summary>
    public double Area => tank.AreaAt(Level);

    public bool IsFull => Volume >= _most;

    public bool IsEmpty => Volume <= _least;

    /// <summary>Until it is full or empty. Infinite if it is neither rising nor falling, and zero if it is there already.</summary>
    public double TimeToLimit => TimeTo(Inflow > 0 ? tank.Highest : tank.Lowest);

    /// <summary>Negative if it is moving away from that level.</summary>
    public double TimeTo(double level) => Inflow == 0 ? double.PositiveInfinity : (tank.VolumeAt(level) - Volume) / Inflow;

    /// <summary>The clock ticks in seconds, so a tank that is within one second of a limit is at it.</summary>
    public void Advance(long seconds)
    {
        Volume += Inflow * seconds;
        Volume = Inflow > 0 && Volume + Inflow >= _most ? _most : Inflow < 0 && Volume + Inflow <= _least ? _least : Volume;
    }
}

namespace Gradeline.Networks.Surge;

/// <summary>
/// The points of all the lines, end to end. Each holds the two waves H + BQ and H − BQ, which only friction changes on their way. So
/// a step moves no numbers: it moves where their arrays begin. A head is kept as the sum of its waves, which is twice it.
/// </summary>
internal sealed class Grid
{
    /// <summary>Each line has a whole number of the widest vectors. What slides through its spare points is never read.</summary>
    public const int Widest = 8;

    /// <summary>In metres. A head that has moved by less has set no extreme, and costs no time for one.</summary>
    public const double Rounding = 1e-8;

    /// <summary>So many steps pass before the waves are copied back.</summary>
    private const int Slack = 2048;

    private readonly double[] _forward, _backward;
    private int _slid;

    public Grid(Line[] lines)
    {
        foreach (Line line in Lines = lines)
        {
            (line.First, Size) = (Size, Size + Room(line));
        }

        (_forward, _backward) = (new double[Size + Slack], new double[Size + Slack]);
        (Highest, Lowest, Boiling) = (Filled(double.PositiveInfinity), Filled(double.NegativeInfinity), Filled(double.NegativeInfinity));
        (HighestAt, LowestAt, Gaps) = (new double[Size], new double[Size], new double[Size]);
    }

    public Line[] Lines { get; }

    public int Size { get; }

    /// <summary>H + BQ, which travels towards each line's last point.</summary>
    public Span<double> Forward => _forward.AsSpan(Slack - _slid, Size);

    public Span<double> Backward => _backward.AsSpan(_slid, Size);

    public double[] Highest { get; }

    public double[] Lowest { get; }

    public double[] HighestAt { get; }

    public double[] LowestAt { get; }

    /// <summary>Of the inner points. A line's ends are left to their joints.</summary>
    public double[] Boiling { get; }

    /// <summary>Each cavity's volume times B/Δt: the sum of the waves that would fill it in a step.</summary>
    public double[] Gaps { get; }

    public static int Room(Line line) => (line.Reaches + Widest) / Widest * Widest;

    /// <summary>Gives a line a steady flow, between the heads at its ends and those at which they would boil.</summary>
    public void Start(Line line, double flow, (double First, double Last) heads, (double First, double Last) boiling)
    {
        Span<double> forward = Forward, backward = Backward;
        for (int i = line.First; i <= line.Last; i++)
        {
            double along = (double)(i - line.First) / line.Reaches, head = double.Lerp(heads.First, heads.Last, along);
            (forward[i], backward[i]) = (head + (line.Impedance * flow), head - (line.Impedance * flow));
            (Highest[i], Lowest[i]) = ((2 * head) + Rounding, (2 * head) - Rounding);
            Boiling[i] = i == line.First || i == line.Last ? Boiling[i] : 2 * double.Lerp(boiling.First, boiling.Last, along);
        }
    }

    /// <summary>Moves every wave on by a reach. That leaves one at each end of each line for its joint to give.</summary>
    public void Slide()
    {
        if (_slid == Slack)
        {
            Forward.CopyTo(_forward.AsSpan(Slack));
            Backward.CopyTo(_backward);
            _slid = 0;
        }

        _slid++;
    }

    private double[] Filled(double value)
    {
        double[] values = new double[Size];
        values.AsSpan().Fill(value);
        return values;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Gradeline.Networks.Surge;

/// <summary>One step's work at every point of a grid: its extremes, its cavities and its steady friction.</summary>
internal abstract class Sweep
{
    /// <summary>At this share a reach's friction stops the flow. It never takes more, and so is stable at any step.</summary>
    public const double MostFriction = 0.5;

    /// <summary>Whether to apply each line's steady friction. Any other is left to <see cref="VaryingFriction"/>.</summary>
    public required bool Rubs { get; init; }

    /// <summary>If not, the first boiling is noted, and the pressure then falls freely.</summary>
    public required bool Cavitates { get; init; }

    /// <summary>With the widest vectors that the machine has.</summary>
    public static Sweep Of(Grid grid, double step, bool rubs, bool cavitates) => Vector512.IsHardwareAccelerated
        ? new Sweep<WideLanes>(grid, step) { Rubs = rubs, Cavitates = cavitates }
        : new Sweep<PortableLanes>(grid, step) { Rubs = rubs, Cavitates = cavitates };

    public abstract void Run(double time);
}

/// <inheritdoc/>
internal sealed class Sweep<T>(Grid grid, double step) : Sweep
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(double time)
    {
        ref double forward = ref MemoryMarshal.GetReference(grid.Forward), backward = ref MemoryMarshal.GetReference(grid.Backward);
        ref double highest = ref First(grid.Highest), lowest = ref First(grid.Lowest);
        T most = T.All(MostFriction);
        foreach (Line line in grid.Lines)
        {
            (nuint i, nuint last) = ((nuint)line.First, (nuint)line.Last);
            (T linear, T quadratic) = FrictionOf(line);

            // A point can boil only at a new low, so that a line with no cavity pays nothing for the chance of one.
            for (nuint end = line.IsParted ? 0 : last + 1; i < end; i += (nuint)T.Count)
            {
                T ahead = T.Load(ref forward, i), back = T.Load(ref backward, i), sum = ahead + back;
                if (sum.IsAnyOutside(T.Load(ref lowest, i), T.Load(ref highest, i)))
                {
                    if (sum.IsAnyBelow(T.Load(ref First(grid.Boiling), i)))
                    {
                        break;
                    }

                    Record(sum, i, time);
                }

                T loss = Loss(ahead - back, linear, quadratic, most);
                (ahead - loss).Store(ref forward, i);
                (back + loss).Store(ref backward, i);
            }

            if (i <= last)
            {
                Part(line, i, time);
            }
        }
    }

    private static ref double First(double[] values) => ref MemoryMarshal.GetArrayDataReference(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Loss(T difference, T linear, T quadratic, T most) =>
        difference * (linear + (quadratic * difference.Abs())).AtMost(most);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Linear, T Quadratic) FrictionOf(Line line)
    {
        double share = Rubs ? line.PerSecant : 0;
        return (T.All(share * line.Friction.Linear), T.All(share * line.Friction.Quadratic * line.PerSecant * line.Reaches));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Record(T sum, nuint i, double time)
    {
        T high = T.Load(ref First(grid.Highest), i), low = T.Load(ref First(grid.Lowest), i);
        T now = T.All(time), rounding = T.All(Grid.Rounding);
        (sum - high).WhereAbove(rounding, now, T.Load(ref First(grid.HighestAt), i)).Store(ref First(grid.HighestAt), i);
        (low - sum).WhereAbove(rounding, now, T.Load(ref First(grid.LowestAt), i)).Store(ref First(grid.LowestAt), i);
        high.AtLeast(sum).Store(ref First(grid.Highest), i);
        low.AtMost(sum).Store(ref First(grid.Lowest), i);
    }

    /// <summary>
    /// The rest of a line, with discrete cavities. A point takes the head that fills its cavity within the step, or the vapour's if
    /// that is higher. So a collapse loses no volume, and the result is continuous in its time.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Part(Line line, nuint i, double time)
    {
        if (!Cavitates)
        {
            line.Cavity ??= new CavityLog(time);
            grid.Boiling.AsSpan(line.First, line.Reaches).Fill(double.NegativeInfinity);
        }

        ref double forward = ref MemoryMarshal.GetReference(grid.Forward), backward = ref MemoryMarshal.GetReference(grid.Backward);
        ((T linear, T quadratic), T gaps) = (FrictionOf(line), T.All(0));
        for (; i <= (nuint)line.Last; i += (nuint)T.Count)
        {
            T ahead = T.Load(ref forward, i), back = T.Load(ref backward, i), filled = ahead + back - T.Load(ref First(grid.Gaps), i);
            T sum = filled.AtLeast(T.Load(ref First(grid.Boiling), i)), loss = Loss(ahead - back, linear, quadratic, T.All(MostFriction));
            (sum - filled).Store(ref First(grid.Gaps), i);
            gaps += sum - filled;
            Record(sum, i, time);
            (sum - back - loss).Store(ref forward, i);
            (sum - ahead + loss).Store(ref backward, i);
        }

        double volume = gaps.Sum() * step / line.Impedance;
        (line.IsParted, line.Cavity) = (volume > 0, Cavitates ? CavityLog.Noting(line.Cavity, time, volume) : line.Cavity);
    }
}

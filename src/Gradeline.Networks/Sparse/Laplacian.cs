using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Networks.Sparse;

/// <summary>
/// The LDLᵀ factors of a network of conductances, made again in place at every iteration. Each pivot is the sum of what its vertex
/// conducts to the ground and to later vertices (Grassmann, Taksar and Heyman, 1985). Nothing is subtracted, so an open valve beside
/// a capillary costs no digits.
/// </summary>
internal sealed class Laplacian
{
    /// <summary>With fewer rows than this, a supernode is not worth summing before it is scattered.</summary>
    private const int DenseFrom = 8;

    private readonly FactorShape _shape;
    private readonly int[] _slots;
    private readonly double[] _entries, _pivots, _work, _sum;

    /// <param name="vertices">Numbered in a good order of elimination.</param>
    /// <param name="from">One end of each edge.</param>
    /// <param name="to">The other end.</param>
    public Laplacian(int vertices, int[] from, int[] to)
    {
        _shape = new FactorShape(new Graph(vertices, from, to));
        (Ground, _pivots, _work, _sum) = (new double[vertices], new double[vertices], new double[vertices], new double[vertices]);

        // An edge from a vertex to itself conducts nothing anywhere, and goes to a spare slot.
        (_entries, _slots) = (new double[_shape.Rows.Length + 1], new int[from.Length]);
        for (int edge = 0; edge < from.Length; edge++)
        {
            _slots[edge] = from[edge] == to[edge] ? _shape.Rows.Length : _shape.SlotOf(from[edge], to[edge]);
        }
    }

    /// <summary>What each vertex conducts to a fixed head. Factoring uses it up.</summary>
    public double[] Ground { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factor(double[] conductances)
    {
        (double[] entries, double[] work, double[] ground, double[] pivots) = (_entries, _work, Ground, _pivots);
        (int[] starts, int[] rows, int[] updateStarts, Update[] updates) =
            (_shape.Starts, _shape.Rows, _shape.UpdateStarts, _shape.Updates);
        Array.Clear(entries);
        for (int edge = 0; edge < conductances.Length; edge++)
        {
            entries[_slots[edge]] += conductances[edge];
        }

        for (int column = 0; column < pivots.Length; column++)
        {
            double grounded = ground[column];
            for (int u = updateStarts[column]; u < updateStarts[column + 1]; u++)
            {
                (int first, int last, int tail) = updates[u];
                bool isDense = tail >= DenseFrom && last > first;
                for (int earlier = first; earlier <= last; earlier++)
                {
                    int end = starts[earlier + 1];
                    double share = entries[end - tail - 1], factor = share * pivots[earlier];
                    grounded += share * ground[earlier];
                    for (int at = isDense ? end : end - tail; at < end; at++)
                    {
                        work[rows[at]] += factor * entries[at];
                    }
                }

                if (isDense)
                {
                    AddSupernode(updates[u]);
                }
            }

            double pivot = ground[column] = grounded;
            for (int at = starts[column]; at < starts[column + 1]; at++)
            {
                pivot += entries[at] += work[rows[at]];
                work[rows[at]] = 0;
            }

            double reciprocal = 1 / (pivots[column] = pivot);
            for (int at = starts[column]; at < starts[column + 1]; at++)
            {
                entries[at] *= reciprocal;
            }
        }
    }

    /// <summary>Turns the flows put in at the vertices into the heads that they raise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] vector)
    {
        // One loop over all the entries, since a loop for each short column would be mispredicted at its end.
        (double[] entries, int[] columns, int[] rows) = (_entries, _shape.Columns, _shape.Rows);
        for (int at = 0; at < rows.Length; at++)
        {
            vector[rows[at]] += entries[at] * vector[columns[at]];
        }

        for (int column = 0; column < vector.Length; column++)
        {
            vector[column] /= _pivots[column];
        }

        for (int at = rows.Length - 1; at >= 0; at--)
        {
            vector[columns[at]] += entries[at] * vector[rows[at]];
        }
    }

    /// <summary>Sums its columns four at a time, with vectors, and scatters that sum once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSupernode(Update update)
    {
        (int first, int last, int tail) = update;
        Span<double> sum = _sum.AsSpan(0, tail);
        sum.Clear();
        for (int k = first; k <= last; k += 4)
        {
            ReadOnlySpan<double> a = Column(k, update, out double fa), b = Column(k + 1, update, out double fb);
            ReadOnlySpan<double> c = Column(k + 2, update, out double fc), d = Column(k + 3, update, out double fd);
            int i = 0;
            for (; i + Vector<double>.Count <= tail; i += Vector<double>.Count)
            {
                Vector<double> part = (Vector.Create(a[i..]) * fa) + (Vector.Create(b[i..]) * fb) + (Vector.Create(c[i..]) * fc);
                (Vector.Create<double>(sum[i..]) + part + (Vector.Create(d[i..]) * fd)).CopyTo(sum[i..]);
            }

            for (; i < tail; i++)
            {
                sum[i] += (a[i] * fa) + (b[i] * fb) + (c[i] * fc) + (d[i] * fd);
            }
        }

        ReadOnlySpan<int> rows = _shape.Rows.AsSpan(_shape.Starts[last + 1] - tail, tail);
        for (int i = 0; i < rows.Length; i++)
        {
            _work[rows[i]] += sum[i];
        }
    }

    /// <summary>Past the supernode's end, its last column stands in with a factor of zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Column(int column, Update update, out double factor)
    {
        int start = _shape.Starts[Math.Min(column, update.Last) + 1] - update.Tail;
        factor = column <= update.Last ? _entries[start - 1] * _pivots[column] : 0;
        return _entries.AsSpan(start, update.Tail);
    }
}

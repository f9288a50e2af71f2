namespace Gradeline.Networks.Sparse;

/// <summary>Neighbouring columns that have a row in common, and the same so many rows after it.</summary>
internal readonly record struct Update(int First, int Last, int Tail);

/// <summary>Where the entries of a graph's triangular factor lie, when its vertices are eliminated in the order of their numbers.</summary>
internal sealed class FactorShape
{
    public FactorShape(Graph graph)
    {
        int size = graph.Vertices;
        int[] parents = new int[size], counts = new int[size];
        Array.Fill(parents, -1);
        Walk(graph, parents, counts, null);
        Starts = new int[size + 1];
        for (int column = 0; column < size; column++)
        {
            Starts[column + 1] = checked(Starts[column] + counts[column]);
        }

        (Rows, Columns) = (new int[Starts[size]], new int[Starts[size]]);
        for (int column = 0; column < size; column++)
        {
            Columns.AsSpan(Starts[column], counts[column]).Fill(column);
        }

        Walk(graph, parents, Starts[..size], Rows);

        // A column whose rows are the next column and that column's rows belongs to one supernode with it.
        int[] firsts = new int[size];
        for (int column = 1; column < size; column++)
        {
            firsts[column] = parents[column - 1] == column && counts[column - 1] == counts[column] + 1 ? firsts[column - 1] : column;
        }

        (UpdateStarts, Updates) = ListUpdates(firsts);
    }

    /// <summary>Where each column begins in <see cref="Rows"/>.</summary>
    public int[] Starts { get; }

    public int[] Rows { get; }

    public int[] Columns { get; }

    /// <summary>Where each column's list begins in <see cref="Updates"/>.</summary>
    public int[] UpdateStarts { get; }

    /// <summary>For each column, the earlier ones that add to it.</summary>
    public Update[] Updates { get; }

    public int SlotOf(int one, int other)
    {
        (int column, int row) = (Math.Min(one, other), Math.Max(one, other));
        return Starts[column] + Rows.AsSpan(Starts[column], Starts[column + 1] - Starts[column]).BinarySearch(row);
    }

    /// <summary>A row's entries are the paths up the elimination tree from its neighbours (Liu, 1986).</summary>
    private static void Walk(Graph graph, int[] parents, int[] ends, int[]? rows)
    {
        int[] seen = new int[parents.Length];
        for (int row = 0; row < parents.Length; row++)
        {
            seen[row] = row;
            foreach (int edge in graph.EdgesAt(row))
            {
                for (int column = graph.Across(edge, row); column < row && seen[column] != row; column = parents[column])
                {
                    (seen[column], parents[column]) = (row, parents[column] < 0 ? row : parents[column]);
                    rows?[ends[column]] = row;
                    ends[column]++;
                }
            }
        }
    }

    private (int[] Starts, Update[] Updates) ListUpdates(int[] firsts)
    {
        int size = firsts.Length;
        int[] starts = new int[size + 2];

        // The last column of a supernode speaks for it to all its rows, and any other only to the next column.
        int End(int column) => column + 1 < size && firsts[column + 1] == firsts[column] ? Starts[column] + 1 : Starts[column + 1];
        for (int column = 0; column < size; column++)
        {
            for (int at = Starts[column], end = End(column); at < end; at++)
            {
                starts[Rows[at] + 2]++;
            }
        }

        for (int i = 2; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        var updates = new Update[starts[^1]];
        for (int column = 0; column < size; column++)
        {
            for (int at = Starts[column], end = End(column); at < end; at++)
            {
                updates[starts[Rows[at] + 1]++] = new Update(firsts[column], column, Starts[column + 1] - at - 1);
            }
        }

        return (starts, updates);
    }
}

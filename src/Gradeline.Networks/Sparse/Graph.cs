namespace Gradeline.Networks.Sparse;

/// <summary>For each vertex, the edges that meet it, in one flat array.</summary>
internal sealed class Graph
{
    private readonly int[] _starts, _edges, _from, _to;

    /// <param name="vertices">How many there are.</param>
    /// <param name="from">One end of each edge; negative for an edge to leave out.</param>
    /// <param name="to">The other end.</param>
    public Graph(int vertices, int[] from, int[] to)
    {
        (_from, _to, _starts) = (from, to, new int[vertices + 2]);
        for (int edge = 0; edge < from.Length; edge++)
        {
            if (from[edge] >= 0)
            {
                _starts[from[edge] + 2]++;
                _starts[to[edge] + 2]++;
            }
        }

        for (int i = 2; i < _starts.Length; i++)
        {
            _starts[i] += _starts[i - 1];
        }

        _edges = new int[_starts[^1]];
        for (int edge = 0; edge < from.Length; edge++)
        {
            if (from[edge] >= 0)
            {
                _edges[_starts[from[edge] + 1]++] = edge;
                _edges[_starts[to[edge] + 1]++] = edge;
            }
        }
    }

    public int Vertices => _starts.Length - 2;

    public ReadOnlySpan<int> EdgesAt(int vertex) => _edges.AsSpan(_starts[vertex], _starts[vertex + 1] - _starts[vertex]);

    public int Across(int edge, int vertex) => _from[edge] + _to[edge] - vertex;
}

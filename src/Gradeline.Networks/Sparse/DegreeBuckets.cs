namespace Gradeline.Networks.Sparse;

/// <summary>Vertices in a linked list for each degree, so that one of the least degree is found at once.</summary>
internal sealed class DegreeBuckets(int count)
{
    // Links are stored as the vertex plus one, so that a new array holds empty lists.
    private readonly int[] _first = new int[count + 1], _next = new int[count + 1], _previous = new int[count + 1];
    private readonly int[] _degrees = new int[count];
    private int _least;

    public int DegreeOf(int vertex) => _degrees[vertex];

    /// <summary>For a vertex that has been removed.</summary>
    public void Lower(int vertex, int degree) => _degrees[vertex] = Math.Min(_degrees[vertex], degree);

    public void Add(int vertex, int degree)
    {
        (_degrees[vertex], _next[vertex + 1], _previous[vertex + 1], _least) = (degree, _first[degree], 0, Math.Min(_least, degree));
        _previous[_first[degree]] = vertex + 1;
        _first[degree] = vertex + 1;
    }

    public void Remove(int vertex)
    {
        (int before, int after) = (_previous[vertex + 1], _next[vertex + 1]);
        _previous[after] = before;
        (before == 0 ? ref _first[_degrees[vertex]] : ref _next[before]) = after;
    }

    public int TakeLeast()
    {
        while (_first[_least] == 0)
        {
            _least++;
        }

        int vertex = _first[_least] - 1;
        Remove(vertex);
        return vertex;
    }
}

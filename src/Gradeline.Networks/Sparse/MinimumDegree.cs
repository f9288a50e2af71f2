namespace Gradeline.Networks.Sparse;

/// <summary>
/// An order of elimination that keeps a factor sparse: approximate minimum degree (Amestoy, Davis and Duff, SIAM J. Matrix Anal. Appl. 17,
/// 1996). An eliminated vertex becomes a clique of its neighbours, and vertices with the same neighbours are merged.
/// </summary>
internal sealed class MinimumDegree
{
    private const int None = -1;

    // A vertex's list holds its cliques, then its other neighbours. It never grows, since each new clique replaces something in it.
    private readonly int[] _lists, _start, _length, _cliqueCount;
    private readonly int[]?[] _members;

    /// <summary>How many vertices each stands for; 0 once it is merged or eliminated.</summary>
    private readonly int[] _weight;
    private readonly int[] _cliqueWeight, _outside, _mark, _nextMerged, _lastMerged, _front, _hashes;
    private readonly DegreeBuckets _buckets;
    private int _stamp, _remaining;

    private MinimumDegree(Graph graph)
    {
        int count = _remaining = graph.Vertices;
        int[] New() => new int[count];
        (_start, _length, _cliqueCount, _weight, _cliqueWeight, _outside) = (New(), New(), New(), New(), New(), New());
        (_mark, _nextMerged, _lastMerged, _front, _hashes, _members, _buckets) =
            (New(), New(), New(), New(), New(), new int[count][], new(count));
        List<int> lists = [];
        for (int vertex = 0; vertex < count; vertex++)
        {
            (_start[vertex], _mark[vertex]) = (lists.Count, ++_stamp);
            foreach (int edge in graph.EdgesAt(vertex))
            {
                if (graph.Across(edge, vertex) is var other && _mark[other] != _stamp)
                {
                    lists.Add(other);
                    _mark[other] = _stamp;
                }
            }

            (_length[vertex], _weight[vertex], _nextMerged[vertex], _lastMerged[vertex]) = (lists.Count - _start[vertex], 1, None, vertex);
            _buckets.Add(vertex, _length[vertex]);
        }

        _lists = [.. lists];
    }

    /// <summary>Each vertex's place in the order.</summary>
    public static int[] Ranks(Graph graph)
    {
        MinimumDegree ordering = new(graph);
        int[] ranks = new int[graph.Vertices];
        for (int rank = 0; rank < ranks.Length;)
        {
            int pivot = ordering._buckets.TakeLeast();
            ordering.Eliminate(pivot);
            for (int vertex = pivot; vertex != None; vertex = ordering._nextMerged[vertex])
            {
                ranks[vertex] = rank++;
            }
        }

        return ranks;
    }

    private Span<int> ListOf(int vertex) => _lists.AsSpan(_start[vertex], _length[vertex]);

    private void Eliminate(int pivot)
    {
        _remaining -= _weight[pivot];
        _weight[pivot] = 0;
        Span<int> front = Neighbours(pivot);
        WeighCliquesOutside(front);
        for (int i = 0; i < front.Length; i++)
        {
            _hashes[i] = Prune(front[i], pivot);
        }

        MergeTwins(front);
        (int kept, int weight) = (0, 0);
        foreach (int vertex in front)
        {
            (front[kept], weight) = (vertex, weight + _weight[vertex]);
            kept += _weight[vertex] > 0 ? 1 : 0;
        }

        (_members[pivot], _cliqueWeight[pivot]) = (front[..kept].ToArray(), weight);
        foreach (int vertex in front[..kept])
        {
            _buckets.Add(vertex, Math.Min(_buckets.DegreeOf(vertex) + weight, _remaining) - _weight[vertex]);
        }
    }

    /// <summary>Marks them, and dissolves the pivot's cliques into the new one.</summary>
    private Span<int> Neighbours(int pivot)
    {
        int count = 0;
        _stamp++;
        Span<int> list = ListOf(pivot);
        for (int i = 0; i <= _cliqueCount[pivot]; i++)
        {
            bool isClique = i < _cliqueCount[pivot];
            foreach (int vertex in isClique ? _members[list[i]] : list[i..])
            {
                if (_weight[vertex] > 0 && _mark[vertex] != _stamp)
                {
                    (_mark[vertex], _front[count++]) = (_stamp, vertex);
                    _buckets.Remove(vertex);
                }
            }

            _members[isClique ? list[i] : pivot] = null;
        }

        return _front.AsSpan(0, count);
    }

    private void WeighCliquesOutside(Span<int> front)
    {
        foreach (int vertex in front)
        {
            foreach (int clique in ListOf(vertex)[.._cliqueCount[vertex]])
            {
                _outside[clique] = (_mark[clique] == _stamp ? _outside[clique] : _cliqueWeight[clique]) - _weight[vertex];
                _mark[clique] = _stamp;
            }
        }
    }

    /// <summary>Drops from a vertex's list all that the new clique covers, and returns a hash of the rest.</summary>
    private int Prune(int vertex, int pivot)
    {
        Span<int> list = ListOf(vertex);
        int kept = 0, degree = 0, hash = 0;
        foreach (int clique in list[.._cliqueCount[vertex]])
        {
            if (_members[clique] is not null && _outside[clique] > 0)
            {
                (list[kept++], degree, hash) = (clique, degree + _outside[clique], hash + clique);
            }
        }

        int cliques = kept;
        foreach (int other in list[_cliqueCount[vertex]..])
        {
            if (_weight[other] > 0 && _mark[other] != _stamp)
            {
                (list[kept++], degree, hash) = (other, degree + _weight[other], hash + other);
            }
        }

        if (kept == 0)
        {
            _remaining -= _weight[vertex];
            Merge(vertex, pivot);
            return None;
        }

        list[kept] = list[cliques];
        (list[cliques], _cliqueCount[vertex], _length[vertex]) = (pivot, cliques + 1, kept + 1);
        _buckets.Lower(vertex, degree);
        return hash;
    }

    private void MergeTwins(Span<int> front)
    {
        _hashes.AsSpan(0, front.Length).Sort(front);
        for (int i = 0; i + 1 < front.Length; i++)
        {
            for (int j = i + 1; j < front.Length && _hashes[j] == _hashes[i] && _weight[front[i]] > 0; j++)
            {
                if (_weight[front[j]] > 0 && HaveOneList(front[i], front[j]))
                {
                    _weight[front[i]] += _weight[front[j]];
                    Merge(front[j], front[i]);
                }
            }
        }
    }

    private bool HaveOneList(int one, int other)
    {
        _stamp++;
        foreach (int entry in ListOf(one))
        {
            _mark[entry] = _stamp;
        }

        bool same = _length[one] == _length[other];
        foreach (int entry in ListOf(other))
        {
            same &= _mark[entry] == _stamp;
        }

        return same;
    }

    private void Merge(int vertex, int into) =>
        (_nextMerged[_lastMerged[into]], _lastMerged[into], _weight[vertex]) = (vertex, _lastMerged[vertex], 0);
}

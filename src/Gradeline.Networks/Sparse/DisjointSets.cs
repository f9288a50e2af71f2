namespace Gradeline.Networks.Sparse;

/// <summary>Which of some items have been joined, directly or through others.</summary>
internal sealed class DisjointSets
{
    private readonly int[] _parents;

    public DisjointSets(int count)
    {
        _parents = new int[count];
        Reset();
    }

    public void Reset()
    {
        for (int i = 0; i < _parents.Length; i++)
        {
            _parents[i] = i;
        }
    }

    /// <summary>The same item for all of one set.</summary>
    public int RootOf(int item)
    {
        while (_parents[item] != item)
        {
            item = _parents[item] = _parents[_parents[item]];
        }

        return item;
    }

    public void Join(int one, int other) => _parents[RootOf(one)] = RootOf(other);
}

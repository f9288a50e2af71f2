namespace Gradeline.Core.Uncertainty;

/// <summary>Adds up components source by source, in linear time however many runs they come from.</summary>
/// <param name="capacity">How many will be added.</param>
internal struct ComponentSum(int capacity)
{
    /// <summary>Up to here a scan beats an index. One run stays below it; a mean over many does not.</summary>
    private const int MostToScan = 64;

    private readonly Component[] _sums = new Component[capacity];
    private readonly Dictionary<Source, int>? _index = capacity > MostToScan ? new(capacity / 2) : null;
    private int _count;

    public void Add(Source source, double size)
    {
        int at = Find(source);
        _sums[at] = new Component(source, _sums[at].Size + size);
        _count = Math.Max(_count, at + 1);
    }

    /// <summary>The sums, less those that cancelled.</summary>
    public readonly Component[] ToArray()
    {
        int kept = 0;
        for (int i = 0; i < _count; i++)
        {
            _sums[kept] = _sums[i];
            kept += _sums[i].Size == 0 ? 0 : 1;
        }

        return kept == _sums.Length ? _sums : _sums[..kept];
    }

    private readonly int Find(Source source)
    {
        if (_index is not null)
        {
            return _index.TryAdd(source, _count) ? _count : _index[source];
        }

        int at = 0;
        while (at < _count && _sums[at].Source != source)
        {
            at++;
        }

        return at;
    }
}

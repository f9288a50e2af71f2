namespace Gradeline.Core.Uncertainty;

/// <summary>Adds up components source by source, in linear time however many runs they come from.</summary>
internal sealed class ComponentSum
{
    /// <summary>Up to here a scan beats an index. One run stays below it; a mean over many does not.</summary>
    private const int MostToScan = 32;

    private Component[] _sums = new Component[8];
    private int _count;
    private Dictionary<(Source, int), int>? _index;

    public void Add(Component component)
    {
        int at = Find(component);
        if (at < _count)
        {
            _sums[at] = component with { Size = _sums[at].Size + component.Size };
            return;
        }

        if (_count == _sums.Length)
        {
            Array.Resize(ref _sums, 2 * _count);
        }

        _sums[_count++] = component;
    }

    /// <summary>The sums, less those that cancelled.</summary>
    public Component[] ToArray() => Array.FindAll(_sums, component => component.Size != 0);

    private int Find(Component component)
    {
        if (_count > MostToScan)
        {
            return LookUp(component);
        }

        int at = 0;
        while (at < _count && (_sums[at].Source != component.Source || _sums[at].Axis != component.Axis))
        {
            at++;
        }

        return at;
    }

    private int LookUp(Component component)
    {
        _index ??= [];
        while (_index.Count < _count)
        {
            _index.Add((_sums[_index.Count].Source, _sums[_index.Count].Axis), _index.Count);
        }

        return _index.GetValueOrDefault((component.Source, component.Axis), _count);
    }
}

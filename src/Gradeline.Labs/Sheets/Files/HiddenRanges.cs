namespace Gradeline.Labs.Sheets.Files;

/// <summary>A worksheet's hidden rows or columns. Files hide up to a million at a stroke, so only those with cells are listed.</summary>
/// <param name="limit">The most rows or columns that a worksheet may have.</param>
internal sealed class HiddenRanges(int limit)
{
    private readonly List<Range> _ranges = [];

    public void Add(long first, long count)
    {
        if (first < limit && count > 0 && _ranges.Count < limit)
        {
            _ranges.Add((int)first..(int)Math.Min(first + count, limit));
        }
    }

    /// <summary>Returns those before an index, and starts again for the next worksheet.</summary>
    public HashSet<int> Take(int end)
    {
        HashSet<int> hidden = [];
        int next = 0;
        _ranges.Sort((a, b) => a.Start.Value.CompareTo(b.Start.Value));
        foreach (Range range in _ranges)
        {
            for (next = Math.Max(next, range.Start.Value); next < Math.Min(range.End.Value, end); next++)
            {
                hidden.Add(next);
            }
        }

        _ranges.Clear();
        return hidden;
    }
}

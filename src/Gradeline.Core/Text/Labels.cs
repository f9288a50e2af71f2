using System.Globalization;

namespace Gradeline.Core.Text;

/// <summary>The labels of some runs or rows, written the short way: 1–5, 8.</summary>
internal sealed class Labels(IEnumerable<string> labels)
{
    private const int MostStretches = 12;

    private readonly string[] _labels = [.. labels];

    public int Count => _labels.Length;

    public override string ToString()
    {
        List<string> stretches = [];
        int first = 0;
        while (first < Count && stretches.Count < MostStretches)
        {
            int last = first;
            while (last + 1 < Count && Follows(_labels[last], _labels[last + 1]))
            {
                last++;
            }

            last = last == first + 1 ? first : last;
            stretches.Add(last == first ? _labels[first] : $"{_labels[first]}–{_labels[last]}");
            first = last + 1;
        }

        return string.Join(", ", stretches) + (first < Count ? ", …" : "");
    }

    private static bool Follows(string label, string next) =>
        int.TryParse(label, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && next == (number + 1).ToString(CultureInfo.InvariantCulture);
}

using Gradeline.Core.Text;

namespace Gradeline.Core.Hydraulics;

/// <summary>How the loss of one type of valve grows as it closes.</summary>
internal sealed class ValveTrim
{
    public static readonly IReadOnlyList<ValveTrim> All =
        [.. DataFile.Entries(typeof(ValveTrim), "valves.txt").Select(row => new ValveTrim(row.Key, [.. row.Numbers]))];

    /// <summary>The discharge coefficient, 1/√(1 + ζ), runs nearly straight between the points and down to nothing.</summary>
    private readonly (double Opening, double Discharge)[] _points;

    private ValveTrim(string id, double[] pairs) =>
        (Id, _points) = (id, [(0, 0), .. pairs.Chunk(2).Select(pair => (pair[0], 1 / Math.Sqrt(1 + pair[1])))]);

    public static ValveTrim Gate => All[0];

    public string Id { get; }

    /// <summary>What it loses beyond its loss when wide open. A gate at half its travel adds 1.96.</summary>
    public double AddedZeta(double opening)
    {
        int end = 1;
        while (end < _points.Length - 1 && _points[end].Opening < opening)
        {
            end++;
        }

        ((double from, double first), (double to, double last)) = (_points[end - 1], _points[end]);
        double discharge = double.Lerp(first, last, (Math.Min(opening, 1) - from) / (to - from));
        double open = _points[^1].Discharge;
        return (1 / (discharge * discharge)) - (1 / (open * open));
    }
}

using System.Globalization;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;

namespace Gradeline.Core.Friction;

/// <summary>A kind of pipe wall and the range of its equivalent roughness, in metres.</summary>
internal sealed record PipeMaterial(string Id, Interval Roughness)
{
    public static readonly IReadOnlyList<PipeMaterial> All = [.. DataFile.Entries(typeof(PipeMaterial), "materials.txt").Select(Parse)];

    private static PipeMaterial Parse(DataFile.Entry entry)
    {
        string[] ends = entry.Value.Split(" to ");
        return new PipeMaterial(entry.Key, new Interval(Metres(ends[0]), Metres(ends[^1])));
    }

    private static double Metres(string millimetres) => double.Parse(millimetres + "e-3", CultureInfo.InvariantCulture);
}

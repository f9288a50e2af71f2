using Gradeline.Core.Text;

namespace Gradeline.Core.Hydraulics;

/// <summary>What a pipe is made of, and its Young's modulus in pascals.</summary>
internal sealed record WallMaterial(string Id, double Modulus)
{
    public static readonly IReadOnlyList<WallMaterial> All =
        [.. DataFile.Entries(typeof(WallMaterial), "walls.txt").Select(row => new WallMaterial(row.Key, row.Numbers[0] * 1e9))];
}

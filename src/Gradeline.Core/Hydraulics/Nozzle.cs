using Gradeline.Core.Text;

namespace Gradeline.Core.Hydraulics;

/// <summary>A kind of opening, with the handbook's coefficients of contraction, velocity and discharge.</summary>
internal sealed record Nozzle(string Id, double Contraction, double Velocity, double Discharge)
{
    /// <summary>The coefficients hold from this Reynolds number, on the ideal velocity.</summary>
    public const double TabulatedFrom = 1e5;

    public static readonly IReadOnlyList<Nozzle> All =
    [
        .. DataFile.Entries(typeof(Nozzle), "nozzles.txt")
        .Select(row => new Nozzle(row.Key, row.Numbers[0], row.Numbers[1], row.Numbers[2])),
    ];
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Units;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Fluids;

/// <summary>A fluid's properties as formulas in its temperature, so that a thermometer's error reaches the results.</summary>
/// <param name="Id">As <c>fluid=</c> spells it.</param>
/// <param name="Source">The catalogue key of where the formulas come from.</param>
/// <param name="Valid">The temperatures over which they were fitted, in kelvins.</param>
/// <param name="Density">In kg/m³.</param>
/// <param name="Viscosity">Dynamic, in Pa·s.</param>
/// <param name="VapourPressure">In Pa. Absent for a gas, and for blends, in which it depends on the batch.</param>
internal sealed record Fluid(string Id, string Source, Interval Valid, Expr Density, Expr Viscosity, Expr? VapourPressure = null)
{
    /// <summary>Past this far outside its range a fit means nothing, and the temperature is taken for a slip.</summary>
    private const double MostExtrapolated = 20;

    public static readonly Formula KinematicViscosity = nu.Is(mu / rho);

    /// <summary>The temperature as the plain number that fits are written in.</summary>
    public static Expr Kelvins { get; } = temp / Expr.Quantity(1, "K");

    /// <inheritdoc cref="Kelvins"/>
    public static Expr Celsius { get; } = Kelvins - UnitTable.IcePoint;

    /// <summary>A gas's specific gas constant.</summary>
    public Expr? GasConstant { get; init; }

    public bool IsGas => GasConstant is not null;

    /// <summary>A liquid's adiabatic bulk modulus near atmospheric pressure, with the catalogue key of its source.</summary>
    public (Expr Modulus, string Source)? Stiffness { get; init; }

    /// <summary>A commercial product, whose batches differ by several per cent.</summary>
    public bool IsTypical { get; init; }

    /// <summary>The ISO viscosity grade of a mineral oil.</summary>
    public int? Grade { get; init; }

    public Interval Possible => new(Valid.Low - MostExtrapolated, Valid.High + MostExtrapolated);

    public IReadOnlyList<Formula> Formulas =>
    [
        rho.Is(Density).LookedUp(Source),
        mu.Is(Viscosity).LookedUp(Source),
        KinematicViscosity,
        .. VapourPressure is null ? [] : new[] { p_vapour.Is(VapourPressure).LookedUp(Source) },
    ];

    /// <summary>The density once the volume has grown by this share.</summary>
    public static Expr Swollen(Expr density, Expr strain) => density / (1 + strain);

    /// <summary>A handbook's bulk modulus at room temperature, in GPa.</summary>
    public static (Expr Modulus, string Source) Stiff(double modulus) => (Expr.Quantity(modulus, "GPa"), "typical");

    public static Interval CelsiusRange(double low, double high) => new(UnitTable.IcePoint + low, UnitTable.IcePoint + high);
}

using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;

namespace Gradeline;

/// <summary>A built-in fluid at one temperature and at standard atmospheric pressure. All values are in SI.</summary>
public sealed class FluidState
{
    private readonly Fluid _fluid;
    private readonly Values _values;

    private FluidState(Fluid fluid, double kelvins)
    {
        Values conditions = new() { [Quantities.temp] = kelvins, [Quantities.p_atm] = UnitTable.StandardAtmosphere };
        (_fluid, _values) = (fluid, new Calculation(fluid.Formulas).Evaluate(conditions));
    }

    /// <summary>The names of the fluids, such as <c>water</c>, <c>air</c> and <c>vg46</c>.</summary>
    public static IReadOnlyList<string> Fluids { get; } = [.. Bench.FluidOption.Words];

    /// <summary>In kg/m³.</summary>
    public double Density => _values[Quantities.rho];

    /// <summary>In Pa·s.</summary>
    public double DynamicViscosity => _values[Quantities.mu];

    /// <summary>In m²/s.</summary>
    public double KinematicViscosity => _values[Quantities.nu];

    /// <summary>In Pa. Null for a gas, and for a blend, in which it depends on the batch.</summary>
    public double? VapourPressure => _fluid.VapourPressure?.Evaluate(_values);

    /// <summary>Adiabatic, in Pa. Null for a gas.</summary>
    public double? BulkModulus => _fluid.Stiffness?.Modulus.Evaluate(_values);

    /// <summary>The properties of one of <see cref="Fluids"/>.</summary>
    /// <exception cref="CalculationException">There is no such fluid, or its properties are not known at that temperature.</exception>
    public static FluidState Of(string fluid, double kelvins) => CalculationException.Guard(null, () =>
    {
        Fluid found = Bench.FluidOption.Read(fluid);
        Amount Degrees(double value) => new(value, Kind.Temperature);
        return found.Valid.Contains(kelvins)
            ? new FluidState(found, kelvins)
            : throw new InputException(
                new Message("calc.library-temperature", found.Id, Degrees(kelvins), Degrees(found.Valid.Low), Degrees(found.Valid.High)));
    });
}

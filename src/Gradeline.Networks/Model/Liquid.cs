namespace Gradeline.Networks.Model;

/// <summary>The liquid, with the gravity and the atmosphere around it.</summary>
/// <param name="Density">In kg/m³.</param>
/// <param name="Viscosity">Kinematic.</param>
/// <param name="VapourPressure">Absolute, where it is known.</param>
internal sealed record Liquid(double Density, double Viscosity, double? VapourPressure)
{
    public double Gravity { get; init; } = UnitTable.StandardGravity;

    public double Atmosphere { get; init; } = UnitTable.StandardAtmosphere;

    /// <summary>Adiabatic, where it is known.</summary>
    public double? BulkModulus { get; init; }

    /// <summary>The pressure of a metre of head.</summary>
    public double Weight => Density * Gravity;

    /// <summary>The gauge pressure at which it boils, as a head. With no vapour pressure, that of a full vacuum.</summary>
    public double BoilingHead => ((VapourPressure ?? 0) - Atmosphere) / Weight;
}

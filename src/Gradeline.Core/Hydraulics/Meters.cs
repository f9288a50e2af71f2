using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Hydraulics;

/// <summary>Instruments that turn a head into a velocity or a flow, as they would with no losses.</summary>
internal static class Meters
{
    public static readonly Symbol v_local = new("v_local", Kind.Velocity, Domain.NotNegative);
    public static readonly Symbol h_total = new("h_total", Kind.Length, Domain.Signed);
    public static readonly Symbol p_total = new("p_total", Kind.Pressure, Domain.Signed);
    public static readonly Symbol width = new("width", Kind.Length);

    public static readonly Formula DischargeCoefficient = Cd.Is(Q / Q_ideal);

    /// <summary>A Venturi, nozzle or orifice plate. From 100 mm to 50 mm, a metre of head passes 8.98 L/s.</summary>
    public static readonly Formula Constriction = Q_ideal.Is(A2 * Sqrt(2 * g * dh / (1 - (d2 / d1).Pow(4))));

    /// <summary>A thin-plate weir. At a head of 0.1 m, a width of 0.3 m passes 28.0 L/s.</summary>
    public static readonly Formula RectangularWeir = Q_ideal.Is(Fraction(2, 3) * width * Sqrt(2 * g) * h.Pow(1.5));

    /// <summary>At a head of 0.1 m, a right angle passes 7.47 L/s.</summary>
    public static readonly Formula TriangularWeir = Q_ideal.Is(Notch(Tan(angle / 2), h));

    /// <summary>A tube that faces the flow, below Mach 0.3. An excess of 51 mm is 1 m/s.</summary>
    public static Formula Pitot(Expr excess) => v_local.Is(Outflow.Torricelli(excess)).Named("pitot");

    /// <summary>The flow over a V-notch, with a factor for its opening and its losses.</summary>
    public static Expr Notch(Expr factor, Expr head) => Fraction(8, 15) * factor * Sqrt(2 * g) * head.Pow(2.5);
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Hydraulics;

/// <summary>The ways in which a bench measures a difference of head, upstream minus downstream.</summary>
internal static class HeadMeasurement
{
    public static readonly Symbol h1 = new("h1", Kind.Length, Domain.Signed);
    public static readonly Symbol h2 = new("h2", Kind.Length, Domain.Signed);
    public static readonly Symbol dp = new("dp", Kind.Pressure, Domain.Signed);
    public static readonly Symbol p1 = new("p1", Kind.Pressure, Domain.Signed);
    public static readonly Symbol p2 = new("p2", Kind.Pressure, Domain.Signed);
    public static readonly Symbol h_man = new("h_man", Kind.Length, Domain.Signed);
    public static readonly Symbol rho_man = new("rho_man", Kind.Density);
    public static readonly Symbol sg_man = new("sg_man", Kind.Number);

    // The two limbs of a U-tube
    public static readonly Symbol h_man1 = new("h_man1", Kind.Length, Domain.Signed);
    public static readonly Symbol h_man2 = new("h_man2", Kind.Length, Domain.Signed);

    // Pressures read in a gauge's divisions
    public static readonly Symbol dp_div = new("dp_div", Kind.ScaleReading, Domain.Signed);
    public static readonly Symbol p1_div = new("p1_div", Kind.ScaleReading, Domain.Signed);
    public static readonly Symbol p2_div = new("p2_div", Kind.ScaleReading, Domain.Signed);
    public static readonly Symbol full_scale = new("full_scale", Kind.Pressure);
    public static readonly Symbol divisions = new("divisions", Kind.ScaleLength);

    // A piezometer board whose tubes end in a closed receiver
    public static readonly Symbol p_receiver = new("p_receiver", Kind.Pressure, Domain.Signed);
    public static readonly Symbol h_receiver = new("h_receiver", Kind.Length, Domain.Signed);

    /// <summary>A U-tube whose legs are full of the flowing fluid above the gauge liquid.</summary>
    public static readonly Formula Manometer = dh.Is(h_man * ((rho_man / rho) - 1));

    public static readonly Formula LimbDifference = h_man.Is(Expr.Abs(h_man1 - h_man2));
    public static readonly Formula GaugeLiquidDensity = rho_man.Is(sg_man * Expr.Quantity(1000, "kg/m3"));

    public static readonly IReadOnlyList<Formula> Ways =
    [
        dh.Is(h1 - h2),
        Manometer,
        dh.Is(dp / (rho * g)),
        dp.Is(p1 - p2),
        OnGauge(dp, dp_div),
        OnGauge(p1, p1_div),
        OnGauge(p2, p2_div),
    ];

    public static Formula OnBoard(Symbol pressure, Expr level) => pressure.Is(p_receiver + Hydrostatics.Column(level - h_receiver));

    public static Formula OnGauge(Symbol pressure, Symbol reading) => pressure.Is(reading * (full_scale / divisions));
}

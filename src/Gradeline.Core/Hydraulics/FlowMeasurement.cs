using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Core.Hydraulics;

/// <summary>The ways in which a bench measures flow.</summary>
internal static class FlowMeasurement
{
    public static readonly Symbol time = new("time", Kind.Time);
    public static readonly Symbol volume = new("volume", Kind.Volume, Domain.NotNegative);
    public static readonly Symbol mass = new("mass", Kind.Mass, Domain.NotNegative);
    public static readonly Symbol meter1 = new("meter1", Kind.Volume, Domain.NotNegative);
    public static readonly Symbol meter2 = new("meter2", Kind.Volume, Domain.NotNegative);
    public static readonly Symbol rise = new("rise", Kind.Length, Domain.NotNegative);
    public static readonly Symbol A_tank = new("A_tank", Kind.Area);
    public static readonly Symbol h_weir = new("h_weir", Kind.Length);
    public static readonly Symbol mass_flow = new("mass_flow", Kind.MassFlow, Domain.NotNegative);

    // A scale and a measuring tank, read before and after
    public static readonly Symbol mass1 = new("mass1", Kind.Mass, Domain.NotNegative);
    public static readonly Symbol mass2 = new("mass2", Kind.Mass, Domain.NotNegative);
    public static readonly Symbol level1 = new("level1", Kind.Length, Domain.Signed);
    public static readonly Symbol level2 = new("level2", Kind.Length, Domain.Signed);

    // The plan of a round tank, and of a rectangular one
    public static readonly Symbol d_tank = new("d_tank", Kind.Length);
    public static readonly Symbol tank_length = new("tank_length", Kind.Length);
    public static readonly Symbol tank_width = new("tank_width", Kind.Length);

    /// <summary>Of a rotameter, an elbow meter or any other instrument that has a calibration table.</summary>
    public static readonly Symbol reading = new("reading", Kind.Uncalibrated, Domain.Signed);

    /// <summary>A thin 90° V-notch, by Kindsvater and Shen, for heads above about 50 mm. A head of 100 mm passes 4.41 L/s.</summary>
    public static readonly Formula VNotch =
        Q.Is(Meters.Notch(0.578, h_weir + Quantity(0.85, "mm"))).Named("v-notch");

    public static readonly Formula Volumetric = Q.Is(volume / time);
    public static readonly Formula FromMassFlow = Q.Is(mass_flow / rho);
    public static readonly Formula NetMass = mass.Is(mass2 - mass1);

    /// <summary>A gauge's scale may run up or down.</summary>
    public static readonly Formula LevelChange = rise.Is(Abs(level2 - level1));

    public static readonly Formula RoundTank = PipeFlow.Area.With((A, A_tank), (d, d_tank));
    public static readonly Formula RectangularTank = A_tank.Is(tank_length * tank_width);

    public static readonly IReadOnlyList<Formula> Ways =
    [
        Volumetric,
        Q.Is(mass / (rho * time)),
        Q.Is((meter2 - meter1) / time),
        Q.Is(A_tank * rise / time),
        VNotch,
    ];
}

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>What the experiments on a pneumatic robot have in common: an axis is timed from stop to stop.</summary>
internal static class Robot
{
    public static readonly Symbol duration = new("time", Kind.Time);
    public static readonly Symbol omega = new("omega", Kind.AngularSpeed);

    public static readonly RunChoice Axis = new("axis", "extend", "lift", "turn", "shift", "rotate") { NamesPart = true };
    public static readonly RunChoice Direction = new("direction", "forward", "back") { IsCarriedDown = true };
    public static readonly Choice<string> GasModel = new("model", ["thermal", "isothermal"], word => word, "thermal");
    public static readonly Choice<string> Acting = new("acting", ["double", "single"], word => word, "double");

    public static readonly Input Timing = new(duration) { IsRepeatable = true };

    /// <summary>How far the axis goes: a length, or for a rotary one an angle.</summary>
    public static readonly IReadOnlyList<Input> Travel = [Input.OfPart(stroke), Input.OfPart(angle)];

    public static readonly Formula MeanSpeed = v.Is(stroke / duration);
    public static readonly IReadOnlyList<Formula> Speeds = [MeanSpeed, omega.Is(angle / duration)];

    public static bool IsRotary(string? axis) => axis is "turn" or "rotate";

    /// <summary>The speed that a run must give. A rotary axis may be timed over the arc that its gripper covers.</summary>
    public static Symbol SpeedOf(Settings settings) => (settings.HasAny(stroke), settings.HasAny(angle)) switch
    {
        (true, false) => v,
        (false, true) => omega,
        _ => IsRotary(settings.Word(Axis)) ? omega : v,
    };

    public static Symbol SpeedOf(Run run) => run.Has(angle) && (IsRotary(run.Word(Axis)) || !run.Has(stroke)) ? omega : v;

    public static void CheckTravel(Analysis analysis) =>
        analysis.WarnOf(run => IsRotary(run.Word(Axis)) && run.Has(v) && !run.Has(angle), "robot.turn-as-length");
}

using Gradeline.Core.Pneumatics;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Experiments.Actuators;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A robot's axes, each a cylinder that runs on the model of <c>pneumatic</c>. A turning one drives a rack.</summary>
internal sealed class RobotApparatus(params Control[] controls) : Apparatus
{
    /// <summary>What the gripper's jaws hold, in kilograms to a pascal.</summary>
    private const double Grip = 1 / 0.25e6;

    /// <summary>A stroke is jerky if it would stall at this share of its pressure.</summary>
    private const double Reserve = 0.6;

    private static readonly Dictionary<string, double[]> Axes =
        DataFile.Entries(typeof(RobotApparatus), "axes.txt").ToDictionary(row => row.Key, row => row.Numbers);

    public static Control Loads(params double[] kilograms) => Control.Of(load, "kg", (0, 2), kilograms);

    public static Control Pressures(params double[] megapascals) => Control.Of(p_supply, "MPa", (0.02, 0.6), megapascals);

    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => controls;

    public override void Settle(Scene scene)
    {
        scene.Assume(ActuatorTiming.scatter, (scene.Find(ActuatorTiming.d_needle) ?? 0) + scene.Own.For("play").Between(0.08e-3, 0.22e-3));
        if (scene.IsSet(bore))
        {
            scene[Robot.duration] = scene[ModelledStroke.time_model];
            return;
        }

        Values cylinder = Cylinder(scene);
        double TimeAt(double share) =>
            ModelledStroke.Of(scene.Settings).Time.Solve(new Values(cylinder) { [p_supply] = share * scene[p_supply] });
        scene[Robot.duration] = TimeAt(1);
        if (!double.IsFinite(scene[Robot.duration]) && !controls.Any(control => control.Symbol == p_supply))
        {
            throw new InputException(new Message("simulate.stalls", new Amount(scene[load], Kind.Mass)));
        }

        scene.Seen[ActuatorPressure.Observed.Name] = !double.IsFinite(scene[Robot.duration]) ? "stalled"
            : scene[load] > Grip * scene[p_supply] ? "dropped"
            : double.IsFinite(TimeAt(Reserve)) ? "smooth"
            : "jerky";
    }

    /// <summary>For an experiment whose sheet says nothing of it. Each robot's throttles are set a little differently.</summary>
    private static Values Cylinder(Scene scene)
    {
        string axis = scene.Settings.Word(Robot.Axis) ?? "";
        double[] sizes = Axes.GetValueOrDefault(axis) ?? Axes[scene.IsSet(angle) ? "turn" : "extend"];
        double throttle = 1e-3 * sizes[2] * scene.Own.For(axis).Between(0.94, 1.06), travel = scene.IsSet(stroke)
            ? scene[stroke]
            : 1e-3 * sizes[6] * scene[angle];
        Values values = new()
        {
            [bore] = 1e-3 * sizes[0],
            [rod] = 1e-3 * sizes[1],
            [d_in] = throttle,
            [d_out] = throttle,
            [mass] = sizes[3],
            [friction] = sizes[4] + (sizes[8] * scene[load]),
            [damping] = sizes[5],
            [stroke] = travel,
            [dead_volume] = 0.2 * travel * Supply.AreaOf(1e-3 * sizes[0]),
            [load] = sizes[7] * scene[load],
            [incline] = Math.PI / 2,
        };
        Array.ForEach([Cd, force, temp, p_atm, g], usual => values[usual] = Drive.DefaultOf(usual)!.Value);
        return values;
    }
}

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

    private static readonly Dictionary<string, Axis> Axes =
        DataFile.Entries(typeof(RobotApparatus), "axes.txt").ToDictionary(row => row.Key, row => new Axis(row.Numbers));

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
        string name = scene.Settings.Word(Robot.Axis) ?? "";
        Axis axis = Axes.GetValueOrDefault(name) ?? Axes[scene.IsSet(angle) ? "turn" : "extend"];
        double throttle = axis.Throttle * scene.Own.For(name).Between(0.94, 1.06);
        double travel = scene.IsSet(stroke) ? scene[stroke] : axis.Pinion * scene[angle];
        Values values = new()
        {
            [bore] = axis.Bore,
            [rod] = axis.Rod,
            [d_in] = throttle,
            [d_out] = throttle,
            [mass] = axis.Mass,
            [friction] = axis.Friction + (axis.FrictionPerLoad * scene[load]),
            [damping] = axis.Damping,
            [stroke] = travel,
            [dead_volume] = 0.2 * travel * Supply.AreaOf(axis.Bore),
            [load] = axis.MassPerLoad * scene[load],
            [incline] = Math.PI / 2,
        };
        Array.ForEach([Cd, force, temp, p_atm, g], usual => values[usual] = Drive.DefaultOf(usual)!.Value);
        return values;
    }

    /// <summary>A line of axes.txt, in SI.</summary>
    private sealed class Axis(double[] line)
    {
        public double Bore => 1e-3 * line[0];

        public double Rod => 1e-3 * line[1];

        public double Throttle => 1e-3 * line[2];

        public double Mass => line[3];

        public double Friction => line[4];

        public double Damping => line[5];

        /// <summary>Its radius.</summary>
        public double Pinion => 1e-3 * line[6];

        public double MassPerLoad => line[7];

        public double FrictionPerLoad => line[8];
    }
}

using Gradeline.Core.Friction;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A head tank and a valve, which give a flow through whatever lies between them.</summary>
internal static class Supply
{
    public static readonly Symbol valve = new("valve", Kind.Percentage, Domain.NotNegative);

    /// <summary>The size of a difference cannot be solved for its second reading. On these benches its sign is known.</summary>
    public static readonly Formula[] SignedDifferences =
        [rise.Is(level2 - level1), HeadMeasurement.h_man.Is(HeadMeasurement.h_man1 - HeadMeasurement.h_man2)];

    public static Control[] Valve(params double[] percents) => [Control.Of(valve, "%", (2, 100), percents)];

    /// <summary>Finds the flow at which the valve and the test section together use up the tank's head.</summary>
    /// <param name="scene">Gets the flow.</param>
    /// <param name="head">The tank's.</param>
    /// <param name="capacity">What the valve would pass with all that head, wide open. Its area follows its opening.</param>
    /// <param name="loss">The test section's, in a scene that has a trial flow.</param>
    public static void Feed(Scene scene, double head, double capacity, Func<Scene, double> loss)
    {
        double most = scene.Flows.Low + (scene[valve] * (Capacity(scene, capacity) - scene.Flows.Low));
        Pass(scene, Root(flow => (head * (1 - Math.Pow(flow / most, 2))) - loss(scene.With(Q, flow)), 1e-9 * most, most));
    }

    /// <summary>No two valves are quite alike, and none passes more than the rig is made for.</summary>
    public static double Capacity(Scene scene, double usual) => Math.Min(usual, scene.Flows.High) * scene.Own.For("valve").Between(0.85, 1);

    /// <summary>Sets the flow. It is timed for half a minute or so, unless the vessel's size is given.</summary>
    public static void Pass(Scene scene, double flow)
    {
        scene[Q] = flow;
        scene.Assume(meter1, scene.Own.For("meter").Between(10, 90) + scene.Now.For("meter").Between(0, 1));
        scene.Assume(mass1, scene.Own.For("tare").Between(0.3, 0.9));
        scene.Assume(level1, scene.Now.For("level").Between(0.02, 0.08));
        scene.Assume(HeadMeasurement.h_man2, scene.Now.For("limb").Between(0.1, 0.12));
        if (!scene.IsSet(volume) && !scene.IsSet(mass) && !scene.IsSet(rise))
        {
            scene.Assume(time, scene.Now.For("timing").Between(25, 45));
        }
    }

    /// <summary>The root of a function that falls. Where it has none in the range, the nearer end.</summary>
    public static double Root(Func<double, double> miss, double low, double high)
    {
        (Sample first, Sample last) = (new(low, miss(low)), new(high, miss(high)));
        return first.Y <= 0 ? low : last.Y >= 0 ? high : Bracket.Root(miss, first, last, 1e-12);
    }

    public static double AreaOf(double bore) => PipeFlow.Area.Solve(new Values { [d] = bore });

    public static double VelocityHead(Scene scene) => PipeFlow.VelocityHead.Evaluate(scene);

    /// <summary>Of a smooth wall, for a pipe whose friction the experiment does not ask about.</summary>
    public static double FrictionFactor(double reynolds) =>
        FrictionMethods.Colebrook.Rule.Evaluate(new Values { [Re] = reynolds, [k_rel] = 0 });
}

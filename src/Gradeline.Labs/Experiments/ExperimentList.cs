using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Experiments;

/// <summary>Every experiment. A new one is added here and nowhere else in the code.</summary>
internal static class ExperimentList
{
    /// <summary>Each is built only when it is asked for, to keep the start quick.</summary>
    private static readonly (string Id, Lazy<Experiment> Experiment)[] Known =
    [
        ("viscosity", new(() => new Statics.Viscosity())),
        ("pressure-gauges", new(() => new Statics.PressureGauges())),
        ("hydrostatics", new(() => new Statics.PressureAtDepth())),
        ("flow-regimes", new(() => new Profiles.FlowRegimes())),
        ("velocity-profile", new(() => new Profiles.VelocityProfile())),
        ("bernoulli", new(() => new Energy.Bernoulli())),
        ("cavitation", new(() => new Energy.Cavitation())),
        ("pipe-friction", new(() => new Friction.PipeFriction())),
        ("local-losses", new(() => new Losses.LocalLosses())),
        ("flow-meter", new(() => new Metering.FlowMeter())),
        ("weir", new(() => new Metering.Weir())),
        ("outflow", new(() => new Jets.NozzleOutflow())),
        ("tank-draining", new(() => new Jets.TankDraining())),
        ("jet-impact", new(() => new Jets.JetImpact())),
        ("pump", new(() => new Pumping.Pump())),
        ("actuator-timing", new(() => new Actuators.ActuatorTiming())),
        ("actuator-load", new(() => new Actuators.ActuatorLoad())),
        ("actuator-pressure", new(() => new Actuators.ActuatorPressure())),
        ("actuator-dynamics", new(() => new Actuators.ActuatorDynamics())),
    ];

    public static IReadOnlyList<string> Ids => Array.ConvertAll(Known, each => each.Id);

    public static IReadOnlyList<Experiment> All => Array.ConvertAll(Known, each => each.Experiment.Value);

    public static Experiment Find(string id) =>
        Array.Find(Known, each => each.Id.Equals(id, StringComparison.OrdinalIgnoreCase)).Experiment?.Value
        ?? throw new InputException(Spelling.Nearest(id, Ids) is { } nearest
            ? new Message("usage.unknown-experiment-near", id, nearest)
            : new Message("usage.unknown-experiment", id, Ids));
}

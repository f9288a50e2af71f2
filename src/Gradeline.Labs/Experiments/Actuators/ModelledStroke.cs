using Gradeline.Core.Pneumatics;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Experiments.Actuators.Robot;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>The cylinder model for the runs of one axis in one direction.</summary>
internal sealed class ModelledStroke
{
    public static readonly Symbol time_model = new("time_model", Kind.Time);

    /// <summary>The constant force of a single-acting cylinder is what brings it back, so it is the model's preload.</summary>
    private static readonly Renaming AsPreload = new((preload, force));

    private ModelledStroke(Settings settings, string? axis, string? direction)
    {
        (bool retracts, bool isSingle) = (direction == "back", settings.Word(Acting) == "single");
        DriveOptions options = new()
        {
            IsThermal = settings.Word(GasModel) != "isothermal",
            Retracts = retracts,
            IsSingleActing = isSingle,
            IsBackCharged = retracts || !isSingle,
        };
        Throttles = !isSingle ? [d_in, d_out] : retracts ? [d_out] : [d_in];
        Drive = new Drive(
            options,
            [
                bore, rod, stroke, dead_volume, mass, load, p_supply, .. Throttles, Cd, friction, damping, isSingle ? preload : force,
                .. Only.If(axis == "lift" || settings.HasAny(incline), incline, g), temp, p_atm,
            ]);
        Simulator simulator = new();
        Time = Formula.Simulated(
            time_model,
            [.. Drive.Named.Select(AsPreload.Of)],
            values => Problems(values).Count > 0 ? double.NaN : simulator.TimeOf(Drive.Build(Prepare(values))),
            "cylinder-model");
    }

    public Drive Drive { get; }

    public IReadOnlyList<Symbol> Throttles { get; }

    /// <summary>Not finite for a piston that does not arrive.</summary>
    public Formula Time { get; }

    public static ModelledStroke Of(Settings settings) => new(settings, settings.Word(Axis), settings.Word(Direction));

    public static ModelledStroke Of(Settings shared, Run run) => new(shared, run.Word(Axis), run.Word(Direction));

    public Values Prepare(IValues run) => Drive.Prepare(AsPreload.Over(run));

    /// <summary>Says why the model gives some runs no time.</summary>
    /// <exception cref="InputException">No such cylinder can exist.</exception>
    public void Check(Analysis analysis, Part movement, Simulator simulator)
    {
        if (movement.Runs.Where(run => !run.Has(time_model)).ToList() is not [var first, ..] untimed)
        {
            return;
        }

        if (untimed.Select(run => Problems(run.Estimates)).FirstOrDefault(problems => problems.Count > 0) is { } impossible)
        {
            throw new InputException(impossible);
        }

        Message why = new Performance(Drive, AsPreload.Over(first.Estimates), simulator) is { Outcome: not Outcome.Finished } stalled
            ? stalled.Warnings.First()
            : new Message("drive.too-much-work");
        analysis.Warn(new Message("dynamics.model-stalls", Analysis.LabelsOf(untimed), first.Label) { Sequel = why });
    }

    private List<Message> Problems(IValues run) => DriveChecks.OfValues(Drive, AsPreload.Over(run));
}

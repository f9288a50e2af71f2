using Gradeline.Core.Pneumatics;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Running;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Experiments.Actuators.Robot;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>
/// Scales the throttles by one factor, until the model's times and the measured ones have the same geometric mean. Times alone cannot
/// tell the inlet from the outlet, so their ratio stays as it was given.
/// </summary>
internal sealed class ThrottleFit(ModelledStroke model, IReadOnlyList<Run> runs, Simulator simulator)
{
    public static readonly Symbol time_fit = new("time_fit", Kind.Time);
    public static readonly Symbol d_in_fit = new("d_in_fit", Kind.Length);
    public static readonly Symbol d_out_fit = new("d_out_fit", Kind.Length);

    private const double SmallestFactor = 0.02, Nudge = 1e-3;

    /// <summary>Adds the fit to the analysis, and returns what it says about a gap between model and measurement.</summary>
    public Message Conclude(Analysis analysis, Part movement)
    {
        double widest = runs.Min(run => 0.9 * run[bore] / model.Throttles.Max(throttle => run[throttle]));
        Sizing sizing = new((factor, _) => MeanTime(factor), new Interval(SmallestFactor, widest));
        if (sizing.Solve(GeometricMean(run => run[duration])) is not [var factor, ..])
        {
            analysis.Warn(new Message("dynamics.no-fit", movement.Name));
            return new Message("dynamics.not-the-throttle");
        }

        Uncertain correction = Correction(factor);
        List<Message> sizes = [];
        foreach (Symbol throttle in model.Throttles)
        {
            Symbol fitted = throttle == d_in ? d_in_fit : d_out_fit;
            SummaryValue size = analysis.Summarise(fitted, factor * runs.Average(run => run[throttle]) * correction, movement);
            sizes.Add(new Message("calc.equals", throttle, size.Amount));
        }

        foreach (Run run in runs)
        {
            run.Estimates[time_fit] = TimeAt(run, factor);
        }

        double worst = runs.Max(run => Math.Abs((run[duration] / run[time_fit]) - 1));
        Message fit = new("dynamics.fit", movement.Name, sizes, factor);
        analysis.Conclusions.Add(runs.Count > 1 ? fit with { Sequel = new Message("dynamics.fit-leaves", worst) } : fit);
        return new Message("dynamics.throttle-explains", sizes);
    }

    private double GeometricMean(Func<Run, double> time) => Math.Exp(runs.Average(run => Math.Log(time(run))));

    private double MeanTime(double factor) => GeometricMean(run => TimeAt(run, factor));

    private double TimeAt(Run run, double factor) => simulator.TimeOf(model.Drive.Build(model.Prepare(Scaled(run, factor))));

    private Estimates Scaled(Run run, double factor)
    {
        Estimates scaled = new();
        foreach (Symbol input in model.Time.Inputs)
        {
            scaled[input] = model.Throttles.Contains(input) ? factor * run[input] : run.Estimates[input];
        }

        return scaled;
    }

    /// <summary>One, with the relative uncertainty that the times, their scatter and the other constants give the factor.</summary>
    private Uncertain Correction(double factor)
    {
        Uncertain[] gaps = [.. runs.Select(run => Uncertain.Ln(run.Estimates[duration] / Scaled(run, factor).Evaluate(model.Time)))];
        Uncertain gap = WeightedMean.Of(gaps, [.. gaps.Select(_ => 1.0)]);
        double slope = Math.Log(MeanTime(factor * (1 + Nudge)) / MeanTime(factor)) / Nudge;
        return 1 + ((gap - gap.Value) / slope) is { StandardUncertainty: < double.PositiveInfinity } correction ? correction : 1;
    }
}

using Gradeline.Core.Plots;
using Gradeline.Core.Pneumatics;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Experiments.Actuators.HandMethod;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>One run followed by hand: its table, the converged answer, and how the error shrinks with the step.</summary>
internal sealed class HandWorking
{
    private const int Halvings = 6;

    private static readonly Symbol time_hand = new("time_hand", Kind.Time);
    private static readonly Symbol time_converged = new("time_converged", Kind.Time);
    private static readonly Symbol hand_error = new("hand_error", Kind.Percentage, Domain.Signed);
    private static readonly Formula Error = hand_error.Is((time_hand - time_converged) / time_converged);

    private readonly Part _movement;
    private readonly HandMethod _method;
    private readonly Cylinder _full;
    private readonly List<Values> _rows;
    private List<Run> _errors = [];

    private HandWorking(Part movement, HandMethod method, Cylinder full, List<Values> rows) =>
        (_movement, _method, _full, _rows) = (movement, method, full, rows);

    /// <summary>Works the middle run of a movement into the analysis. None, with a warning, if the steps lead nowhere.</summary>
    public static IEnumerable<HandWorking> Of(Analysis analysis, ModelledStroke model, Part movement)
    {
        Run run = movement.Runs[movement.Runs.Count / 2];
        Values values = model.Prepare(run.Estimates);
        HandMethod method = new(model.Drive, values);
        double converged = new Simulator().TimeOf(method.Cylinder);
        double? step = !double.IsFinite(converged) ? null : run.Has(dt) ? run[dt] : method.ChooseStep(converged);
        if (step is null || method.Follow(step.Value) is not { } rows)
        {
            analysis.Warn(new Message(run.Has(dt) ? "dynamics.bad-step" : "dynamics.no-step", run.Label));
            return [];
        }

        HandWorking working = new(movement, method, model.Drive.Build(values), rows);
        working.Tabulate(analysis, run, step.Value, converged);
        working.Conclude(analysis, run);
        return [working];
    }

    public static Plot DrawErrors(IEnumerable<HandWorking> workings)
    {
        Series[] lines =
        [
            .. workings.Select((each, variant) => new Series(
                SeriesRole.Joined, each._movement.Name, each._errors.ConvertAll(row => new PlotPoint(row[dt], row[hand_error])))
            {
                Variant = variant,
            }),
        ];
        return Chart.FromZero("plot.step-error", dt, hand_error, lines);
    }

    public IEnumerable<Plot> Draw()
    {
        (IReadOnlyList<Moment> converged, IReadOnlyList<Moment> full) = (Simulator.Trace(_method.Cylinder), Simulator.Trace(_full));
        Plot Of(string caption, Symbol axis, Symbol symbol)
        {
            List<PlotPoint> Points(IReadOnlyList<IValues> rows) =>
                Analysis.Thinned(rows, Chart.MostPoints).ConvertAll(row => new PlotPoint(row[time], row[symbol]));
            Plot plot = Chart.FromZero(
                caption,
                time,
                axis,
                Chart.Joined("plot.by-hand", 0, Points(_rows)),
                new Series(SeriesRole.Theory, new Message("plot.converged"), Points(converged)),
                new Series(SeriesRole.Fit, new Message("plot.full-model"), Points(full)) { Variant = 1 });
            return plot.Captioned(_movement);
        }

        return [Of("plot.cap-pressure", P_chamber, _method.Pressure), Of("plot.position", x, x)];
    }

    private static Run Row(int number, Calculation steps, IValues values, IEnumerable<Symbol> known)
    {
        Run row = new(FormattableString.Invariant($"{number}"), number, new Procedure([], steps, steps));
        foreach (Symbol symbol in known)
        {
            row.Estimates[symbol] = values[symbol];
        }

        row.Estimates.Propagate(steps);
        return row;
    }

    private void Tabulate(Analysis analysis, Run run, double step, double converged)
    {
        List<Run> steps = [Row(0, new([]), _rows[0], _method.Carried.Select(each => each.After))];
        foreach (Values values in _rows.Skip(1))
        {
            Run row = Row(steps.Count, _method.Step, values, _method.Step.Inputs);
            foreach ((Symbol before, Symbol after) in _method.Carried)
            {
                row.Link(before, Statistic.Mean(after, [steps[^1]]));
            }

            steps.Add(row);
        }

        _errors =
        [
            .. from halving in Enumerable.Range(0, Halvings + 1)
               let finer = step / (1 << halving)
               let rows = _method.Follow(finer)
               where rows is not null
               let values = new Values { [dt] = finer, [time_hand] = TimeOf(rows), [time_converged] = converged }
               select Row(halving + 1, new([Error]), values, [dt, time_hand, time_converged]),
        ];
        string suffix = _movement.Id == "" ? "" : "_" + _movement.Id;
        ResultTable byHand = new(
            new Message("table.by-hand", run.Label, new Amount(step, dt.Kind)), [time, _method.Flow, _method.Pressure, accel, velocity, x]);
        ResultTable shrinking = new(new Message("table.step-error", run.Label), [dt, time_hand, time_converged, hand_error]);
        analysis.ComputedTables.AddRange([new("hand" + suffix, byHand, steps), new("steps" + suffix, shrinking, _errors)]);
    }

    private void Conclude(Analysis analysis, Run run)
    {
        if (_rows.Max(row => row[_method.Pressure]) > 1.05 * _rows[0][P_supply])
        {
            analysis.Note(new Message("dynamics.overshoot", run.Label));
        }

        (Run coarse, Run fine) = (_errors[0], _errors[^1]);
        Amount Summarised(Symbol symbol) => analysis.Summarise(symbol, coarse.Estimates[symbol], _movement).Amount;
        analysis.Conclude(
            "dynamics.by-hand", run.Label, _rows.Count - 1, Summarised(time_hand), Summarised(time_converged), Math.Abs(coarse[hand_error]),
            fine.Amount(dt), Math.Abs(fine[hand_error]));
        analysis.Conclude("dynamics.assumptions", run.Label, coarse.Amount(time_converged), run.Amount(ModelledStroke.time_model),
            run.Amount(Robot.duration));
    }
}

using System.Globalization;
using System.Text;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Units;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Marking;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Tests.Labs.Marking;

/// <summary>A slip, as a student would make it in one step.</summary>
/// <param name="Cause">What marking should call it.</param>
/// <param name="Make">The step's wrong value, or null where it cannot be made.</param>
internal sealed record Planted(string Cause, Func<Formula, Values, double?> Make)
{
    public static readonly Planted[] All =
    [
        new("units", (step, values) => step.Target.Kind.NeedsUnit ? 1000 * step.Solve(values) : null),
        new("units", (step, values) => Misread(step, values, symbol => symbol.Kind == Kind.Length || symbol.Kind == Kind.Volume, 1000)),
        new("decimal-point", (step, values) => step.Solve(values) / 10),
        new("radius", (step, values) => Misread(step, values, symbol => symbol.Name is "d" or "d1" or "d2", 0.5)),
        new("fanning", (step, values) => step.Target.Name is "lambda" or "lambda_theory" ? step.Solve(values) / 4 : null),
        new("viscosity-kind", (step, values) => Misread(step, values, symbol => symbol.Name == "nu" && step.Target.Name == "Re", 998)),
        new(
            "gauge-absolute",
            (step, values) =>
                step.Target.Name.EndsWith("_abs", StringComparison.Ordinal) ? step.Solve(values) - values[Quantities.p_atm] : null),
        new(
            "factor-two",
            (step, values) => Rewritten(
                step,
                values,
                node => node is Binary { Operator: Operator.Multiply, Left: Constant { Value: 2 } } twice ? twice.Right : null)),
        new(
            "square",
            (step, values) => Rewritten(
                step,
                values,
                node => node is Binary { Operator: Operator.Power, Right: Constant { Value: 2 } } square ? square.Left : null)),
        new(
            "root",
            (step, values) => Rewritten(step, values, node => node is Call call && call.Function == Function.Sqrt ? call.Argument : null)),
        new(
            "inverted",
            (step, values) =>
                step.Right is Binary { Operator: Operator.Divide, Left: Symbol, Right: Symbol } ? 1 / step.Solve(values) : null),
    ];

    private static double? Misread(Formula step, Values values, Func<Symbol, bool> which, double factor)
    {
        Values wrong = new(values);
        Symbol[] misread = [.. step.Inputs.Where(which).Take(factor < 1 ? 9 : 1)];
        Array.ForEach(misread, symbol => wrong[symbol] = factor * values[symbol]);
        return misread.Length > 0 && !step.IsImplicit ? step.Solve(wrong) : null;
    }

    private static double? Rewritten(Formula step, Values values, Func<Expr, Expr?> change)
    {
        Expr? First(Expr node) => change(node) ?? node switch
        {
            Binary pair => First(pair.Left) is { } left ? new Binary(pair.Operator, left, pair.Right)
                : First(pair.Right) is { } right ? new Binary(pair.Operator, pair.Left, right)
                : null,
            Call call => First(call.Argument) is { } inner ? new Call(call.Function, inner) : null,
            _ => null,
        };
        return step.IsImplicit ? null : First(step.Right)?.Evaluate(values);
    }
}

/// <summary>Adds computed columns to a sheet of readings, to three figures, each from the cells already written.</summary>
internal sealed class Student
{
    private readonly string[] _lines;
    private readonly Experiment _experiment;

    public Student(Experiment experiment, SheetFile readings)
    {
        (_experiment, _lines) = (experiment, Encoding.UTF8.GetString(readings.Content).TrimEnd().Split("\r\n"));
        Runs = LabRunner.Compute(experiment, readings, new LabRequest()).Analysis.Runs;
        Columns =
        [
            .. experiment.Results.Where(symbol => Runs.Any(run => Steps(run).Any(step => step.Target == symbol)) && !Runs.Any(run => run.StartsFrom(symbol)) && experiment.InputOf(symbol) is not { Overrides: true }),
        ];
    }

    public IReadOnlyList<Run> Runs { get; }

    public Symbol[] Columns { get; }

    public static double ThreeFigures(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>One run's cells.</summary>
    public Values Work(Run run) => Work(run, null, null)!;

    /// <summary>The same with a slip in one of them. Null if it cannot be made there.</summary>
    public Values? Work(Run run, Symbol? at, Planted? slip)
    {
        Values values = new(run.Estimates);
        foreach (Rule step in Steps(run))
        {
            if ((step.Target == at ? slip!.Make(step.Choose(values), values) : step.Evaluate(values)) is not { } value || !double.IsFinite(value))
            {
                return null;
            }

            values[step.Target] = Columns.Contains(step.Target) ? ThreeFigures(value) : value;
        }

        return values;
    }

    public MarkedSheet HandIn(Func<Run, Values> work)
    {
        string[] lines = [.. _lines];
        int heading = Array.FindLastIndex(lines, line => line == "") + 1;
        lines[heading] += string.Concat(Columns.Select(symbol => $",{symbol.Name} [{(symbol.Kind.NeedsUnit ? symbol.Kind.SiName : "-")}]"));
        foreach ((Run run, Values cells) in Runs.Select(run => (run, work(run))))
        {
            lines[heading + 1 + run.Row] += string.Concat(
                Columns.Select(symbol => run.Has(symbol) ? FormattableString.Invariant($",{cells[symbol]:0.00e0}") : ","));
        }

        return Marker.Mark(
            LabRunner.Compute(_experiment, new SheetFile("work.csv", Encoding.UTF8.GetBytes(string.Join('\n', lines))), new LabRequest()));
    }

    public static IEnumerable<Rule> Steps(Run run) =>
        run.Working.Steps.Where(
            step => !run.Links.ContainsKey(step.Target) && run.Has(step.Target) && step is not Formula { IsSimulated: true });
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>The worked run's budget and intervals, and the Monte Carlo check where one was asked for.</summary>
internal sealed class UncertaintySection(LabResult result, Phrasebook words)
{
    private readonly Run _run = result.Analysis.WorkedRun;
    private readonly Symbol[] _budgeted = [.. result.Experiment.Budgeted.Where(result.Analysis.WorkedRun.Has)];

    public Section Build()
    {
        List<Block> blocks = _budgeted.All(symbol => _run.Estimates[symbol].IsExact)
            ? [new Paragraph(words["uncertainty.none"])]
            : [new Paragraph(words["uncertainty.intro"]) { IsDetail = true }, Budget(), Intervals()];
        blocks.AddRange(result.MonteCarlo.Count > 0 ? [MonteCarlo()] : []);
        return new Section(words["section.uncertainty"], blocks);
    }

    private Table Budget()
    {
        BudgetTable budget = new(words, quantity => result.Analysis.Givens.FirstOrDefault(given => given.Symbol == quantity)?.Unit);
        Table table = budget.Of(words["table.budget", _run.Label], [.. _budgeted.Select(symbol => (symbol, _run.Estimates[symbol]))]);
        return table with { IsDetail = true };
    }

    private Table Intervals() =>
        new(
            words["table.intervals", _run.Label],
            [
                new(words["heading.result"]),
                new(words["heading.standard"], Align.Right),
                new(words["heading.freedom"], Align.Right),
                new(words["heading.factor"], Align.Right),
                new(words["heading.interval"], Align.Right),
                new(words["heading.limits-alone"], Align.Right),
            ],
            [.. _budgeted.Select(IntervalRow)])
        {
            IsDetail = true,
            Note = words["legend.intervals"],
        };

    private TableCell[] IntervalRow(Symbol symbol)
    {
        Uncertain value = _run.Estimates[symbol];
        Unit unit = symbol.Kind.UnitFor(value.Value);
        return
        [
            words.Glyph(symbol),
            words.Say(Amount.Difference(value.StandardUncertainty, unit), 2),
            value.DegreesOfFreedom is > 1000 and < double.PositiveInfinity
                ? ">\u00A01000"
                : words["report.quote", Math.Floor(value.DegreesOfFreedom + 1e-9)],
            words.Numbers.Write(words.Numbers.ToPlace(CoverageFactor.For(value.DegreesOfFreedom), -2)),
            words.Say(new Amount(value.Value, unit, value.Margin)),
            value.LimitError > 0 ? words.Say(new Amount(value.Value, unit, value.LimitError)) : "–",
        ];
    }

    private Table MonteCarlo() =>
        new(
            words["table.monte-carlo", result.Analysis.MainResult, result.Draws],
            [
                new(words["heading.run"]),
                new(words["heading.linear"], Align.Right),
                new(words["heading.sampled"], Align.Right),
                new(words["heading.agree"]),
            ],
            [.. result.MonteCarlo.Select(SampledRow)]);

    private TableCell[] SampledRow(SampledRun check) =>
    [
        check.Run.Label,
        Ends(check.Sampled.LinearInterval, check.Sampled.Linear),
        Ends(check.Sampled.Interval, check.Sampled.Linear),
        check.Sampled.ConfirmsLinear ? new TableCell(words["report.yes"], Tone.Good) : new TableCell(words["report.no"], Tone.Warning),
    ];

    private RichText Ends(Interval interval, Uncertain of)
    {
        Unit unit = result.Analysis.MainResult.Kind.UnitFor(of.Value);
        int place = NumberWriter.LastPlace(unit.FromSi(of.Value), of.StandardUncertainty / unit.Factor);
        RichText End(double value) => words.Numbers.Write(words.Numbers.ToPlace(unit.FromSi(value), place));
        return End(interval.Low) + " … " + End(interval.High) + (words.Spell(unit) is { Length: > 0 } spelled ? " " + spelled : "");
    }
}

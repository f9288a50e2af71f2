using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>Each run's quantities in several units, with the interval that the instruments' limits allow.</summary>
internal sealed class UnitsTable(ResultTable declared, Phrasebook words)
{
    public Table Build(IReadOnlyList<Run> runs)
    {
        List<Run> shown = Analysis.Thinned(runs, RunTable.MostRows / declared.InUnits.Count);
        RichText thinned = shown.Count < runs.Count ? " " + words["table.thinned", shown.Count, runs.Count] : RichText.Empty;
        return new Table(
            words.Say(declared.Caption) + thinned,
            [
                new(words["heading.run"]),
                new(words["heading.unit-used"]),
                .. declared.Quantities.SelectMany(symbol =>
                    new TableColumn[] { new(words.Glyph(symbol), Align.Right), new(words["heading.within-limits"], Align.Right) }),
            ],
            [.. shown.SelectMany(run => declared.InUnits.Select(unit => Row(run, unit)))])
        {
            Note = Legend.Of(declared.Quantities, words) + ".",
        };
    }

    private TableCell[] Row(Run run, Unit unit) =>
        [
            unit == declared.InUnits[0] ? words["report.quote", run.Label] : RichText.Empty,
            words.Spell(unit),
            .. declared.Quantities.SelectMany(symbol => Cells(run.Estimates[symbol], unit)),
        ];

    private TableCell[] Cells(Uncertain estimate, Unit unit)
    {
        double value = unit.FromSi(estimate.Value), limit = estimate.LimitError / unit.Factor;
        int place = NumberWriter.LastPlace(value, limit);
        RichText Shown(double number) => words.Numbers.Write(words.Numbers.ToPlace(number, place));
        return [Shown(value), limit > 0 ? new TableCell(Shown(value - limit) + " … " + Shown(value + limit), Tone.Muted) : RunTable.Absent];
    }
}

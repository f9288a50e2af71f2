using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Running;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>The results of the whole series, as formulas where they have a derivation that a spreadsheet can follow.</summary>
internal sealed class SummaryTab(LabWorkbook book, Analysis analysis)
{
    private const int ValueColumn = 2;

    private readonly string _name = book.Words["workbook.summary"].ToString();
    private readonly List<IReadOnlyList<TabCell>> _rows = [];

    /// <summary>The cell of each result so far, or null for one that is only stored.</summary>
    private readonly Dictionary<SummaryValue, Spot?> _earlier = new(ReferenceEqualityComparer.Instance);

    public Tab? Build()
    {
        Phrasebook words = book.Words;
        _rows.Add([TabCell.Of(words["table.summary"], CellRole.Title)]);
        _rows.AddRange([[TabCell.Of(words["workbook.summary-note"], CellRole.Note)], []]);
        _rows.Add(
            Cells.Headings(words["heading.quantity"], words["heading.symbol"], words["heading.value"], words["workbook.margin-alone"]));
        foreach (SummaryValue summary in analysis.Summary)
        {
            (Symbol symbol, Unit unit) = (summary.Symbol, summary.Symbol.Kind.UnitFor(summary.Value.Value));
            CellFormula? formula = Derivation(summary);
            _earlier[summary] = formula is null ? null : new Spot(_name, new CellRange(_rows.Count, ValueColumn), unit);
            double value = unit.FromSi(summary.Value.Value);
            _rows.Add(
            [
                TabCell.Of(ResultsSection.Name(summary, words), CellRole.Result),
                TabCell.Of(words.Glyph(symbol) + Cells.Suffix(unit, words), CellRole.Result),
                (TabCell.Of(value) with { Format = Cells.Format(value) }).Computed(formula?.Into(unit)),
                summary.IsUpperBound ? TabCell.Of(words["workbook.upper-bound"], CellRole.Stored)
                : summary.Value.Margin == 0 ? TabCell.Blank(CellRole.Stored)
                : TabCell.Of(summary.Value.Margin / unit.Factor, CellRole.Stored) with { Format = Cells.Format(value) },
            ]);
        }

        return analysis.Summary.Count == 0 ? null : new Tab(_name, _rows) { Widths = [70, 18, Cells.NumberWidth, Cells.NumberWidth] };
    }

    /// <summary>A formula over a stored value would only seem to be live.</summary>
    private CellFormula? Derivation(SummaryValue summary) => summary switch
    {
        { Statistic: { } statistic } => book.Statistics.Of(statistic, summary.Symbol, _name),
        { Formula: { IsImplicit: false } formula } when formula.Inputs.All(input => Find(input, summary) is not null) =>
            CellFormula.Of(formula.Right, input => Find(input, summary)!.Value(_name)),
        _ => null,
    };

    private Spot? Find(Symbol symbol, SummaryValue user) =>
        analysis.Earlier(symbol, user.Part) is { } source && _earlier.TryGetValue(source, out Spot? spot)
            ? spot
            : book.Find(analysis.WorkedRun, symbol);
}

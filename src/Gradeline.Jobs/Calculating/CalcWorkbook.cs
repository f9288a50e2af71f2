using Gradeline.Core.Formulas;
using Gradeline.Core.Plots;
using Gradeline.Core.Relations;
using Gradeline.Core.Solving;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Labs.Workbook;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Calculating;

/// <summary>A solution or a sweep as a workbook.</summary>
internal static class CalcWorkbook
{
    private const int ValueColumn = 2;

    public static Spreadsheet Of(Answer answer, TypedQuestion typed, Phrasebook words) =>
        new([.. answer.Solutions.Select((solution, index) => Solved(solution, typed, words) with { Name = words["calc.solution", index + 1].ToString() }), .. Findings(answer.Warnings, words)]);

    public static Spreadsheet Of(ValueColumns columns, IEnumerable<Plot> plots, IEnumerable<Message> warnings, Phrasebook words)
    {
        IReadOnlyList<TabCell>[] rows = [.. columns.Records()];
        return new([Cells.Table(words["section.results"].ToString(), rows[..1], rows[1..], rows.Length), .. Findings([.. warnings], words), .. ChartTabs.Of(plots, words)]);
    }

    private static Tab[] Findings(IReadOnlyList<Message> warnings, Phrasebook words) => warnings.Count == 0 ? [] :
    [
        new(words["calc.section-notes"].ToString(), warnings.Select(TabCell[] (warning) => [TabCell.Of(words.Say(warning), CellRole.Prose)]))
        {
            Widths = [ChartTabs.ProseWidth],
        },
    ];

    /// <summary>
    /// The results are live formulas only if all of them can be: one that was searched for, or that holds in one zone alone, would
    /// stay as it is while the rest moved. A zero has been struck out of the formulas, so it is not offered for change either.
    /// </summary>
    private static Tab Solved(Candidate solution, TypedQuestion typed, Phrasebook words)
    {
        State state = solution.State;
        Assignment?[] steps = [.. state.Steps.SelectMany(step => step.Block.Chain.Prepend(step.ClosedForm))];
        List<Symbol> found = CalcSheet.Found(solution), rows = [.. state.Known.Except(found), .. found];
        bool isLive = Array.TrueForAll(steps, step => step is { Formula.IsImplicit: false } && step.From.Laws.All(law => law.Conditions.Count == 0))
            && found.TrueForAll(symbol => state[symbol] != 0);
        TabCell[][] head =
        [
            [TabCell.Of(words[isLive ? "calc.workbook-live" : "calc.workbook-stored"], CellRole.Note)],
            Cells.Headings(words["heading.quantity"], words["heading.name"], words["heading.value"], words["heading.unit-used"], words["workbook.margin-alone"], words["calc.heading-formula"]),
        ];
        Unit UnitOf(Symbol symbol) => typed.UnitOf(symbol, state[symbol]);
        CellFormula Fetch(Symbol symbol) => new CellFormula(new CellRange(head.Length + rows.IndexOf(symbol), ValueColumn).ToString()).From(UnitOf(symbol));
        TabCell[] Row(Symbol symbol)
        {
            Formula? formula = Array.Find(steps, step => step?.Formula.Target == symbol)?.Formula;
            Unit unit = UnitOf(symbol);
            var value = TabCell.Of(unit.FromSi(state[symbol]), isLive && state[symbol] != 0 ? CellRole.Input : CellRole.Stored);
            return
            [
                TabCell.Of(words.NameAndGlyph(symbol).Capitalised()),
                TabCell.Of(symbol.Name),
                !found.Contains(symbol) ? value
                    : value.Computed(isLive ? CellFormula.Of(formula!.Right, Fetch).Into(unit) : null) with { Format = Cells.Format(value.Number!.Value) },
                TabCell.Of(words.Spell(unit)),
                solution[symbol].IsExact ? default : TabCell.Of(solution[symbol].Margin / unit.Factor, CellRole.Stored) with { Format = Cells.Format(solution[symbol].Margin / unit.Factor) },
                formula is null ? default : TabCell.Of(PlainMath.Rich(new Statement(words).Equation(formula))),
            ];
        }

        return Cells.Table("", head, [.. rows.Select(Row)], rows.Count);
    }
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Plots;
using Gradeline.Core.Relations;
using Gradeline.Core.Solving;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Calculating;

/// <summary>A solution or a sweep as a workbook.</summary>
internal static class CalcWorkbook
{
    private const int ValueColumn = 2;

    public static Spreadsheet Of(Answer answer, TypedQuestion typed, Phrasebook words) => new(
    [
        .. answer.Solutions.Select((solution, index) => Solved(words["calc.solution", index + 1].ToString(), solution, typed, words)),
        .. Notices.Tabs(answer.Warnings, words),
    ]);

    public static Spreadsheet Of(ValueColumns columns, IEnumerable<Plot> plots, IEnumerable<Message> warnings, Phrasebook words) => new(
    [
        Rows(words["section.results"].ToString(), columns.Records()),
        .. Notices.Tabs([.. warnings], words),
        .. ChartTabs.Of(plots, words),
    ]);

    /// <summary>A row of headings, and rows of numbers.</summary>
    public static Tab Rows(string name, IEnumerable<IReadOnlyList<TabCell>> records)
    {
        IReadOnlyList<TabCell>[] rows = [.. records];
        return Cells.Table(name, rows[..1], rows[1..], rows.Length);
    }

    /// <summary>A solution that no formulas in cells could reach.</summary>
    public static Tab Stored(string name, ISolution solution, TypedSettings typed, Phrasebook words)
    {
        TabCell[] Row(Symbol symbol)
        {
            Unit unit = typed.UnitOf(symbol, solution[symbol].Value);
            return Line(symbol, Rounded(unit.FromSi(solution[symbol].Value)), solution[symbol].Margin, unit, words);
        }

        return Cells.Table(name, Head(isLive: false, words), [.. solution.Known.Select(Row)], runs: 0);
    }

    private static TabCell Rounded(double value) => TabCell.Of(value, CellRole.Stored) with { Format = Cells.Format(value) };

    private static TabCell[][] Head(bool isLive, Phrasebook words, params RichText[] more) =>
    [
        [TabCell.Of(words[isLive ? "calc.workbook-live" : "calc.workbook-stored"], CellRole.Note)],
        Cells.Headings(
        [
            words["heading.quantity"], words["heading.name"], words["heading.value"], words["heading.unit-used"],
            words["workbook.margin-alone"], .. more,
        ]),
    ];

    private static TabCell[] Line(Symbol symbol, TabCell value, double margin, Unit unit, Phrasebook words) =>
    [
        TabCell.Of(words.NameAndGlyph(symbol).Capitalised()), TabCell.Of(symbol.Name), value, TabCell.Of(words.Spell(unit)),
        margin > 0 ? Rounded(margin / unit.Factor) : default,
    ];

    /// <summary>
    /// The results are live formulas only if all of them can be: one that was searched for, or that holds in one zone alone, would
    /// stay as it is while the rest moved. A zero has been struck out of the formulas, so it is not offered for change either.
    /// </summary>
    private static Tab Solved(string name, Candidate solution, TypedQuestion typed, Phrasebook words)
    {
        State state = solution.State;
        Assignment?[] steps = [.. state.Steps.SelectMany(step => step.Block.Chain.Prepend(step.ClosedForm))];
        List<Symbol> found = CalcSheet.Found(solution), rows = [.. state.Known.Except(found), .. found];
        bool isLive =
            Array.TrueForAll(steps, step => step is { Formula.IsImplicit: false } && step.From.Laws.All(law => law.Conditions.Count == 0))
            && found.TrueForAll(symbol => state[symbol] != 0);
        TabCell[][] head = Head(isLive, words, words["calc.heading-formula"]);
        Unit UnitOf(Symbol symbol) => typed.UnitOf(symbol, state[symbol]);
        CellFormula Fetch(Symbol symbol) =>
            new CellFormula(new CellRange(head.Length + rows.IndexOf(symbol), ValueColumn).ToString()).From(UnitOf(symbol));
        TabCell[] Row(Symbol symbol)
        {
            Formula? formula = Array.Find(steps, step => step?.Formula.Target == symbol)?.Formula;
            Unit unit = UnitOf(symbol);
            double value = unit.FromSi(state[symbol]);
            TabCell cell = found.Contains(symbol)
                ? Rounded(value).Computed(isLive ? CellFormula.Of(formula!.Right, Fetch).Into(unit) : null)
                : TabCell.Of(value, isLive && state[symbol] != 0 ? CellRole.Input : CellRole.Stored);
            return
            [
                .. Line(symbol, cell, solution[symbol].Margin, unit, words),
                formula is null ? default : TabCell.Of(PlainMath.Rich(new Statement(words).Equation(formula))),
            ];
        }

        return Cells.Table(name, head, [.. rows.Select(Row)], rows.Count);
    }
}

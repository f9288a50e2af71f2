using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Calculating;

/// <summary>One solved problem: what was given, the working, the results and their budget.</summary>
internal sealed class SolutionReport(Problem problem, TypedQuestion typed, Answer answer, Phrasebook words)
{
    private const int MostHeadlines = 3, MostBudgeted = 4;

    private readonly CalcSheet _sheet = new(problem, typed, words);
    private readonly List<Symbol> _found = CalcSheet.Found(answer.First);

    public Report Build()
    {
        Message? advice = new Shortfall(problem, answer.Model, answer.First.State).Advice();
        Message[] notes = advice is not null ? [new Message("calc.more-follows") { Sequel = advice }]
            : _found.Count == 0 ? [new Message("calc.all-given")]
            : [];
        DataObject results = new()
        {
            ["values"] = CalcSheet.Values(answer.First),
            ["regime"] = CalcSheet.Regime(answer.First),
            ["other_solutions"] = answer.Solutions.Skip(1).Select(CalcSheet.Values),
        };
        return _sheet.Report(answer.Warnings, notes, results, Sections) with
        {
            Headlines =
            [
                .. _sheet.Foremost(_found).Take(MostHeadlines)
                    .Select(symbol => new Headline(words.NameAndGlyph(symbol).Capitalised(), Say(answer.First, symbol))),
            ],
            Records = new(Records),
            Spreadsheet = new(() => CalcWorkbook.Of(answer, typed, words)),
        };
    }

    private IEnumerable<Section> Sections()
    {
        if (_found.Count == 0)
        {
            yield break;
        }

        foreach ((int index, Candidate solution) in answer.Solutions.Index())
        {
            yield return new Section(
                answer.Solutions.Count > 1 ? words["calc.section-working-of", index + 1] : words["calc.section-working"],
                [new WorkingBlock(new WorkedSolution(solution.State, words).Steps()) { IsDetail = index > 0 }]);
        }

        yield return new Section(words["section.results"], [Results()]);
        List<Symbol> budgeted =
        [
            .. _sheet.Foremost(_found).Union(Enumerable.Reverse(_found)).Where(symbol => answer.First[symbol].StandardUncertainty > 0)
                .Take(MostBudgeted).Reverse(),
        ];
        if (budgeted.Count > 0)
        {
            yield return new Section(
                words["section.uncertainty"],
                [new BudgetTable(words, typed.UnitOf).Of(null, budgeted.ConvertAll(symbol => (symbol, answer.First[symbol])))]);
        }
    }

    private Table Results()
    {
        bool hasMargins = _found.Exists(symbol => !answer.First[symbol].IsExact);
        List<Symbol> foremost = _sheet.Foremost(_found);
        TableCell Cell(Candidate solution, Symbol symbol) => solution.State.Has(symbol)
            ? new TableCell(Say(solution, symbol), foremost.Contains(symbol) ? Tone.Good : Tone.Plain)
            : "–";
        IEnumerable<TableCell[]> rows = foremost.Union(answer.Solutions.SelectMany(CalcSheet.Found)).Select(TableCell[] (symbol) =>
        [
            words.NameAndGlyph(symbol).Capitalised(),
            RichText.Code(symbol.Name),
            .. answer.Solutions.Select(solution => Cell(solution, symbol)),
        ]);
        return new Table(
            null,
            [
                new(words["heading.quantity"]),
                new(words["heading.name"]),
                .. answer.Solutions.Select((_, index) => new TableColumn(
                    answer.Solutions.Count > 1
                        ? words["calc.solution", index + 1]
                        : words[hasMargins ? "heading.value-with-margin" : "heading.value"])),
            ],
            CalcSheet.Regime(answer.First) is null
                ? [.. rows]
                : [.. rows, [words["word.regime"], TableCell.Empty, .. answer.Solutions.Select(Regime)]]);
    }

    /// <summary>In the same unit for every solution.</summary>
    private RichText Say(Candidate solution, Symbol symbol)
    {
        Unit unit = typed.UnitOf(symbol, answer.Solutions.Where(each => each.State.Has(symbol)).Max(each => Math.Abs(each.State[symbol])));
        return words.Say(new Amount(solution[symbol].Value, unit, solution[symbol].IsExact ? 0 : solution[symbol].Margin));
    }

    private TableCell Regime(Candidate solution) => CalcSheet.Regime(solution) is { } regime ? words["word.regime." + regime] : "–";

    private IEnumerable<IReadOnlyList<TabCell>> Records() =>
        new ValueColumns(answer.Solutions, [.. answer.Solutions.SelectMany(solution => solution.State.Known).Distinct()], typed, words)
            .Records();
}

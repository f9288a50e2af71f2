using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>The results of a problem, with a column for each of its solutions.</summary>
/// <param name="solutions">The first is the one that is reported in full.</param>
/// <param name="foremost">The results that the user most likely wants.</param>
/// <param name="typed">For the units.</param>
/// <param name="words">The language.</param>
internal sealed class SolutionTable(
    IReadOnlyList<ISolution> solutions, IReadOnlyList<Symbol> foremost, TypedSettings typed, Phrasebook words)
{
    private const int MostHeadlines = 3, MostBudgeted = 4;

    public IReadOnlyList<Headline> Headlines =>
        [.. foremost.Take(MostHeadlines).Select(symbol => new Headline(Name(symbol), Say(solutions[0], symbol)))];

    /// <param name="found">The results, of which the foremost are moved to the top.</param>
    /// <param name="more">Rows to add at the bottom.</param>
    public Section Results(IEnumerable<Symbol> found, params IEnumerable<TableCell[]> more)
    {
        Symbol[] shown = [.. foremost.Union(found)];
        bool hasMargins = Array.Exists(shown, symbol => solutions[0].Has(symbol) && !solutions[0][symbol].IsExact);
        TableCell Cell(ISolution solution, Symbol symbol) =>
            solution.Has(symbol) ? new TableCell(Say(solution, symbol), foremost.Contains(symbol) ? Tone.Good : Tone.Plain) : "–";
        IEnumerable<TableCell[]> rows = shown.Select(TableCell[] (symbol) =>
            [Name(symbol), RichText.Code(symbol.Name), .. solutions.Select(solution => Cell(solution, symbol))]);
        IEnumerable<TableColumn> values = solutions.Select((_, index) => new TableColumn(
            solutions.Count > 1 ? words["calc.solution", index + 1] : words[hasMargins ? "heading.value-with-margin" : "heading.value"]));
        return new Section(
            words["section.results"],
            [new Table(null, [new(words["heading.quantity"]), new(words["heading.name"]), .. values], [.. rows, .. more])]);
    }

    /// <summary>The budget of the foremost results, and of the first of these others. None if all are exact.</summary>
    public IEnumerable<Section> Budget(IEnumerable<Symbol> others)
    {
        List<(Symbol, Uncertain)> budgeted =
        [
            .. foremost.Union(others).Where(symbol => solutions[0][symbol].StandardUncertainty > 0).Take(MostBudgeted).Reverse()
                .Select(symbol => (symbol, solutions[0][symbol])),
        ];
        return budgeted.Count > 0 ? [new(words["section.uncertainty"], [new BudgetTable(words, typed.UnitOf).Of(null, budgeted)])] : [];
    }

    private RichText Name(Symbol symbol) => words.NameAndGlyph(symbol).Capitalised();

    /// <summary>In the same unit for every solution.</summary>
    private RichText Say(ISolution solution, Symbol symbol)
    {
        Unit unit = typed.UnitOf(symbol, solutions.Where(each => each.Has(symbol)).Max(each => Math.Abs(each[symbol].Value)));
        return words.Say(new Amount(solution[symbol].Value, unit, solution[symbol].IsExact ? 0 : solution[symbol].Margin));
    }
}

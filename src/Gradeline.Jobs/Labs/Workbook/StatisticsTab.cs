using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Running;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>Writes a mean, a sum or a fit as a formula. Terms that are not yet a column are listed on a tab of its own.</summary>
/// <param name="words">The language.</param>
/// <param name="find">The cell of a run's quantity.</param>
internal sealed class StatisticsTab(Phrasebook words, Func<Run, Symbol, Spot?> find)
{
    /// <summary>So many terms are short enough to stand in the formula itself.</summary>
    private const int MostInline = 4;

    private readonly List<IReadOnlyList<TabCell>> _rows = [];

    public string Name { get; } = words["workbook.statistics"].ToString();

    /// <summary>Its value in SI, for a formula on the given tab.</summary>
    public CellFormula Of(Statistic statistic, Symbol result, string from) =>
        Of(statistic.Kind, statistic.Runs, statistic.Y, statistic.X, result, from);

    /// <inheritdoc cref="Of(Statistic, Symbol, string)"/>
    public CellFormula Of(StatisticKind kind, IReadOnlyList<Run> runs, Expr y, Expr? x, Symbol result, string from)
    {
        string function = kind == StatisticKind.Mean ? "AVERAGE" : kind.ToString().ToUpperInvariant();
        if (x is null && runs.Count <= MostInline && (runs.Count == 1 || Column(y, runs) is null))
        {
            return runs is [var only] ? Term(y, only, from) : CellFormula.Call(function, runs.Select(run => Term(y, run, from)));
        }

        Expr[] terms = x is null ? [y] : [y, x];
        Spot[] columns = [.. terms.Select(term => Column(term, runs)).OfType<Spot>()];
        CellFormula[] ranges =
            [.. (columns.Length == terms.Length ? columns : List(terms, runs, result)).Select(spot => spot.Reference(from))];
        return kind == StatisticKind.SlopeThroughOrigin
            ? CellFormula.Call("SUMPRODUCT", ranges).With(Operator.Divide, CellFormula.Call("SUMSQ", ranges[1]))
            : CellFormula.Call(function, ranges);
    }

    public Tab? Build() => _rows.Count == 0 ? null : new Tab(Name, _rows) { Widths = [12, 28, 28] };

    private CellFormula Term(Expr term, Run run, string from) =>
        CellFormula.Of(term, symbol => find(run, symbol)?.Value(from) ?? CellFormula.Of(run[symbol]));

    /// <summary>The cells of a term, if they are in SI and one under another.</summary>
    private Spot? Column(Expr term, IReadOnlyList<Run> runs) =>
        term is Symbol symbol && find(runs[0], symbol) is { Unit: { Factor: 1, Offset: 0 }, Cells.Columns: 1 } top
        && runs.Index().All(each => find(each.Item, symbol) == top with { Cells = top.Cells with { Row = top.Cells.Row + each.Index } })
            ? top with { Cells = top.Cells with { Rows = runs.Count }, IsShared = true }
            : null;

    private Spot[] List(Expr[] terms, IReadOnlyList<Run> runs, Symbol result)
    {
        Typesetter letters = new(words);
        _rows.Add([TabCell.Of(words["workbook.terms", result], CellRole.Title)]);
        _rows.Add(Cells.Headings([words["heading.run"], .. terms.Select(term => (RichText)PlainMath.Write(letters.Set(term)))]));
        Spot[] columns =
            [.. terms.Select((_, i) => new Spot(Name, new CellRange(_rows.Count, 1 + i, runs.Count), Unit.One) { IsShared = true })];
        _rows.AddRange(runs.Select(TabCell[] (run, position) =>
        [
            TabCell.Of(run.Label, CellRole.Result),
            .. terms.Select(term =>
                TabCell.Of(term.Evaluate(run.Estimates)).Computed(position < RunRows.MostLive ? Term(term, run, Name) : null)),
        ]));
        _rows.Add([]);
        return columns;
    }
}

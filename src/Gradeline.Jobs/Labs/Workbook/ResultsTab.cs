using Gradeline.Core.Formulas;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>The steps of some runs as formulas: at the top those that all share, then a row for each run.</summary>
internal sealed class ResultsTab
{
    private const int FirstSharedRow = 3;

    private readonly LabWorkbook _book;
    private readonly Phrasebook _words;
    private readonly IReadOnlyList<Run> _runs;
    private readonly Func<Run, Symbol, Spot?> _outside;
    private readonly Dictionary<Calculation, Dictionary<Symbol, Rule>> _rules;
    private readonly Dictionary<Statistic, CellFormula> _links = new(ReferenceEqualityComparer.Instance);
    private readonly List<Symbol> _shared = [];
    private readonly List<Symbol> _columns;
    private readonly string[] _formats;
    private readonly string[] _wordColumns;
    private readonly RunRows _rows;

    /// <param name="book">The workbook that it is in.</param>
    /// <param name="name">Its name.</param>
    /// <param name="runs">Its rows.</param>
    /// <param name="layouts">The report's tables of these runs, whose columns it must have too.</param>
    /// <param name="outside">Finds on other tabs what a run does not compute. Anything else is stored here.</param>
    public ResultsTab(
        LabWorkbook book, string name, IReadOnlyList<Run> runs, IEnumerable<ResultTable> layouts, Func<Run, Symbol, Spot?> outside)
    {
        (_book, _words, Name, _runs, _outside) = (book, book.Words, name, runs, outside);
        Run[] samples = [.. runs.DistinctBy(run => run.Working).OrderByDescending(run => run.Working.Steps.Count)];
        _rules = samples.ToDictionary(run => run.Working, run => run.Working.Steps.ToDictionary(step => step.Target));
        Symbol[] computed = [.. samples.SelectMany(run => run.Working.Steps).Select(step => step.Target).Distinct()];
        foreach (Symbol symbol in computed.Where(symbol => IsShared(symbol, samples)))
        {
            _shared.Add(symbol);
        }

        IEnumerable<Symbol> inputs = samples.SelectMany(run => run.Working.Inputs).Except(computed);
        IEnumerable<Symbol> shown = layouts.SelectMany(table => table.Quantities);
        _columns = [.. inputs.Where(IsOnlyHere).Union(computed).Union(shown.Where(IsOnlyHere)).Except(_shared)];
        _formats = [.. _columns.Select(symbol => Cells.ResultFormat(symbol, Typical(symbol)))];
        _wordColumns = [.. layouts.SelectMany(table => table.Words).Distinct().Where(word => runs.Any(run => run.Words.ContainsKey(word)))];
        _rows = new RunRows(runs, FirstSharedRow + _shared.Count + (_shared.Count > 0 ? 2 : 1));

        bool IsOnlyHere(Symbol symbol) => runs.Any(run => run.Has(symbol) && outside(run, symbol) is null or { Cells.Columns: > 1 });
    }

    public string Name { get; }

    public bool Holds(Run run) => _rows.Holds(run);

    public Spot? Find(Run run, Symbol symbol) =>
        !run.Has(symbol) ? null
        : _shared.IndexOf(symbol) is >= 0 and int line ? new Spot(Name, new(FirstSharedRow + line, 1), symbol.Kind.Si) { IsShared = true }
        : _columns.IndexOf(symbol) is >= 0 and int column ? new Spot(Name, new(_rows[run], 1 + column), symbol.Kind.Si)
        : _outside(run, symbol);

    /// <param name="title">Its first line.</param>
    /// <param name="labels">The heading of its first column.</param>
    /// <param name="uncertain">The results that get a column of uncertainties.</param>
    /// <param name="parts">The sets of runs that each get a row of means.</param>
    /// <param name="averaged">The results that have a mean.</param>
    public Tab Build(
        RichText title, RichText labels, IEnumerable<Symbol> uncertain, IReadOnlyList<Part> parts, IReadOnlyCollection<Symbol> averaged)
    {
        Symbol[] margins = [.. uncertain.Where(_columns.Contains)];
        TabCell[] headings = Cells.Headings(
        [
            labels,
            .. _columns.Select(symbol => Cells.ResultHeading(symbol, _words)),
            .. _wordColumns.Select(word => _words["word." + word]),
            .. margins.Select(symbol => _words["workbook.margin", symbol] + Cells.Suffix(symbol.Kind.Si, _words)),
        ]);
        RichText note = _runs.Count > RunRows.MostLive ? _words["workbook.capped", RunRows.MostLive] : _words["workbook.results-note"];
        TabCell[] caveat = _book.Caveat is { } line ? [TabCell.Of(line, CellRole.Title)] : [];
        TabCell[][] head =
        [
            [TabCell.Of(title, CellRole.Title)], [TabCell.Of(note, CellRole.Note)], caveat,
            .. _shared.Select(SharedRow), .. _shared.Count > 0 ? [[]] : Array.Empty<TabCell[]>(), headings,
        ];

        // Formulas add rows to other tabs, so they are all made now. Only the stored rows of a long log are left to be streamed.
        TabCell[][] live = [.. _runs.Take(RunRows.MostLive).Select(run => Row(run, margins))];
        TabCell[][] means = [.. parts.Where(part => part.Runs.Count > 1 && averaged.Count > 0).Select(part => Means(part, averaged))];
        return Cells.Table(Name, head, live.Concat(_runs.Skip(live.Length).Select(run => Row(run, margins))).Concat(means), _runs.Count);
    }

    /// <summary>Each group of runs has its own copy of some formulas, such as the fluid's.</summary>
    private static bool AreAlike(Rule? one, Rule other) =>
        one == other || (one is Formula { IsImplicit: false } a && other is Formula { IsImplicit: false } b && a.Right == b.Right);

    private Rule? RuleOf(Run run, Symbol symbol) => _rules[run.Working].GetValueOrDefault(symbol);

    /// <summary>Whether every run that has it gets it by one rule from the same cells, as with the flow area.</summary>
    private bool IsShared(Symbol symbol, Run[] samples)
    {
        Run[] having = [.. samples.Where(run => run.Has(symbol))];
        return having is [var first, ..] && RuleOf(first, symbol) is { } rule && having.All(run => AreAlike(RuleOf(run, symbol), rule))
            && _runs.All(run => !run.Links.ContainsKey(symbol))
            && rule.Inputs.All(input => _shared.Contains(input) || _runs.All(run => !run.Has(symbol) || IsConstant(run, input)));

        bool IsConstant(Run run, Symbol input) => RuleOf(run, input) is null && _outside(run, input) is { IsShared: true };
    }

    /// <summary>The median size of its first values, zeros apart.</summary>
    private double Typical(Symbol symbol)
    {
        IEnumerable<Run> first = _runs.Where(run => run.Has(symbol)).Take(RunTable.MostRows);
        double[] sizes = [.. first.Select(run => Math.Abs(run[symbol])).Where(size => size > 0).Order()];
        return sizes.Length > 0 ? sizes[sizes.Length / 2] : 0;
    }

    private TabCell[] SharedRow(Symbol symbol)
    {
        Run run = _runs.First(run => run.Has(symbol));
        TabCell name = TabCell.Of(Cells.ResultHeading(symbol, _words), CellRole.Result);
        return [name, Result(run, symbol, Cells.ResultFormat(symbol, run[symbol]))];
    }

    private TabCell[] Row(Run run, Symbol[] margins) =>
    [
        TabCell.Of(run.Label, CellRole.Result),
        .. _columns.Select((symbol, column) => Result(run, symbol, _formats[column])),
        .. _wordColumns.Select(word => Word(run, word)),
        .. margins.Select(symbol => run.Has(symbol)
            ? TabCell.Of(run.Estimates[symbol].Margin, CellRole.Stored) with { Format = _formats[_columns.IndexOf(symbol)] }
            : TabCell.Blank(CellRole.Result)),
    ];

    private TabCell Result(Run run, Symbol symbol, string format) => run.Has(symbol)
        ? (TabCell.Of(run[symbol]) with { Format = format }).Computed(_rows.IsLive(run) ? FormulaOf(run, symbol) : null)
        : TabCell.Blank(CellRole.Result);

    private CellFormula? FormulaOf(Run run, Symbol symbol)
    {
        if (run.Links.TryGetValue(symbol, out Statistic? link))
        {
            return _links.TryGetValue(link, out CellFormula known) ? known : _links[link] = _book.Statistics.Of(link, symbol, Name);
        }

        CellFormula Branch(Formula formula) => formula.IsImplicit
            ? _book.Iterations.Solve(formula, run, Fetch(run, _book.Iterations.Name)).Value(Name)
            : CellFormula.Of(formula.Right, Fetch(run, Name));
        return RuleOf(run, symbol) switch
        {
            Piecewise zoned => CellFormula.Of(zoned.Branches, Branch, Fetch(run, Name)),
            Formula formula => formula.IsSimulated ? null : Branch(formula),
            _ => _outside(run, symbol)?.Value(Name),
        };
    }

    private Func<Symbol, CellFormula> Fetch(Run run, string from) =>
        symbol => Find(run, symbol)?.Value(from) ?? CellFormula.Of(run[symbol]);

    /// <summary>A word that rests on uncertainties, as agreement with theory does, has no formula.</summary>
    private TabCell Word(Run run, string name)
    {
        string Say(string word) => _book.Say(name, word);
        if (!run.Words.TryGetValue(name, out string? said))
        {
            return TabCell.Blank(CellRole.Result);
        }

        Decision<string>? decision = _rows.IsLive(run) ? run.Procedure.Words.GetValueOrDefault(name) : null;
        return TabCell.Of(Say(said))
            .Computed(decision?.Decide(run.Estimates) == said
                ? CellFormula.Of(decision, word => CellFormula.Of(Say(word)), Fetch(run, Name))
                : null);
    }

    private TabCell[] Means(Part part, IReadOnlyCollection<Symbol> averaged) =>
    [
        TabCell.Of(part.Id == "" ? _words["table.mean"] : _words["table.mean"] + ": " + _words.Say(part.Name), CellRole.Total),
        .. _columns.Select((symbol, column) => averaged.Contains(symbol) && part.Runs.Where(run => run.Has(symbol)).ToList() is [_, ..] runs
            ? (TabCell.Of(runs.Average(run => run[symbol])) with { Format = _formats[column] })
                .Computed(_book.Statistics.Of(StatisticKind.Mean, runs, symbol, null, symbol, Name), CellRole.Total)
            : TabCell.Blank(CellRole.Total)),
    ];
}

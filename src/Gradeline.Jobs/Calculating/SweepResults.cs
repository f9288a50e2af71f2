using Gradeline.Core.Formulas;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>The solutions for one set of values, and what to say of them.</summary>
internal sealed record Solved(IReadOnlyList<ISolution> Solutions, IReadOnlyList<Message> Warnings);

/// <summary>A problem solved for each value of one input: a table, and a plot of each main result.</summary>
internal sealed class SweepResults(TypedSettings typed, Sweep sweep, Func<Uncertain[], Solved> solve, Phrasebook words)
{
    private const int MostRows = 60, MostColumns = 8, MostPlots = 3, MostMarked = 40;

    private readonly List<Point> _points = [];

    public IEnumerable<ISolution> Solutions => Answers.SelectMany(answer => answer.Solutions);

    private IEnumerable<Solved> Answers => _points.Select(point => point.Answer).OfType<Solved>();

    /// <exception cref="InputException">No point can be solved, and the first is refused.</exception>
    /// <exception cref="NoSolutionException">No point can be solved, and the first has no solution.</exception>
    public SweepResults SolveAll()
    {
        _points.AddRange(sweep.Values.Select(Solve));
        return Answers.Any() ? this : throw _points[0].Failure!;
    }

    /// <param name="foremost">The results to show first, and to plot.</param>
    /// <param name="found">All the results. A reader's table has only those that vary.</param>
    /// <param name="frame">Makes the report from the JSON and the sections.</param>
    public Report Build(
        IReadOnlyList<Symbol> foremost, IReadOnlyList<Symbol> found, Func<DataObject, Func<IEnumerable<Section>>, Report> frame)
    {
        List<ISolution> rows = [.. Solutions];
        bool Varies(Symbol symbol) =>
            rows.Where(row => row.Has(symbol)).Select(row => row[symbol].Value).ToList() is var values
            && (values.Count < rows.Count || values.Max() - values.Min() > 1e-6 * values.Max(Math.Abs));
        ValueColumns all = new(rows, [sweep.Symbol, .. foremost.Union(found)], typed, words);
        ValueColumns shown = new(rows, [sweep.Symbol, .. foremost.Union(found.Where(Varies)).Take(MostColumns - 1)], typed, words);
        int every = ((rows.Count - 1) / MostRows) + 1;
        Table Table() => shown.Table(rows.Where((_, i) => i % every == 0 || i == rows.Count - 1)) with
        {
            Caption = every > 1 ? words["calc.thinned", rows.Count] : null,
        };
        Lazy<IReadOnlyList<Plot>> plots = new(() => [.. foremost.Take(MostPlots).Select(symbol => Plot(symbol, all))]);
        IEnumerable<Section> Sections() => [new(words["section.results"], [Table()]), new(words["section.plots"], [new Figures(plots)])];
        DataObject results = new() { ["sweep"] = new DataObject { ["name"] = sweep.Symbol.Name, ["points"] = _points.Select(Data) } };
        return frame(results, Sections) with
        {
            Records = new(all.Records),
            Spreadsheet = new(() => CalcWorkbook.Of(all, plots.Value, Warnings(), words)),
        };
    }

    /// <summary>Each kind of remark once: as it stands if it is the same at every point, or else with where it first applies.</summary>
    public IEnumerable<Message> Warnings() =>
        _points.SelectMany(point => point.Remarks, (point, remark) => (Point: point, Remark: remark))
            .GroupBy(each => (each.Remark.Key, each.Remark.Sequel?.Key, SubjectOf(each.Remark)))
            .Select(alike =>
            {
                ((Point first, Message remark), int count) = (alike.First(), alike.Select(each => each.Point).Distinct().Count());
                string where = first.Answer is null ? "calc.points-left-out" : "calc.at-points";
                return count == _points.Count && words.Plain(remark) == words.Plain(alike.Last().Remark)
                    ? remark
                    : new Message(where, count, _points.Count, sweep.Symbol, new Amount(first.Value, sweep.Unit)) { Sequel = remark };
            });

    private static DataObject Data(Point point) => new()
    {
        ["value"] = point.Value,
        ["values"] = point.Answer is { } answer ? ResultData.Values(answer.Solutions[0]) : null,
        ["other_solutions"] = point.Answer?.Solutions.Skip(1).Select(ResultData.Values),
        ["warnings"] = point.Answer?.Warnings,
        ["error"] = point.Answer is null ? point.Remarks[0] : null,
    };

    /// <summary>The first variable or expression that a remark speaks of.</summary>
    private static Expr? SubjectOf(Message remark) =>
        remark.Arguments is [Message part, ..] ? SubjectOf(part) : remark.Arguments.FirstOrDefault() as Expr;

    private Point Solve(double value)
    {
        Uncertain[] values = [.. typed.Given.Zip(typed.Values, (symbol, given) => symbol == sweep.Symbol ? value : given)];
        try
        {
            Solved answer = solve(values);
            return new Point(value, answer.Warnings) { Answer = answer };
        }
        catch (InputException refusal)
        {
            return new Point(value, refusal.Problems) { Failure = refusal };
        }
        catch (NoSolutionException failure)
        {
            return new Point(value, failure.Reasons) { Failure = failure };
        }
    }

    private Plot Plot(Symbol result, ValueColumns columns)
    {
        // A curve is broken where there is no solution, and each root has a curve of its own.
        List<Series> series = [];
        int roots = Answers.Max(answer => answer.Solutions.Count);
        for (int root = 0; root < roots; root++)
        {
            List<List<PlotPoint>> stretches = [[]];
            foreach (Point point in _points.OrderBy(point => point.Value))
            {
                if (point.Answer?.Solutions.ElementAtOrDefault(root) is { } solution && solution.Has(result))
                {
                    stretches[^1].Add(
                        new PlotPoint(point.Value, solution[result].Value, 0, solution[result].IsExact ? 0 : solution[result].Margin));
                }
                else
                {
                    stretches.Add([]);
                }
            }

            series.AddRange(stretches.Where(stretch => stretch.Count > 0).Select(stretch =>
                new Series(
                    _points.Count > MostMarked ? SeriesRole.Theory : SeriesRole.Joined, new Message("calc.solution", root + 1), stretch)
                {
                    Variant = root,
                    IsInLegend = roots > 1,
                }));
        }

        PlotAxis Axis(Symbol symbol, double[] values)
        {
            PlotAxis axis =
                sweep.IsLogarithmic && values.Min() > 0 ? PlotAxis.Logarithmic(symbol, values) : PlotAxis.Linear(symbol, values);
            return axis with { Unit = columns.UnitOf(symbol) };
        }

        double[] reach = [.. series.SelectMany(each => each.Points).SelectMany(at => new[] { at.Y - at.MarginY, at.Y + at.MarginY })];
        return new Plot(new Message("calc.plot", result, sweep.Symbol), Axis(sweep.Symbol, [.. sweep.Values]), Axis(result, reach), series);
    }

    /// <summary>One value of the input, with its warnings or the reasons why it has no answer.</summary>
    private sealed record Point(double Value, IReadOnlyList<Message> Remarks)
    {
        public Solved? Answer { get; init; }

        public Exception? Failure { get; init; }
    }
}

using Gradeline.Core.Formulas;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Running;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>Implicit laws, each solved along a row, so that no cell refers to itself.</summary>
internal sealed class IterationsTab(Phrasebook words)
{
    private const int FirstRow = 4, StartColumn = 2;

    private readonly Dictionary<Formula, IReadOnlyList<Expr>> _steps = [];
    private readonly List<IReadOnlyList<TabCell>> _rows = [];

    public string Name { get; } = words["workbook.iterations"].ToString();

    /// <param name="formula">An implicit one.</param>
    /// <param name="run">Whose values it takes.</param>
    /// <param name="fetch">Gives those values to a formula on this tab.</param>
    /// <returns>The cell of the solution.</returns>
    public Spot Solve(Formula formula, Run run, Func<Symbol, CellFormula> fetch)
    {
        Symbol unknown = formula.Target;
        IReadOnlyList<Expr> steps = _steps.GetValueOrDefault(formula) ?? (_steps[formula] = Iteration.Steps(formula));
        Values values = new(run.Estimates) { [unknown] = Start(formula.Solve(run.Estimates)) };
        Spot last = new(Name, new CellRange(FirstRow + _rows.Count, StartColumn), unknown.Kind.Si);
        List<TabCell> cells =
        [
            TabCell.Of(run.Label, CellRole.Result),
            TabCell.Of(words.Glyph(unknown), CellRole.Result),
            TabCell.Of(values[unknown], CellRole.Result),
        ];
        foreach (Expr step in steps)
        {
            // A law may have no solution where it does not apply, as with no flow, and that is no error.
            var next = CellFormula.Of(step, symbol => symbol == unknown ? last.Value(Name) : fetch(symbol));
            values[unknown] = step.Evaluate(values) is var value && double.IsFinite(value) ? value : double.NaN;
            TabCell cell = double.IsNaN(values[unknown]) ? TabCell.Of("") : TabCell.Of(value) with { Format = Cells.Decimals(12) };
            cells.Add(cell.Computed(CellFormula.Call("IFERROR", next, CellFormula.Of(""))));
            last = last with { Cells = last.Cells with { Column = last.Cells.Column + 1 } };
        }

        _rows.Add(cells);
        return last;
    }

    public Tab? Build()
    {
        if (_rows.Count == 0)
        {
            return null;
        }

        int steps = _rows[0].Count - StartColumn - 1;
        IEnumerable<RichText> numbered = Enumerable.Range(1, steps).Select(step => words["workbook.step", step]);
        TabCell[] headings = Cells.Headings([words["heading.run"], words["heading.quantity"], words["workbook.start"], .. numbered]);
        return new Tab(
            Name,
            [[TabCell.Of(Name, CellRole.Title)], [TabCell.Of(words["workbook.iterations-note"], CellRole.Note)], [], headings, .. _rows])
        {
            Widths = [12, 12, Cells.NumberWidth, .. Enumerable.Repeat(18.0, steps)],
            Frozen = (FirstRow, 0),
        };
    }

    /// <summary>The solution to one digit, which stays a fair start whatever readings are typed in later.</summary>
    private static double Start(double solution)
    {
        double unit = Math.Pow(10, NumberWriter.LastPlace(solution, 0, mostSignificant: 1));
        return double.IsFinite(solution) && solution != 0 ? unit * Math.Round(solution / unit) : 1;
    }
}

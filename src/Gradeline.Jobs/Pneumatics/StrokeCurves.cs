using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Pneumatics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Calculating;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;

namespace Gradeline.Jobs.Pneumatics;

/// <summary>A stroke's course in time, as plots, as rows and as JSON.</summary>
internal sealed class StrokeCurves(Performance performance, TypedSettings typed, Phrasebook words)
{
    private const int MostPoints = 1000;

    private readonly List<Moment> _moments = Analysis.Thinned(performance.Trace, MostPoints);

    public DataObject Data
    {
        get
        {
            DataObject data = [];
            foreach (Symbol symbol in Columns)
            {
                data[symbol.Name] = _moments.Select(moment => moment[symbol]);
            }

            return data;
        }
    }

    private bool IsThermal => performance.Cylinder.Kappa is not null;

    private IEnumerable<Symbol> Columns => [time, x, velocity, P1, P2, .. Only.If(IsThermal, T1, T2)];

    public IReadOnlyList<Plot> Plots() =>
    [
        .. Only.If(performance.Stroke.Started is not null, Plot("plot.position", x, x), Plot("plot.piston-speed", velocity, velocity)),
        Plot("plot.chamber-pressures", P_chamber, P1, P2),
        .. Only.If(IsThermal, Plot("plot.chamber-temperatures", T_chamber, T1, T2)),
    ];

    public IEnumerable<IReadOnlyList<TabCell>> Records()
    {
        (Symbol Symbol, Unit Unit)[] columns = [.. Columns.Select(symbol => (symbol, UnitOf(symbol)))];
        return _moments.Select(moment => Array.ConvertAll(columns, column => TabCell.Of(column.Unit.FromSi(moment[column.Symbol]))))
            .Prepend(
                Array.ConvertAll(columns, column => TabCell.Of($"{column.Symbol.Name}, {words.Spell(column.Unit)}", CellRole.Heading)));
    }

    /// <summary>Those in which the stroke, the supply and the temperature were typed.</summary>
    private Unit UnitOf(Symbol symbol)
    {
        Symbol like = symbol == x ? stroke : symbol.Kind == Kind.Pressure ? p_supply : symbol.Kind == Kind.Temperature ? temp : symbol;
        return typed.UnitOf(like, like == symbol ? 1 : performance.Values[like]);
    }

    private Plot Plot(string caption, Symbol axis, params Symbol[] curves)
    {
        Series[] series =
        [
            .. curves.Select((symbol, i) =>
                new Series(SeriesRole.Theory, new Message("legend.symbol", symbol),
                    _moments.ConvertAll(each => new PlotPoint(each.Time, each[symbol])))
                {
                    Variant = i,
                    IsInLegend = curves.Length > 1,
                }),
        ];
        Plot plot = axis == T_chamber ? Chart.Linear(caption, time, axis, series) : Chart.FromZero(caption, time, axis, series);
        return plot with
        {
            X = plot.X with { Range = new Interval(0, _moments[^1].Time) },
            Y = plot.Y with { Unit = UnitOf(axis) },
            Band = performance.Stroke.Cushioned is { } entry ? new(new(entry.Time, _moments[^1].Time), new Message("plot.cushion")) : null,
        };
    }
}

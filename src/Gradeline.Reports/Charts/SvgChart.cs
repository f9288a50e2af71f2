using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Units;
using Gradeline.Reports.Languages;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using Series = Gradeline.Core.Plots.Series;

namespace Gradeline.Reports.Charts;

/// <summary>Draws a <see cref="Plot"/> with OxyPlot. Marks differ in shape as well as colour, for black-and-white printers.</summary>
internal sealed class SvgChart
{
    private const double Width = 800, Height = 500, FontSize = 13.5, GuideFontSize = 11.5;

    private static readonly OxyColor Ink = OxyColor.Parse("#1c2430");
    private static readonly OxyColor Muted = OxyColor.Parse("#5a6573");
    private static readonly OxyColor Faint = OxyColor.Parse("#9aa5b1");
    private static readonly OxyColor Blue = OxyColor.Parse("#12588f");
    private static readonly OxyColor Orange = OxyColor.Parse("#c4560c");

    private readonly Plot _plot;
    private readonly Phrasebook _words;
    private readonly SvgCanvas _canvas;
    private readonly Unit _xUnit;
    private readonly Unit _yUnit;
    private readonly HashSet<string> _titles = [];
    private readonly PlotModel _model = new()
    {
        DefaultFontSize = FontSize,
        TextColor = Ink,
        PlotAreaBorderColor = Muted,
        TitlePadding = 0,
    };

    private SvgChart(Plot plot, Phrasebook words, string id)
    {
        (_plot, _words, _canvas) = (plot, words, new SvgCanvas(id));
        (_xUnit, _yUnit) = (plot.X.Unit, plot.Y.Unit);
    }

    /// <param name="plot">What to draw.</param>
    /// <param name="words">The language.</param>
    /// <param name="id">Keeps the drawing's internal names apart from those of others on the page.</param>
    public static string Draw(Plot plot, Phrasebook words, string id) => new SvgChart(plot, words, id).Draw();

    private string Draw()
    {
        _model.Axes.Add(Axis(_plot.X, _xUnit, AxisPosition.Bottom));
        _model.Axes.Add(Axis(_plot.Y, _yUnit, AxisPosition.Left));
        _model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendSymbolLength = 26,
            LegendItemSpacing = 20,
            LegendPadding = 2,
            LegendMargin = 6,
        });
        AddBand();
        foreach (Series series in _plot.Series)
        {
            Add(series);
        }

        Series[] guides = [.. _plot.Series.Where(series => series.Role == SeriesRole.Guide)];
        double labels = guides.Select(guide => _canvas.MeasureText(Label(guide), "", GuideFontSize, 0).Width).DefaultIfEmpty().Max();
        _model.Padding = new OxyThickness(4, 2, 10 + labels, 4);
        IPlotModel drawing = _model;
        drawing.Update(updateData: true);
        drawing.Render(_canvas, new OxyRect(0, 0, Width, Height));
        LabelGuides(guides);
        return _canvas.ToSvg(Width, Height, _words.Say(_plot.Caption).ToString().Split(". ")[0]);
    }

    private Axis Axis(PlotAxis declared, Unit unit, AxisPosition position)
    {
        RichText title = _words.Name(declared.Quantity).Capitalised() + " " + _words.Glyph(declared.Quantity);
        Axis axis = declared.IsLogarithmic ? new DecadeAxis() : new LinearAxis();
        axis.Position = position;
        (axis.Minimum, axis.Maximum) = (unit.FromSi(declared.Range.Low), unit.FromSi(declared.Range.High));
        axis.Title = SvgCanvas.Encode(_words.Spell(unit) is { Length: > 0 } spelled ? title + ", " + spelled : title);
        axis.LabelFormatter = value => SvgCanvas.Encode(_words.Numbers.Write(_words.Numbers.Significant(value, 6)));
        (axis.MajorGridlineStyle, axis.MinorGridlineStyle) = (LineStyle.Solid, LineStyle.Solid);
        (axis.MajorGridlineColor, axis.MinorGridlineColor) = (OxyColor.Parse("#d9dfe6"), OxyColor.Parse("#eef1f5"));
        (axis.TicklineColor, axis.MajorTickSize, axis.MinorTickSize, axis.AxisTitleDistance) = (Muted, 5, 3, 10);
        return axis;
    }

    private void AddBand()
    {
        if (_plot.Band is { } band)
        {
            OxyColor shade = OxyColor.FromAColor(28, Muted);
            _model.Annotations.Add(new RectangleAnnotation
            {
                MinimumX = _xUnit.FromSi(band.Range.Low),
                MaximumX = _xUnit.FromSi(band.Range.High),
                MinimumY = _yUnit.FromSi(_plot.Y.Range.Low),
                MaximumY = _yUnit.FromSi(_plot.Y.Range.High),
                Fill = shade,
                Layer = AnnotationLayer.BelowSeries,
            });

            // An annotation has no entry in the legend, so an empty line stands in for it.
            _model.Series.Add(new LineSeries { Title = SvgCanvas.Encode(_words.Say(band.Label)), Color = shade, StrokeThickness = 12 });
        }
    }

    private void Add(Series series)
    {
        string? title = series.Role != SeriesRole.Guide && _titles.Add(Label(series)) ? Label(series) : null;
        IEnumerable<DataPoint> points = series.Points.Select(point => At(point.X, point.Y));
        if (series.Role is not (SeriesRole.Measured or SeriesRole.Flagged))
        {
            AddLine(points, series.Role switch
            {
                SeriesRole.Guide => new LineSeries { Color = Faint, StrokeThickness = 0.9 },
                SeriesRole.Theory => new LineSeries { Color = Ink, StrokeThickness = 1.8, Title = title },
                _ => new LineSeries { Color = Blue, StrokeThickness = 1.4, LineStyle = LineStyle.Dash, Title = title },
            });
            return;
        }

        bool flagged = series.Role == SeriesRole.Flagged;
        OxyColor colour = flagged ? Orange : Blue;
        AddLine(
            series.Points.SelectMany(point => Bar(point, point.MarginX, 0).Concat(Bar(point, 0, point.MarginY))),
            new LineSeries { Color = OxyColor.FromAColor(110, colour), StrokeThickness = 0.9 });
        AddLine(
            series.Points.SelectMany(point => Bar(point, 0, point.OwnMarginY)),
            new LineSeries { Color = colour, StrokeThickness = 2.2 });
        ScatterSeries marks = new()
        {
            Title = title,
            MarkerType = flagged ? MarkerType.Diamond : MarkerType.Circle,
            MarkerSize = (series.Points.Count > 60 ? 2 : 3.6) * (flagged ? 1.3 : 1),
            MarkerFill = colour,
            MarkerStroke = OxyColors.White,
            MarkerStrokeThickness = 0.8,
        };
        marks.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        _model.Series.Add(marks);
    }

    private void AddLine(IEnumerable<DataPoint> points, LineSeries line)
    {
        line.Points.AddRange(points);
        line.MinimumSegmentLength = 0.5;
        _model.Series.Add(line);
    }

    private DataPoint[] Bar(PlotPoint point, double across, double up)
    {
        (Interval x, Interval y) = (_plot.X.Reach(point.X, across), _plot.Y.Reach(point.Y, up));
        return across + up == 0 ? [] : [At(x.Low, y.Low), At(x.High, y.High), DataPoint.Undefined];
    }

    /// <summary>In the right margin, from the top down. A label that would touch the one above it is pushed down, or dropped.</summary>
    private void LabelGuides(Series[] guides)
    {
        double lowest = double.NegativeInfinity;
        foreach (
            Series guide in guides.Where(guide => _plot.Y.Range.Contains(guide.Points[^1].Y)).OrderByDescending(guide => guide.Points[^1].Y)
        )
        {
            double wanted = _model.Axes[1].Transform(_yUnit.FromSi(guide.Points[^1].Y)),
                y = Math.Max(wanted, lowest + GuideFontSize);
            if (y - wanted < GuideFontSize / 2)
            {
                ScreenPoint at = new(_model.PlotArea.Right + 5, lowest = y);
                _canvas.DrawText(
                    at,
                    Label(guide),
                    Muted,
                    "",
                    GuideFontSize,
                    0,
                    0,
                    HorizontalAlignment.Left,
                    VerticalAlignment.Middle,
                    null);
            }
        }
    }

    private string Label(Series series) => SvgCanvas.Encode(_words.Say(series.Label));

    private DataPoint At(double x, double y) => new(_xUnit.FromSi(x), _yUnit.FromSi(y));
}

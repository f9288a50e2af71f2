using Gradeline.Core.Numbers;
using Gradeline.Core.Plots;
using Gradeline.Core.Units;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;
using Series = Gradeline.Core.Plots.Series;

namespace Gradeline.Reports.Charts;

/// <summary>Draws a <see cref="Plot"/> as SVG. OxyPlot lays out the axes and clips the curves.</summary>
internal sealed class SvgChart
{
    /// <summary>In pixels, that of any figure that fills the page.</summary>
    public const double Width = 800;

    private const double HeightBelowLegend = 475, LegendIndent = 56, FontSize = 13.5, GuideFontSize = 11.5;

    private readonly Plot _plot;
    private readonly Phrasebook _words;
    private readonly SvgCanvas _canvas;
    private readonly Unit _xUnit;
    private readonly Unit _yUnit;
    private readonly PlotModel _model = new()
    {
        DefaultFontSize = FontSize,
        TextColor = SeriesLook.Ink.Paint(),
        PlotAreaBorderColor = SeriesLook.Muted.Paint(),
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
    /// <param name="plays">Whether to add its frames, which only a page's style sheet can show one at a time.</param>
    public static string Draw(Plot plot, Phrasebook words, string id, bool plays = false) => new SvgChart(plot, words, id).Draw(plays);

    private string Draw(bool plays)
    {
        _model.Axes.Add(Axis(_plot.X, AxisPosition.Bottom));
        _model.Axes.Add(Axis(_plot.Y, AxisPosition.Left));
        AddBand();
        foreach (Series series in _plot.Series)
        {
            AddLines(series, SeriesLook.Of(series, _plot));
        }

        SvgLegend legend = new(_plot, _words, Width - LegendIndent, FontSize);
        double labels = PlotLabels.Guides(_plot).Select(guide => TextWidth.Of(_words.Say(guide.Label))).DefaultIfEmpty().Max();
        double height = legend.Height + HeightBelowLegend;
        _model.Padding = new OxyThickness(4, legend.Height + 6, 10 + (GuideFontSize * labels), 4);
        IPlotModel drawing = _model;
        drawing.Update(updateData: true);
        drawing.Render(_canvas, new OxyRect(0, 0, Width, height));
        DrawMarks();
        LabelGuides();
        DrawFrames(plays ? _plot.Frames : []);
        legend.Draw(_canvas, LegendIndent);
        return _canvas.ToSvg(Width, height, PlotLabels.Summary(_plot, _words));
    }

    private Axis Axis(PlotAxis declared, AxisPosition position)
    {
        NumberWriter numbers = _words.Numbers;
        Axis axis = declared.IsLogarithmic ? new DecadeAxis() : new LinearAxis();
        axis.Position = position;
        (axis.Minimum, axis.Maximum) = (declared.Unit.FromSi(declared.Range.Low), declared.Unit.FromSi(declared.Range.High));
        (axis.StartPosition, axis.EndPosition) = declared.IsReversed ? (1, 0) : (0, 1);
        axis.Title = SvgCanvas.Encode(PlotLabels.Title(declared, _words));
        axis.LabelFormatter = value => SvgCanvas.Encode(numbers.Write(numbers.Significant(value, 6)));
        if (!declared.IsLogarithmic)
        {
            var steps = RoundSteps.Across(axis.Maximum - axis.Minimum);
            int exponent = NumberWriter.ExponentFor(Math.Max(-axis.Minimum, axis.Maximum));
            (axis.MajorStep, axis.MinorStep) = (steps.Major, steps.Minor);
            axis.LabelFormatter = value =>
                SvgCanvas.Encode(Math.Abs(value) < steps.Minor ? "0" : numbers.Write(numbers.ToPlace(value, steps.Place, exponent)));
        }

        if (axis.Minimum < 0 && axis.Maximum > 0)
        {
            (axis.ExtraGridlines, axis.ExtraGridlineColor) = ([0], SeriesLook.Faint.Paint());
        }

        (axis.MajorGridlineStyle, axis.MinorGridlineStyle) = (LineStyle.Solid, LineStyle.Solid);
        (axis.MajorGridlineColor, axis.MinorGridlineColor) = (SeriesLook.MajorGrid.Paint(), SeriesLook.MinorGrid.Paint());
        (axis.TicklineColor, axis.MajorTickSize, axis.MinorTickSize, axis.AxisTitleDistance) = (SeriesLook.Muted.Paint(), 5, 3, 10);
        return axis;
    }

    private void AddBand()
    {
        if (_plot.Band is { } band)
        {
            _model.Annotations.Add(new RectangleAnnotation
            {
                MinimumX = _xUnit.FromSi(band.Range.Low),
                MaximumX = _xUnit.FromSi(band.Range.High),
                MinimumY = _yUnit.FromSi(_plot.Y.Range.Low),
                MaximumY = _yUnit.FromSi(_plot.Y.Range.High),
                Fill = SvgLegend.BandShade,
                Layer = AnnotationLayer.BelowSeries,
            });
        }
    }

    private void AddLines(Series series, SeriesLook look)
    {
        if (look.Line is { } line)
        {
            AddLine(series.Points.Select(point => At(point.X, point.Y)), look.Colour.Paint(), line);
        }

        AddLine(
            series.Points.SelectMany(point => Bar(point, point.MarginX, 0).Concat(Bar(point, 0, point.MarginY))),
            look.Colour.Paint(SeriesLook.BarOpacity),
            new Stroke(SeriesLook.BarWidth, Dashes.None));
        AddLine(
            series.Points.SelectMany(point => Bar(point, 0, point.OwnMarginY)),
            look.Colour.Paint(),
            new Stroke(SeriesLook.OwnBarWidth, Dashes.None));
    }

    private void AddLine(IEnumerable<DataPoint> points, OxyColor colour, Stroke stroke)
    {
        LineSeries line = new() { Color = colour, StrokeThickness = stroke.Width, MinimumSegmentLength = 0.5 };
        line.Dashes = stroke.Dashes.Lengths is [_, ..] lengths ? lengths : null;
        line.Points.AddRange(points);
        if (line.Points.Count > 0)
        {
            _model.Series.Add(line);
        }
    }

    private DataPoint[] Bar(PlotPoint point, double across, double up)
    {
        (Interval x, Interval y) = (_plot.X.Reach(point.X, across), _plot.Y.Reach(point.Y, up));
        return across + up > 0 && IsInFrame(point) ? [At(x.Low, y.Low), At(x.High, y.High), DataPoint.Undefined] : [];
    }

    /// <summary>Over everything else and unclipped, so that a point on an axis shows whole.</summary>
    private void DrawMarks()
    {
        foreach (Series series in _plot.Series)
        {
            if (SeriesLook.Of(series, _plot) is { Mark: { } mark } look)
            {
                foreach (PlotPoint point in series.Points.Where(IsInFrame))
                {
                    _canvas.DrawMark(OnScreen(point), mark, look.Colour);
                }
            }
        }
    }

    private void DrawFrames(IReadOnlyList<Frame> frames)
    {
        foreach ((int place, Frame frame) in frames.Index())
        {
            _canvas.DrawFrame(place, () =>
            {
                _canvas.DrawLine(
                    [.. frame.Points.Select(OnScreen)], SeriesLook.Moving.Paint(), 2.6, EdgeRenderingMode.Automatic, [], LineJoin.Round);
                _canvas.DrawLabel(
                    new(_model.PlotArea.Left + 10, _model.PlotArea.Top + 14), _words.Say(frame.Label), SeriesLook.Moving, FontSize);
            });
        }
    }

    /// <summary>In the right margin. A label that would touch the one above it is pushed down, or dropped.</summary>
    private void LabelGuides()
    {
        double lowest = double.NegativeInfinity;
        foreach (Series guide in PlotLabels.Guides(_plot))
        {
            double wanted = _model.Axes[1].Transform(_yUnit.FromSi(guide.Points[^1].Y)), y = Math.Max(wanted, lowest + GuideFontSize);
            if (y - wanted < GuideFontSize / 2)
            {
                ScreenPoint at = new(_model.PlotArea.Right + 5, lowest = y);
                _canvas.DrawLabel(at, _words.Say(guide.Label), SeriesLook.Muted, GuideFontSize);
            }
        }
    }

    private bool IsInFrame(PlotPoint point) => _plot.X.Range.Contains(point.X) && _plot.Y.Range.Contains(point.Y);

    private ScreenPoint OnScreen(PlotPoint point) =>
        _model.Axes[0].Transform(_xUnit.FromSi(point.X), _yUnit.FromSi(point.Y), _model.Axes[1]);

    private DataPoint At(double x, double y) => new(_xUnit.FromSi(x), _yUnit.FromSi(y));
}

using Gradeline.Core.Plots;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using OxyPlot;

namespace Gradeline.Reports.Charts;

/// <summary>A legend that flows like text. OxyPlot's cannot wrap a long entry, or show a band, or put a mark on a fit.</summary>
internal sealed class SvgLegend
{
    private const double LineHeight = 20, SampleLength = 34, SampleGap = 7, EntryGap = 18;

    private readonly List<(ScreenPoint At, SeriesLook? Look, List<RichText> Lines)> _entries = [];
    private readonly double _fontSize;

    public SvgLegend(Plot plot, Phrasebook words, double width, double fontSize)
    {
        _fontSize = fontSize;
        List<(SeriesLook? Look, RichText Label)> entries = plot.Band is { } band ? [(null, words.Say(band.Label))] : [];
        entries.AddRange(
            PlotLabels.Legend(plot, words).Select(series => ((SeriesLook?)Sample(series, plot), PlotLabels.Name(series, words))));
        (double left, double top) = (0, 0);
        foreach ((SeriesLook? look, RichText label) in entries)
        {
            double length = SampleLength + SampleGap + (fontSize * TextWidth.Of(label));
            (left, top) = left > 0 && left + length > width ? (0, Height) : (left, top);
            List<RichText> lines = TextWidth.Wrap(label, (width - SampleLength - SampleGap) / fontSize);
            _entries.Add((new ScreenPoint(left, top + (LineHeight / 2)), look, lines));
            (left, Height) = (left + length + EntryGap, Math.Max(Height, top + (LineHeight * lines.Count)));
        }
    }

    public static OxyColor BandShade => SeriesLook.Muted.Paint(0.11);

    public double Height { get; }

    public void Draw(SvgCanvas canvas, double left)
    {
        foreach ((ScreenPoint place, SeriesLook? look, List<RichText> lines) in _entries)
        {
            ScreenPoint start = new(left + place.X, place.Y);
            ScreenPoint[] sample = [start, start + new ScreenVector(SampleLength, 0)];
            if (look is null or { Line: not null })
            {
                (OxyColor colour, Stroke line) = (look?.Colour.Paint() ?? BandShade, look?.Line ?? new Stroke(12, Dashes.None));
                canvas.DrawLine(sample, colour, line.Width, EdgeRenderingMode.Automatic, line.Dashes.Lengths, LineJoin.Miter);
            }

            if (look?.Mark is { } mark)
            {
                canvas.DrawMark(start + new ScreenVector(SampleLength / 2, 0), mark, look.Colour);
            }

            foreach ((int index, RichText line) in lines.Index())
            {
                canvas.DrawLabel(start + new ScreenVector(SampleLength + SampleGap, index * LineHeight), line, SeriesLook.Ink, _fontSize);
            }
        }
    }

    /// <summary>The entry for points also shows their curve, if that has no entry of its own.</summary>
    private static SeriesLook Sample(Series series, Plot plot)
    {
        Series? curve = plot.Series.FirstOrDefault(other =>
            other is { IsInLegend: false, Role: SeriesRole.Theory or SeriesRole.Fit, Variant: not null }
            && other.Variant == series.Variant);
        var look = SeriesLook.Of(series, plot);
        return series.Role == SeriesRole.Measured && curve is not null ? look with { Line = SeriesLook.Of(curve, plot).Line } : look;
    }
}

using OxyPlot.Axes;

namespace Gradeline.Reports.Charts;

/// <summary>A logarithmic axis ruled like log paper, and labelled as densely as its span allows.</summary>
internal sealed class DecadeAxis : LogarithmicAxis
{
    public override void GetTickValues(
        out IList<double> majorLabelValues,
        out IList<double> majorTickValues,
        out IList<double> minorTickValues)
    {
        double decades = Math.Log10(ClipMaximum / ClipMinimum);
        double[] labelled = decades switch
        {
            < 0.6 => [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8],
            < 1.4 => [1, 1.5, 2, 3, 4, 6, 8],
            < 3.2 => [1, 2, 5],
            _ => [1],
        };
        int stride = 1 + (int)(decades / 8);
        majorLabelValues = majorTickValues = Ticks(labelled, stride);
        minorTickValues = stride > 1 ? [] : Ticks([.. Enumerable.Range(1, 9).Select(digit => (double)digit).Except(labelled)], stride);
    }

    private List<double> Ticks(double[] mantissas, int stride)
    {
        List<double> ticks = [];
        for (double decade = Math.Floor(Math.Log10(ClipMinimum)); decade <= Math.Log10(ClipMaximum); decade += stride)
        {
            double scale = Math.Pow(10, decade);
            ticks.AddRange(mantissas.Select(mantissa => mantissa * scale).Where(tick => tick >= ClipMinimum && tick <= ClipMaximum));
        }

        return ticks;
    }
}

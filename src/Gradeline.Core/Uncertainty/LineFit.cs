namespace Gradeline.Core.Uncertainty;

/// <summary>The least-squares line y = intercept + slope·x.</summary>
internal sealed record LineFit(Uncertain Intercept, Uncertain Slope)
{
    /// <summary>
    /// Carries the points' own uncertainties through the fit. Where the points scatter about the line by more than those
    /// explain, the excess is added as a Type A source; for exact points this is the regression of GUM H.3.
    /// </summary>
    /// <returns>Null when the points do not span a range of x.</returns>
    public static LineFit? Through(IReadOnlyList<Uncertain> x, IReadOnlyList<Uncertain> y)
    {
        int count = x.Count;
        if (count < 2 || x.All(point => point.Value == x[0].Value))
        {
            return null;
        }

        Uncertain meanX = Uncertain.Mean(x), meanY = Uncertain.Mean(y);
        double spread = 0, slope = 0;
        for (int i = 0; i < count; i++)
        {
            spread += Math.Pow(x[i].Value - meanX.Value, 2);
            slope += (x[i].Value - meanX.Value) * (y[i].Value - meanY.Value);
        }

        slope /= spread;
        double[] slopes = new double[2 * count];
        double squares = 0, explained = 0;
        for (int i = 0; i < count; i++)
        {
            double dx = x[i].Value - meanX.Value, residual = y[i].Value - meanY.Value - (slope * dx);
            (slopes[i], slopes[count + i]) = ((residual - (slope * dx)) / spread, dx / spread);
            squares += residual * residual;
            explained += Math.Pow((y[i] - (slope * x[i])).Own().StandardUncertainty, 2) / count;
        }

        Uncertain fitted = Uncertain.Linear(slope, [.. x, .. y], slopes);
        if (count > 2 && (squares / (count - 2)) - explained is > 0 and double excess)
        {
            Source scatter = new(null, Basis.Scatter, Math.Sqrt(excess), count - 2);
            meanY += new Uncertain(0, new Component(scatter.NewPart(), Math.Sqrt(excess / count)));
            fitted += new Uncertain(0, new Component(scatter.NewPart(), Math.Sqrt(excess / spread)));
        }

        return new LineFit(meanY - (fitted * meanX), fitted);
    }
}

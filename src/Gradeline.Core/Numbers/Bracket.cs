namespace Gradeline.Core.Numbers;

/// <summary>A function's value at a point.</summary>
internal readonly record struct Sample(double X, double Y);

/// <summary>Closes in on a root between two points at which a function has opposite signs.</summary>
internal static class Bracket
{
    private const int MostSteps = 200;

    /// <summary>
    /// By Chandrupatla's method (Adv. Eng. Softw. 28, 1997): inverse quadratic interpolation where that is safe, and halving where
    /// it is not. At a pole or a jump it returns that place, so the caller must look at the value there.
    /// </summary>
    public static double Root(Func<double, double> function, Sample a, Sample b, double precision = 1e-15)
    {
        double share = 0.5;
        for (int i = 0; i < MostSteps; i++)
        {
            double x = a.X + (share * (b.X - a.X));
            Sample next = new(x, function(x));
            if (next.Y == 0 || double.IsNaN(next.Y))
            {
                return x;
            }

            (a, b, Sample c) = next.Y < 0 == a.Y < 0 ? (next, b, a) : (next, a, b);
            double least = precision * Math.Abs(x) / Math.Abs(b.X - a.X);
            if (least > 0.5)
            {
                break;
            }

            double along = (a.X - b.X) / (c.X - b.X), rise = (a.Y - b.Y) / (c.Y - b.Y);
            share = rise * rise < along && (1 - rise) * (1 - rise) < 1 - along
                ? (a.Y / (b.Y - a.Y) * c.Y / (b.Y - c.Y)) + ((c.X - a.X) / (b.X - a.X) * a.Y / (c.Y - a.Y) * b.Y / (c.Y - b.Y))
                : 0.5;
            share = Math.Clamp(share, least, 1 - least);
        }

        return Math.Abs(a.Y) < Math.Abs(b.Y) ? a.X : b.X;
    }
}

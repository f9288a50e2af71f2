namespace Gradeline.Core.Formulas;

/// <summary>A table as a zoned law, so that it has slopes and working like any formula.</summary>
internal static class Interpolation
{
    /// <summary>Straight lines between the points, which rise in x. The first and last lines carry on past the ends.</summary>
    public static Piecewise Linear(Symbol target, Symbol argument, IReadOnlyList<(double X, double Y)> points, string law)
    {
        return new Piecewise(Between(0, points.Count - 1));

        Decision<Formula> Between(int first, int last)
        {
            int middle = (first + last) / 2;
            return last - first > 1
                ? new Decision<Formula>(argument < X(middle), Between(first, middle), Between(middle, last))
                : target.Is(Y(first) + ((Y(last) - Y(first)) * ((argument - X(first)) / (X(last) - X(first))))).Named(law);
        }

        Constant X(int at) => new(points[at].X) { Dimension = argument.Kind.Dimension };

        Constant Y(int at) => new(points[at].Y) { Dimension = target.Kind.Dimension };
    }
}

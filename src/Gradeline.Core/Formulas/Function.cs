namespace Gradeline.Core.Formulas;

/// <summary>A function of one argument, with all that the rest of the system needs to know of it.</summary>
/// <param name="Name">As a handbook prints it.</param>
/// <param name="Apply">Its value.</param>
/// <param name="Slope">Its derivative at x.</param>
/// <param name="Inverses">Each x that may give y, the principal one first. Angles go no further than half a turn.</param>
/// <param name="DimensionPower">The power to which it raises a dimension. Without one, its argument must be a plain number.</param>
internal sealed record Function(
    string Name, Func<double, double> Apply, Func<Expr, Expr> Slope, Func<Expr, Expr[]> Inverses, double? DimensionPower = null)
{
    private const double Rounding = 1e-15;

    public static readonly Function Negate = new("−", x => -x, _ => -1, y => [Term.Of(-y).ToExpr()], DimensionPower: 1);
    public static readonly Function Abs = new("abs", Math.Abs, x => x / (Expr.Abs(x) + double.Epsilon), y => [y, -y], DimensionPower: 1);
    public static readonly Function Sign = new("sign", x => x > 0 ? 1 : x < 0 ? -1 : 0, _ => 0, _ => [], DimensionPower: 0);
    public static readonly Function Sqrt =
        new("√", Math.Sqrt, x => 0.5 / Expr.Sqrt(x), y => [Term.Of(y).Pow(2).ToExpr()], DimensionPower: 0.5);
    public static readonly Function Ln = new("ln", Math.Log, x => 1 / x, y => [Expr.Exp(y)]);
    public static readonly Function Lg = new("lg", Math.Log10, x => 1 / (Math.Log(10) * x), y => [((Expr)10).Pow(y)]);
    public static readonly Function Exp = new("exp", Math.Exp, Expr.Exp, y => [Expr.Ln(y)]);
    public static readonly Function Sin = new("sin", x => Exact(Math.Sin(x), x), Expr.Cos, y => [Expr.Asin(y), Expr.Pi - Expr.Asin(y)]);
    public static readonly Function Cos = new("cos", x => Exact(Math.Cos(x), x), x => -Expr.Sin(x), y => [Expr.Acos(y), -Expr.Acos(y)]);
    public static readonly Function Tan = new("tan", Math.Tan, x => 1 / Expr.Cos(x).Pow(2), y => [Expr.Atan(y), Expr.Pi + Expr.Atan(y)]);
    public static readonly Function Asin = new("arcsin", x => Math.Asin(Snap(x)), x => 1 / Expr.Sqrt(1 - x.Pow(2)), y => [Expr.Sin(y)]);
    public static readonly Function Acos = new("arccos", x => Math.Acos(Snap(x)), x => -1 / Expr.Sqrt(1 - x.Pow(2)), y => [Expr.Cos(y)]);
    public static readonly Function Atan = new("arctan", Math.Atan, x => 1 / (1 + x.Pow(2)), y => [Expr.Tan(y)]);
    public static readonly Function Tanh = new("tanh", Math.Tanh, x => 1 - Expr.Tanh(x).Pow(2), y => [Expr.Ln((1 + y) / (1 - y)) / 2]);

    /// <summary>A right angle has no exact binary form, but its cosine should still be zero.</summary>
    private static double Exact(double value, double angle) => Math.Abs(value) < Rounding * Math.Abs(angle) ? 0 : value;

    /// <summary>A sine or a cosine that rounding has pushed off ±1 is ±1.</summary>
    private static double Snap(double value) => Math.Abs(Math.Abs(value) - 1) < 100 * Rounding ? Math.Sign(value) : value;
}

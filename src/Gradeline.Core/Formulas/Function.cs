namespace Gradeline.Core.Formulas;

/// <summary>A function of one argument, with all that the rest of the system needs to know of it.</summary>
/// <param name="Name">As a handbook prints it.</param>
/// <param name="Apply">Its value.</param>
/// <param name="Slope">Its derivative at x.</param>
/// <param name="Inverse">The x that gives y, where there is just one.</param>
/// <param name="DimensionPower">The power to which it raises a dimension. Without one, its argument must be a plain number.</param>
internal sealed record Function(
    string Name, Func<double, double> Apply, Func<Expr, Expr> Slope, Func<Expr, Expr>? Inverse = null, double? DimensionPower = null)
{
    public static readonly Function Negate = new("−", x => -x, _ => -1, y => -y, DimensionPower: 1);
    public static readonly Function Abs = new("abs", Math.Abs, x => x / (Expr.Abs(x) + double.Epsilon), DimensionPower: 1);
    public static readonly Function Sqrt = new("√", Math.Sqrt, x => 0.5 / Expr.Sqrt(x), y => y.Pow(2), DimensionPower: 0.5);
    public static readonly Function Ln = new("ln", Math.Log, x => 1 / x, Expr.Exp);
    public static readonly Function Lg = new("lg", Math.Log10, x => 1 / (Math.Log(10) * x), y => ((Expr)10).Pow(y));
    public static readonly Function Exp = new("exp", Math.Exp, Expr.Exp, Expr.Ln);
    public static readonly Function Sin = new("sin", Math.Sin, Expr.Cos);
    public static readonly Function Tan = new("tan", Math.Tan, x => 1 / Expr.Cos(x).Pow(2));
    public static readonly Function Cos = new("cos", Math.Cos, x => -Expr.Sin(x));
}

namespace Gradeline.Core.Formulas;

/// <summary>Exact derivatives of expressions.</summary>
internal static class Calculus
{
    public static Expr Derivative(Expr expression, Symbol by) => Slope(expression, by) ?? 0;

    /// <summary>Null stands for zero, which keeps terms such as 0·ln(0) out of the result.</summary>
    private static Expr? Slope(Expr expression, Symbol by) => expression switch
    {
        Binary binary => Slope(binary, Slope(binary.Left, by), Slope(binary.Right, by)),
        Call call => Times(Slope(call.Argument, by), call.Function.Slope(call.Argument)),
        _ => expression == by ? (Expr)1 : null,
    };

    private static Expr? Slope(Binary binary, Expr? left, Expr? right)
    {
        (Expr a, Expr b) = (binary.Left, binary.Right);
        return binary.Operator switch
        {
            Operator.Add => Plus(left, right),
            Operator.Subtract => Plus(left, Times(right, -1)),
            Operator.Multiply => Plus(Times(left, b), Times(right, a)),
            Operator.Divide => Plus(Times(left, 1 / b), Times(right, -binary / b)),
            _ => Plus(Times(left, b * a.Pow(b - 1)), Times(right, binary * Expr.Ln(a))),
        };
    }

    private static Expr? Plus(Expr? a, Expr? b) => a is null ? b : b is null ? a : a + b;

    private static Expr? Times(Expr? slope, Expr factor) => slope is null ? null : slope is Constant { Value: 1 } ? factor : slope * factor;
}

namespace Gradeline.Core.Formulas;

/// <summary>Rearranges an equation the way a person would, by undoing one operation at a time.</summary>
internal static class Algebra
{
    /// <summary>
    /// The expression that the unknown equals, or null unless it stands in the equation exactly once. An even power
    /// gives its positive root.
    /// </summary>
    public static Expr? Isolate(Symbol unknown, Expr left, Expr right) =>
        left.Symbols.Concat(right.Symbols).Count(symbol => symbol == unknown) != 1 ? null
        : left.Symbols.Contains(unknown) ? Undo(unknown, left, right)
        : Undo(unknown, right, left);

    private static Expr? Undo(Symbol unknown, Expr side, Expr other) => side switch
    {
        Call call => call.Function.Inverse is { } inverse ? Undo(unknown, call.Argument, inverse(other)) : null,
        Binary binary when binary.Left.Symbols.Contains(unknown) => Undo(unknown, binary.Left, binary.Operator switch
        {
            Operator.Add => other - binary.Right,
            Operator.Subtract => other + binary.Right,
            Operator.Multiply => other / binary.Right,
            Operator.Divide => other * binary.Right,
            _ => binary.Right is Constant { Value: 2 } ? Expr.Sqrt(other) : other.Pow(1 / binary.Right),
        }),
        Binary binary => Undo(unknown, binary.Right, binary.Operator switch
        {
            Operator.Add => other - binary.Left,
            Operator.Subtract => binary.Left - other,
            Operator.Multiply => other / binary.Left,
            Operator.Divide => binary.Left / other,
            _ => Expr.Ln(other) / Expr.Ln(binary.Left),
        }),
        _ => Tidy(other),
    };

    /// <summary>Gathers nested products and quotients over one bar: h/(v²/2g)/(L/d) becomes 2gdh/(Lv²).</summary>
    private static Expr Tidy(Expr expression)
    {
        if (expression is not Binary { Operator: Operator.Multiply or Operator.Divide })
        {
            return expression is Call call ? new Call(call.Function, Tidy(call.Argument)) : expression;
        }

        List<Expr> above = [], below = [];
        Gather(expression, above, below);
        Expr numerator = Product([.. above.Skip(1), above[0]]);
        return below.Count == 0 ? numerator : numerator / Product(below);
    }

    private static void Gather(Expr expression, List<Expr> above, List<Expr> below)
    {
        if (expression is Binary { Operator: Operator.Multiply or Operator.Divide } binary)
        {
            Gather(binary.Left, above, below);
            Gather(binary.Right, binary.Operator == Operator.Divide ? below : above, binary.Operator == Operator.Divide ? above : below);
        }
        else
        {
            above.Add(expression);
        }
    }

    /// <summary>Numbers first, then letters, then powers and brackets.</summary>
    private static Expr Product(IEnumerable<Expr> factors) =>
        factors.OrderBy(factor => factor switch { Constant => 0, Symbol => 1, _ => 2 }).Aggregate((product, factor) => product * factor);
}

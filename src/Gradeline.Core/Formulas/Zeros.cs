namespace Gradeline.Core.Formulas;

/// <summary>Strikes out what a zero makes vanish, so that a term multiplied by nothing asks for no values.</summary>
internal sealed class Zeros(Func<Symbol, bool> isZero)
{
    private static readonly Expr Zero = 0, Indeterminate = double.NaN;

    /// <summary>What is left of an equation, or null when it has become 0 = 0 or holds 0/0, and so says nothing.</summary>
    public (Expr Left, Expr Right)? StrikeFrom(Expr left, Expr right)
    {
        if (right is Binary { Operator: Operator.Divide } quotient && Strike(quotient.Right) == Zero)
        {
            (left, right) = (Zero, quotient.Left);
        }

        (left, right) = (Strike(left), Strike(right));
        return left == Indeterminate || right == Indeterminate || (left == Zero && right == Zero) ? null : (left, right);
    }

    private static Expr Combine(Operator op, Expr a, Expr b) => (op, a == Zero, b == Zero) switch
    {
        _ when a == Indeterminate || b == Indeterminate => Indeterminate,
        (Operator.Add or Operator.Subtract, _, true) => a,
        (Operator.Add, true, _) => b,
        (Operator.Subtract, true, _) => -b,
        (Operator.Divide, true, true) => Indeterminate,
        (Operator.Multiply, _, true) or (_, true, false) => Zero,
        _ => new Binary(op, a, b),
    };

    private static Expr Apply(Function function, Expr argument) =>
        argument == Indeterminate ? argument
        : argument != Zero || !double.IsInteger(function.Apply(0)) ? new Call(function, argument)
        : function.Apply(0) == 0 ? Zero
        : function.Apply(0);

    private Expr Strike(Expr expression) => expression switch
    {
        Constant { Value: 0 } => Zero,
        _ when !expression.Contains(isZero) => expression,
        Binary binary => Combine(binary.Operator, Strike(binary.Left), Strike(binary.Right)),
        Call call => Apply(call.Function, Strike(call.Argument)),
        _ => Zero,
    };
}

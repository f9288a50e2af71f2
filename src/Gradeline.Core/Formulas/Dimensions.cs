using Gradeline.Core.Units;

namespace Gradeline.Core.Formulas;

/// <summary>The check that a formula adds only like to like, and equates like with like.</summary>
internal static class Dimensions
{
    public static bool Balance(Rule rule) => rule switch
    {
        Piecewise zoned => zoned.Branches.Outcomes.All(Balance) && zoned.Branches.Tests.All(test => Of(test.Left - test.Right) is not null),
        _ => rule is Formula formula && (formula.IsSimulated || Of(formula.Left - formula.Right) is not null),
    };

    /// <summary>The expression's dimension, or null when it has no consistent one.</summary>
    public static Dimension? Of(Expr expression) => expression switch
    {
        Constant constant => constant.Dimension,
        Symbol symbol => symbol.Kind.Dimension,
        Call call when Of(call.Argument) is { } argument =>
            call.Function.DimensionPower is { } power ? argument.Pow(power) : argument == Dimension.None ? argument : null,
        Binary binary when Of(binary.Left) is { } left && Of(binary.Right) is { } right => binary.Operator switch
        {
            Operator.Add or Operator.Subtract => left == right || binary.Right is Constant { Value: 0 } ? left : null,
            Operator.Multiply => left * right,
            Operator.Divide => left / right,
            _ when right != Dimension.None => null,
            _ when left == Dimension.None => left,
            _ => binary.Right.Symbols.Any() ? null : left.Pow(binary.Right.Evaluate(new Values())),
        },
        _ => null,
    };
}

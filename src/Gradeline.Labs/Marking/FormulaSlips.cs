using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Marking;

/// <summary>The slips that any formula invites, derived from its tree.</summary>
internal static class FormulaSlips
{
    public static readonly string[] Causes =
        ["sign", "factor-two", "square", "exponent", "root", "inverted", "missing-term", "lost-factor"];

    public static IEnumerable<Slip> Of(Derivation right) =>
    [
        .. Rewriting(
            right,
            "sign",
            node => node is Binary { Operator: Operator.Add or Operator.Subtract } sum ? [sum.Right - sum.Left, Flipped(sum)] : []),
        .. Rewriting(
            right,
            "factor-two",
            node => node is Constant { Value: 2 or 4 or 8 or 0.5 or 0.25, Glyph: null } number ? [number.Value / 2, 2 * number.Value] : []),
        .. Rewriting(
            right,
            "square",
            node => node is Binary { Operator: Operator.Power, Right: Constant { Value: 2 or 4 } } power ? Lower(power) : []),
        .. Rewriting(
            right,
            "exponent",
            node => node is Binary { Operator: Operator.Power, Right: Constant { Value: 1.5 or 2.5 } exponent } power
                ? [power.Left.Pow(exponent.Value - 1), power.Left.Pow(exponent.Value + 1)]
                : []),
        .. Rewriting(right, "root", node => node is Call root && root.Function == Function.Sqrt ? Misplaced(root.Argument) : []),
        .. Rewriting(
            right,
            "inverted",
            node => node is Binary { Operator: Operator.Divide, Right: not Constant } ratio ? [ratio.Right / ratio.Left] : []),
        .. WithoutTerm(right, "missing-term", _ => true),
        .. Rewriting(
            right,
            "lost-factor",
            node => node is Binary { Operator: Operator.Multiply or Operator.Divide } product ? Without(product) : []),
    ];

    /// <summary>Each way to change one node of one explicit step. Exponents are left alone.</summary>
    public static IEnumerable<Slip> Rewriting(Derivation right, string cause, Func<Expr, Expr[]> change)
    {
        Values values = right.Evaluate();
        return
            from step in right.Steps.Reverse()
            let formula = step.Choose(values)
            where !formula.IsImplicit
            from tree in Trees(formula.Right, change)
            select new Slip(cause, step.Target, right.With(step.Target.Is(tree)));
    }

    public static IEnumerable<Slip> WithoutTerm(Derivation right, string cause, Func<Expr, bool> isMeant) =>
        Rewriting(right, cause, node => node is Binary { Operator: Operator.Add or Operator.Subtract } sum
            ? [.. Only.If(isMeant(sum.Right), sum.Left), .. Only.If(isMeant(sum.Left) && sum.Operator == Operator.Add, sum.Right)]
            : []);

    public static IEnumerable<Expr> Trees(Expr tree, Func<Expr, Expr[]> change) => change(tree).Concat(tree switch
    {
        Binary pair => Trees(pair.Left, change).Select(left => new Binary(pair.Operator, left, pair.Right)).Concat(
            pair is { Operator: Operator.Power, Right: Constant }
                ? []
                : Trees(pair.Right, change).Select(right => new Binary(pair.Operator, pair.Left, right))),
        Call call => Trees(call.Argument, change).Select(argument => new Call(call.Function, argument)),
        _ => Enumerable.Empty<Expr>(),
    });

    public static Expr Flipped(Binary sum) => sum.Operator == Operator.Add ? sum.Left - sum.Right : sum.Left + sum.Right;

    private static Expr[] Lower(Binary power) => power.Right is Constant { Value: 2 } ? [power.Left, 2 * power.Left] : [power.Left.Pow(2)];

    /// <summary>Forgotten, or drawn over one factor alone.</summary>
    private static Expr[] Misplaced(Expr under) =>
    [
        under,
        .. Factors(under).Where(each => each is Symbol && each != under).Select(factor => Expr.Sqrt(factor) * (under / factor)),
    ];

    private static IEnumerable<Expr> Factors(Expr product) => product switch
    {
        Binary { Operator: Operator.Multiply } pair => Factors(pair.Left).Concat(Factors(pair.Right)),
        Binary { Operator: Operator.Divide } ratio => Factors(ratio.Left),
        _ => [product],
    };

    private static Expr[] Without(Binary product) =>
    [
        .. Only.If(product.Right is Symbol or Constant { Glyph: not null }, product.Left),
        .. Only.If(product is { Operator: Operator.Multiply, Left: Symbol or Constant { Glyph: not null } }, product.Right),
    ];
}

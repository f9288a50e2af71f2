using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Marking;

/// <summary>The slips that any formula invites, derived from its tree.</summary>
internal static class FormulaSlips
{
    public static IEnumerable<Slip> Of(Derivation right) =>
    [
        .. Rewriting(right, "sign", OtherSigns),
        .. Rewriting(right, "factor-two", HalvedOrDoubled),
        .. Rewriting(right, "square", Unsquared),
        .. Rewriting(right, "exponent", OtherExponents),
        .. Rewriting(right, "root", MisplacedRoots),
        .. Rewriting(right, "inverted", Inverted),
        .. WithoutTerm(right, "missing-term", _ => true),
        .. Rewriting(right, "lost-factor", WithoutFactor),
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

    private static Expr[] OtherSigns(Expr node) =>
        node is Binary { Operator: Operator.Add or Operator.Subtract } sum ? [sum.Right - sum.Left, Flipped(sum)] : [];

    private static Expr[] HalvedOrDoubled(Expr node) =>
        node is Constant { Value: 2 or 4 or 8 or 0.5 or 0.25, Glyph: null } number ? [number.Value / 2, 2 * number.Value] : [];

    private static Expr[] Unsquared(Expr node) => node switch
    {
        Binary { Operator: Operator.Power, Right: Constant { Value: 2 } } square => [square.Left, 2 * square.Left],
        Binary { Operator: Operator.Power, Right: Constant { Value: 4 } } fourth => [fourth.Left.Pow(2)],
        _ => [],
    };

    private static Expr[] OtherExponents(Expr node) =>
        node is Binary { Operator: Operator.Power, Right: Constant { Value: 1.5 or 2.5 } exponent } power
            ? [power.Left.Pow(exponent.Value - 1), power.Left.Pow(exponent.Value + 1)]
            : [];

    private static Expr[] Inverted(Expr node) =>
        node is Binary { Operator: Operator.Divide, Right: not Constant } ratio ? [ratio.Right / ratio.Left] : [];

    /// <summary>Forgotten, or drawn over one factor alone.</summary>
    private static Expr[] MisplacedRoots(Expr node) => node is Call { Argument: var under } root && root.Function == Function.Sqrt
        ? [under, .. Factors(under).Where(each => each is Symbol && each != under).Select(factor => Expr.Sqrt(factor) * (under / factor))]
        : [];

    private static IEnumerable<Expr> Factors(Expr product) => product switch
    {
        Binary { Operator: Operator.Multiply } pair => Factors(pair.Left).Concat(Factors(pair.Right)),
        Binary { Operator: Operator.Divide } ratio => Factors(ratio.Left),
        _ => [product],
    };

    /// <summary>Only a letter is lost, and not a number or a bracket.</summary>
    private static Expr[] WithoutFactor(Expr node)
    {
        static bool IsLetter(Expr factor) => factor is Symbol or Constant { Glyph: not null };
        if (node is not Binary { Operator: Operator.Multiply or Operator.Divide } product)
        {
            return [];
        }

        return
        [
            .. Only.If(IsLetter(product.Right), product.Left),
            .. Only.If(product.Operator == Operator.Multiply && IsLetter(product.Left), product.Right),
        ];
    }
}

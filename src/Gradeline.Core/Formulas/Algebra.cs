namespace Gradeline.Core.Formulas;

/// <summary>
/// Rearranges an equation the way a person would: by undoing one operation at a time, and where the unknown stands in several
/// places, by gathering its terms first.
/// </summary>
internal sealed class Algebra
{
    /// <summary>How often an equation may be squared or cleared of fractions before a search is the better way.</summary>
    private const int MostRewritings = 3;

    private readonly Symbol _unknown;
    private readonly Expander _expander;
    private int _rewritings;

    private Algebra(Symbol unknown) => (_unknown, _expander) = (unknown, new Expander(symbol => symbol == unknown));

    /// <summary>
    /// The expression that the unknown equals, or null unless it stands in the equation exactly once. An even power
    /// gives its positive root.
    /// </summary>
    public static Expr? Isolate(Symbol unknown, Expr left, Expr right) =>
        (left - right).Symbols.Count(symbol => symbol == unknown) == 1 ? Roots(unknown, left, right)?[0] : null;

    /// <summary>
    /// Every expression that the unknown may equal, or null when there is no closed form. Squaring lets in false roots, so each
    /// must be tried in the equation.
    /// </summary>
    public static IReadOnlyList<Expr>? Roots(Symbol unknown, Expr left, Expr right) => new Algebra(unknown).Solve(left, right);

    /// <summary>h/(v²/2g)/(L/d) becomes 2gdh/(Lv²): over one bar, with what the rearranging brought up set first.</summary>
    private static Expr Tidy(Expr expression)
    {
        Term term = Term.Of(expression);
        return (term.Factors is [var first, ..] && first.Power > 0 && term.Factors.Any(factor => factor.Power < 0)
            ? term with { Factors = [.. term.Factors.Skip(1), first] }
            : term).ToExpr();
    }

    private static bool IsZero(Expr expression) => expression is Constant { Value: 0 };

    private static Expr Plus(Expr a, Expr b) => IsZero(a) ? b : a + b;

    private static Expr Minus(Expr a, Expr b) =>
        IsZero(b) ? a : IsZero(a) ? Tidy(-b) : b is Call call && call.Function == Function.Negate ? a + call.Argument : a - b;

    /// <summary>What a base may be, given its power.</summary>
    private static Expr[] Unraised(Binary power, Expr value)
    {
        if (Term.AsPower(power) is not { Power: var exponent })
        {
            return [value.Pow(Tidy(1 / power.Right))];
        }

        Term term = exponent < 0 ? Term.Of(value).Pow(-1) : Term.Of(value);
        double inverse = 1 / Math.Abs(exponent);
        Expr root = double.IsInteger(inverse) ? term.Pow((int)inverse).ToExpr() : Term.Raise(term.ToExpr(), inverse);
        return double.IsEvenInteger(exponent) && !power.Left.IsNeverNegative ? [root, -root] : [root];
    }

    private List<Expr>? Solve(Expr left, Expr right) => (left.Contains(_unknown), right.Contains(_unknown)) switch
    {
        (true, true) => Gather(left, right),
        (true, false) => Undo(left, right),
        (false, true) => Undo(right, left),
        _ => null,
    };

    private List<Expr>? Undo(Expr side, params Expr[] others)
    {
        List<Expr>?[] roots = Array.ConvertAll(others, other => UndoOne(side, other));
        return roots.Contains(null) ? null : [.. roots.SelectMany(each => each!)];
    }

    private List<Expr>? UndoOne(Expr side, Expr other) => side switch
    {
        Call call => Undo(call.Argument, call.Function.Inverses(Tidy(other))),
        Binary binary when !binary.Right.Contains(_unknown) => binary.Operator switch
        {
            Operator.Add => Undo(binary.Left, Minus(Tidy(other), binary.Right)),
            Operator.Subtract => Undo(binary.Left, Plus(Tidy(other), binary.Right)),
            Operator.Multiply => Undo(binary.Left, other / binary.Right),
            Operator.Divide => Undo(binary.Left, other * binary.Right),
            _ => Undo(binary.Left, Unraised(binary, Tidy(other))),
        },
        Binary binary when !binary.Left.Contains(_unknown) => Undo(binary.Right, binary.Operator switch
        {
            Operator.Add => Minus(Tidy(other), binary.Left),
            Operator.Subtract => Minus(binary.Left, Tidy(other)),
            Operator.Multiply => other / binary.Left,
            Operator.Divide => binary.Left / other,
            _ => Expr.Ln(Tidy(other)) / Expr.Ln(binary.Left),
        }),
        Binary => Gather(side, Tidy(other)),
        _ => [Tidy(other)],
    };

    private List<Expr>? Gather(Expr left, Expr right)
    {
        if (++_rewritings > MostRewritings)
        {
            return null;
        }

        List<TermGroup> groups = _expander.Groups(_expander.Terms(left - right));
        Factor? divisor = groups.SelectMany(group => group.Unknown.Factors)
            .FirstOrDefault(factor => factor is { Base: not Symbol, Power: -1 or -2 });
        return groups switch
        {
            [var a, var b] => Balance(a.Unknown / b.Unknown, -(b.Coefficient / a.Coefficient)),
            _ when divisor is not null => Gather(
                Expander.Sum(groups.Select(group => group.Coefficient * group.Unknown / new Term(1, 1, [divisor]))), 0),
            [_, _, _] => Quadratic(groups),
            _ => null,
        };
    }

    /// <summary>A product of factors that each hold the unknown equals a known value.</summary>
    private List<Expr>? Balance(Term product, Term value)
    {
        if (product.Factors is [var only] && only.Base.Symbols.Count(symbol => symbol == _unknown) == 1)
        {
            return Undo(only.Base.Pow(only.Power), value.ToExpr());
        }

        int power = product.Factors.All(factor => double.IsInteger(factor.Power)) ? 1 : 2;
        (product, value) = (product.Pow(power), value.Pow(power));
        Term below = product.Part(factor => factor.Power < 0).Pow(-1);
        return Gather((product * below).ToExpr(), (value * below).ToExpr());
    }

    /// <summary>Three groups whose powers of one base rise in equal steps: a·y² + b·y + c = 0.</summary>
    private List<Expr>? Quadratic(List<TermGroup> groups)
    {
        Expr number = groups.SelectMany(group => group.Unknown.Factors).First().Base;
        groups = [.. groups.OrderByDescending(group => group.Unknown.PowerOf(number))];
        Term step = groups[0].Unknown / groups[1].Unknown;
        if (step.Factors is not [var only] || !step.IsLike(groups[1].Unknown / groups[2].Unknown))
        {
            return null;
        }

        Term[] signed = [.. groups.Select(group => groups[0].Coefficient.IsNegative ? -group.Coefficient : group.Coefficient)];
        (Term a, Term b, Term c) = (signed[0], signed[1], signed[2]);
        Term root = Term.Of(Expr.Sqrt(Expander.Sum([b.Pow(2), Term.Of(-4) * a * c])));
        Expr Solution(Term either) => (Term.Of(Expander.Sum([either, -b])) / (Term.Of(2) * a)).ToExpr();
        return Undo(Term.Raise(only.Base, only.Power), Solution(root), Solution(-root));
    }
}

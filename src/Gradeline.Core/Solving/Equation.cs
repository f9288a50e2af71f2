using Gradeline.Core.Formulas;

namespace Gradeline.Core.Solving;

/// <summary>A declared formula. A zoned law gives one for each of its zones.</summary>
/// <param name="Formula">As declared.</param>
/// <param name="Conditions">What holds in its zone.</param>
/// <param name="Zones">Its own number among a system's laws, and those of the same rule's other zones.</param>
internal sealed record Law(Formula Formula, IReadOnlyList<Comparison> Conditions, Mask Zones);

/// <summary>One variable given by a formula in others.</summary>
/// <param name="Slot">The variable.</param>
/// <param name="Formula">The formula.</param>
/// <param name="From">The equation that it was rearranged from.</param>
/// <param name="Evaluate">The formula, compiled.</param>
internal sealed record Assignment(int Slot, Formula Formula, Equation From, Func<double[], double> Evaluate)
{
    public bool IsAsDeclared => From.Laws is [var law] && law.Formula.Target == Formula.Target;
}

/// <summary>A law with its zeros struck out, or what follows from several laws.</summary>
internal sealed class Equation(Slots slots, Expr left, Expr right, params IReadOnlyList<Law> laws)
{
    /// <summary>A root must satisfy its equation this well. False roots and poles miss by far more, and rounding by far less.</summary>
    private const double RootTolerance = 1e-7;

    /// <summary>A closed form with more letters than this is harder to read than the search that it would replace.</summary>
    private const int LongestClosedForm = 24;

    private readonly Func<double[], double> _left = slots.Compile(left), _right = slots.Compile(right);
    private readonly Dictionary<int, Assignment[]?> _rearranged = [];

    public Expr Left => left;

    public Expr Right => right;

    public IReadOnlyList<Law> Laws => laws;

    public Mask Variables { get; } = slots.Of((left - right).Symbols);

    public double Residual(double[] values) => Slots.Difference(_left(values), _right(values));

    /// <summary>How far its sides differ, as a share of the larger. A side that is a small difference counts by its terms.</summary>
    public double Misfit(double[] values) => Residual(values) is var residual && residual == 0 ? 0 : Math.Abs(residual) / Size(values);

    public double Size(double[] values) => Math.Max(Size(left, slots.Over(values)), Size(right, slots.Over(values)));

    public bool IsMetBy(double[] values) =>
        Math.Abs(Residual(values)) is var residual && double.IsFinite(residual)
        && (residual <= RootTolerance * Math.Abs(_left(values)) || Misfit(values) <= RootTolerance);

    /// <summary>Whether these variables stand on one side only, and there only in terms that cannot be negative.</summary>
    public bool IsSumOfPositives(Mask varying)
    {
        bool Varies(Expr part) => slots.Of(part.Symbols).Meets(varying);
        bool IsPlain(Expr part) =>
            !Varies(part) || part.IsNeverNegative
                || (part is Binary { Operator: Operator.Add } sum && IsPlain(sum.Left) && IsPlain(sum.Right));
        return Varies(left) != Varies(right) && IsPlain(left) && IsPlain(right);
    }

    /// <summary>Each formula that the variable may equal, or null when it must be searched for.</summary>
    public Assignment[]? For(int slot)
    {
        if (!_rearranged.TryGetValue(slot, out Assignment[]? ways))
        {
            _rearranged[slot] = ways = Rearrange(slots.Symbols[slot]);
        }

        return ways;
    }

    private static double Size(Expr expression, IValues values) => expression switch
    {
        Binary { Operator: Operator.Add or Operator.Subtract } sum => Math.Max(Size(sum.Left, values), Size(sum.Right, values)),
        Binary { Operator: Operator.Multiply } product => Size(product.Left, values) * Size(product.Right, values),
        Binary { Operator: Operator.Divide } quotient => Size(quotient.Left, values) / Math.Abs(quotient.Right.Evaluate(values)),
        _ => Math.Abs(expression.Evaluate(values)),
    };

    private Assignment[]? Rearrange(Symbol unknown)
    {
        Formula? declared = laws is [var law] ? law.Formula : null;
        if (declared?.Target == unknown && (declared.IsImplicit || declared.IsLookup))
        {
            return [new(slots.Of(unknown), declared, this, values => declared.Solve(slots.Over(values)))];
        }

        IReadOnlyList<Expr>? roots = declared is { IsLookup: true } ? null
            : left == unknown && !right.Contains(unknown) ? [right]
            : Algebra.Roots(unknown, left, right);
        bool isGathered = (left - right).Symbols.Count(symbol => symbol == unknown) > 1;
        if (roots is null || (isGathered && roots.Any(root => root.Symbols.Count() > LongestClosedForm)))
        {
            return null;
        }

        Formula Giving(Expr root) => declared?.Law is { } name ? unknown.Is(root).Named(name) : unknown.Is(root);
        return [.. roots.Select(root => new Assignment(slots.Of(unknown), Giving(root), this, slots.Compile(root)))];
    }
}

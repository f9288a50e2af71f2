using Gradeline.Core.Units;

namespace Gradeline.Core.Formulas;

/// <summary>One factor of a <see cref="Term"/>.</summary>
internal sealed record Factor(Expr Base, double Power);

/// <summary>A fraction of whole numbers times a product of powers, in which like factors are merged.</summary>
internal sealed record Term(double Above, double Below, IReadOnlyList<Factor> Factors)
{
    public static readonly Term One = new(1, 1, []);

    public bool IsNegative => Above < 0;

    public static Term operator *(Term a, Term b)
    {
        List<Factor> factors = [.. a.Factors];
        foreach (Factor factor in b.Factors)
        {
            int like = factors.FindIndex(each => each.Base.IsSameAs(factor.Base));
            if (like < 0)
            {
                factors.Add(factor);
            }
            else
            {
                factors[like] = factor with { Power = factors[like].Power + factor.Power };
            }
        }

        return Reduced(a.Above * b.Above, a.Below * b.Below, factors.FindAll(factor => factor.Power != 0));
    }

    public static Term operator /(Term a, Term b) => a * b.Pow(-1);

    public static Term operator -(Term term) => term with { Above = -term.Above };

    /// <summary>Opens products and quotients. Sums, calls and the bases of powers stay as they were written.</summary>
    public static Term Of(Expr expression) => expression switch
    {
        Constant { Glyph: null } whole when double.IsInteger(whole.Value) && whole.Dimension == Dimension.None => new(whole.Value, 1, []),
        Binary { Operator: Operator.Multiply } product => Of(product.Left) * Of(product.Right),
        Binary { Operator: Operator.Divide } quotient => Of(quotient.Left) / Of(quotient.Right),
        Call negated when negated.Function == Function.Negate => -Of(negated.Argument),
        _ => new(1, 1, [AsPower(expression) ?? new Factor(expression, 1)]),
    };

    /// <summary>The base and exponent of a root, or of a power whose exponent is a number.</summary>
    public static Factor? AsPower(Expr expression) => expression switch
    {
        Binary { Operator: Operator.Power } power when !power.Right.Symbols.Any() => new(power.Left, power.Right.Evaluate(new Values())),
        Call root when root.Function == Function.Sqrt => new(root.Argument, 0.5),
        _ => null,
    };

    /// <summary>A power as a person writes it: a root sign for a half, and a fraction for a third.</summary>
    public static Expr Raise(Expr number, double power)
    {
        int below = Enumerable.Range(1, 12).FirstOrDefault(each => Math.Abs((power * each) - Math.Round(power * each)) < 1e-12);
        return power == 1 ? number
            : power == 0.5 ? Expr.Sqrt(number)
            : below == 0 || power == Math.Round(power, 3) ? number.Pow(power)
            : number.Pow(Expr.Fraction((int)Math.Round(power * below), below));
    }

    /// <summary>A root that the power undoes is opened, so that its factors can cancel.</summary>
    public Term Pow(int power)
    {
        (double above, double below) = power < 0 ? (Below, Above) : (Above, Below);
        return Factors.Aggregate(
            Reduced(Math.Pow(above, Math.Abs(power)), Math.Pow(below, Math.Abs(power)), []),
            (product, factor) => product * (!double.IsInteger(factor.Power) && double.IsInteger(factor.Power * power)
                ? Of(factor.Base).Pow((int)(factor.Power * power))
                : new Term(1, 1, [factor with { Power = factor.Power * power }])));
    }

    /// <summary>The sum of this term and one with the same factors.</summary>
    public Term Plus(Term like) => Reduced((Above * like.Below) + (like.Above * Below), Below * like.Below, Factors);

    public bool IsLike(Term other) =>
        Factors.Count == other.Factors.Count && Factors.All(factor => other.PowerOf(factor.Base) == factor.Power);

    public double PowerOf(Expr number) => Factors.FirstOrDefault(factor => factor.Base.IsSameAs(number))?.Power ?? 0;

    /// <summary>Only some of its factors, without the fraction before them.</summary>
    public Term Part(Func<Factor, bool> keep) => new(1, 1, [.. Factors.Where(keep)]);

    /// <summary>Over one bar. A zero keeps what divides it, so that 0/0 can still be told from 0.</summary>
    public Expr ToExpr()
    {
        if (IsNegative)
        {
            return WithDifferenceTurned()?.ToExpr() ?? -(-this).ToExpr();
        }

        Expr numerator = Above == 0 ? 0 : Product(Above, Factors.Where(factor => factor.Power > 0));
        Factor[] below = [.. Factors.Where(factor => factor.Power < 0).Select(factor => factor with { Power = -factor.Power })];
        return below.Length == 0 && Below == 1 ? numerator : numerator / Product(Below, below);
    }

    private static Term Reduced(double above, double below, IReadOnlyList<Factor> factors)
    {
        (double divisor, double rest) = (Math.Abs(above), Math.Abs(below));
        while (rest > 0)
        {
            (divisor, rest) = (rest, divisor % rest);
        }

        divisor = (below < 0 ? -1 : 1) * Math.Max(1, divisor);
        return new Term(above == 0 ? 0 : above / divisor, below / divisor, factors);
    }

    /// <summary>Numbers first, then letters, then powers and brackets.</summary>
    private static Expr Product(double number, IEnumerable<Factor> factors)
    {
        Expr[] parts =
        [
            .. factors.OrderBy(factor =>
                factor switch { { Base: Constant } => 0, { Base: Symbol, Power: 1 } => 1, { Base: Symbol } => 2, _ => 3 })
                .Select(factor => Raise(factor.Base, factor.Power)),
        ];
        return (number == 1 && parts.Length > 0 ? parts : parts.Prepend(number)).Aggregate((product, part) => product * part);
    }

    /// <summary>−(a − b) is better written b − a.</summary>
    private Term? WithDifferenceTurned()
    {
        Factor? found = Factors.FirstOrDefault(factor => factor is { Base: Binary { Operator: Operator.Subtract }, Power: 1 or -1 });
        if (found is not { Base: Binary difference })
        {
            return null;
        }

        Factor turned = found with { Base = difference.Right - difference.Left };
        return new Term(-Above, Below, [.. Factors.Select(each => each == found ? turned : each)]);
    }
}

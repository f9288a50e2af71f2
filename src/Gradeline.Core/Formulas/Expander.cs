namespace Gradeline.Core.Formulas;

/// <summary>Terms of a sum that hold the unknowns in the same way.</summary>
/// <param name="Unknown">The factors in which an unknown stands.</param>
/// <param name="Coefficient">What multiplies them.</param>
internal sealed record TermGroup(Term Unknown, Term Coefficient);

/// <summary>Multiplies out as much of an expression as holds an unknown. What is known stays in its brackets.</summary>
internal sealed class Expander(Func<Symbol, bool> isUnknown)
{
    /// <summary>A product that would give more terms than this is left in its brackets.</summary>
    private const int MostTerms = 16;

    /// <summary>A sum with its positive terms first.</summary>
    public static Expr Sum(IEnumerable<Term> terms) =>
        terms.OrderBy(term => term.IsNegative).Aggregate(
            (Expr?)null, (sum, term) => sum is null ? term.ToExpr() : term.IsNegative ? sum - (-term).ToExpr() : sum + term.ToExpr()) ?? 0;

    /// <summary>Like terms are merged, and those that cancel are gone.</summary>
    public List<Term> Terms(Expr expression) => !expression.Contains(isUnknown) ? Merged([Term.Of(expression)]) : expression switch
    {
        Binary { Operator: Operator.Add } sum => Merged([.. Terms(sum.Left), .. Terms(sum.Right)]),
        Binary { Operator: Operator.Subtract } sum => Merged([.. Terms(sum.Left), .. Terms(sum.Right).Select(term => -term)]),
        Binary { Operator: Operator.Multiply } product => Times(Terms(product.Left), Terms(product.Right)),
        Binary { Operator: Operator.Divide } quotient => Times(Terms(quotient.Left), Raised(Terms(quotient.Right), -1)),
        _ when Term.AsPower(expression) is { } power => Raised(Terms(power.Base), power.Power),
        Call negated when negated.Function == Function.Negate => Terms(negated.Argument).ConvertAll(term => -term),
        Call call => [Term.Of(new Call(call.Function, Simplified(call.Argument)))],
        _ => [Term.Of(expression)],
    };

    public Expr Simplified(Expr expression) => Sum(Groups(Terms(expression)).Select(group => group.Coefficient * group.Unknown));

    public List<TermGroup> Groups(List<Term> terms)
    {
        List<TermGroup> groups = [];
        while (terms is [var first, ..])
        {
            Term unknown = UnknownPart(first);
            ILookup<bool, Term> alike = terms.ToLookup(term => UnknownPart(term).IsLike(unknown));
            groups.Add(new TermGroup(unknown, Factorised([.. alike[true].Select(term => term / unknown)])));
            terms = [.. alike[false]];
        }

        return groups;
    }

    /// <summary>The same equation multiplied out, without the unknown factors that all of its terms share.</summary>
    /// <param name="left">One side.</param>
    /// <param name="right">The other.</param>
    /// <param name="mayBeZero">Such an unknown is not divided out of a product that equals zero, since it may be the cause.</param>
    public (Expr Left, Expr Right) Cancelled(Expr left, Expr right, Func<Symbol, bool> mayBeZero)
    {
        List<Term> terms = Terms(left - right);
        bool oneSided = terms.Select(term => term.IsNegative).Distinct().Count() < 2;
        Term shared = UnknownPart(Shared(terms))
            .Part(factor => !oneSided || factor.Power < 0 || (factor.Base is Symbol symbol && !mayBeZero(symbol)));
        terms = terms.ConvertAll(term => term / shared);
        return (Sum(terms.Where(term => !term.IsNegative)), Sum(terms.Where(term => term.IsNegative).Select(term => -term)));
    }

    private static Term Shared(List<Term> terms) =>
        terms.FirstOrDefault(Term.One).Part(factor => terms.TrueForAll(term => term.PowerOf(factor.Base) == factor.Power));

    /// <summary>A sum as one term, with what its terms share set before the bracket.</summary>
    private static Term Factorised(List<Term> terms)
    {
        if (terms is [var only])
        {
            return only;
        }

        Term first = terms.FirstOrDefault(Term.One);
        int sign = terms.TrueForAll(term => term.IsNegative) ? -1 : 1;
        double above = terms.TrueForAll(term => Math.Abs(term.Above) == Math.Abs(first.Above)) ? Math.Abs(first.Above) : 1;
        double below = terms.TrueForAll(term => term.Below == first.Below) ? first.Below : 1;
        Term shared = Shared(terms) with { Above = sign * above, Below = below };
        return shared * new Term(1, 1, [new Factor(Sum(terms.Select(term => term / shared)), 1)]);
    }

    private static List<Term> Merged(IEnumerable<Term> terms)
    {
        List<Term> merged = [];
        foreach (Term term in terms)
        {
            if (merged.FindIndex(term.IsLike) is >= 0 and int like)
            {
                merged[like] = merged[like].Plus(term);
            }
            else
            {
                merged.Add(term);
            }
        }

        return merged.FindAll(term => term.Above != 0);
    }

    private static List<Term> Times(List<Term> a, List<Term> b) =>
        a.Count * b.Count > MostTerms ? [Factorised(a) * Factorised(b)] : Merged(a.SelectMany(_ => b, (left, right) => left * right));

    private Term UnknownPart(Term term) => term.Part(factor => factor.Base.Contains(isUnknown));

    private List<Term> Raised(List<Term> terms, double power)
    {
        if (terms.Count > 1 && power is 1 or 2)
        {
            return power == 1 ? terms : Times(terms, terms);
        }

        Term whole = Factorised([.. Groups(terms).Select(group => group.Coefficient * group.Unknown)]);
        if (double.IsInteger(power))
        {
            return [whole.Pow((int)power)];
        }

        // Only what cannot be negative may leave a root: √(ab) is not √a·√b when both are.
        Term outside = UnknownPart(whole).Part(factor => factor.Base.IsNeverNegative);
        Term inside = whole / outside;
        IEnumerable<Factor> factors = outside.Factors.Select(factor => factor with { Power = factor.Power * power });
        return [new Term(1, 1, [.. inside is (1, 1, []) ? factors : factors.Append(new Factor(inside.ToExpr(), power))])];
    }
}

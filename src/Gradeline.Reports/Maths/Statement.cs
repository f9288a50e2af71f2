using Gradeline.Core.Formulas;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>States a law in letters, as a handbook does.</summary>
internal sealed class Statement(Phrasebook words)
{
    private readonly Typesetter _letters = new(words);

    /// <summary>A remark in brackets after a formula.</summary>
    public static MathText Aside(RichText text) => new($"\u2002({text})");

    /// <param name="rule">A zoned law gets a line for each zone.</param>
    /// <param name="isSum">Whether its right side is summed over runs.</param>
    public WorkedStep Of(Rule rule, bool isSum = false) => rule is Formula formula
        ? new WorkedStep(TitleOf(formula), [[Equation(formula, isSum)]])
        : new WorkedStep(
            words.Name(rule.Target).Capitalised(),
            [.. ((Piecewise)rule).Branches.Cases().Select(zone => Line(zone.Conditions, zone.Outcome))]);

    /// <summary>What it gives, and the law's name if it has one.</summary>
    public RichText TitleOf(Formula formula) =>
        WorkedStep.TitleOf(words.Name(formula.Target), formula.Law is { } law ? words["law." + law] : null);

    /// <summary>"dx/dt = v".</summary>
    public WorkedStep OfRate(Symbol changing, Symbol with, Expr rate)
    {
        MathSymbol Differential(Symbol symbol) => new("d" + words.Glyph(symbol));
        MathRow equation = new(new MathFraction(Differential(changing), Differential(with)), MathOperator.Equal, _letters.Set(rate));
        return new WorkedStep(words.Name(changing).Capitalised(), [[equation]]);
    }

    /// <summary>A fit to tables is too long to print, and shows only what it depends on.</summary>
    public MathRow Equation(Formula formula, bool isSum = false)
    {
        MathNode right = formula.IsLookup
            ? new MathRow(_letters.Set(formula.Target), new MathBrackets(_letters.Set(formula.Inputs[^1])))
            : _letters.Set(formula.Right);
        return new(_letters.Set(formula.Left), MathOperator.Equal, isSum ? new MathRow(new MathText("Σ"), new MathBrackets(right)) : right);
    }

    /// <summary>"Re ≥ 2320; Re·ε ≤ 40: λ = 0.3164/Re^0.25 (Blasius)".</summary>
    private List<MathNode> Line(IReadOnlyList<Comparison> conditions, Formula formula)
    {
        List<MathNode> line = [.. Conditions.Set(conditions, _letters, _letters.Set), Equation(formula)];
        return formula.Law is { } law ? [.. line, Aside(words["law." + law])] : line;
    }
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>Writes "formula, numbers put in, result" from the same rule that gave the result.</summary>
internal sealed class Working(Phrasebook words, IValues values)
{
    private static readonly MathOperator Hence = new("⇒");

    private readonly Typesetter _letters = new(words), _numbers = new(words, symbol => values[symbol]);

    public WorkedStep Show(Rule rule) => Show(rule.Choose(values), rule is Piecewise zoned ? [.. zoned.Branches.Reasons(values)] : [], []);

    /// <param name="formula">What gave the result.</param>
    /// <param name="reasons">The inequalities by which its zone was chosen.</param>
    /// <param name="sources">The laws that it was rearranged from; none if it stands as declared.</param>
    public WorkedStep Show(Formula formula, IReadOnlyList<Comparison> reasons, IReadOnlyList<Formula> sources)
    {
        IReadOnlyList<MathNode>[] lines =
            formula.IsSimulated ? [[_letters.Set(formula.Target), .. Result(formula.Target)]]
            : formula.IsLookup ? [Lookup(formula)]
            : formula.IsImplicit ? Implicit(formula)
            : [Explicit(formula)];
        if (sources.Count > 0)
        {
            lines = [Stated(sources), [new MathRow(Hence, lines[0][0]), .. lines[0].Skip(1)]];
        }

        return new WorkedStep(new Statement(words).TitleOf(formula), [.. Zone(reasons), .. lines]);
    }

    /// <summary>Unknowns that no rearranging gives: the laws that they must satisfy, and the values that do.</summary>
    public WorkedStep ShowSearch(IReadOnlyList<Symbol> unknowns, IReadOnlyList<Comparison> reasons, IReadOnlyList<Formula> sources) => new(
        WorkedStep.TitleOf(RichText.Join(", ", unknowns.Select(words.Name)), words["calc.by-search"]),
        [
            .. Zone(reasons),
            Stated(sources),
            .. unknowns.Select(IReadOnlyList<MathNode> (unknown) => [new MathRow(Hence, _letters.Set(unknown)), .. Result(unknown)]),
        ]);

    /// <summary>An equation with the numbers put in, to show that it is met.</summary>
    public WorkedStep ShowCheck(Expr left, Expr right, IReadOnlyList<Comparison> reasons)
    {
        Unit unit = (left as Symbol)?.Kind.Si ?? Unit.One;
        MathNode[] line =
            [_letters.Set(left), Equal(_letters.Set(right)), Equal(_numbers.Set(right)), Equal(_letters.Set(right.Evaluate(values), unit))];
        return new WorkedStep(words["calc.check"], [.. Zone(reasons), line]);
    }

    /// <summary>"v = Σ a·b = 0.2·1.1 + 0.8·1.4 = 1.34 m/s".</summary>
    public WorkedStep ShowSum(Symbol target, Expr term, IReadOnlyList<IValues> each)
    {
        IEnumerable<MathNode> terms = each.Select((one, i) =>
            new MathRow(i == 0 ? MathOperator.Equal : new MathOperator("+"), new Typesetter(words, symbol => one[symbol]).Set(term)));
        MathNode letters = Equal(new MathRow(new MathText("Σ"), new MathBrackets(_letters.Set(term))));
        return new WorkedStep(words.Name(target).Capitalised(), [[_letters.Set(target), letters, .. terms, .. Result(target)]]);
    }

    private static MathRow Equal(MathNode node) => new(MathOperator.Equal, node);

    private IReadOnlyList<MathNode>[] Zone(IReadOnlyList<Comparison> reasons) =>
        reasons.Count > 0 ? [[.. Conditions.Set(reasons, _letters, Evaluated)]] : [];

    /// <summary>Laws in letters, one after another.</summary>
    private List<MathNode> Stated(IReadOnlyList<Formula> laws) =>
        [
            .. laws.Select(law => new Statement(words).Equation(law))
                .Select((law, i) => i + 1 < laws.Count ? new MathRow(law, new MathText(";\u2002")) : law),
        ];

    private List<MathNode> Explicit(Formula formula) =>
    [
        _letters.Set(formula.Target),
        .. formula.Right.Symbols.Any() ? [Equal(_letters.Set(formula.Right))] : Array.Empty<MathNode>(),
        .. formula.Right is Symbol or Constant { Glyph: null } ? Array.Empty<MathNode>() : [Equal(_numbers.Set(formula.Right))],
        .. Result(formula.Target),
    ];

    private IReadOnlyList<MathNode>[] Implicit(Formula formula)
    {
        Typesetter numbers = new(words, symbol => symbol == formula.Target ? null : values[symbol]);
        return
        [
            [_letters.Set(formula.Left), Equal(_letters.Set(formula.Right)), Equal(numbers.Set(formula.Right))],
            [new MathRow(Hence, _letters.Set(formula.Target)), .. Result(formula.Target)],
        ];
    }

    /// <summary>"ρ(20 °C) = 998.2 kg/m³".</summary>
    private List<MathNode> Lookup(Formula formula)
    {
        IEnumerable<MathNode> arguments = formula.Inputs
            .SelectMany(input => new[] { new MathOperator(";"), _letters.Set(values[input], input.Kind.UnitFor(values[input])) });
        return
        [
            new MathRow(_letters.Set(formula.Target), new MathBrackets(new MathRow([.. arguments.Skip(1)]))),
            .. Result(formula.Target),
        ];
    }

    /// <summary>In SI, which later steps use, and again in a handier unit where there is one.</summary>
    private IEnumerable<MathNode> Result(Symbol target)
    {
        Unit handy = target.Kind.UnitFor(values[target]);
        Unit[] units = handy.Factor == 1 && handy.Offset == 0 ? [handy] : [target.Kind.Si, handy];
        return units.Select(unit => Equal(_letters.Set(values[target], unit)));
    }

    /// <summary>"Re·ε = 137".</summary>
    private MathNode Evaluated(Expr side) =>
        !side.Symbols.Any()
            ? _letters.Set(side)
            : new MathRow(_letters.Set(side), MathOperator.Equal, _letters.Set(side.Evaluate(values), Unit.One));
}

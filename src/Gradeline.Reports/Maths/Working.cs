using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>One step of a calculation, as a student writes it.</summary>
/// <param name="Title">What is being found, and by which law.</param>
/// <param name="Lines">Each line in the pieces between which it may be broken.</param>
internal sealed record WorkedStep(RichText Title, IReadOnlyList<IReadOnlyList<MathNode>> Lines);

/// <summary>Writes "formula, numbers put in, result" from the same rule that gave the result.</summary>
internal sealed class Working(Phrasebook words, IValues values)
{
    private readonly Typesetter _letters = new(words);

    public WorkedStep Show(Rule rule)
    {
        Formula formula = rule.Choose(values);
        RichText title = words.Name(rule.Target).Capitalised();
        List<IReadOnlyList<MathNode>> lines = rule is Piecewise zoned && zoned.Branches.Reasons(values).ToList() is [_, ..] reasons
            ? [[.. Conditions.Set(reasons, _letters, Evaluated)]]
            : [];
        lines.AddRange(formula.IsLookup ? [Lookup(formula)] : formula.IsImplicit ? Implicit(formula) : [Explicit(formula)]);
        return new WorkedStep(formula.Law is { } law ? title + " (" + words["law." + law] + ")" : title, lines);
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

    private List<MathNode> Explicit(Formula formula)
    {
        Typesetter numbers = new(words, symbol => values[symbol]);
        return
        [
            _letters.Set(formula.Target),
            .. formula.Right.Symbols.Any() ? [Equal(_letters.Set(formula.Right))] : Array.Empty<MathNode>(),
            .. formula.Right is Symbol or Constant { Glyph: null } ? Array.Empty<MathNode>() : [Equal(numbers.Set(formula.Right))],
            .. Result(formula.Target),
        ];
    }

    private IReadOnlyList<MathNode>[] Implicit(Formula formula)
    {
        Typesetter numbers = new(words, symbol => symbol == formula.Target ? null : values[symbol]);
        return
        [
            [_letters.Set(formula.Left), Equal(_letters.Set(formula.Right)), Equal(numbers.Set(formula.Right))],
            [new MathRow(new MathOperator("⇒"), _letters.Set(formula.Target)), .. Result(formula.Target)],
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

using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>Lays out an expression, in letters or with the numbers put in.</summary>
/// <param name="words">The language.</param>
/// <param name="numberFor">A symbol's SI value, or null to print its letter.</param>
internal sealed class Typesetter(Phrasebook words, Func<Symbol, double?> numberFor)
{
    private const int ComputedDigits = 4;
    private const int TypedDigits = 7;

    public Typesetter(Phrasebook words)
        : this(words, _ => null)
    {
    }

    public MathNode Set(Expr expression) => expression switch
    {
        Constant { Glyph: { } glyph } => new MathSymbol(glyph),
        Constant constant => Number(constant.Value),
        Symbol symbol => numberFor(symbol) is { } value ? Number(value) : new MathSymbol(words.Glyph(symbol)),
        Call call => Set(call),
        Binary { Operator: Operator.Divide } quotient => new MathFraction(Set(quotient.Left), Set(quotient.Right)),
        Binary { Operator: Operator.Power } power => Power(Set(power.Left), Set(power.Right)),
        Binary { Operator: Operator.Multiply } product => Product(product),
        Binary sum => new MathRow(
            Set(sum.Left),
            new MathOperator(sum.Operator == Operator.Add ? "+" : "−"),
            Operand(sum.Right, bracketSums: sum.Operator == Operator.Subtract)),
        _ => throw new ArgumentException($"Unknown node {expression.GetType().Name}.", nameof(expression)),
    };

    /// <summary>A value and its unit.</summary>
    public MathNode Set(double value, Unit unit)
    {
        MathNode number = Number(unit.FromSi(value));
        return words.Suffix(unit) is { Length: > 0 } spelled
            ? new MathRow(number, new MathText(spelled))
            : number;
    }

    /// <summary>A short decimal is shown whole, so that a reading stays as typed. Any other is rounded.</summary>
    private MathNode Number(double value)
    {
        Digits digits = words.Numbers.Significant(value, TypedDigits);
        digits = digits == words.Numbers.Significant(value, TypedDigits + 3) ? digits : words.Numbers.Significant(value, ComputedDigits);
        MathNumber exponent = new(digits.Exponent.ToString(CultureInfo.InvariantCulture).Replace('-', '−'));
        MathPower scale = new(new MathNumber("10"), exponent);
        return digits.Exponent == 0 ? new MathNumber(digits.Mantissa)
            : digits.Mantissa == "1" ? scale
            : new MathRow(new MathNumber(digits.Mantissa), new MathOperator(words.Numbers.Times), scale);
    }

    private MathNode Set(Call call) =>
        call.Function == Function.Sqrt ? new MathRoot(Set(call.Argument))
        : call.Function == Function.Abs ? new MathBrackets(Set(call.Argument), '|', '|')
        : call.Function == Function.Negate ? new MathRow(new MathOperator("−"), Operand(call.Argument, bracketSums: true))
        : new MathRow(
            new MathText(NameOf(call.Function)),
            new MathBrackets(Set(call.Argument)));

    private string NameOf(Function function) =>
        function.Name switch
        {
            "lg" => words["math.lg"].ToString(),
            "tan" => words["math.tan"].ToString(),
            "arctan" => words["math.arctan"].ToString(),
            "tanh" => words["math.tanh"].ToString(),
            _ => function.Name,
        };

    private static MathPower Power(MathNode number, MathNode exponent) =>
        new(number is MathSymbol or MathBrackets or MathNumber { Digits: not ['−', ..] } ? number : new MathBrackets(number), exponent);

    private MathRow Product(Binary product)
    {
        MathNode left = IsSum(product.Left) ? new MathBrackets(Set(product.Left)) : Set(product.Left);
        MathNode right = Operand(product.Right, bracketSums: true);
        bool dotted = First(right) is MathNumber or MathFraction || Last(left) is MathFraction
            || product.Symbols.Any(symbol => numberFor(symbol) is not null);
        return new MathRow(left, dotted ? MathOperator.Times : MathOperator.Juxtaposed, right);
    }

    /// <summary>What follows a sign needs brackets if it starts with a sign itself.</summary>
    private MathNode Operand(Expr expression, bool bracketSums)
    {
        MathNode node = Set(expression);
        return (bracketSums && IsSum(expression)) || First(node) is MathOperator or MathNumber { Digits: ['−', ..] }
            ? new MathBrackets(node)
            : node;
    }

    private static bool IsSum(Expr expression) => expression is Binary { Operator: Operator.Add or Operator.Subtract };

    private static MathNode First(MathNode node) =>
        node switch
        {
            MathRow row => First(row.Items[0]),
            MathPower power => First(power.Base),
            _ => node,
        };

    private static MathNode Last(MathNode node) => node is MathRow row ? Last(row.Items[^1]) : node;
}

using Gradeline.Core.Units;

namespace Gradeline.Core.Formulas;

/// <summary>
/// An immutable expression, built with C#'s own operators so that it reads like a handbook's line. The tree keeps the
/// shape in which it was written, and that shape is what a report prints.
/// </summary>
internal abstract class Expr
{
    public static readonly Expr Pi = new Constant(Math.PI) { Glyph = "π" };

    public static readonly Expr RightAngle = Pi / 2;

    /// <summary>The symbols in reading order, with repeats.</summary>
    public IEnumerable<Symbol> Symbols => this switch
    {
        Symbol symbol => [symbol],
        Binary binary => binary.Left.Symbols.Concat(binary.Right.Symbols),
        Call call => call.Argument.Symbols,
        _ => [],
    };

    /// <summary>Whether no values of its symbols can make it negative.</summary>
    public bool IsNeverNegative => this switch
    {
        Constant constant => constant.Value >= 0,
        Symbol symbol => symbol.Domain != Domain.Signed,
        Binary { Operator: Operator.Power } power => power.Left.IsNeverNegative || power.Right is Constant { Value: 2 or 4 },
        Binary binary => binary.Operator != Operator.Subtract && binary.Left.IsNeverNegative && binary.Right.IsNeverNegative,
        _ => this is Call call && (call.Function == Function.Sqrt || call.Function == Function.Exp || call.Function == Function.Abs),
    };

    public static implicit operator Expr(double value) => new Constant(value);

    public static Expr operator +(Expr left, Expr right) => new Binary(Operator.Add, left, right);

    public static Expr operator -(Expr left, Expr right) => new Binary(Operator.Subtract, left, right);

    public static Expr operator *(Expr left, Expr right) => new Binary(Operator.Multiply, left, right);

    public static Expr operator /(Expr left, Expr right) => new Binary(Operator.Divide, left, right);

    public static Expr operator -(Expr operand) => new Call(Function.Negate, operand);

    public static Comparison operator <(Expr left, Expr right) => new(left, Inequality.Less, right);

    public static Comparison operator <=(Expr left, Expr right) => new(left, Inequality.AtMost, right);

    public static Comparison operator >(Expr left, Expr right) => new(left, Inequality.Greater, right);

    public static Comparison operator >=(Expr left, Expr right) => new(left, Inequality.AtLeast, right);

    /// <summary>A number with a unit, such as the 0.85 mm of a weir's formula.</summary>
    public static Expr Quantity(double value, string unit)
    {
        var parsed = Unit.Of(unit);
        return new Constant(parsed.ToSi(value)) { Dimension = parsed.Dimension };
    }

    /// <summary>A fraction that prints as one. C# would divide 8/15 before the tree saw it.</summary>
    public static Expr Fraction(int above, int below) => (Expr)above / below;

    public static Expr Sqrt(Expr x) => new Call(Function.Sqrt, x);

    public static Expr Ln(Expr x) => new Call(Function.Ln, x);

    public static Expr Lg(Expr x) => new Call(Function.Lg, x);

    public static Expr Exp(Expr x) => new Call(Function.Exp, x);

    public static Expr Abs(Expr x) => new Call(Function.Abs, x);

    public static Expr Sign(Expr x) => new Call(Function.Sign, x);

    public static Expr Sin(Expr x) => new Call(Function.Sin, x);

    public static Expr Cos(Expr x) => new Call(Function.Cos, x);

    public static Expr Tan(Expr x) => new Call(Function.Tan, x);

    public static Expr Asin(Expr x) => new Call(Function.Asin, x);

    public static Expr Acos(Expr x) => new Call(Function.Acos, x);

    public static Expr Atan(Expr x) => new Call(Function.Atan, x);

    public static Expr Tanh(Expr x) => new Call(Function.Tanh, x);

    public static Expr Sum(IEnumerable<Expr> terms) => terms.Aggregate((sum, term) => sum + term);

    /// <summary>c₀ + c₁x + c₂x² + …, in Horner's form.</summary>
    public static Expr Polynomial(Expr x, params ReadOnlySpan<double> coefficients) =>
        coefficients is [var only] ? only : coefficients[0] + (x * Polynomial(x, coefficients[1..]));

    /// <summary>A method, since C# gives ^ the wrong precedence for a power.</summary>
    public Expr Pow(Expr exponent) => new Binary(Operator.Power, this, exponent);

    public bool Contains(Func<Symbol, bool> wanted) => this switch
    {
        Symbol symbol => wanted(symbol),
        Binary binary => binary.Left.Contains(wanted) || binary.Right.Contains(wanted),
        _ => this is Call call && call.Argument.Contains(wanted),
    };

    public bool Contains(Symbol symbol) => Contains(each => each == symbol);

    /// <summary>Whether the two are written alike.</summary>
    public bool IsSameAs(Expr other) => (this, other) switch
    {
        (Constant a, Constant b) => a.Value == b.Value && a.Dimension == b.Dimension,
        (Binary a, Binary b) => a.Operator == b.Operator && a.Left.IsSameAs(b.Left) && a.Right.IsSameAs(b.Right),
        (Call a, Call b) => a.Function == b.Function && a.Argument.IsSameAs(b.Argument),
        _ => this == other,
    };

    public Expr Replace(Symbol symbol, Expr replacement) => this switch
    {
        Binary binary => new Binary(binary.Operator, binary.Left.Replace(symbol, replacement), binary.Right.Replace(symbol, replacement)),
        Call call => new Call(call.Function, call.Argument.Replace(symbol, replacement)),
        _ => this == symbol ? replacement : this,
    };

    public Expr Renamed(Renaming names) => this switch
    {
        Binary binary => new Binary(binary.Operator, binary.Left.Renamed(names), binary.Right.Renamed(names)),
        Call call => new Call(call.Function, call.Argument.Renamed(names)),
        Symbol symbol => names.Of(symbol),
        _ => this,
    };

    public abstract double Evaluate(IValues values);
}

using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>
/// A formula laid out for print, with its brackets decided. It has just the shapes that MathML and Word's equations share,
/// so that each of their writers is a plain walk.
/// </summary>
internal abstract record MathNode;

internal sealed record MathRow(params IReadOnlyList<MathNode> Items) : MathNode;

internal sealed record MathFraction(MathNode Above, MathNode Below) : MathNode;

internal sealed record MathPower(MathNode Base, MathNode Exponent) : MathNode;

internal sealed record MathRoot(MathNode Inside) : MathNode;

internal sealed record MathBrackets(MathNode Inside, char Open = '(', char Close = ')') : MathNode;

internal sealed record MathSymbol(RichText Glyph) : MathNode;

internal sealed record MathNumber(string Digits) : MathNode;

/// <summary>A unit, a function's name, or a word.</summary>
internal sealed record MathText(string Text) : MathNode;

internal sealed record MathOperator(string Sign) : MathNode
{
    /// <summary>The multiplication between letters, which print leaves out.</summary>
    public static readonly MathOperator Juxtaposed = new("\u2062");

    public static readonly MathOperator Times = new("·");

    public static readonly MathOperator Equal = new("=");
}

using Gradeline.Core.Formulas;

namespace Gradeline.Reports.Maths;

/// <summary>The inequalities that choose a branch of a zoned law, as they stand before its formula.</summary>
internal static class Conditions
{
    /// <param name="tests">In the order in which they were made.</param>
    /// <param name="letters">Tells which of them bound the same quantity.</param>
    /// <param name="side">Sets one side of an inequality.</param>
    public static IEnumerable<MathNode> Set(IEnumerable<Comparison> tests, Typesetter letters, Func<Expr, MathNode> side)
    {
        // A later bound on the same side of the same quantity is the tighter one.
        Comparison[] bounds =
        [
            .. tests.GroupBy(
                test => (PlainMath.Write(letters.Set(test.Left)), test.Inequality is Inequality.Less or Inequality.AtMost),
                (_, same) => same.Last()),
        ];
        return bounds.Select(test =>
            new MathRow(
                side(test.Left),
                new MathOperator(test.Sign),
                side(test.Right),
                new MathText(test == bounds[^1] ? ":\u2002" : ";\u2002")));
    }
}

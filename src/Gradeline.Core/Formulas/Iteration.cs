namespace Gradeline.Core.Formulas;

/// <summary>An implicit formula as a fixed chain of explicit steps, for a spreadsheet, which has no loops.</summary>
internal static class Iteration
{
    private const int Substitutions = 3, NewtonSteps = 3;

    /// <summary>
    /// Each step gives a better value of the target from the one before. Substitution forgives a poor start, and Newton's method
    /// then doubles the digits each time. For Colebrook's law a test shows that these reach machine precision.
    /// </summary>
    public static IReadOnlyList<Expr> Steps(Formula formula)
    {
        Symbol unknown = formula.Target, right = new(nameof(right), unknown.Kind);
        Expr residual = formula.Left - formula.Right, newton = unknown - (residual / Calculus.Derivative(residual, unknown));
        Expr substitution = Algebra.Isolate(unknown, formula.Left, right)?.Replace(right, formula.Right) ?? newton;
        return [.. Enumerable.Repeat(substitution, Substitutions), .. Enumerable.Repeat(newton, NewtonSteps)];
    }
}

namespace Gradeline.Core.Formulas;

internal enum Inequality
{
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// <summary>An inequality, kept as a tree so that a report can show why a branch was taken.</summary>
internal sealed record Comparison(Expr Left, Inequality Inequality, Expr Right)
{
    public Comparison Opposite => this with
    {
        Inequality = Inequality switch
        {
            Inequality.Less => Inequality.AtLeast,
            Inequality.AtMost => Inequality.Greater,
            Inequality.Greater => Inequality.AtMost,
            _ => Inequality.Less,
        },
    };

    public string Sign => Inequality switch { Inequality.Less => "<", Inequality.AtMost => "≤", Inequality.Greater => ">", _ => "≥" };

    public IEnumerable<Symbol> Symbols => Left.Symbols.Concat(Right.Symbols);

    /// <summary>Forgives the rounding of a value that was computed to lie on the border, where the border itself is allowed.</summary>
    public bool NearlyHolds(IValues values) =>
        Holds(values) || (Inequality is Inequality.AtMost or Inequality.AtLeast && IsOnBorder(values));

    public bool Holds(IValues values)
    {
        double left = Left.Evaluate(values), right = Right.Evaluate(values);
        return Inequality switch
        {
            Inequality.Less => left < right,
            Inequality.AtMost => left <= right,
            Inequality.Greater => left > right,
            _ => left >= right,
        };
    }

    private bool IsOnBorder(IValues values)
    {
        double left = Left.Evaluate(values), right = Right.Evaluate(values);
        return Math.Abs(left - right) <= 1e-9 * Math.Max(Math.Abs(left), Math.Abs(right));
    }
}

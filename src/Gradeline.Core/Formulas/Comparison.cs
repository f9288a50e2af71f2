namespace Gradeline.Core.Formulas;

internal enum Relation
{
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// <summary>An inequality, kept as a tree so that a report can show why a branch was taken.</summary>
internal sealed record Comparison(Expr Left, Relation Relation, Expr Right)
{
    public Comparison Opposite => this with
    {
        Relation = Relation switch
        {
            Relation.Less => Relation.AtLeast,
            Relation.AtMost => Relation.Greater,
            Relation.Greater => Relation.AtMost,
            _ => Relation.Less,
        },
    };

    public IEnumerable<Symbol> Symbols => Left.Symbols.Concat(Right.Symbols);

    public bool Holds(IValues values)
    {
        double left = Left.Evaluate(values), right = Right.Evaluate(values);
        return Relation switch
        {
            Relation.Less => left < right,
            Relation.AtMost => left <= right,
            Relation.Greater => left > right,
            _ => left >= right,
        };
    }
}

namespace Gradeline.Core.Formulas;

/// <summary>A zoned law: which formula applies depends on the values.</summary>
internal sealed class Piecewise(Decision<Formula> branches) : Rule(branches.Outcomes.First().Target)
{
    public Decision<Formula> Branches => branches;

    public override IReadOnlyList<Symbol> Inputs { get; } =
        [.. branches.Tests.SelectMany(test => test.Symbols).Concat(branches.Outcomes.SelectMany(formula => formula.Inputs)).Distinct()];

    public override Formula Choose(IValues values) => branches.Decide(values);

    public override Piecewise Renamed(Renaming names) =>
        new(branches.Select(
            formula => formula.Renamed(names),
            test => test with { Left = test.Left.Renamed(names), Right = test.Right.Renamed(names) }));
}

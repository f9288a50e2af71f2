using Gradeline.Core.Units;

namespace Gradeline.Core.Formulas;

/// <summary>The values that a quantity can physically take.</summary>
internal enum Domain
{
    Positive,
    NotNegative,
    Signed,
}

/// <summary>A named quantity. Two symbols are the same only if they are the same object.</summary>
/// <param name="name">Its spelling in sheets, on the command line and in JSON, and its key in the catalogues.</param>
/// <param name="kind">What it measures.</param>
/// <param name="domain">What it can be.</param>
internal sealed class Symbol(string name, Kind kind, Domain domain = Domain.Positive) : Expr
{
    public string Name => name;

    public Kind Kind => kind;

    public Domain Domain => domain;

    /// <summary>A unit to suggest in a message, as a keyboard types it.</summary>
    public string ExampleUnit { get; init; } = kind.ExampleUnit;

    /// <summary>Declares the formula "this = expression".</summary>
    public Formula Is(Expr expression) => new(this, expression);

    public bool Admits(double value) =>
        double.IsFinite(value) && (value > 0 || domain == Domain.Signed || (value == 0 && domain != Domain.Positive));

    public override double Evaluate(IValues values) => values[this];

    public override string ToString() => name;
}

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

    /// <summary>For one of a numbered line, such as h3: the symbol that it is an instance of.</summary>
    public Symbol? Family { get; private init; }

    /// <summary>Its number in that line, from 1.</summary>
    public int Number { get; private init; }

    /// <summary>A new symbol for each number from the first to the last: h1, h2, h3. The number goes at a pattern's #.</summary>
    public Symbol[] Numbered(int first, int last, string? pattern = null) =>
        [
            .. Enumerable.Range(first, last - first + 1).Select(number =>
                new Symbol(
                    (pattern ?? name + "#").Replace("#", FormattableString.Invariant($"{number}"), StringComparison.Ordinal), kind, domain)
                {
                    Family = this,
                    Number = number,
                    ExampleUnit = ExampleUnit,
                }),
        ];

    /// <summary>Declares the formula "this = expression".</summary>
    public Formula Is(Expr expression) => new(this, expression);

    public bool Admits(double value) =>
        double.IsFinite(value) && (value > 0 || domain == Domain.Signed || (value == 0 && domain != Domain.Positive));

    public override double Evaluate(IValues values) => values[this];

    public override string ToString() => name;
}

using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;

namespace Gradeline.Core.Relations;

/// <summary>So many fittings of one kind.</summary>
internal sealed record FittingCount(string Name, int Count);

/// <summary>What a user asks of a relation, apart from the numbers.</summary>
/// <param name="Relation">The relation.</param>
/// <param name="Given">The variables for which there will be numbers.</param>
internal sealed record Question(Relation Relation, params IReadOnlyList<Symbol> Given)
{
    /// <summary>The variables that must be found. Their defaults do not apply.</summary>
    public IReadOnlyList<Symbol> Asked { get; init; } = [];

    /// <summary>The alternatives that were named. Every other option takes its first.</summary>
    public IReadOnlyList<Alternative> Chosen { get; init; } = [];

    public Fluid? Fluid { get; init; }

    public PipeMaterial? Surface { get; init; }

    public WallMaterial? Wall { get; init; }

    public IReadOnlyList<FittingCount> Fittings { get; init; } = [];

    public Alternative Of(Choice choice) => choice.Alternatives.FirstOrDefault(Chosen.Contains) ?? choice.Alternatives[0];

    /// <summary>Whether the user has a say in any of these, by a value or by a question mark.</summary>
    public bool Names(params IEnumerable<Symbol> symbols) => symbols.Any(symbol => Given.Contains(symbol) || Asked.Contains(symbol));
}

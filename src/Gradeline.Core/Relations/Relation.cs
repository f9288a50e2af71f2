using Gradeline.Core.Formulas;
using Gradeline.Core.Text;

namespace Gradeline.Core.Relations;

/// <summary>One word of an option, and the laws and bounds that it brings.</summary>
internal sealed record Alternative(string Word, params IReadOnlyList<Rule> Laws)
{
    public IReadOnlyList<Bound> Bounds { get; init; } = [];
}

/// <summary>An option of a relation, such as a wall's shape. Its first alternative is the default.</summary>
internal sealed record Choice(string Name, params IReadOnlyList<Alternative> Alternatives);

/// <summary>
/// A few laws that belong together. Each is written the way round that a handbook has it, and the solver turns it as needed.
/// </summary>
/// <param name="Id">As the command line spells it.</param>
/// <param name="Finds">What it is usually used for, the main result first. Under any options, a law gives one of these.</param>
internal sealed record Relation(string Id, params IReadOnlyList<Symbol> Finds)
{
    /// <summary>Values as a user would type them, apart by spaces. The tests run it.</summary>
    public required string Example { get; init; }

    public IReadOnlyList<Rule> Laws { get; init; } = [];

    public IReadOnlyList<Choice> Choices { get; init; } = [];

    public IReadOnlyList<Bound> Bounds { get; init; } = [];

    /// <summary>In SI. Gravity and the atmosphere have theirs in every relation.</summary>
    public IReadOnlyList<(Symbol Symbol, double Value)> Defaults { get; init; } = [];

    /// <summary>For a variable that may prove to have no possible value: the catalogue key of what that means in plain words.</summary>
    public (Symbol Symbol, string Why)? Limiting { get; init; }

    /// <summary>False where there are several liquids, and <c>fluid=</c> could not say which it meant.</summary>
    public bool TakesFluid { get; init; } = true;

    /// <summary>Its variables under every option.</summary>
    public IReadOnlyList<Symbol> Variables => field ??=
    [
        .. Laws.Concat(Choices.SelectMany(choice => choice.Alternatives).SelectMany(alternative => alternative.Laws))
            .SelectMany(law => law.Symbols)
            .Distinct(),
    ];

    /// <summary>A failure to find a variable, with what it means if this is the limiting one.</summary>
    public Message Explained(Message failure, Expr variable) =>
        Limiting is var (symbol, why) && symbol == variable ? failure with { Sequel = new Message(why) } : failure;

    public double? DefaultOf(Symbol symbol) =>
        Defaults.Concat(Relations.Variables.Standard).Where(each => each.Symbol == symbol).Select(each => (double?)each.Value)
            .FirstOrDefault();
}

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>What a column's heading or a constant's name says, before any experiment makes sense of it.</summary>
/// <param name="Text">As it was typed. The rows of a header are joined.</param>
internal sealed record Label(string Text)
{
    /// <summary>The texts that could be one of an experiment's own names, the likeliest first.</summary>
    public IReadOnlyList<string> Spellings { get; init; } = [];

    public IReadOnlyList<Word> Words { get; init; } = [];

    /// <summary>As <see cref="UnitParser"/> reads it. Empty if none was found.</summary>
    public string Unit { get; init; } = "";

    public UnitMark Mark { get; init; }

    /// <summary>The heading has no unit, and this one is from its cells.</summary>
    public bool HasBorrowedUnit { get; init; }

    /// <summary>The exponent in "Q·10^4", which may mean either way. Zero if there is none.</summary>
    public int Power { get; init; }

    /// <summary>The limit of all its cells: the 0.5 of "h1 [mm] ± 0.5".</summary>
    public string? LimitText { get; init; }

    public bool HasUnit => Mark == UnitMark.Sure;

    /// <summary>The one number that tells it apart from its like: the 3 of h3.</summary>
    public int? Number =>
        Words.Where(word => word is { Kind: WordKind.Number, IsFar: false }).DistinctBy(word => word.Number).ToList() is [var only]
            ? only.Number
            : null;

    /// <summary>The same for labels that say the same, whatever their units.</summary>
    public string Key => string.Join(' ', Words.Where(word => !word.IsFar).Select(word => word.Text == "" ? word.Concepts[0] : word.Text));

    public bool Says(string concept) => Words.Any(word => !word.IsFar && word.Says(concept));

    public bool SaysAny(params IReadOnlyList<string> concepts) => concepts.Any(Says);

    /// <summary>The same, counting the words further off.</summary>
    public bool Mentions(string concept) => Words.Any(word => word.Says(concept));

    public Label With(params IEnumerable<Word> more) => this with { Words = [.. Words, .. more] };
}

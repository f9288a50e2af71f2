namespace Gradeline.Labs.Sheets.Wording;

/// <summary>A word of a heading or a sentence, with all that it may say.</summary>
internal sealed record Word(string Text, IReadOnlyList<string> Concepts, WordKind Kind = WordKind.Word)
{
    /// <summary>It stands too far from the value to count against a meaning, though it may speak for one.</summary>
    public bool IsFar { get; init; }

    /// <summary>For a letter: the whole symbol as it was typed, such as Qact.</summary>
    public string? Symbol { get; init; }

    public int Number { get; init; }

    /// <summary>A word that was not typed, but follows from what was.</summary>
    public static Word Implied(string concept) => new("", [concept]);

    public bool Says(string concept) => Concepts.Contains(concept);
}

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>One cell of a header.</summary>
/// <param name="Text">As it was typed.</param>
internal sealed record LabelPart(string Text)
{
    /// <summary>It stands where units do, so that a lone "L" is a litre.</summary>
    public bool IsUnit { get; init; }

    /// <summary>It heads a group of unlike columns, and so says little of any one.</summary>
    public bool IsFar { get; init; }
}

using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>A column or a constant, with every meaning that it could have. A reading of the sheet chooses one, or none.</summary>
internal abstract class Clue(Label label, List<Meaning> meanings)
{
    public Label Label => label;

    /// <summary>The likeliest first.</summary>
    public List<Meaning> Meanings => meanings;

    /// <summary>The sections that it is about.</summary>
    public HashSet<Section> Sections { get; } = [];

    public abstract Place Place { get; }

    public abstract Grid Grid { get; }

    /// <summary>Its first values.</summary>
    public abstract IReadOnlyList<Cell> Sample { get; }
}

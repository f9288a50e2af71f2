namespace Gradeline.Labs.Declaring;

/// <summary>The usual blank sheet of an experiment. A rig may name other columns.</summary>
/// <param name="Constants">The lines above the table.</param>
/// <param name="Columns">The columns of readings.</param>
/// <param name="Rows">How many runs are usual.</param>
internal sealed record Form(IReadOnlyList<Symbol> Constants, IReadOnlyList<Symbol> Columns, int Rows)
{
    /// <summary>The columns of words.</summary>
    public IReadOnlyList<Option> Words { get; init; } = [];

    /// <summary>How many columns a reading that is repeated gets.</summary>
    public int Timings { get; init; } = 1;

    /// <summary>A column whose words are written in, by turns.</summary>
    public Option? Alternating { get; init; }
}

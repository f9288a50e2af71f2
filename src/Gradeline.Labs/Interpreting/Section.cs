using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Runs of a block that follow each other and share a caption or a name, and so may have constants of their own.</summary>
/// <param name="block">Whose.</param>
/// <param name="first">The position of the first among the block's runs.</param>
/// <param name="count">How many.</param>
internal sealed class Section(Block block, int first, int count)
{
    public Block Block => block;

    public int First => first;

    public int Count => count;

    /// <summary>The line or the group heading over it. Empty if it has none.</summary>
    public string Caption { get; init; } = "";

    /// <summary>What its runs are called in the table, such as "Pipe A".</summary>
    public string Name { get; init; } = "";

    public required Extent Extent { get; init; }
}

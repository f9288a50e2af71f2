using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>A name with one value.</summary>
internal sealed class ConstantClue(Statement statement, List<Meaning> meanings) : Clue(statement.Label, meanings)
{
    public Statement Statement => statement;

    /// <summary>It names its sections, or stands in their caption, and so says nothing of those that follow.</summary>
    public bool IsLocal { get; init; }

    /// <summary>The sheet does not state it, but its words imply it.</summary>
    public bool IsImplied { get; init; }

    /// <summary>The option that it names, if its value is none of that option's words.</summary>
    public Option? UnknownWordOf { get; init; }

    public override Place Place => statement.Place;

    public override Grid Grid => statement.Grid;

    public override IReadOnlyList<Cell> Sample => [statement.Value];
}

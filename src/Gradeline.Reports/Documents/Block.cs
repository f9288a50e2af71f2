using Gradeline.Core.Drawings;
using Gradeline.Core.Plots;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Reports.Documents;

internal enum Tone
{
    Plain,
    Muted,
    Good,
    Warning,
}

internal abstract record Block
{
    /// <summary>Left out of the short form that goes to the terminal.</summary>
    public bool IsDetail { get; init; }
}

internal sealed record Paragraph(RichText Text) : Block;

internal sealed record NumberedList(IReadOnlyList<RichText> Items) : Block;

internal sealed record NoticeList(IReadOnlyList<Notice> Notices) : Block;

internal sealed record WorkingBlock(IReadOnlyList<WorkedStep> Steps) : Block;

internal sealed record Figures(Lazy<IReadOnlyList<Plot>> Plots) : Block;

/// <summary>Drawings, numbered with the plots.</summary>
internal sealed record Illustrations(Lazy<IReadOnlyList<Drawing>> Drawings) : Block;

using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Interpreting;

/// <summary>One thing that a column or a constant may be.</summary>
/// <param name="Heading">How its cells would be read.</param>
/// <param name="Score">How likely that is, before the rest of the sheet is weighed. Leaving it unread scores zero.</param>
/// <param name="Evidence">What that rests on.</param>
internal sealed record Meaning(Heading Heading, double Score, Evidence Evidence)
{
    public const double OfChoice = 30, OfNotation = 13, OfName = 10;

    /// <summary>A meaning that scores less than this is a guess.</summary>
    public const double LeastSure = 3;

    /// <summary>The quantity or the option.</summary>
    public string Name => Heading.Name!;

    /// <summary>What to tell the user if it is used.</summary>
    public Finding? Remark { get; init; }

    /// <summary>Whether it may be given up for no better reason than that the sheet then computes.</summary>
    public bool MayBeDropped => Evidence > Evidence.Name;
}

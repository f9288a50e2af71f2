using System.Globalization;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>One <c>--column</c>: what a column means, and which it is, by heading or as #number.</summary>
internal sealed record ColumnChoice(string Meaning, string Source)
{
    public int? Number =>
        Source is ['#', .. var digits] && int.TryParse(digits, CultureInfo.InvariantCulture, out int number) ? number : null;

    public static ColumnChoice Parse(string text, HeadingParser parser)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var meaning and not "", var source and not ""])
        {
            throw new InputException(new Message("option.column-form", text));
        }

        Heading heading = parser.Parse(meaning);
        return heading.IsKnown && heading.Fault is HeadingFault.None or HeadingFault.NoUnit
            ? new ColumnChoice(meaning, source)
            : throw new InputException(HeadingProblems.Describe(heading, Origin.CommandLine, parser.Vocabulary));
    }

    /// <summary>Whether this is the heading meant, with or without its unit.</summary>
    public bool Names(string heading, bool whole) =>
        Aliases.Key(Source) is var key and not "" && key == Aliases.Key(whole ? heading : HeadingParser.NameOf(heading));
}

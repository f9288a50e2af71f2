using System.Globalization;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>One <c>--column</c>: what a column means, and which it is, by heading or as #number.</summary>
internal sealed record ColumnChoice(string Meaning, string Source)
{
    /// <summary>The number in an option as it was typed, if it names its column by one.</summary>
    public static int? NumberIn(string option) =>
        option.Split('=', 2, StringSplitOptions.TrimEntries)[^1] is ['#', .. var digits]
        && int.TryParse(digits, CultureInfo.InvariantCulture, out int number) ? number : null;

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

    /// <summary>The table's columns that it may mean. A whole heading comes before a part of one.</summary>
    public List<Column> Find(Table table)
    {
        if (Source.StartsWith('#') && NumberIn(Source) is { } number)
        {
            return table.Columns.FindAll(column => column.Index == number - 1);
        }

        Predicate<Column>[] tests =
        [
            column => column.Label.Text == Source,
            column => Names(column.Label.Text, whole: true),
            column => column.Parts.Any(part => Names(part.Text, whole: true) || Names(part.Text, whole: false)),
        ];
        return tests.Select(table.Columns.FindAll).FirstOrDefault(found => found.Count > 0) ?? [];
    }

    /// <summary>Whether this is the heading meant, with or without its unit.</summary>
    private bool Names(string heading, bool whole)
    {
        string key = Aliases.Key(Source);
        return key != "" && key == Aliases.Key(whole ? heading : HeadingParser.NameOf(heading));
    }
}

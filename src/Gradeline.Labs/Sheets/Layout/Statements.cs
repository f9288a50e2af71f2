using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A name and its value within one cell.</summary>
/// <param name="Name">The name.</param>
/// <param name="Value">The value, with its unit.</param>
/// <param name="EndsCell">Whether nothing follows, so that its unit may be in the next cell.</param>
internal sealed record Statement(string Name, Cell Value, bool EndsCell);

/// <summary>Picks constants out of running text: "Table 1 (d = 16 mm, L = 1.9 m)", "Температура води – 14 °С", "fluid: air".</summary>
internal sealed class Statements(HeadingParser parser)
{
    private static readonly char[] Signs = ['=', ':', '-'];
    private static readonly char[] Breaks = [',', ';', ':', '(', '.', '-'];

    public List<Statement> In(string cell)
    {
        string text = Spelling.Plain(cell).Replace('≈', '=').Replace('~', ' ');
        if (!text.AsSpan().ContainsAnyInRange('0', '9')
            || (Worded(text) is [var free] && parser.Vocabulary.FreeText.Contains(parser.Parse(free.Name).Word)))
        {
            return Worded(text);
        }

        // "Variant No. 3" needs no sign.
        if (Aliases.Words(text) is [var option, .. { Length: <= 1 } between, var number]
            && number.All(char.IsAsciiDigit)
            && between.All(word => parser.Parse(word).Word == Heading.RunLabel)
            && Aliases.Of("numbered").Contains(parser.Parse(option).Word))
        {
            return [new Statement(option, Cell.Typed(number), EndsCell: true)];
        }

        // The 10^-3 of "Q, 10^-3 m3/s" belongs to a heading's unit, and the 2 of "Time 2 s" numbers a repeat.
        if (!text.Contains('=') && parser.Parse(cell) is { Symbol: not null, UnitText: not "" } heading
            && !(heading.IsRepeat && text.Count(char.IsAsciiDigit) > 1))
        {
            return [];
        }

        List<Statement> found = [];
        for (int at = 1, start = 0; at < text.Length; at++)
        {
            if (StartsNumber(text, at) && Read(text[start..at], text[at..]) is var (statement, length))
            {
                found.AddRange(statement.Name == "" ? [] : [statement]);
                start = at += length;
            }
        }

        return found.Count > 0 ? found : Worded(text);
    }

    private static bool StartsNumber(string text, int at) =>
        (
            char.IsAsciiDigit(text[at])
            || (text[at] is '-' or '+' or '.' && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]) && text[at - 1] is ' ' or '=')
        ) && text[at - 1] is ' ' or '=' or ':' or '_' or 'Ø' or '⌀';

    /// <summary>Each way to end the value at a word's end, longest first. Blanks to fill in, as in __16__, are not part of it.</summary>
    private static IEnumerable<(Cell Value, int Length)> Values(string text) => Enumerable.Range(1, text.Length).Reverse()
        .Where(end => end == text.Length || text[end] is ' ' or ';' or ')')
        .Select(end => (Value: Cell.Typed(text[..end].Replace('_', ' ').TrimEnd('.', ',', ';', ' ')), Length: end))
        .Where(candidate => candidate.Value.IsValue);

    private (Statement Statement, int Length)? Read(string before, string after)
    {
        string lead = before.TrimEnd(' ', '_');
        (Cell Value, int Length)[] values = [.. Values(after)];
        foreach (string name in Names(lead))
        {
            // Without a sign, only a unit that fits makes a statement of "Length 1.9 m".
            foreach ((Cell value, int length) in values.Where(candidate => candidate.Value.UnitText != "" || lead.EndsWith('=')))
            {
                if (
                    parser.Parse(name, value.UnitText).Symbol is { } symbol
                    && (value.UnitText == "" || symbol.Kind.Read(value.UnitText) is not null))
                {
                    return (new Statement(name, value, length == after.Length), length);
                }
            }
        }

        // What has a sign but does not fit is kept as it is, to be refused or reported. Its unit may yet be in the next cell.
        string rest = after.Split([";", ", "], StringSplitOptions.None)[0].TrimEnd('.', ',');
        string named = Names(lead).FirstOrDefault(name => parser.Parse(name).IsKnown) ?? Names(lead).LastOrDefault("");
        return lead.EndsWith('=') || (lead.EndsWith(':') && parser.Parse(named).IsKnown)
            ? (
                new Statement(named, Cell.Typed(rest), rest.Length == after.Length),
                values is [var longest, ..] ? longest.Length : rest.Length)
            : null;
    }

    /// <summary>The name may close a title or follow another statement, so each tail of the text is tried, longest first.</summary>
    private static IEnumerable<string> Names(string lead)
    {
        lead = lead.TrimEnd(Signs).Trim();
        return Enumerable.Range(0, lead.Length).Where(at => at == 0 || Breaks.Contains(lead[at - 1]))
            .Select(at => lead[at..].TrimStart(Breaks).Trim()).Where(name => name != "");
    }

    /// <summary>An option and its word.</summary>
    private List<Statement> Worded(string text) =>
        text.Split(["=", ":", " - "], 2, StringSplitOptions.TrimEntries) is [var name, var value and not ""]
        && parser.Parse(name).Word is { } word
            ? [new Statement(name, Cell.Typed(parser.Vocabulary.FreeText.Contains(word) ? value : value.TrimEnd('.')), EndsCell: true)]
            : [];
}

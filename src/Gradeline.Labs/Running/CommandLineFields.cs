using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>Reads <c>name=value</c> settings as constants. A sheet may hold faults that do not matter; a command may not.</summary>
internal static class CommandLineFields
{
    public static List<Field> Read(IEnumerable<string> settings, HeadingParser parser)
    {
        List<Message> problems = [];
        List<Field> fields = [];
        foreach (string setting in settings)
        {
            try
            {
                Field read = setting.Split('=', 2, StringSplitOptions.TrimEntries) is [var name and not "", var text and not ""]
                    ? Read(name, text, Origin.CommandLine, parser)
                    : throw new InputException(new Message("option.setting-form", setting));

                // Repeats are different settings.
                Field? earlier = fields.Find(field =>
                    field.Heading.Name == read.Heading.Name && (!read.Heading.IsRepeat || field.Heading.Text == read.Heading.Text));
                if (earlier is null)
                {
                    fields.Add(read);
                }
                else if (!earlier.HasSameValues(read))
                {
                    (string first, string second) = (earlier.Entries[0][0].Text, read.Entries[0][0].Text);
                    problems.Add(new Message("option.setting-twice", read.Heading.Name!, first, second));
                }
            }
            catch (InputException refusal)
            {
                problems.AddRange(refusal.Problems);
            }
        }

        return problems.Count == 0 ? fields : throw new InputException(problems);
    }

    /// <summary>One name with its value, from a command or a rig's file.</summary>
    /// <exception cref="InputException">The name, the unit or the number is wrong.</exception>
    public static Field Read(string name, string text, Origin origin, HeadingParser parser)
    {
        TypedValue? value = TypedValue.Parse(text, NumberStyle.Unknown);
        Heading heading = value is { Unit: "", Number.Value: 0 } ? parser.ParseUnitless(name) : parser.Parse(name, value?.Unit ?? "");
        if (heading.Word is { } word && parser.Vocabulary.Options.Contains(word))
        {
            return new Field(heading, origin, null, [[new Entry(text)]]);
        }

        if (heading.Symbol is null)
        {
            string number = value is not { Limit: null } ? "…" : Spelling.Plain(text)[..^value.Unit.Length].Trim();
            throw new InputException(heading.IsKnown && heading.Word is null && value is null
                ? new Message("value.not-a-number", text, heading.Candidates[0])
                : HeadingProblems.Describe(heading with { Word = null }, origin, parser.Vocabulary, value: number));
        }

        Entry? entry = new EntryReader(heading, NumberStyle.Unknown).Read(Cell.Typed(text), null, () => null);
        return entry is { Problem: null }
            ? new Field(heading, origin, null, [[entry]])
            : throw new InputException(entry?.Problem ?? new Message("value.not-a-number", text, heading.Symbol));
    }
}

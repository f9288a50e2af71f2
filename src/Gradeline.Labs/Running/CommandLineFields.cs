using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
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
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name and not "", var text and not ""])
            {
                problems.Add(new Message("option.setting-form", setting));
                continue;
            }

            TypedValue? value = TypedValue.Parse(text, NumberStyle.Unknown);
            Heading heading = Name(name, value, parser);
            if (heading.Word is { } word && parser.Vocabulary.Options.Contains(word))
            {
                Add(heading, new Entry(text));
            }
            else if (heading.Symbol is null)
            {
                string number = value is null ? "…" : Spelling.Plain(text)[..^value.Unit.Length].Trim();
                problems.Add(
                    heading.IsKnown && heading.Word is null && value is null
                        ? new Message("value.not-a-number", text, heading.Candidates[0])
                        : HeadingProblems.Describe(
                            heading with
                            {
                                Word = null,
                            },
                            Origin.CommandLine,
                            parser.Vocabulary,
                            value: value?.Limit is null ? number : "…"));
            }
            else
            {
                Add(heading, new EntryReader(heading, NumberStyle.Unknown).Read(Cell.Typed(text), null, () => null)
                    ?? new Entry(text, Problem: new Message("value.not-a-number", text, heading.Symbol)));
            }
        }

        return problems.Count == 0 ? fields : throw new InputException(problems);

        void Add(Heading heading, Entry entry)
        {
            // As in any command, a later setting replaces an earlier one. Repeats are different settings.
            fields.RemoveAll(field => field.Heading.Symbol == heading.Symbol && field.Heading.Word == heading.Word
                && (!heading.IsRepeat || field.Heading.Text == heading.Text));
            fields.Add(new Field(heading, Origin.CommandLine, null, [[entry]]));
            problems.AddRange(entry.Problem is null ? [] : [entry.Problem]);
        }
    }

    private static Heading Name(string name, TypedValue? value, HeadingParser parser) =>
        value is { Unit: "", Number.Value: 0 } ? parser.ParseUnitless(name) : parser.Parse(name, value?.Unit ?? "");
}

using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Declaring;

/// <summary>A word that each run may have for itself, in a column, as people write it: "sudden expansion", "Коліно 90°".</summary>
internal sealed class RunChoice(string name, params IReadOnlyList<string> words) : Option(name)
{
    public override IEnumerable<string> Words => words;

    public override bool IsPerRun => true;

    /// <summary>
    /// It names what is being tested, such as a fitting. A blank then repeats the word above, each part gets its own summary, and
    /// a word of the user's own is a part that the handbook lacks.
    /// </summary>
    public bool NamesPart { get; init; }

    /// <summary>A blank repeats the word above.</summary>
    public bool IsCarriedDown { get => field || NamesPart; init; }

    /// <summary>It is a remark, so that text which is none of its words is no fault.</summary>
    public bool TakesAnyText { get; init; }

    public override Message NameOf(string word) => words.Contains(word) ? base.NameOf(word) : new Message("report.quote", word);

    /// <summary>Text that is none of its words comes back as it is.</summary>
    public override object Parse(string text, Place? place)
    {
        WordList fillers = new(Aliases.Of("filler." + Name));
        string[] typed = [.. Aliases.Words(text).Select(Spelling.Folded)];
        IEnumerable<(string Word, int Length)> said =
            from word in words
            from alias in Aliases.Of($"{Name}.{word}").Append(word.Replace('-', ' '))
            where Says(alias)
            select (word, alias.Split(' ').Length);

        // The longer alias wins: a turn of the gripper is no turn of the arm.
        return said.OrderByDescending(each => each.Length).Select(each => each.Word).FirstOrDefault() ?? text.Trim();

        // Every word typed must be accounted for, or "not laminar" and "elbow 45°" would pass for what they are not.
        bool Says(string alias)
        {
            string[] parts = alias.Split(' ');
            WordList all = new(parts);
            return alias == text.Trim()
                || (Array.TrueForAll(parts, part => Array.Exists(typed, new WordList([part]).Has))
                    && Array.TrueForAll(typed, word => all.Has(word) || fillers.Has(word)));
        }
    }
}

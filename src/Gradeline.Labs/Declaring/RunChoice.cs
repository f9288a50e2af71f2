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
        string[] typed = [.. Aliases.Words(text).Select(Spelling.Folded)];

        // Every word typed must be accounted for, or "not laminar" and "elbow 45°" would pass for what they are not.
        bool Says(Phrase phrase) => phrase.Alias == text.Trim()
            || (Array.TrueForAll(phrase.Parts, part => Array.Exists(typed, part.Has))
                && Array.TrueForAll(typed, word => phrase.Whole.Has(word) || Fillers.Has(word)));
        return Array.Find(Phrases, Says)?.Word ?? text.Trim();
    }

    private WordList Fillers => field ??= new(Aliases.Of("filler." + Name));

    /// <summary>The longer alias comes first: a turn of the gripper is no turn of the arm.</summary>
    private Phrase[] Phrases => field ??=
    [
        .. from word in words
           from alias in Aliases.Of($"{Name}.{word}").Append(word.Replace('-', ' '))
           let parts = alias.Split(' ')
           orderby parts.Length descending
           select new Phrase(word, alias, Array.ConvertAll(parts, part => new WordList([part])), new WordList(parts)),
    ];

    private sealed record Phrase(string Word, string Alias, WordList[] Parts, WordList Whole);
}

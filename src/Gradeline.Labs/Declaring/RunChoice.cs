using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Declaring;

/// <summary>A word that each run may have for itself, in a column, as people write it: "sudden expansion", "Коліно 90°".</summary>
internal sealed partial class RunChoice(string name, params IReadOnlyList<string> words) : Option(name)
{
    private const int LongestTitle = 1000;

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

    public override bool Takes(string text) => true;

    /// <summary>The one of its words that a title, a caption or a wordy cell holds. Null where more is said that may change it.</summary>
    public override string? WordIn(string text)
    {
        if (text.Length > LongestTitle)
        {
            return null;
        }

        if (Parse(text, null) is string exact && words.Contains(exact) && !Vague.Contains(exact))
        {
            return exact;
        }

        string[] typed = Folded(text);
        List<Phrase> found = PhrasesIn(typed);
        found.RemoveAll(phrase => found.Exists(other => other.Word != phrase.Word && Outranks(other, phrase, typed)));
        if (found.Select(phrase => phrase.Word).Distinct().ToList() is not [var word]
            || Array.Exists(typed, new WordList(Aliases.Of($"unlike.{Name}.{word}")).Has))
        {
            return null;
        }

        return IsQualified(text, typed) ? null : word;
    }

    /// <summary>Whether the text holds any of its words.</summary>
    public bool Mentions(string text) => text.Length <= LongestTitle && PhrasesIn(Folded(text)).Count > 0;

    /// <summary>Whether a single word is part of any of its names.</summary>
    public bool HasWord(string word) =>
        Spelling.Folded(word) is var folded && Array.Exists(Phrases, phrase => !Vague.Contains(phrase.Word) && phrase.Whole.Has(folded));

    /// <summary>Text that is none of its words comes back as it is.</summary>
    public override object Parse(string text, Place? place)
    {
        string[] typed = Folded(text);

        // Every word typed must be accounted for, or "not laminar" and "elbow 45°" would pass for what they are not.
        bool Says(Phrase phrase) => phrase.Alias == text.Trim()
            || (Array.TrueForAll(phrase.Parts, part => Array.Exists(typed, part.Has))
                && Array.TrueForAll(typed, word => phrase.Whole.Has(word) || Fillers.Has(word)));
        return Array.Find(Phrases, Says)?.Word ?? text.Trim();
    }

    private static string[] Folded(string text) => [.. Aliases.Words(text).Select(Spelling.Folded)];

    private List<Phrase> PhrasesIn(string[] typed)
    {
        // "Internal" names a nozzle only beside a word for one.
        WordList nouns = new(Aliases.Of("noun." + Name));
        bool hasNoun = !Aliases.Of("noun." + Name).Any() || Array.Exists(typed, nouns.Has);
        IEnumerable<Phrase> telling = Phrases.Where(phrase => hasNoun && phrase.Alias.Length > 2 && !Vague.Contains(phrase.Word));
        return [.. telling.Where(phrase => Array.TrueForAll(phrase.Parts, part => Array.Exists(typed, part.Has)))];
    }

    /// <summary>A gradual expansion is no sudden one, and an internal nozzle is cylindrical too.</summary>
    private bool Outranks(Phrase phrase, Phrase other, string[] typed) =>
        typed.Where(other.Whole.Has).All(word =>
            (phrase.Whole.Has(word) && phrase.Parts.Length > other.Parts.Length)
            || (Fillers.Has(word) && !typed.Where(phrase.Whole.Has).All(Fillers.Has)));

    /// <summary>An elbow of 45°, or a valve that is half open, is not the handbook's.</summary>
    private bool IsQualified(string text, string[] typed)
    {
        string[] angles = [.. Aliases.Of("angles." + Name)];
        bool hasOddAngle = angles.Length > 0 && Angle().Matches(Spelling.Plain(text)).Any(angle => !angles.Contains(angle.Groups[1].Value));
        return hasOddAngle || text.Contains('%') || Array.Exists(typed, new WordList(Aliases.Of("qualifier")).Has);
    }

    [GeneratedRegex(@"([0-9]+) ?(?:°(?! ?[CСF])|deg(?! ?C)|град)")]
    private static partial Regex Angle();

    /// <summary>Its words that a sheet uses for other things too, as "inlet" and "pipe".</summary>
    private string[] Vague => field ??= [.. Aliases.Of("vague." + Name)];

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

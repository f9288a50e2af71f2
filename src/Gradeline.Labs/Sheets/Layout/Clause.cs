using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>The words before a value in a sentence. The nearest name it, and the rest only hint.</summary>
internal sealed partial class Clause
{
    /// <summary>Telling words further from the value than this are about something else.</summary>
    private const int NearWords = 5;

    private readonly string _topic;
    private readonly string _earlier;
    private readonly string _name;
    private readonly List<string> _spellings = [];

    /// <summary>Further symbols with the same value: the d3 of "d1 = d3 = 40 mm".</summary>
    private readonly List<string> _equals = [];

    /// <param name="lead">From the value before to this one.</param>
    /// <param name="topic">What the sentence is about, where it says so before a colon.</param>
    public Clause(string lead, string topic)
    {
        string text = lead.TrimEnd(' ', '(');
        HasSign = text is [.., '=' or ':'] or [.., ' ', '-'];
        text = text.TrimEnd('=', ':', '-', ' ');
        int start = StartOfLast(text);
        string[] sides = text[start..].Split('=', StringSplitOptions.TrimEntries);
        _equals.AddRange(sides.Skip(1).Where(side => side is [var first, .., >= '0' and <= '9'] && side.Length <= 3 && char.IsLetter(first)));
        _name = sides[0];
        _spellings.Add(_name);

        // A symbol or a unit alone is named by the words before it: "Diameter of the throat, d2".
        bool isBare = !LabelReader.Read([new LabelPart(_name)]).Words.Any(word => word is { Kind: WordKind.Word, Text.Length: > 2 });
        string before = text[..start].TrimEnd(' ', ',', ';', ':', '(', '-');
        if (isBare && before.Any(char.IsLetter) && before != topic && !text[..start].TrimEnd().EndsWith(';'))
        {
            start = StartOfLast(before);
            _name = $"{before[start..]}, {_name}".Trim(' ', ',');
            _spellings.Insert(0, _name);
        }

        _topic = _name.StartsWith(topic, StringComparison.Ordinal) ? "" : topic;
        _earlier = text[..start];
    }

    public bool HasSign { get; }

    public bool IsEmpty => !_name.Any(char.IsLetter);

    public bool NamesQuantity => LabelReader.NamesQuantity(LabelReader.Read([new LabelPart(_name)]));

    public IEnumerable<Label> Labels(string unit, string following)
    {
        yield return Label(unit, following);
        foreach (string symbol in _equals)
        {
            yield return LabelReader.Read([new LabelPart(symbol)], unit);
        }
    }

    /// <param name="unit">The value's own.</param>
    /// <param name="following">Words after the value that name it too.</param>
    public Label Label(string unit, string following)
    {
        // A long remark in brackets only hints, and does not push the name away.
        Match remark = Remark().Match(_name);
        Label own = LabelReader.Read([new LabelPart(_name.Remove(remark.Index, remark.Length))], unit);
        List<Word> after = WordReader.Read(following);
        int near = after.Exists(LabelReader.NamesQuantity) ? 2 : NearWords;
        List<Word> words = [.. WordReader.Read($"{_earlier} {remark.Value}").Where(word => word.Kind == WordKind.Word).Select(Far), .. TopicWords(own), .. WithNearest(own.Words, near), .. after];
        return own with { Text = (_name + following).Trim(), Words = words, Spellings = following == "" ? _spellings : [] };
    }

    private static Word Far(Word word) => word with { IsFar = true };

    private static List<Word> WithNearest(IReadOnlyList<Word> words, int near)
    {
        List<Word> marked = [];
        int telling = 0;
        foreach (Word word in words.Reverse())
        {
            marked.Insert(0, telling >= near ? Far(word) : word);
            telling += word.Kind == WordKind.Word && !(word.Says("plain") && word.Text.Length <= 4) ? 1 : 0;
        }

        return marked;
    }

    /// <summary>The 2 of "Section 2: d = …" numbers the diameter. That of "Table 2: d = …" does not.</summary>
    private IEnumerable<Word> TopicWords(Label own)
    {
        bool namesOwnPlace = own.SaysAny("pipe", "tank", "opening", "throat");
        List<Word> words = WordReader.Read(_topic);
        bool isPlace = words.Exists(word => word.Says("tap") || (word.Says("piezometer") && !word.Says("pipe")));
        return words.Where(word => word.Kind == WordKind.Word || isPlace).Select(word => words.Count > 3 || (namesOwnPlace && !isPlace) ? Far(word) : word);
    }

    /// <summary>Where the last clause begins: after a comma, a semicolon, a colon, a dash, or a bracket that is still open.</summary>
    private static int StartOfLast(string text)
    {
        int depth = 0;
        for (int at = text.Length - 1; at >= 0; at--)
        {
            char mark = text[at];
            bool isSpaced = at + 1 < text.Length && text[at + 1] == ' ';
            bool breaks = mark is ';' or ':' || (mark == ',' && (isSpaced || at == 0)) || (mark == '-' && isSpaced && at > 0 && text[at - 1] == ' ');
            breaks |= mark == '.' && isSpaced && at > 0 && char.IsAsciiDigit(text[at - 1]);
            depth += mark == ')' ? 1 : mark == '(' ? -1 : 0;
            if (depth < 0 || (depth == 0 && breaks))
            {
                return at + 1;
            }
        }

        return text.Length - text.TrimStart('.', ' ').Length;
    }

    [GeneratedRegex(@"(?<=\p{L}{3} )\((?:[^() ]+ ){3,}[^() ]+\)")]
    private static partial Regex Remark();
}

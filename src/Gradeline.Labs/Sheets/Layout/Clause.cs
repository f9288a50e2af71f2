using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>The words before a value in a sentence. The nearest name it, and the rest only hint.</summary>
internal sealed partial class Clause
{
    /// <summary>Telling words further from the value than this are about something else.</summary>
    private const int NearWords = 5;

    /// <summary>The same where the words after the value already name its quantity.</summary>
    private const int NearWordsIfNamedAfter = 2;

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
        _equals.AddRange(sides.Skip(1).Where(IsNumberedSymbol));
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
        int near = after.Exists(LabelReader.NamesQuantity) ? NearWordsIfNamedAfter : NearWords;
        IEnumerable<Word> hints = WordReader.Read($"{_earlier} {remark.Value}").Where(word => word.Kind == WordKind.Word).Select(Far);
        List<Word> words = [.. hints, .. TopicWords(own), .. WithNearest(own.Words, near), .. after];
        return own with { Text = (_name + following).Trim(), Words = words, Spellings = following == "" ? _spellings : [] };
    }

    private static Word Far(Word word) => word with { IsFar = true };

    private static bool IsNumberedSymbol(string text) =>
        text is [var first, .., >= '0' and <= '9'] && text.Length <= 3 && char.IsLetter(first);

    private static List<Word> WithNearest(IReadOnlyList<Word> words, int near)
    {
        List<Word> marked = [];
        int telling = 0;
        foreach (Word word in words.Reverse())
        {
            marked.Insert(0, telling >= near ? Far(word) : word);
            bool isFiller = word.Says("plain") && word.Text.Length <= 4;
            if (word.Kind == WordKind.Word && !isFiller)
            {
                telling++;
            }
        }

        return marked;
    }

    /// <summary>The 2 of "Section 2: d = …" numbers the diameter. That of "Table 2: d = …" does not.</summary>
    private IEnumerable<Word> TopicWords(Label own)
    {
        bool namesOwnPlace = own.SaysAny("pipe", "tank", "opening", "throat");
        List<Word> words = WordReader.Read(_topic);
        bool isPlace = words.Exists(word => word.Says("tap") || (word.Says("piezometer") && !word.Says("pipe")));
        bool onlyHints = words.Count > 3 || (namesOwnPlace && !isPlace);
        return words.Where(word => word.Kind == WordKind.Word || isPlace).Select(word => onlyHints ? Far(word) : word);
    }

    /// <summary>Where the last clause begins: after a comma, a semicolon, a colon, a dash, or a bracket that is still open.</summary>
    private static int StartOfLast(string text)
    {
        int depth = 0;
        for (int at = text.Length - 1; at >= 0; at--)
        {
            if (text[at] == ')')
            {
                depth++;
            }
            else if (text[at] == '(')
            {
                depth--;
            }

            if (depth < 0 || (depth == 0 && EndsClause(text, at)))
            {
                return at + 1;
            }
        }

        return text.Length - text.TrimStart('.', ' ').Length;
    }

    private static bool EndsClause(string text, int at)
    {
        bool isSpaced = at + 1 < text.Length && text[at + 1] == ' ';
        return text[at] switch
        {
            ';' or ':' => true,
            ',' => isSpaced || at == 0,
            '-' => isSpaced && at > 0 && text[at - 1] == ' ',
            '.' => isSpaced && at > 0 && char.IsAsciiDigit(text[at - 1]),
            _ => false,
        };
    }

    [GeneratedRegex(@"(?<=\p{L}{3} )\((?:[^() ]+ ){3,}[^() ]+\)")]
    private static partial Regex Remark();
}

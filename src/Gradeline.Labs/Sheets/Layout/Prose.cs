using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Picks values out of running text: "Table 1 (d = 16 mm, L = 1.9 m)", "a 10 mm bore tube", "tank 40 × 40 cm", "fluid: air".</summary>
internal sealed partial class Prose
{
    private const int LongestValue = 40, LongestText = 5000;

    private readonly string _text;
    private readonly List<Statement> _found = [];

    /// <summary>Where the words that may name the next value begin.</summary>
    private int _start;

    private Prose(string sentence) => _text = sentence;

    /// <summary>What a sentence is about, where it says so before a colon.</summary>
    private string Topic => _text.IndexOf(':') is > 0 and < 60 and int colon && !_text.AsSpan(0, colon).Contains('=') ? _text[..colon].Trim() : "";

    public static List<Statement> StatementsIn(string cell)
    {
        if (cell.Length > LongestText)
        {
            return [];
        }

        string text = Spelling.Plain(cell.Replace("\n", "; ", StringComparison.Ordinal)).Replace('≈', '=').Replace('~', ' ').TrimStart('#', ' ');
        List<Statement> found = [.. Pairs(text)];
        if (text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            text = text.Contains('_', StringComparison.Ordinal) ? Blanks().Replace(text, " ") : text;
            found.AddRange(Sentences(text).SelectMany(sentence => new Prose(sentence).Scan()));
        }

        return found;
    }

    /// <summary>A name and the words after its sign. The first pair runs to the end, as a student's name or a list does.</summary>
    private static IEnumerable<Statement> Pairs(string text)
    {
        List<string> pieces = [text, .. text.Split([";", ". ", ", "], StringSplitOptions.TrimEntries).Skip(1)];
        foreach (string piece in pieces)
        {
            if (piece.Split(["=", ":", " - "], 2, StringSplitOptions.TrimEntries) is [var name and not "", var value and not ""] && name.Length < 50)
            {
                yield return new Statement(new Label(name) { Spellings = [name] }, Cell.Typed(value), StatementForm.Words);
            }
        }
    }

    /// <summary>A dot ends a sentence where a capital follows, unless it ends an abbreviation, as in "Dia. D".</summary>
    private static IEnumerable<string> Sentences(string text)
    {
        int start = 0;
        for (int dot = text.IndexOf(". ", StringComparison.Ordinal); dot >= 0; dot = text.IndexOf(". ", dot + 1, StringComparison.Ordinal))
        {
            string before = text[(text.LastIndexOf(' ', dot) + 1)..dot];
            string next = string.Concat(text.Skip(dot + 2).TakeWhile(char.IsLetter));
            bool goesOn = (next.Length <= 3 && next is not ("We" or "The" or "It" or "Ми" or "Мы")) || LabelReader.NamesQuantity(new Word(next, Glossary.ConceptsOf(Glossary.Fold(next))));
            bool isAbbreviation = before.Length <= 5 && before.All(char.IsLetter) && UnitFinder.Tidied(before) is null && goesOn;
            if (dot + 2 < text.Length && char.IsUpper(text[dot + 2]) && !isAbbreviation)
            {
                yield return text[start..dot];
                start = dot + 2;
            }
        }

        yield return text[start..];
    }

    private List<Statement> Scan()
    {
        for (int at = 0; at < _text.Length; at++)
        {
            if (StartsNumber(at))
            {
                at = ReadSeveral(at) ?? ReadOne(at);
            }
        }

        return _found;
    }

    private bool StartsNumber(int at)
    {
        char before = at == 0 ? ' ' : _text[at - 1];
        bool isSigned = _text[at] is '-' or '+' or '.' && at + 1 < _text.Length && char.IsAsciiDigit(_text[at + 1]) && before is ' ' or '=';
        return isSigned || (char.IsAsciiDigit(_text[at]) && before is ' ' or '=' or ':' or '(' or 'Ø' or 'ø' or '⌀');
    }

    /// <summary>Values that share a unit: the sides of "40 × 50 cm", or the list "26, 20 and 16 mm". Returns where they end.</summary>
    private int? ReadSeveral(int at)
    {
        List<Cell> values = [];
        (int end, bool isProduct) = (at, false);
        if (ReadBores(at) is { } afterBores)
        {
            return afterBores;
        }

        while (ValueAt(end) is { } value)
        {
            values.Add(Cell.Typed(value.TrimEnd('.', ',', ';')));
            end += value.TrimEnd(',', ';').Length;
            Match joint = Joint().Match(_text, end);
            if (!joint.Success || (values[^1].UnitText != "" && !joint.Groups["times"].Success && ValueAt(end + joint.Length) is var next && next?.TrimEnd('.', ',', ';').EndsWith(values[^1].UnitText, StringComparison.Ordinal) != true))
            {
                break;
            }

            isProduct |= joint.Groups["times"].Success;
            end += joint.Length;
        }

        if (values.Count < 2 || values[^1].UnitText is not (not "" and var unit) || _text.AsSpan(end).TrimStart() is ['=', ..])
        {
            return null;
        }

        // "Pipe 1, 20 mm" is no list.
        if (!isProduct && values.Count == 2 && values[0] is { UnitText: "", Text.Length: 1 })
        {
            return null;
        }

        if (isProduct && Kind.Length.Read(unit) is null)
        {
            unit = Kind.Area.Read(unit) is null ? "" : unit.TrimEnd('2', '^');
        }

        Clause clause = new(_text[_start..at], Topic);
        string following = WordsAfter(end, clause);
        foreach ((int place, Cell value) in values.Index().Take(unit == "" ? 0 : isProduct ? 2 : values.Count))
        {
            Label label = clause.Label(isProduct || value.UnitText == "" ? unit : value.UnitText, following) with { Spellings = [] };
            Word which = isProduct ? Word.Implied(place == 0 ? "length" : "width") : WordReader.Numbered(place + 1);
            Cell number = isProduct ? Cell.Typed(Spelling.Plain(value.Text)[..^value.UnitText.Length]) : value;
            _found.Add(new Statement(label.With(which), isProduct && Kind.Length.Read(value.UnitText) is not null ? value : number, StatementForm.Mention) { Topic = Topic });
        }

        _start = Math.Max(_start, end);
        return end;
    }

    /// <summary>"26/16 mm" and "14 mm → 26 mm" are the bores before and after a change. Returns where they end.</summary>
    private int? ReadBores(int at)
    {
        if (Bores().Match(_text, at) is not { Success: true } pair)
        {
            return null;
        }

        Clause clause = new(_text[_start..at], Topic);
        string unit = pair.Groups["unit"].Value;
        foreach ((int place, Capture size) in pair.Groups["size"].Captures.Index())
        {
            Label label = clause.Label(unit, "") with { Spellings = [] };
            if (!clause.NamesQuantity)
            {
                label = label with { Words = [.. label.Words.Select(word => word with { IsFar = true }), Word.Implied("diameter")] };
            }

            Cell value = Cell.Typed($"{size.Value} {unit}");
            _found.Add(new Statement(label.With(WordReader.Numbered(place + 1)), value, StatementForm.Mention) { Topic = Topic });
        }

        _start = at + pair.Length;
        return _start;
    }

    /// <summary>Returns where the value ends.</summary>
    private int ReadOne(int at)
    {
        string lead = _text[_start..at];
        Clause clause = new(lead, Topic);
        if (ValueAt(at) is not { } typed)
        {
            return ReadMistyped(at, clause);
        }

        Cell value = Cell.Typed(typed.TrimEnd('.', ',', ';'));
        int end = at + typed.TrimEnd(',', ';').Length;
        ReadOnlySpan<char> after = _text.AsSpan(end).TrimStart();
        bool isOperand = after is ['·' or '*' or '/' or '^' or '+', ..] or ['x' or '-', ' ', >= '0' and <= '9', ..] || lead.TrimEnd() is [.., '·' or '*' or '/' or '^' or '+'];
        bool isIndex = value.UnitText == "" && !clause.HasSign && !value.Text.AsSpan().ContainsAny('.', ',') && !after.IsEmpty;
        if (value.Text is ['1', ' ', ..] && Kind.ScaleReading.Read(value.UnitText) is not null && after is [var next, ..] && char.IsLetter(next))
        {
            // "1 division of the gauge = 2 kPa" names the value that follows.
            _start = at + 1;
            return at;
        }

        if (isOperand || isIndex || (lead.Contains('=') && lead.TrimEnd() is [.., '(' or '-']))
        {
            return end - 1;
        }

        if (clause.IsEmpty && clause.HasSign && _found is [.., var earlier])
        {
            AddRestated(earlier, value);
        }
        else
        {
            string following = WordsAfter(end, clause);
            StatementForm form = clause.HasSign ? StatementForm.Equation : StatementForm.Mention;
            List<Word> relation = form == StatementForm.Mention ? RelationAfter(end) : [];
            IEnumerable<Label> labels = clause.Labels(value.UnitText, following).Select(label => label.With(relation));
            _found.AddRange(labels.Select(label => new Statement(label, value, form) { Topic = Topic }));
        }

        _start = Math.Max(_start, end);
        return end - 1;
    }

    /// <summary>What has an equals sign and is no value is kept as it is, to be refused or reported.</summary>
    private int ReadMistyped(int at, Clause clause)
    {
        string rest = _text[at..].Split([";", ", ", " "], StringSplitOptions.None)[0].TrimEnd('.', ',');
        if (clause.HasSign && !clause.IsEmpty && !rest.AsSpan().ContainsAny("/*·^(+-:"))
        {
            _found.Add(new Statement(clause.Label("", ""), Cell.Typed(rest), StatementForm.Equation) { Topic = Topic });
            _start = at + rest.Length;
        }

        return at + rest.Length;
    }

    /// <summary>"= 0.016 m" after "16 mm" says nothing new. After "at 50 °C" or "1 div" it is the value that was meant.</summary>
    private void AddRestated(Statement earlier, Cell value)
    {
        Dimension? before = UnitParser.Readings(earlier.Label.Unit).FirstOrDefault()?.Dimension;
        if (UnitParser.Readings(value.UnitText).Any(unit => unit.Dimension == before))
        {
            return;
        }

        Label label = earlier.Label with { Unit = value.UnitText, Mark = value.UnitText == "" ? UnitMark.None : UnitMark.Sure };
        if (label.Words.All(word => word.Says("plain")) && _found is [.., { Form: StatementForm.Mention } subject, _])
        {
            // "Water time for 200 mL at 20 °C = 50.6 s".
            label = label with { Text = subject.Label.Text, Words = subject.Label.Words, Spellings = [] };
        }

        if (before == Kind.ScaleReading.Dimension && earlier.Value.Text is ['1', not (>= '0' and <= '9'), ..])
        {
            label = label.With(Word.Implied("division"));
        }
        else if (earlier.Value.Text.StartsWith("50", StringComparison.Ordinal))
        {
            label = label.With(Word.Implied("fifty"));
        }

        _found[^1] = earlier with { Label = label, Value = value, Form = StatementForm.Equation };
    }

    /// <summary>The longest value that ends at a word's end, with the punctuation after it.</summary>
    private string? ValueAt(int at)
    {
        for (int end = Math.Min(_text.Length, at + LongestValue); end > at; end--)
        {
            bool endsWord = end == _text.Length || _text[end] is ' ' or ';' or ')' or '=' or '·' || (_text[end] is 'x' or 'х' && char.IsAsciiDigit(_text[end - 1]));
            if (endsWord && _text[end - 1] != ' ' && Cell.Typed(_text[at..end].TrimEnd('.', ',', ';')) is { IsValue: true } value
                && !SwallowsWord(value, _text.AsSpan(end).TrimStart()))
            {
                return _text[at..end];
            }
        }

        return null;
    }

    /// <summary>The l of "16 mm l = 2 m" is the next name, and the "at" of "2 m at the inlet" a preposition. Neither is a unit.</summary>
    private static bool SwallowsWord(Cell value, ReadOnlySpan<char> after)
    {
        string[] words = value.UnitText.Split(' ');
        if (words.Length == 1)
        {
            return (words[0] != "" && !UnitFinder.IsBenchUnit(words[0])) || value.Text is "0C" or "0С" || words[0] is "-" or "at" or "st" or "of" or "a" or "в" or "о" || (words[0] == "in" && after.StartsWith("the ")) || (words[0].Length == 1 && after is ['=', ..] && words[0] is "l" or "L" or "t" or "h" && value.Text.EndsWith($" {words[0]}", StringComparison.Ordinal) && value.Text.Length <= 3);
        }

        bool isCompound = value.UnitText.AsSpan().ContainsAny("-·*") || words[0].TrimEnd('.') is "deg" or "град" or "°" or "degrees" or "N" or "Н" or "Pa" or "Па" or "mPa" or "кв" or "куб" or "sq";
        return !isCompound && UnitParser.IsUnit(words[^1]) && words[^1].TrimEnd('.') is not ("ст" or "Hg" or "H2O");
    }

    /// <summary>English may name a value after it: "a 10 mm diameter nozzle", "1 m apart", "a 90° notch".</summary>
    private string WordsAfter(int end, Clause clause)
    {
        Match after = NounPhrase().Match(_text, end);
        if (clause.HasSign || !after.Success)
        {
            return "";
        }

        // In "bore 16 mm length 2 m" the noun belongs to the next value.
        string rest = _text[(end + after.Length)..].TrimStart(' ', '=', ':');
        if (rest is [>= '0' and <= '9', ..] && clause.NamesQuantity)
        {
            return "";
        }

        _start = end + after.Length;
        return after.Value;
    }

    /// <summary>"0.35 m above the vacuum gauge" is a height, in any language.</summary>
    private List<Word> RelationAfter(int end)
    {
        List<Word> words = WordReader.Read(string.Concat(_text.Skip(end).TakeWhile(mark => !char.IsAsciiDigit(mark) && mark is not (',' or ';'))));
        return words.Take(3).Any(word => word.Says("above")) ? [Word.Implied("above"), .. words.Select(word => word with { IsFar = true })] : [];
    }

    [GeneratedRegex(@"\G(?<size>[1-9][0-9](?:[0-9]|[.,][0-9]+)?)(?:/| ?(?:mm|мм)? ?(?:-+>|→) ?)(?<size>[0-9]+(?:[.,][0-9]+)?) ?(?<unit>mm|мм)\b")]
    private static partial Regex Bores();

    /// <summary>The blanks of a printed form, as in __16__.</summary>
    [GeneratedRegex(@"__+|(?<=[ =])_|_(?= |$)")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"\G(?: *(?<times>[xх·*]) *|[,;] +(?:and |і |и |та )?| (?:and|і|и|та) )(?=[0-9])")]
    private static partial Regex Joint();

    [GeneratedRegex(@"\G(?: in)?(?:[ -](?!(?:and|with|was|were|is|at|for|to|from|by|on|in|which|that|into|through|the|a)\b)[A-Za-z][A-Za-zà-ž.]*(?![=\w])){1,3}")]
    private static partial Regex NounPhrase();
}

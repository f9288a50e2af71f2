using System.Buffers;
using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Goes through one sentence, and names each value by the words around it.</summary>
internal sealed partial class SentenceReader(string sentence)
{
    /// <summary>A colon this far into a sentence ends no topic.</summary>
    private const int TopicLengthLimit = 60;

    private static readonly SearchValues<char> FormulaMarks = SearchValues.Create("/*·^(+-:");

    private static readonly string[] BoreWords = ["diameter", "pipe", "contraction", "expansion", "throat"];

    private readonly string _text = sentence;
    private readonly List<Statement> _found = [];

    /// <summary>Where the words that may name the next value begin.</summary>
    private int _start;

    /// <summary>What a sentence is about, where it says so before a colon.</summary>
    private string Topic
    {
        get
        {
            int colon = _text.IndexOf(':');
            bool hasTopic = colon is > 0 and < TopicLengthLimit && !_text.AsSpan(0, colon).Contains('=');
            return hasTopic ? _text[..colon].Trim() : "";
        }
    }

    public List<Statement> Scan()
    {
        for (int at = 0; at < _text.Length; at++)
        {
            if (ProseValues.StartsNumber(_text, at))
            {
                at = ReadBores(at) ?? ReadSeveral(at) ?? ReadOne(at);
            }
        }

        return _found;
    }

    /// <summary>Values that share a unit: the sides of "40 × 50 cm", or the list "26, 20 and 16 mm". Returns where they end.</summary>
    private int? ReadSeveral(int at)
    {
        if (ProseValues.SeriesAt(_text, at) is not (var values, var isProduct, var end))
        {
            return null;
        }

        Clause clause = new(_text[_start..at], Topic);
        string following = WordsAfter(end, clause);
        if (isProduct)
        {
            AddSides(values, clause, following);
        }
        else
        {
            AddList(values, clause, following);
        }

        _start = Math.Max(_start, end);
        return end;
    }

    private void AddSides(List<Cell> values, Clause clause, string following)
    {
        string unit = values[^1].UnitText;
        if (Kind.Length.Read(unit) is null)
        {
            // "40 × 50 cm2" has its sides in cm.
            unit = Kind.Area.Read(unit) is null ? "" : unit.TrimEnd('2', '^');
        }

        if (unit == "")
        {
            return;
        }

        foreach ((int place, Cell value) in values.Take(2).Index())
        {
            Label label = clause.Label(unit, following) with { Spellings = [] };
            Cell number = Cell.Typed(Spelling.Plain(value.Text)[..^value.UnitText.Length]);
            bool isLength = Kind.Length.Read(value.UnitText) is not null;
            Word side = Word.Implied(place == 0 ? "length" : "width");
            Add(label.With(side), isLength ? value : number, StatementForm.Mention);
        }
    }

    private void AddList(List<Cell> values, Clause clause, string following)
    {
        foreach ((int place, Cell value) in values.Index())
        {
            string unit = value.UnitText == "" ? values[^1].UnitText : value.UnitText;
            Label label = clause.Label(unit, following) with { Spellings = [] };
            Add(label.With(WordReader.Numbered(place + 1)), value, StatementForm.Mention);
        }
    }

    private void Add(Label label, Cell value, StatementForm form) => _found.Add(new Statement(label, value, form) { Topic = Topic });

    /// <summary>"26/16 mm" and "14 mm → 26 mm" are the bores before and after a change. Returns where they end.</summary>
    private int? ReadBores(int at)
    {
        if (Bores().Match(_text, at) is not { Success: true } pair)
        {
            return null;
        }

        Clause clause = new(_text[_start..at], Topic);
        string unit = pair.Groups["unit"].Value;

        // "From 40 to 20 mm" may as well be a level.
        if (pair.Groups["words"].Success && !WordReader.Read(_text).Exists(word => BoreWords.Any(word.Says)))
        {
            return null;
        }

        foreach ((int place, Capture size) in pair.Groups["size"].Captures.Index())
        {
            Label label = clause.Label(unit, "") with { Spellings = [] };
            if (!clause.NamesQuantity)
            {
                label = label with { Words = [.. label.Words.Select(word => word with { IsFar = true }), Word.Implied("diameter")] };
            }

            Cell value = Cell.Typed($"{size.Value} {unit}");
            Add(label.With(WordReader.Numbered(place + 1)), value, StatementForm.Mention);
        }

        _start = at + pair.Length;
        return _start;
    }

    /// <summary>Returns where the value ends.</summary>
    private int ReadOne(int at)
    {
        string lead = _text[_start..at];
        Clause clause = new(lead, Topic);
        if (ProseValues.ValueAt(_text, at) is not { } typed)
        {
            return ReadMistyped(at, clause);
        }

        Cell value = Cell.Typed(typed.TrimEnd('.', ',', ';'));
        int end = at + typed.TrimEnd(',', ';').Length;
        ReadOnlySpan<char> after = _text.AsSpan(end).TrimStart();
        bool wordFollows = after is [var next, ..] && char.IsLetter(next);
        if (wordFollows && value.Text is ['1', ' ', ..] && Kind.ScaleReading.Read(value.UnitText) is not null)
        {
            // "1 division of the gauge = 2 kPa" names the value that follows.
            _start = at + 1;
            return at;
        }

        bool isIndex = value.UnitText == "" && !clause.HasSign && !value.Text.AsSpan().ContainsAny('.', ',') && !after.IsEmpty;

        // The slash of "26 mm inlet / 16 mm throat" divides nothing.
        bool isListed = lead == " / " && value.UnitText != "" && _found is [.., { Form: StatementForm.Mention }];
        if (isIndex || (!isListed && ProseValues.IsOperand(lead, after)))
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
            foreach (Label label in clause.Labels(value.UnitText, following))
            {
                Add(label.With(relation), value, form);
            }
        }

        _start = Math.Max(_start, end);
        return end - 1;
    }

    /// <summary>What has an equals sign and is no value is kept as it is, to be refused or reported.</summary>
    private int ReadMistyped(int at, Clause clause)
    {
        string rest = _text[at..].Split([";", ", ", " "], StringSplitOptions.None)[0].TrimEnd('.', ',');
        if (clause.HasSign && !clause.IsEmpty && !rest.AsSpan().ContainsAny(FormulaMarks))
        {
            Add(clause.Label("", ""), Cell.Typed(rest), StatementForm.Equation);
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
        string rest = string.Concat(_text.Skip(end).TakeWhile(mark => !char.IsAsciiDigit(mark) && mark is not (',' or ';')));
        List<Word> words = WordReader.Read(rest);
        if (!words.Take(3).Any(word => word.Says("above")))
        {
            return [];
        }

        return [Word.Implied("above"), .. words.Select(word => word with { IsFar = true })];
    }

    [GeneratedRegex(@"\G(?<size>[1-9][0-9](?:[0-9]|[.,][0-9]+)?)(?:/| ?(?:mm|мм)? ?(?:-+>|→|(?<words>to|до|на)) ?)"
        + @"(?<size>[0-9]+(?:[.,][0-9]+)?) ?(?<unit>mm|мм)\b")]
    private static partial Regex Bores();

    [GeneratedRegex(@"\G(?: in)?(?:[ -](?!(?:and|with|was|were|is|at|for|to|from|by|on|in|which|that|into|through|the|a)\b)"
        + @"[A-Za-z][A-Za-zà-ž.]*(?![=\w])){1,3}")]
    private static partial Regex NounPhrase();
}

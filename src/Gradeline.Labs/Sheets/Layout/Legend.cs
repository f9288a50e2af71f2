using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Notes that explain a table's headings: "V – volume, L; t – time, s", or "All heads in mm".</summary>
internal sealed partial class Legend
{
    private const int LongestLine = 1000;

    /// <summary>A note on units, such as "All heads in mm", is shorter than this.</summary>
    private const int NoteLengthLimit = 80;

    private static readonly string[] HeadWords =
        ["head", "piezometer", "manometer", "height", "level", "pitot", "diameter", "distance", "'h", "'d", "'x", "'y"];

    private static readonly string[] WordsForIn = [" in ", " в ", " у "];

    private readonly Dictionary<string, Label> _symbols = [];
    private readonly List<Label> _units = [];

    public Legend(IEnumerable<string> lines, LabelReader labels)
    {
        foreach (string line in lines.Where(line => line.Length <= LongestLine).Select(Spelling.Plain))
        {
            AddSymbols(line, labels);
            AddUnits(line, labels);
        }
    }

    /// <summary>The heading, with what the notes say of it.</summary>
    public Label Explain(Label label)
    {
        bool isSymbol = !label.Words.Any(word => word is { Kind: WordKind.Word, IsFar: false, Text.Length: > 2 });
        if (isSymbol && label.Words.FirstOrDefault(word => word.Symbol is not null)?.Symbol is { } symbol
            && _symbols.TryGetValue(Spelling.Latinised(symbol), out Label? meaning))
        {
            label = label.With(meaning.Words.Where(word => word.Kind == WordKind.Word));
            if (!label.HasUnit && meaning.HasUnit)
            {
                label = WithUnitOf(label, meaning);
            }
        }

        if (label.HasUnit || label.SaysAny("run", "number"))
        {
            return label;
        }

        List<Label> notes = _units.FindAll(note => IsAbout(note, label));
        if (notes.Select(note => note.Unit).Distinct().Count() != 1)
        {
            return label;
        }

        bool isNamed = LabelReader.NamesQuantity(label);
        return WithUnitOf(label, notes[0]).With(notes[0].Words.Select(word => word with { IsFar = isNamed }));
    }

    private void AddSymbols(string line, LabelReader labels)
    {
        if (!line.Contains(" - ", StringComparison.Ordinal) && !line.AsSpan().ContainsAny('=', ':'))
        {
            return;
        }

        foreach (Match entry in Entry().Matches(line))
        {
            Label meaning = labels.Read(entry.Groups["meaning"].Value.TrimEnd('.', ',', ' '));
            _symbols.TryAdd(Spelling.Latinised(entry.Groups["symbol"].Value), meaning);
        }
    }

    private void AddUnits(string line, LabelReader labels)
    {
        bool saysIn = Array.Exists(WordsForIn, word => line.Contains(word, StringComparison.Ordinal));
        string[] clauses = saysIn ? line.Split([";", ",", ". ", "(", ")"], StringSplitOptions.TrimEntries) : [];
        foreach (string text in clauses.Append(line).Where(text => text.Length < NoteLengthLimit))
        {
            Label note = labels.Read(text.TrimEnd('.'));
            if (note.HasUnit && !note.Text.Contains('=', StringComparison.Ordinal) && !EndsInAmount().IsMatch(note.Text))
            {
                _units.Add(note);
            }
        }
    }

    private static Label WithUnitOf(Label label, Label note) => label with { Unit = note.Unit, Mark = UnitMark.Sure };

    private static bool IsAbout(Label note, Label label)
    {
        IEnumerable<Word> names = note.Words.Where(word => LabelReader.NamesQuantity(word) || word.Kind == WordKind.Letter);
        return names.SelectMany(word => word.Concepts).Any(label.Says) || (CoversHeads(note) && CouldBeHead(label));
    }

    private static bool CoversHeads(Label note)
    {
        bool isLength = Kind.Length.Read(note.Unit) is not null || note.Unit.Contains("H2O", StringComparison.Ordinal);
        return isLength && (note.SaysAny("all", "head", "piezometer", "manometer", "height") || note.Words.All(word => word.Says("plain")));
    }

    private static bool CouldBeHead(Label label)
    {
        bool isNumber = label.Words is [{ Kind: WordKind.Number }] || (label.Says("tap") && label.Words.Count > 1);
        return (label.SaysAny(HeadWords) || isNumber) && !label.SaysAny("coefficient", "derived", "'c", "'f");
    }

    [GeneratedRegex(@"(?:^|[;,:.] |\b(?:where|де|где) )(?<symbol>Δ?\p{L}\w{0,4}) *(?: -|=|:) +"
        + @"(?<meaning>\p{L}{3}.*?)(?=;|[,.] Δ?\p{L}\w{0,4} *(?: -|=|:) |$)")]
    private static partial Regex Entry();

    [GeneratedRegex(@"[0-9] ?\S{1,8}$")]
    private static partial Regex EndsInAmount();
}

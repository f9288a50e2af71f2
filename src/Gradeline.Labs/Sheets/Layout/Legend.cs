using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Notes that explain a table's headings: "V – volume, L; t – time, s", or "All heads in mm".</summary>
internal sealed partial class Legend
{
    private static readonly string[] HeadWords = ["head", "piezometer", "manometer", "height", "level", "pitot", "diameter", "distance", "'h", "'d", "'x", "'y"];

    private readonly Dictionary<string, Label> _symbols = [];
    private readonly List<Label> _units = [];

    public Legend(IEnumerable<string> lines, LabelReader labels)
    {
        foreach (string line in lines.Where(line => line.Length <= 1000).Select(Spelling.Plain))
        {
            foreach (Match entry in line.Contains(" - ", StringComparison.Ordinal) || line.AsSpan().ContainsAny('=', ':') ? Entry().Matches(line).ToList() : [])
            {
                _symbols.TryAdd(Spelling.Latinised(entry.Groups["symbol"].Value), labels.Read(entry.Groups["meaning"].Value.TrimEnd('.', ',', ' ')));
            }

            IEnumerable<string> notes = line.Contains(" in ", StringComparison.Ordinal) || line.Contains(" в ", StringComparison.Ordinal) || line.Contains(" у ", StringComparison.Ordinal)
                ? line.Split([";", ",", ". ", "(", ")"], StringSplitOptions.TrimEntries)
                : [];
            _units.AddRange(notes.Append(line).Where(note => note.Length < 80).Select(note => labels.Read(note.TrimEnd('.')))
                .Where(note => note.HasUnit && !note.Text.Contains('=', StringComparison.Ordinal) && !EndsInAmount().IsMatch(note.Text)));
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
            label = label.HasUnit || !meaning.HasUnit ? label : WithUnitOf(label, meaning);
        }

        if (label.HasUnit || label.SaysAny("run", "number"))
        {
            return label;
        }

        List<Label> notes = _units.FindAll(note => IsAbout(note, label));
        return notes.Select(note => note.Unit).Distinct().Count() == 1 ? WithUnitOf(label, notes[0]).With(notes[0].Words.Select(word => word with { IsFar = LabelReader.NamesQuantity(label) })) : label;
    }

    private static Label WithUnitOf(Label label, Label note) => label with { Unit = note.Unit, Mark = UnitMark.Sure };

    private static bool IsAbout(Label note, Label label)
    {
        IEnumerable<string> named = note.Words.Where(word => LabelReader.NamesQuantity(word) || word.Kind == WordKind.Letter).SelectMany(word => word.Concepts);
        bool isLength = Kind.Length.Read(note.Unit) is not null || note.Unit.Contains("H2O", StringComparison.Ordinal);
        bool coversHeads = isLength && (note.Says("all") || note.SaysAny("head", "piezometer", "manometer", "height") || note.Words.All(word => word.Says("plain")));
        bool isNumber = label.Words is [{ Kind: WordKind.Number }] || (label.Says("tap") && label.Words.Count > 1);
        return named.Any(label.Says) || (coversHeads && (label.SaysAny(HeadWords) || isNumber) && !label.SaysAny("coefficient", "derived", "'c", "'f"));
    }

    [GeneratedRegex(@"(?:^|[;,:.] |\b(?:where|де|где) )(?<symbol>Δ?\p{L}\w{0,4}) *(?: -|=|:) +(?<meaning>\p{L}{3}.*?)(?=;|[,.] Δ?\p{L}\w{0,4} *(?: -|=|:) |$)")]
    private static partial Regex Entry();

    [GeneratedRegex(@"[0-9] ?\S{1,8}$")]
    private static partial Regex EndsInAmount();
}

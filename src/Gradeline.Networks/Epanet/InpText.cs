using Gradeline.Networks.Files;

namespace Gradeline.Networks.Epanet;

/// <summary>An .inp file as sections of rows, without its comments. Sections may come in any order, and more than once.</summary>
internal sealed class InpText
{
    private static readonly string[] Known =
    [
        "TITLE", "JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "CONTROLS", "RULES", "DEMANDS", "SOURCES", "EMITTERS",
        "LEAKAGE", "PATTERNS", "CURVES", "QUALITY", "STATUS", "ROUGHNESS", "ENERGY", "REACTIONS", "MIXING", "REPORT", "TIMES", "OPTIONS",
        "COORDINATES", "VERTICES", "LABELS", "BACKDROP", "TAGS", "END",
    ];

    private readonly string _text;
    private readonly Place _file;
    private readonly Dictionary<string, List<(int Start, int Length, int Line)>> _sections = [];

    public InpText(string text, Place file)
    {
        (_text, _file) = (text, file with { IsLine = true });
        List<(int, int, int)>? section = null;
        for (int start = 0, line = 1; start < text.Length; line++)
        {
            int end = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and int length ? start + length : text.Length;
            ReadOnlySpan<char> whole = text.AsSpan(start, end - start),
                content = whole[..(whole.IndexOf(';') is >= 0 and int note ? note : whole.Length)];
            if (content.Trim() is ['[', .. var heading])
            {
                string name =
                    heading[..(heading.IndexOf(']') is >= 0 and int close ? close : heading.Length)].Trim().ToString().ToUpperInvariant();
                section = Open(name, line);
                end = name == "END" ? text.Length : end;
            }
            else if (!content.IsWhiteSpace())
            {
                section?.Add((start, content.Length, line));
            }

            start = end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
        }
    }

    public Faults Faults { get; } = new();

    /// <summary>Whether a text has a section that only such a file would have.</summary>
    public static bool Recognises(string text) =>
        Array.Exists(["[JUNCTIONS]", "[PIPES]", "[RESERVOIRS]", "[TANKS]"], heading =>
            text.IndexOf(heading, StringComparison.OrdinalIgnoreCase) is >= 0 and int at
                && text.AsSpan(0, at).TrimEnd(" \t") is [] or [.., '\r' or '\n']);

    /// <summary>Without padding, and with ordinary spaces and minus signs for those of a word processor.</summary>
    public static string Plain(string text) => text.Replace('\0', ' ').Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace('\u2212', '-');

    public Place PlaceOf(int line) => _file with { Row = line };

    public IEnumerable<InpRow> Rows(string section) =>
        (_sections.GetValueOrDefault(section) ?? [])
            .Select(row => new InpRow(ControlSyntax.Words(_text.AsSpan(row.Start, row.Length)), row.Line, this));

    private List<(int, int, int)>? Open(string name, int line)
    {
        if (!Known.Contains(name))
        {
            Message? near = Spelling.Nearest(name, Known) is { } nearest ? new Message("network.did-you-mean", $"[{nearest}]") : null;
            Faults.Add(new Message("inp.unknown-section", name) { Sequel = near }.At(PlaceOf(line)));
            return null;
        }

        _sections.TryAdd(name, []);
        return _sections[name];
    }
}

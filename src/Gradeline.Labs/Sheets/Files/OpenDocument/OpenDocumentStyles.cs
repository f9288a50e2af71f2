using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.OpenDocument;

/// <summary>The styles of an ODS or ODT file that change what it says: superscripts, the Symbol font and hidden worksheets.</summary>
internal sealed class OpenDocumentStyles
{
    private readonly HashSet<string> _superscripts = [];
    private readonly HashSet<string> _symbols = [];
    private readonly HashSet<string> _hiddenTables = [];

    public void Read(XmlReader xml)
    {
        string style = "";
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.Depth == depth + 1)
            {
                style = xml.Attribute("name") ?? "";
            }
            else if (xml.LocalName == "table-properties" && xml.Attribute("display") == "false")
            {
                _hiddenTables.Add(style);
            }
            else if (xml.LocalName == "text-properties")
            {
                ReadTextProperties(xml, style);
            }
        }
    }

    public bool HidesTable(string? style) => style is not null && _hiddenTables.Contains(style);

    public bool IsSuperscript(string? style) => style is not null && _superscripts.Contains(style);

    public bool IsSymbol(string? style) => style is not null && _symbols.Contains(style);

    private void ReadTextProperties(XmlReader xml, string style)
    {
        // The position is "super", "sub", or a percentage of the font's height that is positive for raised text.
        if (xml.Attribute("text-position") is ['s', 'u', 'p', ..] or [>= '1' and <= '9', ..])
        {
            _superscripts.Add(style);
        }

        if (SymbolFont.IsNamed(xml.Attribute("font-name")?.TrimEnd('1', '2')))
        {
            _symbols.Add(style);
        }
    }
}

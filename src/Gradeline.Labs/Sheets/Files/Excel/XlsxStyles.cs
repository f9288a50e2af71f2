using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Excel;

/// <summary>The parts of a workbook's cell styles that change what a cell means: its number format and the Symbol font.</summary>
internal sealed class XlsxStyles
{
    /// <summary>Excel allows fewer styles than this, and any more are ignored.</summary>
    private const int MostStyles = 1 << 16;

    /// <summary>Excel's own limit on a format's length.</summary>
    private const int LongestFormat = 255;

    private readonly Dictionary<int, string> _customCodes = [];
    private readonly Dictionary<int, NumberFormat> _formats = [];
    private readonly HashSet<int> _symbolFonts = [];
    private readonly List<int> _formatOfStyle = [];
    private readonly List<int> _fontOfStyle = [];

    public void Read(XmlReader xml)
    {
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            switch (xml.LocalName)
            {
                case "numFmts":
                    ReadFormats(xml);
                    break;
                case "fonts":
                    ReadFonts(xml);
                    break;
                case "cellXfs":
                    ReadCellStyles(xml);
                    break;
                default:
                    xml.SkipContent();
                    break;
            }
        }
    }

    public NumberFormat FormatOf(int style)
    {
        int id = style < _formatOfStyle.Count ? _formatOfStyle[style] : 0;
        if (!_formats.TryGetValue(id, out NumberFormat? format))
        {
            format = _customCodes.TryGetValue(id, out string? code) ? new NumberFormat(code) : NumberFormat.BuiltIn(id);
            _formats[id] = format;
        }

        return format;
    }

    public bool HasSymbolFont(int style) => style < _fontOfStyle.Count && _symbolFonts.Contains(_fontOfStyle[style]);

    private void ReadFormats(XmlReader xml)
    {
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.Integer("numFmtId") is { } id && xml.Attribute("formatCode") is { Length: <= LongestFormat } code)
            {
                _customCodes[id] = code;
            }
        }
    }

    private void ReadFonts(XmlReader xml)
    {
        int font = -1;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName == "font")
            {
                font++;
            }
            else if (xml.LocalName == "name" && SymbolFont.IsNamed(xml.Attribute("val")))
            {
                _symbolFonts.Add(font);
            }
        }
    }

    private void ReadCellStyles(XmlReader xml)
    {
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName == "xf" && _formatOfStyle.Count < MostStyles)
            {
                _formatOfStyle.Add(xml.Integer("numFmtId") ?? 0);
                _fontOfStyle.Add(xml.Integer("fontId") ?? 0);
            }
        }
    }
}

using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Excel;

/// <summary>A shared or inline string of a workbook.</summary>
/// <param name="Text">As plain text.</param>
/// <param name="FirstRunLength">How much of its start names no font, and so is drawn in that of its cell.</param>
internal sealed record XlsxString(string Text, int FirstRunLength)
{
    private Cell? _cell;

    public static XlsxString Read(XmlReader xml)
    {
        RunText text = new();
        int firstRunLength = 0;
        bool hasOwnFont = false;
        bool isSuperscript = false;
        bool isSymbol = false;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            switch (xml.LocalName)
            {
                case "r":
                    isSuperscript = false;
                    isSymbol = false;
                    break;
                case "rPr":
                    hasOwnFont = true;
                    break;
                case "vertAlign":
                    isSuperscript = xml.Attribute("val") == "superscript";
                    break;
                case "rFont":
                    isSymbol = SymbolFont.IsNamed(xml.Attribute("val"));
                    break;
                case "t":
                    string run = Unescaped(xml.ReadText());
                    text.Append(isSymbol ? SymbolFont.ToUnicode(run) : run, isSuperscript);
                    firstRunLength += hasOwnFont ? 0 : run.Length;
                    break;
                case "rPh":
                    // A guide to pronunciation.
                    xml.SkipContent();
                    break;
            }
        }

        string whole = text.Take();
        return new XlsxString(whole, Math.Min(firstRunLength, whole.Length));
    }

    /// <summary>Excel writes a control character as _x000D_.</summary>
    public static string Unescaped(string text) => text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text;

    public Cell ToCell(bool hasSymbolFont)
    {
        if (hasSymbolFont && Text.Length <= SheetLimits.LongestValue)
        {
            return Cell.Typed(SymbolFont.ToUnicode(Text[..FirstRunLength]) + Text[FirstRunLength..]);
        }

        _cell ??= Cell.Typed(Text);
        return _cell;
    }
}

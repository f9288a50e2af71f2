using System.Globalization;
using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Documents;

/// <summary>DOCX, streamed, as it reads with all tracked changes accepted. Headers, footnotes and comments are other parts.</summary>
internal sealed class WordDocument(XmlReader xml, DocumentBuilder document)
{
    /// <summary>The root's namespace, which differs in a Strict file. Drawings use the same element names in another.</summary>
    private readonly string _namespace = xml.NamespaceURI;

    private RunText _text = new();
    private bool _isSuperscript;
    private bool _isSymbol;
    private bool _isHidden;

    public static IReadOnlyList<Grid> Read(Package package, string path, Place file)
    {
        using XmlReader xml = package.Open(path);
        if (xml.LocalName != "document")
        {
            throw new InvalidDataException();
        }

        DocumentBuilder document = new(file);
        new WordDocument(xml, document).ReadContent();
        return document.ToGrids();
    }

    private void ReadContent()
    {
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            ReadElement();
        }
    }

    /// <summary>An element that is not named here, such as a link or a content control, is read through.</summary>
    private void ReadElement()
    {
        switch (xml.LocalName)
        {
            case "Fallback" or "del" or "moveFrom" or "pPr" or "sdtPr" or "rPrChange":
                // A fallback repeats a text box for old versions of Word.
                xml.SkipContent();
                break;
            case "oMath":
                _text.Append(OfficeMath.Read(xml));
                break;
            case "oMathPara":
                ReadDisplayedEquations();
                break;
            case var _ when xml.NamespaceURI != _namespace:
                break;
            case "p":
                ReadContent();
                EndParagraph();
                break;
            case "txbxContent":
                ReadTextBox();
                break;
            case "tbl":
                document.BeginTable();
                ReadContent();
                document.EndTable();
                break;
            case "tr":
                ReadRow();
                break;
            case "tc":
                ReadCell();
                break;
            default:
                ReadPartOfRun();
                break;
        }
    }

    private void ReadPartOfRun()
    {
        switch (xml.LocalName)
        {
            case "r":
                _isSuperscript = false;
                _isSymbol = false;
                _isHidden = false;
                break;
            case "vertAlign":
                _isSuperscript = xml.Attribute("val") == "superscript";
                break;
            case "rFonts":
                _isSymbol = SymbolFont.IsNamed(xml.Attribute("ascii"));
                break;
            case "vanish":
                _isHidden = xml.Attribute("val") is not ("0" or "false" or "off");
                break;
            case "t" when !_isHidden:
                string run = xml.ReadText();
                _text.Append(_isSymbol ? SymbolFont.ToUnicode(run) : run, _isSuperscript);
                break;
            case "sym" when SymbolFont.IsNamed(xml.Attribute("font")):
                char code = (char)ushort.Parse(xml.Attribute("char") ?? "20", NumberStyles.HexNumber, CultureInfo.InvariantCulture);
                _text.Append(SymbolFont.ToUnicode(code).ToString(), _isSuperscript);
                break;
            case "noBreakHyphen":
                _text.Append("-", _isSuperscript);
                break;
            case "tab" or "ptab":
                _text.Append(" ");
                break;
            case "br" or "cr":
                EndParagraph();
                break;
        }
    }

    private void EndParagraph() => document.AddParagraph(_text.Take());

    private void ReadDisplayedEquations()
    {
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName == "oMath")
            {
                _text.Append(OfficeMath.Read(xml));
                EndParagraph();
            }
        }
    }

    /// <summary>A text box is anchored in the middle of a paragraph, which goes on after it.</summary>
    private void ReadTextBox()
    {
        RunText interrupted = _text;
        _text = new RunText();
        ReadContent();
        _text = interrupted;
    }

    private void ReadRow()
    {
        document.BeginRow();
        bool isDeleted = false;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (isDeleted || xml.LocalName == "trPrChange")
            {
                xml.SkipContent();
            }
            else if (xml.LocalName == "del" && xml.IsEmptyElement)
            {
                isDeleted = true;
                document.RemoveRow();
            }
            else if (xml.LocalName == "gridBefore" && xml.Integer("val") is > 0 and int skipped)
            {
                document.BeginCell(skipped);
            }
            else
            {
                ReadElement();
            }
        }
    }

    /// <summary>A cell's properties, if it has any, come before its content.</summary>
    private void ReadCell()
    {
        int depth = xml.Enter();
        bool hasMore = xml.NextElementInside(depth);
        if (hasMore && xml.LocalName == "tcPr")
        {
            BeginCellWithProperties();
            hasMore = xml.NextElementInside(depth);
        }
        else
        {
            document.BeginCell();
        }

        for (; hasMore; hasMore = xml.NextElementInside(depth))
        {
            ReadElement();
        }

        document.EndCell();
    }

    private void BeginCellWithProperties()
    {
        int width = 1;
        bool continuesAbove = false;
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName == "gridSpan")
            {
                width = xml.Integer("val") ?? 1;
            }
            else if (xml.LocalName == "vMerge")
            {
                continuesAbove = xml.Attribute("val") != "restart";
            }

            xml.SkipContent();
        }

        document.BeginCell(width, continuesAbove: continuesAbove);
    }
}

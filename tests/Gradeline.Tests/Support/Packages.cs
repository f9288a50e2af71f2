using System.IO.Compression;
using System.Text;
using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Tests.Support;

/// <summary>The smallest office files that hold a given piece of XML, and their grids as text.</summary>
internal static class Packages
{
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Zip(params (string Name, string Content)[] parts)
    {
        using MemoryStream bytes = new();
        using (ZipArchive package = new(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string content) in parts)
            {
                using Stream entry = package.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(content));
            }
        }

        return bytes.ToArray();
    }

    public static byte[] Xlsx(string worksheet, string strings = "", string styles = "", string settings = "", bool isStrict = false)
    {
        string main = isStrict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        string links = isStrict ? "http://purl.oclc.org/ooxml/officeDocument/relationships" : Relationships;
        string tabs = """<sheets><sheet name="S" sheetId="1" r:id="a"/></sheets>""";
        string parts = $"""
            <Relationships><Relationship Id="a" Type="{links}/worksheet" Target="/xl/worksheets/one.xml"/>
            <Relationship Id="b" Type="{links}/sharedStrings" Target="strings.xml"/>
            <Relationship Id="c" Type="{links}/styles" Target="../xl/styles.xml"/></Relationships>
            """;
        return Zip(
            ("xl/workbook.xml", $"""<workbook xmlns="{main}" xmlns:r="{links}">{settings}{tabs}</workbook>"""),
            ("xl/_rels/workbook.xml.rels", parts),
            ("xl/worksheets/one.xml", $"""<worksheet xmlns="{main}">{worksheet}</worksheet>"""),
            ("xl/strings.xml", $"""<sst xmlns="{main}">{strings}</sst>"""),
            ("xl/styles.xml", $"""<styleSheet xmlns="{main}">{styles}</styleSheet>"""));
    }

    /// <summary>Word's elements need no prefix in the body. Those of equations have "m".</summary>
    public static byte[] Docx(string body) => Zip(("word/document.xml", $"""
        <document xmlns="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
          xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
          xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"><body>{body}</body></document>
        """));

    /// <summary>The prefixes are "o" for office, "t" for table, "x" for text and "s" for style.</summary>
    public static byte[] OpenDocument(string body, string styles = "") => Zip(("content.xml", $"""
        <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
          xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0">
        <o:automatic-styles>{styles}</o:automatic-styles><o:body>{body}</o:body></o:document-content>
        """));

    public static Grid GridOf(byte[] content) => new SheetFile("file", content).ReadGrids()[0];

    public static Grid GridOf(string text, string name = "file") => new SheetFile(name, Encoding.UTF8.GetBytes(text)).ReadGrids()[0];

    /// <summary>Each row's cells between bars, with » before a merged copy.</summary>
    public static string[] Rows(Grid grid) =>
    [
        .. Enumerable.Range(0, grid.Height)
            .Select(row => string.Join('|', grid.Row(row).Select(cell => cell.IsMergedCopy ? "»" + cell.Text : cell.Text))),
    ];
}

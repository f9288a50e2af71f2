using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Text;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using Gradeline.Reports.Office;
using static Gradeline.Reports.Word.WordText;

namespace Gradeline.Reports.Word;

/// <summary>A report as a Word document on A4, in which everything can be edited: text, tables, equations, charts and drawings.</summary>
internal sealed class DocxWriter
{
    /// <summary>The length of a line of working, in ems.</summary>
    private const double EquationRoom = 39;

    private const int LabelWidth = 2400;

    /// <summary>Without this, Word opens the file in the compatibility mode of 2007, which has no such shapes.</summary>
    private const string Settings = $"""
        <w:settings {Namespace}><w:compat>
        <w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>
        </w:compat></w:settings>
        """;

    private readonly Phrasebook _words;
    private readonly WordFigures _figures;
    private readonly WordLists _lists = new();
    private int _tables;

    private DocxWriter(MainDocumentPart document, Phrasebook words) => (_words, _figures) = (words, new WordFigures(document, words));

    /// <param name="report">What to write.</param>
    /// <param name="file">Where. It must be readable too.</param>
    public static void Write(Report report, Stream file)
    {
        string language = Proofing.TagOf(report.Words.Language);
        using var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document, autoSave: false);
        MainDocumentPart document = package.AddMainDocumentPart();
        DocxWriter writer = new(document, report.Words);
        document.Fill(writer.Document(report));
        document.AddNewPart<NumberingDefinitionsPart>("numbering").Fill(writer._lists.ToXml());
        document.AddNewPart<StyleDefinitionsPart>("styles")
            .Fill(DataFile.Text(typeof(DocxWriter), "styles.xml").Replace("{language}", language, StringComparison.Ordinal));
        document.AddNewPart<DocumentSettingsPart>("settings").Fill(Settings);
        document.AddNewPart<FooterPart>("footer").Fill($"<w:ftr {Namespace}>{Para("Footer", Field("PAGE", 1))}</w:ftr>");
        package.AddCoreFilePropertiesPart().Fill($"""
            <cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"
              xmlns:dc="http://purl.org/dc/elements/1.1/">
            <dc:title>{Markup.Escape(report.Title.ToString())}</dc:title><dc:language>{language}</dc:language>
            </cp:coreProperties>
            """);
    }

    /// <summary>Each value stands on a line, which is left blank for one that nobody gave.</summary>
    private static string TitleBlock(IReadOnlyList<Particular> particulars)
    {
        const string Bottom = """<w:vAlign w:val="bottom"/>""";
        const string Ruled = """<w:tcBorders><w:bottom w:val="single" w:sz="4" w:space="0" w:color="auto"/></w:tcBorders>""";
        IEnumerable<string> rows = particulars.Select(particular => WordTable.Row(
            [
                WordTable.Cell(LabelWidth, Para("Particular", Runs(particular.Label)), Bottom),
                WordTable.Cell(PageWidth - LabelWidth, Para("Particular", Runs(particular.Value)), Ruled + Bottom),
            ],
            isForWriting: true));
        return particulars.Count == 0
            ? ""
            : WordTable.Frame("TableNormal", [LabelWidth, PageWidth - LabelWidth], rows) + Para("TableGap", "");
    }

    private string Document(Report report) => $"""
        <w:document {Namespace} {DrawingMl.Namespaces}
          xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"
          xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
          xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
          xmlns:wpg="{WordShapes.GroupNamespace}" xmlns:wps="{WordShapes.ShapeNamespace}">
        <w:body>
        {Para("Title", Runs(report.Title))}
        {string.Concat(report.Subtitles.Concat(report.Caveats).Select(line => Para("Subtitle", Runs(line))))}
        {TitleBlock(report.Particulars)}
        {string.Join('\n', report.Sections.Value.Select(Write))}
        {(report.Footer is { } footer ? Para("Colophon", Runs(footer)) : "")}
        <w:sectPr>
          <w:footerReference w:type="default" r:id="footer"/>
          <w:pgSz w:w="11906" w:h="16838"/>
          <w:pgMar w:top="1134" w:right="850" w:bottom="1134" w:left="1418" w:header="567" w:footer="567" w:gutter="0"/>
        </w:sectPr>
        </w:body>
        </w:document>
        """;

    private string Write(Section section) =>
        (section.Title.Spans.Count == 0 ? "" : Para("Heading1", Runs(section.Title))) + string.Join('\n', section.Blocks.Select(Write));

    private string Write(Block block) => block switch
    {
        Paragraph paragraph => Para("BodyText", Runs(paragraph.Text)),
        NumberedList list => Numbered(list.Items, (item, number) => Para("ListNumber", Runs(item), number)),
        NoticeList list => string.Concat(list.Notices.Select(Write)),
        WorkingBlock working => Numbered(working.Steps, Write),
        Table table => Write(table),
        Figures figures => string.Concat(figures.Plots.Value.Select(_figures.Write)),
        Illustrations illustrations => string.Concat(illustrations.Drawings.Value.Select(_figures.Write)),
        _ => throw new ArgumentException($"Unknown block {block.GetType().Name}.", nameof(block)),
    };

    private string Numbered<T>(IEnumerable<T> items, Func<T, string, string> write)
    {
        string numbering = _lists.Start();
        return string.Concat(items.Select(item => write(item, numbering)));
    }

    private static string Write(WorkedStep step, string numbering) =>
        Para("ListNumber", Runs(step.Title), KeepWithNext + numbering)
        + string.Concat(step.Lines.SelectMany(line => MathLines.Break(line, EquationRoom))
            .Select(line => Para("Equation", Omml.Write(line))));

    private string Write(Notice notice) =>
        Para("BodyText", Runs(notice.Label(_words) + ". ", notice.IsWarning ? nameof(Tone.Warning) : "Strong") + Runs(notice.Text(_words)))
        + string.Concat(notice.Details.Select(detail => Para("ListBullet", Runs(_words.Say(detail)))));

    /// <summary>A paragraph always follows, or Word would join the table to the next.</summary>
    private string Write(Table table) =>
        (table.Caption is null ? "" : Para("TableCaption", Caption("label.table", ++_tables, table.Caption, _words)))
        + WordTable.Write(table, _words)
        + (table.Note is null ? Para("TableGap", "") : Para("TableNote", Runs(table.Note)));
}

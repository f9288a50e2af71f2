using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files.Excel;

/// <summary>XLSX, usual or Strict, streamed. It holds what the worksheets share. Elements are matched by their local names.</summary>
internal sealed class XlsxWorkbook
{
    private readonly List<Tab> _tabs = [];
    private readonly List<XlsxString> _strings = [];

    private XlsxWorkbook()
    {
    }

    public XlsxStyles Styles { get; } = new();

    public bool CountsFrom1904 { get; private set; }

    /// <summary>Whether its writer asks for every formula to be computed on opening, as programs that cannot compute them do.</summary>
    public bool AsksForRecalculation { get; private set; }

    /// <param name="package">The file's parts.</param>
    /// <param name="path">The part that lists the worksheets.</param>
    /// <param name="file">What messages call the file.</param>
    public static IReadOnlyList<Grid> Read(Package package, string path, Place file)
    {
        XlsxWorkbook workbook = new();
        workbook.ReadTabs(package, path, file);
        List<PartLink> links = package.LinksOf(path);
        if (links.Find(link => link.Kind == "styles" && package.Has(link.Path)) is { } styles)
        {
            using XmlReader xml = package.Open(styles.Path);
            workbook.Styles.Read(xml);
        }

        if (links.Find(link => link.Kind == "sharedStrings" && package.Has(link.Path)) is { } strings)
        {
            workbook.ReadStrings(package, strings.Path, file);
        }

        return workbook.ReadWorksheets(package, links, file);
    }

    public XlsxString SharedString(int index) => index >= 0 && index < _strings.Count ? _strings[index] : throw new InvalidDataException();

    private IReadOnlyList<Grid> ReadWorksheets(Package package, List<PartLink> links, Place file)
    {
        GridBuilder builder = new(file);
        HashSet<string> partsRead = new(StringComparer.OrdinalIgnoreCase);
        foreach (Tab tab in _tabs)
        {
            PartLink link = links.Find(each => each.Id == tab.LinkId) ?? throw new InvalidDataException();
            if (link.Kind != "worksheet")
            {
                continue;
            }

            if (!partsRead.Add(link.Path))
            {
                throw new InvalidDataException();
            }

            using XmlReader xml = package.Open(link.Path);
            new XlsxWorksheet(xml, this, builder).Read();
            builder.EndWorksheet(tab.Name, tab.IsHidden);
        }

        return partsRead.Count > 0 ? builder.Grids : throw new InvalidDataException();
    }

    private void ReadTabs(Package package, string path, Place file)
    {
        using XmlReader xml = package.Open(path);
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            switch (xml.LocalName)
            {
                case "workbookPr":
                    CountsFrom1904 |= xml.IsTrue("date1904");
                    break;
                case "calcPr":
                    AsksForRecalculation = xml.IsTrue("fullCalcOnLoad");
                    break;
                case "sheet" when xml.Attribute("id") is { Length: > 0 } id:
                    _tabs.Add(new Tab(xml.Attribute("name") ?? "", id, xml.Attribute("state") is "hidden" or "veryHidden"));
                    break;
            }

            if (_tabs.Count > SheetLimits.Worksheets)
            {
                throw SheetLimits.TooManyCells(file);
            }
        }
    }

    private void ReadStrings(Package package, string path, Place file)
    {
        using XmlReader xml = package.Open(path);
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.LocalName == "si")
            {
                _strings.Add(XlsxString.Read(xml));
            }

            if (_strings.Count > SheetLimits.Cells)
            {
                throw SheetLimits.TooManyCells(file);
            }
        }
    }

    private sealed record Tab(string Name, string LinkId, bool IsHidden);
}

using System.Globalization;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Text;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Tests.Support;
using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace Gradeline.Tests.Jobs.Templates;

/// <summary>A student's readings for a blank sheet, taken from the experiment's example. They go in by position, as by hand.</summary>
internal sealed class FilledForm
{
    /// <summary>In SI, for what a rig's form asks and no example has.</summary>
    private static readonly Dictionary<string, double> Others = new()
    {
        ["h_weir"] = 0.04, ["h1"] = 0.9, ["h2"] = 0.85, ["h3"] = 0.88, ["h4"] = 0.75, ["h5"] = 0.72, ["h6"] = 0.71,
        ["x"] = 0.6, ["y"] = 0.12, ["p"] = 15e3,
    };

    private readonly Experiment _experiment;
    private readonly BlankSheet _blank;
    private readonly Analysis _example;

    public FilledForm(string id, string? rig)
    {
        _experiment = ExperimentList.Find(id);
        _blank = new BlankSheet(_experiment, rig is null ? RigSetup.None : Rig.Open(rig).SetUp(_experiment, new HeadingParser(_experiment.Vocabulary)), []);
        _example = LabRunner.Run(_experiment, SheetFile.Load(Examples.PathOf(id + ".csv")), new LabRequest()).Analysis;
    }

    public int Rows => _blank.RowCount;

    /// <summary>The same readings under the names of the interface, leaving to <c>--rig</c> all that it can give.</summary>
    public string Plain()
    {
        Field[] columns = [.. _blank.Columns.Where(column => !column.IsFilled || column.Heading.Word is not null)];
        IEnumerable<string> lines =
        [
            .. _blank.Constants.Where(line => !line.IsFilled).Select(line => $"{Title(line)},{Answer(line, 0)}"),
            "",
            string.Join(',', columns.Select(Title).Prepend("run")),
            .. Enumerable.Range(0, Rows).Select(row =>
                string.Join(',', columns.Select(column => column.IsFilled ? column.For(row)[0].Text : Answer(column, row)).Prepend($"{row + 1}"))),
        ];
        return string.Join('\n', lines);

        static string Title(Field field) => field.Heading.Unit?.Typed is { Length: > 0 } unit ? $"{field.Heading.Name} [{unit}]" : field.Heading.Name!;
    }

    /// <summary>Types into the empty cells of a template, in the first so many of its rows.</summary>
    public void Fill(string path, Language language, int rows)
    {
        int height = SheetFile.Load(path).ReadGrids(null)[0].Height, table = height - Rows, lines = table - 2 - _blank.Constants.Count;
        Phrasebook words = new(language, _experiment.Id);
        SheetWording wording = new(_blank, words);
        (int Row, int Column, string Text, bool IsNumber)[] cells =
        [
            .. _blank.Constants.Select((line, i) => (Row: lines + i, Column: 1, Field: line, Run: 0))
                .Concat(Enumerable.Range(0, rows).SelectMany(row => _blank.Columns.Select((column, i) => (Row: table + row, Column: i + 1, Field: column, Run: row))))
                .Where(cell => !cell.Field.IsFilled && Answer(cell.Field, cell.Run) != "")
                .Select(cell => cell.Field.Heading.Word is null
                    ? (cell.Row, cell.Column, Answer(cell.Field, cell.Run), true)
                    : (cell.Row, cell.Column, wording.Word(_blank.OptionOf(cell.Field.Heading), Answer(cell.Field, cell.Run)), false)),
        ];
        if (path.EndsWith(".csv", StringComparison.Ordinal))
        {
            TypeInText(path, cells, words.Numbers.DecimalMark);
        }
        else
        {
            TypeInWorkbook(path, cells);
        }
    }

    private static void TypeInText(string path, (int Row, int Column, string Text, bool IsNumber)[] cells, char mark)
    {
        char separator = mark == ',' ? ';' : ',';
        string[][] lines = [.. File.ReadAllLines(path).Select(line => System.Text.RegularExpressions.Regex.Split(line, $"{separator}(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"))];
        foreach ((int row, int column, string text, bool isNumber) in cells)
        {
            Assert.Equal("", lines[row][column]);
            lines[row][column] = isNumber ? text.Replace('.', mark) : $"\"{text}\"";
        }

        File.WriteAllLines(path, lines.Select(line => string.Join(separator, line)));
    }

    private static void TypeInWorkbook(string path, (int Row, int Column, string Text, bool IsNumber)[] cells)
    {
        using var workbook = SpreadsheetDocument.Open(path, isEditable: true);
        WorkbookPart book = workbook.WorkbookPart!;
        var tab = (WorksheetPart)book.GetPartById(book.Workbook!.Descendants<Xlsx.Sheet>().First().Id!);
        foreach ((int row, int column, string text, bool isNumber) in cells)
        {
            Xlsx.Cell cell = tab.Worksheet!.Descendants<Xlsx.Cell>().Single(each => each.CellReference == new CellRange(row, column).ToString());
            Assert.Equal("", cell.InnerText);
            (cell.CellValue, cell.DataType) = (new Xlsx.CellValue(text), isNumber ? Xlsx.CellValues.Number : Xlsx.CellValues.String);
        }
    }

    /// <summary>From a run with the row's own fitting or nozzle, where the example has one. Empty where it has nothing to say.</summary>
    private string Answer(Field field, int row)
    {
        Field? part = _blank.Columns.FirstOrDefault(column => column is { Heading.Word: not null, IsFilled: true });
        Run[] alike = [.. _example.Runs.Where(run => part is not null && run.Word(_blank.OptionOf(part.Heading)) == part.For(row)[0].Text)];
        Run run = alike.Length > 0 ? alike[row % alike.Length] : _example.Runs[(_example.Runs.Count * (row + 1) / Rows is var at && _example.Runs.Count > Rows ? at - 1 : row) % _example.Runs.Count];
        if (field.Heading.Symbol is not { } symbol)
        {
            return run.Word(_blank.OptionOf(field.Heading)) ?? "";
        }

        double? value = _experiment.Id == "local-losses" && !_blank.HasRigRows && _blank.Rig.Rig is not null && Others.TryGetValue(symbol.Name, out double level) ? level
            : run.Has(symbol) && (run.Procedure.Givens.Any(given => given.Symbol == symbol) || symbol.Name == "Q") ? run[symbol]
            : symbol.Name == "time" && run.Has(Gradeline.Core.Hydraulics.Quantities.Q) ? 0
            : _experiment.Id != "pressure-gauges" && Others.TryGetValue(symbol.Name, out double other) ? other
            : null;
        return value is null ? "" : double.Parse(field.Heading.Unit!.FromSi(value.Value).ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
    }
}

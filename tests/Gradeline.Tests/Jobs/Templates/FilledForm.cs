using System.Globalization;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Jobs.Templates;
using Gradeline.Labs;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Tests.Support;

using Xlsx = DocumentFormat.OpenXml.Spreadsheet;

namespace Gradeline.Tests.Jobs.Templates;

/// <summary>A student's readings for a blank sheet, taken from the experiment's example. They go in by position, as by hand.</summary>
internal sealed class FilledForm
{
    /// <summary>In metres, along a line of piezometers.</summary>
    private static readonly double[] Line = [0.9, 0.85, 0.88, 0.75, 0.72, 0.71];

    /// <summary>In SI, for what a form asks and its example lacks.</summary>
    private static readonly Dictionary<(string Experiment, string Name), double> Others = new()
    {
        [("pipe-friction", "h_weir")] = 0.04,
        [("local-losses", "h_weir")] = 0.04,
        [("outflow", "x")] = 0.6,
        [("outflow", "y")] = 0.12,
        [("outflow", "rise")] = 0.1,
        [("outflow", "A_tank")] = 0.05,
        [("outflow", "p")] = 15e3,
        [("pump", "time")] = 0,
    };

    private readonly BlankSheet _blank;
    private readonly IReadOnlyList<Run> _example;

    public FilledForm(string id, string? rig)
    {
        _blank = Forms.Blank(id, rig);
        _example = LabRunner.Run(_blank.Experiment, SheetFile.Load(Examples.PathOf(id + ".csv")), new LabRequest()).Analysis.Runs;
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
            .. Enumerable.Range(0, Rows).Select(row => string.Join(',', columns.Select(column => Cell(column, row)).Prepend($"{row + 1}"))),
        ];
        return string.Join('\n', lines);

        string Cell(Field column, int row) => column.IsFilled ? column.For(row)[0].Text : Answer(column, row);

        static string Title(Field field) => field.Heading.Name + (field.Heading.Unit?.Typed is { Length: > 0 } unit ? $" [{unit}]" : "");
    }

    /// <summary>Types into the empty cells of a template, in the first so many of its rows.</summary>
    public void Fill(string path, Language language, int rows)
    {
        int table = SheetFile.Load(path).ReadGrids(null)[0].Height - Rows, lines = table - 2 - _blank.Constants.Count;
        Phrasebook words = new(language, _blank.Experiment.Id);
        SheetWording wording = new(_blank, words);
        IEnumerable<Typed> cells =
        [
            .. _blank.Constants.SelectMany((line, i) => Type(line, 0, new CellRange(lines + i, 1))),
            .. _blank.Columns.SelectMany((column, i) =>
                Enumerable.Range(0, rows).SelectMany(row => Type(column, row, new CellRange(table + row, i + 1)))),
        ];
        if (path.EndsWith(".csv", StringComparison.Ordinal))
        {
            TypeInText(path, cells, words.Numbers.DecimalMark);
        }
        else
        {
            TypeInWorkbook(path, cells);
        }

        Typed[] Type(Field field, int row, CellRange cell) =>
            field.IsFilled || Answer(field, row) is not { Length: > 0 } text ? []
            : field.Heading.Word is null ? [new(cell, text, IsNumber: true)]
            : [new(cell, wording.Word(_blank.OptionOf(field.Heading), text), IsNumber: false)];
    }

    private static void TypeInText(string path, IEnumerable<Typed> cells, char mark)
    {
        char separator = mark == ',' ? ';' : ',';
        string outsideQuotes = $"{separator}(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)";
        string[][] lines = [.. File.ReadAllLines(path).Select(line => Regex.Split(line, outsideQuotes))];
        foreach ((CellRange at, string text, bool isNumber) in cells)
        {
            Assert.Equal("", lines[at.Row][at.Column]);
            lines[at.Row][at.Column] = isNumber ? text.Replace('.', mark) : $"\"{text}\"";
        }

        File.WriteAllLines(path, lines.Select(line => string.Join(separator, line)));
    }

    private static void TypeInWorkbook(string path, IEnumerable<Typed> cells)
    {
        using var workbook = SpreadsheetDocument.Open(path, isEditable: true);
        WorkbookPart book = workbook.WorkbookPart!;
        var tab = (WorksheetPart)book.GetPartById(book.Workbook!.Descendants<Xlsx.Sheet>().First().Id!);
        var byAddress = tab.Worksheet!.Descendants<Xlsx.Cell>().ToDictionary(cell => cell.CellReference!.Value!);
        foreach ((CellRange at, string text, bool isNumber) in cells)
        {
            Xlsx.Cell cell = byAddress[at.ToString()];
            Assert.Equal("", cell.InnerText);
            (cell.CellValue, cell.DataType) = (new Xlsx.CellValue(text), isNumber ? Xlsx.CellValues.Number : Xlsx.CellValues.String);
        }
    }

    /// <summary>To three digits, and empty where the example has nothing to say.</summary>
    private string Answer(Field field, int row) =>
        field.Heading.Symbol is not { } symbol ? RunFor(row).Word(_blank.OptionOf(field.Heading)) ?? ""
        : Reading(symbol, RunFor(row)) is { } value ? field.Heading.Unit!.FromSi(value).ToString("G3", CultureInfo.InvariantCulture)
        : "";

    private double? Reading(Symbol symbol, Run run) =>
        _blank is { HasRigRows: false, RigHeadings.Count: > 0 } && symbol.Name is ['h', var tap] ? Line[tap - '1']
        : run.Has(symbol) && (symbol == Quantities.Q || run.Procedure.Givens.Any(given => given.Symbol == symbol)) ? run[symbol]
        : Others.TryGetValue((_blank.Experiment.Id, symbol.Name), out double other) ? other
        : null;

    /// <summary>A run with the row's own fitting or nozzle, where the example has one.</summary>
    private Run RunFor(int row)
    {
        Field? part = _blank.Columns.FirstOrDefault(column => column is { Heading.Word: not null, IsFilled: true });
        Run[] alike = [.. _example.Where(run => part is not null && run.Word(_blank.OptionOf(part.Heading)) == part.For(row)[0].Text)];
        return alike.Length > 0 ? alike[row % alike.Length] : _example[row % _example.Count];
    }

    private sealed record Typed(CellRange At, string Text, bool IsNumber);
}

using System.Text.Json;
using System.Text.Json.Nodes;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Web.Pages;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Labs;

/// <summary>
/// A workbook as the page's grid holds it, in JSON. A cell is its text. One that is more than its text, such as a stored number, a
/// formula or part of a merged cell, says so until it is edited, so that a dropped file reads as it does on the command line.
/// </summary>
internal static class GridSheet
{
    /// <exception cref="InputException">It has too many cells for a page.</exception>
    public static JsonArray Write(IReadOnlyList<Grid> grids)
    {
        Refuse(grids);
        return [.. grids.Select(Write)];
    }

    /// <summary>A sheet that Gradeline lays out, as its CSV would be read.</summary>
    public static JsonArray Write(IEnumerable<IReadOnlyList<TabCell>> records, Phrasebook words) =>
        Write(new SheetFile("", Download.Of("", file => CsvWriter.Write(records, words, file)).Content).ReadGrids());

    /// <exception cref="InputException">It is not what the page sends, or is too large.</exception>
    public static SheetFile Read(string? json)
    {
        try
        {
            JsonArray sheets = JsonNode.Parse(json ?? "[{}]")?.AsArray() ?? [];
            List<Grid> grids = [.. sheets.Select(sheet => Read(sheet ?? new JsonObject(), isOnly: sheets.Count == 1))];
            Refuse(grids);
            return new SheetFile("", []) { Grids = grids };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException)
        {
            throw new InputException(new Message("file.damaged"));
        }
    }

    /// <summary>
    /// A plain number becomes a number of the user's spreadsheet, with its last zeros kept. All else stays as it was typed.
    /// </summary>
    public static IReadOnlyList<TabCell>[] Cells(Grid grid) =>
        [.. Enumerable.Range(0, grid.Height).Select(row => Array.ConvertAll(grid.Row(row), cell =>
            cell.Read(NumberStyle.Unknown) is { Unit: "", Limit: null, IsAmbiguous: false, Number: { IsStopwatch: false } number }
                ? SheetCells.Number(number.Value, SheetCells.DecimalsOf(number.LastDigit))
                : cell.IsEmpty ? default : TabCell.Of(cell.Text)))];

    private static JsonNode Write(Grid grid) => new JsonObject
    {
        ["name"] = grid.Name,
        ["hidden"] = grid.IsHidden,
        ["separator"] = grid.Separator?.ToString(),
        ["hiddenRows"] = Write(grid.HiddenRows),
        ["hiddenColumns"] = Write(grid.HiddenColumns),
        ["document"] = grid.IsDocument,
        ["positions"] = new JsonArray([.. grid.Positions.Select(Write)]),
        ["rows"] = new JsonArray([.. Enumerable.Range(0, grid.Height).Select(row => new JsonArray([.. grid.Row(row).Select(Write)]))]),
    };

    private static JsonArray Write(IReadOnlySet<int> indices) => new([.. indices.Order().Select(index => JsonValue.Create(index))]);

    private static JsonObject? Write(DocumentPosition? position) =>
        position is null ? null : new JsonObject { ["table"] = position.Table, ["number"] = position.Number, ["line"] = position.Line };

    private static JsonNode Write(Cell cell) => cell == Cell.Typed(cell.Text)
        ? JsonValue.Create(cell.Text)
        : new JsonObject { ["text"] = cell.Text, ["kind"] = (int)cell.Kind, ["merged"] = cell.IsMergedCopy, ["formula"] = cell.IsFormula };

    private static Grid Read(JsonNode sheet, bool isOnly)
    {
        string name = (string?)sheet["name"] ?? "";
        Cell[][] rows = [.. ItemsOf(sheet["rows"]).Select(row => ItemsOf(row).Select(Read).ToArray())];
        return new Grid(new Place(null, isOnly ? null : name), rows)
        {
            Name = name,
            IsHidden = (bool?)sheet["hidden"] ?? false,
            Separator = (string?)sheet["separator"] is [var separator] ? separator : null,
            HiddenRows = ReadIndices(sheet["hiddenRows"]),
            HiddenColumns = ReadIndices(sheet["hiddenColumns"]),
            IsDocument = (bool?)sheet["document"] ?? false,
            Positions = [.. ItemsOf(sheet["positions"]).Select(ReadPosition)],
        };
    }

    /// <summary>What an earlier release left in a browser lacks some of the lists.</summary>
    private static JsonArray ItemsOf(JsonNode? list) => list?.AsArray() ?? [];

    private static HashSet<int> ReadIndices(JsonNode? list) => [.. ItemsOf(list).Select(index => (int?)index).OfType<int>()];

    private static DocumentPosition? ReadPosition(JsonNode? position) =>
        position is null ? null : new DocumentPosition((int?)position["table"], (int?)position["number"] ?? 0, (int?)position["line"]);

    private static Cell Read(JsonNode? cell)
    {
        if (cell is not JsonObject kept)
        {
            return Cell.Typed((string?)cell ?? "");
        }

        string text = (string?)kept["text"] ?? "";
        var kind = (CellKind?)(int?)kept["kind"];
        bool isKept = kind is CellKind.Text or CellKind.StoredValue or CellKind.Date or CellKind.Error or CellKind.Uncached;
        Cell own = isKept && text != "" ? new Cell(text, kind!.Value) : Cell.Typed(text);
        return own with { IsMergedCopy = (bool?)kept["merged"] ?? false, IsFormula = (bool?)kept["formula"] ?? false };
    }

    private static void Refuse(IReadOnlyList<Grid> grids)
    {
        if (grids.Count is 0 or > SheetLimits.Worksheets
            || grids.Sum(grid => (long)grid.Height * Math.Max(1, grid.Width)) > WebLimits.GridCells)
        {
            throw new InputException(new Message("web.grid-too-large", WebLimits.GridCells));
        }
    }
}

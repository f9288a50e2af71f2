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
/// A workbook as the page's grid holds it, in JSON. A cell is its text. One that came from a workbook as a stored number, a date or part
/// of a merged cell says so until it is edited, so that a dropped file reads as it does on the command line.
/// </summary>
internal static class GridSheet
{
    /// <exception cref="InputException">It has too many cells for a page.</exception>
    public static JsonArray Write(IReadOnlyList<Grid> grids)
    {
        Refuse(grids);
        return
        [
            .. grids.Select(grid => new JsonObject
            {
                ["name"] = grid.Name,
                ["hidden"] = grid.IsHidden,
                ["separator"] = grid.Separator?.ToString(),
                ["rows"] =
                    new JsonArray([.. Enumerable.Range(0, grid.Height).Select(row => new JsonArray([.. grid.Row(row).Select(Write)]))]),
            }),
        ];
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

    private static JsonNode Write(Cell cell) => cell.IsMergedCopy || cell.Kind is CellKind.StoredValue or CellKind.Date
        ? new JsonObject { ["text"] = cell.Text, ["kind"] = (int)cell.Kind, ["merged"] = cell.IsMergedCopy }
        : JsonValue.Create(cell.Text);

    private static Grid Read(JsonNode sheet, bool isOnly)
    {
        string name = (string?)sheet["name"] ?? "";
        Cell[][] rows = [.. (sheet["rows"]?.AsArray() ?? []).Select(row => (row?.AsArray() ?? []).Select(Read).ToArray())];
        return new Grid(new Place(null, isOnly ? null : name), rows)
        {
            Name = name,
            IsHidden = (bool?)sheet["hidden"] ?? false,
            Separator = (string?)sheet["separator"] is [var separator] ? separator : null,
        };
    }

    private static Cell Read(JsonNode? cell)
    {
        if (cell is not JsonObject kept)
        {
            return Cell.Typed((string?)cell ?? "");
        }

        (string text, var kind) = ((string?)kept["text"] ?? "", (CellKind?)(int?)kept["kind"]);
        Cell own = kind is CellKind.StoredValue or CellKind.Date ? new Cell(text, kind.Value) : Cell.Typed(text);
        return own with { IsMergedCopy = (bool?)kept["merged"] ?? false };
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

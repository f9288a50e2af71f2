using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Jobs.Labs.Workbook;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Recalculation;

namespace Gradeline.Tests.Jobs;

public sealed class WorkbookTests : IDisposable
{
    private const string Friction = "pipe-friction.csv";

    private readonly Scratch _scratch = new();

    public static TheoryData<string> Sheets => Examples.Sheets;

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [MemberData(nameof(Sheets))]
    public void Every_example_is_valid_and_recalculates_to_its_stored_values(string sheet)
    {
        string path = Examples.Write(sheet, _scratch["a.xlsx"], "--lang", "uk");
        using (var package = SpreadsheetDocument.Open(path, isEditable: false))
        {
            OfficeFile.AssertValid(package);
        }

        using XLWorkbook stored = new(path), live = new(path);
        AssertRecalculatesTo(stored, live, live.Worksheets);
    }

    [Theory]
    [MemberData(nameof(Sheets))]
    public void A_changed_reading_gives_the_results_of_a_fresh_run(string sheet)
    {
        string[] lines = File.ReadAllLines(Examples.PathOf(sheet));
        using XLWorkbook live = new(Examples.Write(sheet, _scratch["a.xlsx"]));
        int row = Array.FindLastIndex(lines, line => line != "");
        Regex number = new(lines[row].Contains(';') ? @"(?<=;)[\d,]+" : @"(?<=,)[\d.]+");
        foreach (Match reading in number.Matches(lines[row]).Reverse())
        {
            // One more digit changes it by a few parts in a hundred at most.
            string digit = reading.Value.AsSpan().ContainsAny('.', ',') ? "3" : lines[row].Contains(';') ? ",03" : ".03";
            string[] changed = [.. lines[..row], lines[row].Insert(reading.Index + reading.Length, digit)];
            using XLWorkbook fresh = Workbook(Examples.ExperimentOf(sheet), string.Join('\n', changed));
            if (TypeIn(fresh, live) > 0)
            {
                AssertRecalculatesTo(fresh, live, live.Worksheets.Where(tab => tab.Name is "Results" or "Summary"));
                return;
            }
        }

        Assert.Fail("No reading of the last run reaches the workbook.");
    }

    [Theory]
    [InlineData("colebrook")]
    [InlineData("altshul-10")]
    [InlineData("frenkel-zones")]
    [InlineData("sublayer")]
    public void The_law_the_words_and_the_waters_properties_follow_the_readings(string method)
    {
        string sheet = File.ReadAllText(Examples.PathOf(Friction));
        using XLWorkbook live = Workbook("pipe-friction", sheet, "method=" + method);
        using XLWorkbook fresh =
            Workbook("pipe-friction", sheet.Replace("18.5", "64.5").Replace("\n1,0.25", "\n1,9.25"), "method=" + method);
        IXLCell regime = Under(live, "Regime");
        Assert.Equal("laminar", regime.CachedValue);

        Assert.Equal(2, TypeIn(fresh, live));
        AssertRecalculatesTo(fresh, live, [live.Worksheet("Results")]);
        Assert.Equal("turbulent", regime.Value);
    }

    [Fact]
    public void Readings_stay_as_typed_and_results_are_JSONs_own()
    {
        using XLWorkbook workbook = new(Examples.Write(Friction, _scratch["a.xlsx"]));
        double[] factors = Tool.Run("lab", "run", "pipe-friction", Examples.PathOf(Friction), "--json").Values("lambda");
        IXLCell factor = Under(workbook, "Darcy friction factor");

        Assert.Equal(
            [0.25, 51.1, 50.7, 51, 897, 889],
            workbook.Worksheet(1).LastRowUsed()!.RowAbove(8).CellsUsed().Skip(1).Select(cell => cell.GetDouble()));
        Assert.StartsWith("AVERAGE('Readings'!C", Under(workbook, "Time").FormulaA1);
        Assert.All(factors.Index(), run => Assert.Equal(run.Item, factor.CellBelow(run.Index).GetDouble(), tolerance: 1e-15));
        Assert.Equal(factors.Average(), factor.CellBelow(factors.Length).GetDouble(), tolerance: 1e-15);
        Assert.Contains(workbook.Worksheet("Chart data").CellsUsed(), cell => cell.FormulaA1 == $"'Results'!{factor.Address}");
    }

    [Theory]
    [MemberData(nameof(Sheets))]
    public void The_workbook_is_a_sheet_that_gives_the_same_results_and_uncertainties(string sheet)
    {
        Outcome Run(string path) => Tool.Run("lab", "run", Examples.ExperimentOf(sheet), path, "--json");
        static IEnumerable<double> Numbers(Outcome outcome) =>
            from run in outcome.Json["runs"]!.AsArray()
            from quantity in run!.AsObject().Select(each => each.Value).OfType<JsonObject>()
            from member in new[] { "value", "u" }
            select (double)quantity[member]!;
        Outcome first = Run(Examples.PathOf(sheet));

        foreach (string language in new[] { "en", "uk", "ru" })
        {
            Outcome again = Run(Examples.Write(sheet, _scratch["a.xlsx"], "--lang", language));
            Assert.Empty(again.Warnings.Except(first.Warnings));
            Assert.Equal(Numbers(first), Numbers(again), (a, b) => Math.Abs(a - b) <= (1e-9 * Math.Abs(a)) + 1e-14);
        }
    }

    [Fact]
    public void A_users_text_is_never_a_formula()
    {
        string sheet = $"=2+2\n{Reference.Constants}run,Q [L/s],dh [mm],note\n1,0.1,70,=1+1\n2,0.2,240,@SUM(A1)\n";
        using XLWorkbook workbook = Workbook("pipe-friction", sheet, "-o", _scratch["runs.csv"]);

        Assert.Equal(
            ["=2+2", "=1+1", "@SUM(A1)"],
            workbook.Worksheet(1).CellsUsed(cell => cell.Style.IncludeQuotePrefix).Select(cell => cell.GetText()));
        Assert.DoesNotContain(workbook.Worksheet(1).CellsUsed(), cell => cell.HasFormula);
        Assert.EndsWith(",'=1+1", File.ReadAllLines(_scratch["runs.csv"])[1]);
    }

    [Fact]
    public void A_long_log_is_whole_in_both_formats_and_says_where_its_formulas_end()
    {
        const int Runs = RunRows.MostLive + 2;
        string sheet = _scratch.Write("log.csv", Reference.Bench([.. Enumerable.Range(0, Runs).Select(i => 5000.0 + i)]));
        Tool.Run("lab", "run", "pipe-friction", sheet, "-o", _scratch["a.xlsx"], "-o", _scratch["a.csv"]);
        using var package = SpreadsheetDocument.Open(_scratch["a.xlsx"], isEditable: false);
        var results = package.WorkbookPart!.GetPartById("tab2").Xml();

        Assert.Equal(1 + Runs, File.ReadLines(_scratch["a.csv"]).Count());
        Assert.Contains("Only the first 5000 runs", results.Value);
        Assert.Equal([true, false, false, true], results.All("row").TakeLast(4).Select(row => row.All("f").Any()));
    }

    [Theory]
    [MemberData(nameof(Sheets))]
    public void CSV_has_every_run_with_its_results_unrounded(string sheet)
    {
        JsonArray runs = Tool
            .Run("lab", "run", Examples.ExperimentOf(sheet), Examples.PathOf(sheet), "--json", "-o", _scratch["a.csv"], "--lang", "ru")
            .Json["runs"]!.AsArray();
        string[][] rows = [.. File.ReadLines(_scratch["a.csv"]).Skip(1).Select(line => line.Split(';'))];

        Assert.Equal(runs.Select(run => (string)run!["run"]!), rows.Select(cells => cells[0].Trim('"')));
        IEnumerable<string> values = runs[^1]!.AsObject().Select(each => each.Value).OfType<JsonObject>()
            .Select(each => ((double)each["value"]!).ToString("G15", CultureInfo.InvariantCulture).Replace('.', ','));
        Assert.NotEmpty(values.Intersect(rows[^1]));
    }

    private static IXLCell Under(XLWorkbook workbook, string heading) => workbook.Worksheet("Results")
        .CellsUsed(cell => !cell.HasFormula && cell.Value.IsText && cell.GetText().StartsWith(heading, StringComparison.Ordinal))
        .First().CellBelow();

    private XLWorkbook Workbook(string experiment, string sheet, params string[] arguments)
    {
        string path = _scratch[$"{Guid.NewGuid():N}.xlsx"];
        Outcome outcome = Tool.Run(["lab", "run", experiment, _scratch.Write("changed.csv", sheet), "-o", path, .. arguments]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return new XLWorkbook(path);
    }
}

using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Core.Drawings;
using Gradeline.Core.Text;
using Gradeline.Jobs.Labs;
using Gradeline.Jobs.Templates;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Virtual;
using Gradeline.Reports.Drawings;
using Gradeline.Reports.Spreadsheets;
using Gradeline.Web.Pages;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Labs;

/// <summary>A lab's page.</summary>
/// <param name="Experiment">Whose.</param>
/// <param name="Rig">The one that is chosen.</param>
/// <param name="Sheet">What its grid starts with, unless the browser has kept what was typed.</param>
internal sealed record LabForm(Experiment Experiment, Rig? Rig, JsonArray Sheet)
{
    /// <summary>For a page whose readings come from a virtual bench.</summary>
    public Stand? Stand { get; init; }
}

/// <summary>A sheet's outcome, and how its columns were read.</summary>
internal sealed record LabOutcome(Experiment Experiment, Outcome Outcome, IReadOnlyList<ColumnReading> Columns);

internal static class LabRoutes
{
    public static Experiment ExperimentOf(Exchange exchange)
    {
        Experiment experiment = ExperimentList.Find(exchange.Id);
        exchange.Speak(experiment.Id);
        return experiment;
    }

    public static Task Schematic(Exchange exchange)
    {
        Experiment experiment = ExperimentOf(exchange);
        Drawing drawing = experiment.Schematic(new Rehearsal(new Stand(experiment, null, []).Sheet).Setup);
        return exchange.Send("image/svg+xml", Encoding.UTF8.GetBytes(SvgDrawing.Draw(drawing, exchange.Words)));
    }

    public static async Task Page(Exchange exchange)
    {
        (Experiment experiment, Rig? rig) = (ExperimentOf(exchange), exchange.Rig);
        JsonArray sheet = await exchange.Run(_ => exchange["example"] is not null
            ? GridSheet.Write(Embedded.Sheet("lab", experiment.Id).ReadGrids())
            : GridSheet.Write(MakeTemplate.Run(experiment.Id, rig?.Name, [], [], exchange.Words).Records!.Value, exchange.Words));
        await exchange.Show<LabPage, LabForm>(new(experiment, rig, sheet));
    }

    public static async Task Run(Exchange exchange)
    {
        Experiment experiment = ExperimentOf(exchange);
        if (exchange[Replies.Format] is not null)
        {
            await exchange.Reply(experiment.Id, _ => Compute(experiment, exchange).Outcome);
            return;
        }

        await exchange.Show<LabParts, LabOutcome>(await exchange.Run(_ =>
        {
            LabOutcome lab = Compute(experiment, exchange);
            return lab with { Outcome = lab.Outcome.Written() };
        }));
    }

    public static async Task Open(Exchange exchange) =>
        await exchange.SendJson(
            await exchange.Run(_ => GridSheet.Write([.. exchange.Uploads.Take(1).SelectMany(file => file.ReadGrids())])));

    public static async Task Save(Exchange exchange)
    {
        string name = ExperimentOf(exchange).Id + "-readings";

        // The worksheet that is shown comes first, and is the one that a CSV holds.
        List<Grid> grids = [.. GridSheet.Read(exchange["sheet"]).ReadGrids().OrderBy(grid => grid.Name != exchange["shown"])];
        Tab TabOf(Grid grid, int i) => new(grid.Name == "" ? $"{exchange.Words["template.tab"]} {i + 1}" : grid.Name, GridSheet.Cells(grid))
        {
            Widths = [32, .. Enumerable.Repeat(18.0, grid.Width)],
        };
        Download file = await exchange.Run(_ => exchange[Replies.Format] == "csv"
            ? Download.Of(
                name + ".csv",
                text => CsvWriter.Write(SheetCells.AsText(GridSheet.Cells(grids[0]), exchange.Words), exchange.Words, text))
            : Download.Of(name + ".xlsx", book => XlsxWriter.Write(new Spreadsheet([.. grids.Select(TabOf)]), book)));
        await file.Send(exchange);
    }

    private static LabOutcome Compute(Experiment experiment, Exchange exchange)
    {
        SheetFile file = GridSheet.Read(exchange["sheet"]);
        SheetOptions options = new() { Rows = exchange["rows"], Decimal = exchange["decimal"], Worksheet = exchange["worksheet"] };
        LabResult? result = null;
        var outcome = Outcome.Of(() =>
        {
            result = LabRunner.Run(
                experiment, file, new() { Rig = exchange.Rig?.Name, Sheet = options with { Columns = ColumnReading.Chosen(exchange) } });
            IEnumerable<Message> placed = result.Analysis.LeftOut.Where(each => !each.IsExpected).Select(each => each.Reason)
                .Concat(result.Analysis.Findings.Where(finding => finding.IsWarning).Select(finding => finding.Message));
            return new(
                RunLab.Of(result, exchange.Words),
                [
                    .. placed.Where(each => each.Place?.Row is not null).DistinctBy(each => each.Place)
                        .Select(each => new Flaw(each) { IsMild = true }),
                ]);
        });

        // A blank sheet is where everyone starts, and no fault of theirs.
        bool isBlank = exchange["untouched"] is not null && outcome.Report is null;
        return new(
            experiment,
            isBlank ? new(null, [new Flaw(new Message("web.no-readings")) { IsMild = true }]) : outcome,
            ColumnReading.All(experiment, file, options, result).ConvertAll(
                column => column with { Meant = experiment.Vocabulary.Find(exchange[column.MeaningField] ?? "") }));
    }
}

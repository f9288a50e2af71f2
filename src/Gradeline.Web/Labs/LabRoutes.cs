using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Core.Drawings;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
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
            await exchange.Reply(experiment.Id, _ => new PostedSheet(experiment, exchange).Compute().Outcome);
            return;
        }

        await exchange.Show<LabParts, LabOutcome>(await exchange.Run(_ =>
        {
            LabOutcome lab = new PostedSheet(experiment, exchange).Compute();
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
}

using Gradeline.Core.Text;
using Gradeline.Jobs.Marking;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Languages;
using Gradeline.Web.Pages;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Marking;

internal static class MarkingRoutes
{
    public const string OfExample = "pipe-friction";

    public static Task Page(Exchange exchange) => exchange.Show<MarkingPage, IReadOnlyList<Experiment>>(ExperimentList.All);

    public static Task Mark(Exchange exchange)
    {
        bool isExample = exchange.Uploads.Count == 0 && exchange["example"] is not null;
        Experiment experiment = ExperimentList.Find(isExample ? OfExample : exchange["experiment"] ?? "");
        Phrasebook words = exchange.Speak(experiment.Id);
        List<SheetFile> files =
            isExample ? [.. Embedded.Examples("class").Select(name => Embedded.Sheet("class", name))] : exchange.Uploads;
        LabRequest request = new()
        {
            Rig = exchange.Rig?.Name,
            Settings = exchange["method"] is { } method && experiment.Options.Contains(Bench.MethodOption) ? ["method=" + method] : [],
        };
        return exchange.Reply(experiment.Id + "-marks", _ =>
        {
            if (files.Count is 0 or > WebLimits.Sheets)
            {
                return new(null, [new Flaw(new Message("web.no-sheets", WebLimits.Sheets)) { IsMild = files.Count == 0 }]);
            }

            CheckLabs job = new(
                experiment.Id,
                [.. files.Select(file => (file.Name, (Func<SheetFile>)(() => file)))],
                request,
                exchange["hints"] is not null,
                words);
            return new(job.Summary(), []) { Pages = [.. job.Pages()] };
        });
    }
}

using Gradeline.Web.Serving;

namespace Gradeline.Web.Pages;

/// <summary>Answers a form with its outcome, or with its report as a file if a download's button was pressed.</summary>
internal static class Replies
{
    /// <summary>The field of a download's button. No variable has such a name.</summary>
    public const string Format = "as-file";

    /// <summary>The format that holds each student's feedback.</summary>
    public const string Feedback = "feedback";

    public static readonly string[] Formats = ["docx", "xlsx", "pdf", "html", "csv", "svg", "json", "txt"];

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(200);

    /// <param name="exchange">The request.</param>
    /// <param name="name">Of a download, without its ending.</param>
    /// <param name="job">Gets a way to tell its progress, which throws once it is to stop.</param>
    public static async Task Reply(this Exchange exchange, string name, Func<Action<double>, Outcome> job)
    {
        string? format = exchange[Format];
        double done = 0;
        Task<(Outcome Outcome, Download? File)> work = exchange.Run(stop =>
        {
            var outcome = Outcome.Of(() => job(share =>
            {
                stop.ThrowIfCancellationRequested();
                done = share;
            }));
            return format is null || outcome.Report is null ? (outcome.Written(), null) : (outcome, Download.Of(outcome, format, name));
        });
        while (await Task.WhenAny(work, Task.Delay(Tick)) != work)
        {
            await (format is null && done > 0 ? exchange.ShowProgress(done) : Task.CompletedTask);
        }

        (Outcome result, Download? file) = await work;
        await (file is null ? exchange.Show<OutcomeParts, Outcome>(result) : file.Send(exchange));
    }
}

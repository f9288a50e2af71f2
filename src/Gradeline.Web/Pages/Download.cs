using System.IO.Compression;
using Gradeline.Core.Text;
using Gradeline.Jobs.Output;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Pages;

/// <summary>A file for the browser to save. Several figures or pages come as one archive.</summary>
internal sealed record Download(string Name, byte[] Content)
{
    /// <exception cref="InputException">There is no such format, or it cannot be written here.</exception>
    public static Download Of(Outcome outcome, string format, string name)
    {
        if (format == Replies.Feedback)
        {
            return Archive(
                name + "-feedback", outcome.Pages.Select(each => (each.Name, ReportFormat.For(each.Name).Files(each.Page).Single())));
        }

        var kind = ReportFormat.For($"{name}.{format}");
        List<Action<Stream>> files = [.. kind.Files(outcome.Report!)];
        return files.Count == 0 ? throw new InputException(new Message("output.no-figures"))
            : kind.IsNumbered ? Archive(
                name + "-figures", files.Select((write, i) => (FormattableString.Invariant($"{name}-{i + 1}{kind.Extension}"), write)))
            : Of(name + kind.Extension, files[0]);
    }

    public static Download Of(string name, Action<Stream> write)
    {
        using MemoryStream content = new();
        write(content);
        return new Download(name, content.ToArray());
    }

    public Task Send(Exchange exchange) => exchange.Send("application/octet-stream", Content, Name);

    private static Download Archive(string name, IEnumerable<(string Name, Action<Stream> Write)> files) => Of(name + ".zip", stream =>
    {
        using ZipArchive archive = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach ((string each, Action<Stream> write) in files)
        {
            using Stream entry = archive.CreateEntry(each).Open();
            entry.Write(Of(each, write).Content);
        }
    });
}

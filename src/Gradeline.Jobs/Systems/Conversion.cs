using Gradeline.Core.Text;
using Gradeline.Jobs.Output;
using Gradeline.Networks.Epanet;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;
using Gradeline.Networks.Systems;
using Gradeline.Reports.Documents;

namespace Gradeline.Jobs.Systems;

/// <summary>A system written again in either format, with a warning of whatever that cannot hold.</summary>
/// <param name="file">As it was read.</param>
/// <param name="network">The same, with any unknown found.</param>
/// <param name="outputs">The names of the files that are asked for.</param>
internal sealed class Conversion(NetworkFile file, Network network, IReadOnlyList<string> outputs)
{
    public const string Epanet = ".inp", Own = ".yaml";

    public static bool IsAskedBy(string path) => ReportFormat.ExtensionOf(path) is Epanet or Own;

    public Report AddTo(Report report)
    {
        Dictionary<string, Action<TextWriter>> writers = [];
        List<Notice> warnings = [.. report.Warnings];
        foreach (string path in outputs.Where(IsAskedBy).DistinctBy(ReportFormat.ExtensionOf))
        {
            string format = ReportFormat.ExtensionOf(path);
            InpTranslation? translation = format == Epanet ? new(network) : null;
            writers[format] = translation is null
                ? page => new SystemWriter(network, page).Write()
                : page => new InpWriter(translation, page).Write();
            List<Message> losses = [.. file.Unread, .. translation?.Losses ?? SystemWriter.Losses(network)];
            losses.AddRange(file.Unknown is { Question: var asked } ? [new Message("loss.unknown", asked.Owner, asked.Name)] : []);
            warnings.AddRange(losses.Count > 0 ? [new Notice(new Message("loss.heading", path), losses, IsWarning: true)] : []);
        }

        return report with { Warnings = warnings, Conversions = writers };
    }
}

using Gradeline.Core.Text;
using Gradeline.Reports.Documents;

namespace Gradeline.Jobs.Output;

/// <summary>A file to write a report to. It is never an input, and an existing one is replaced only by a complete one.</summary>
internal sealed class OutputFile
{
    private const int MostLinks = 40;

    private readonly ReportFormat _format;
    private readonly string _target;

    /// <summary>Checks all that can be known before the work is done.</summary>
    public OutputFile(string path, IEnumerable<string> inputs)
    {
        (Name, _format, _target) = (path, ReportFormat.For(path), Resolve(path));

        // Windows and macOS ignore case, and elsewhere nobody wants two such files side by side.
        Message? problem =
            inputs.Any(input => input != "" && Resolve(input).Equals(_target, StringComparison.OrdinalIgnoreCase))
                ? new Message("output.is-input")
            : Directory.Exists(_target) ? new Message("output.is-folder")
            : !Directory.Exists(Path.GetDirectoryName(_target)) ? new Message("output.no-folder")
            : null;
        if (problem is not null)
        {
            throw new InputException(problem.At(new Place(path)));
        }
    }

    public string Name { get; }

    public void Write(Report report) => Write(file => _format.Write(report, file));

    public void Write(Action<Stream> content)
    {
        string draft = Path.Combine(Path.GetDirectoryName(_target)!, $".gradeline-{Guid.NewGuid():N}.tmp");
        try
        {
            using (FileStream file = new(draft, FileMode.CreateNew, FileAccess.Write))
            {
                content(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, _target, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new Message("output.cannot-write").At(new Place(Name)));
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    /// <summary>The full path with every link in it followed.</summary>
    private static string Resolve(string path, int linksFollowed = 0)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent || linksFollowed > MostLinks)
        {
            return full;
        }

        string folder = Resolve(parent, linksFollowed), here = Path.Combine(folder, Path.GetFileName(full));
        return new FileInfo(here).LinkTarget is { } target ? Resolve(Path.Combine(folder, target), linksFollowed + 1) : here;
    }
}

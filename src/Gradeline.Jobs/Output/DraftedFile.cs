using Gradeline.Core.Text;

namespace Gradeline.Jobs.Output;

/// <summary>A file that is written beside its place and then moved there, so that only a complete one replaces an old one.</summary>
internal sealed class DraftedFile
{
    private const int MostLinks = 40;

    private readonly string _target;
    private readonly string _draft;

    /// <summary>Refuses a place that is an input, or where no file can be.</summary>
    public DraftedFile(string name, IEnumerable<string> inputs)
    {
        (Name, _target) = (name, Resolve(name));

        // Windows and macOS ignore case, and elsewhere nobody wants two such files side by side.
        Message? problem =
            inputs.Any(input => input != "" && Resolve(input).Equals(_target, StringComparison.OrdinalIgnoreCase))
                ? new Message("output.is-input")
            : Directory.Exists(_target) ? new Message("output.is-folder")
            : !Directory.Exists(Path.GetDirectoryName(_target)) ? new Message("output.no-folder")
            : null;
        if (problem is not null)
        {
            throw new InputException(problem.At(new Place(name)));
        }

        _draft = Path.Combine(Path.GetDirectoryName(_target)!, $".gradeline-{Guid.NewGuid():N}.tmp");
    }

    public string Name { get; }

    public void Draft(Action<Stream> content) => Try("output.cannot-write", () =>
    {
        using FileStream file = new(_draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        content(file);
        file.Flush(flushToDisk: true);
    });

    /// <summary>Word and Excel lock the files that they have open.</summary>
    public void CheckFree()
    {
        if (File.Exists(_target))
        {
            Try("output.in-use", () => File.Open(_target, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose());
        }
    }

    public void Replace() => Try("output.cannot-write", () => File.Move(_draft, _target, overwrite: true));

    public void Discard()
    {
        if (File.Exists(_draft))
        {
            File.Delete(_draft);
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

    private void Try(string failure, Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new Message(error is IOException ? failure : "output.not-allowed").At(new Place(Name)));
        }
    }
}

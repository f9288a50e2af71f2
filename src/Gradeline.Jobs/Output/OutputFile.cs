using System.Runtime.InteropServices;
using Gradeline.Core.Text;
using Gradeline.Reports.Documents;

namespace Gradeline.Jobs.Output;

/// <summary>What one <c>-o</c> asks for: a file, or a file for each figure.</summary>
internal sealed class OutputFile
{
    private readonly string _path;
    private readonly IReadOnlyList<string> _inputs;
    private readonly ReportFormat _format;

    /// <summary>Checks all that can be known before the work is done.</summary>
    public OutputFile(string path, IEnumerable<string> inputs)
    {
        (_path, _inputs, _format) = (path, [.. inputs], ReportFormat.For(path));
        _ = Target(0);
        _format.Check?.Invoke();
    }

    /// <summary>Writes every output that can be written, since one that is open in Word is no reason to go without the others.</summary>
    public static (List<string> Written, List<Message> Problems) WriteAll(IEnumerable<OutputFile> outputs, Report report)
    {
        (List<string> written, List<Message> problems) = ([], []);
        foreach (OutputFile output in outputs)
        {
            try
            {
                written.AddRange(output.Write(report));
            }
            catch (InputException refusal)
            {
                problems.AddRange(refusal.Problems.Select(problem => problem.At(problem.Place ?? new Place(output._path))));
            }
        }

        return (written, problems);
    }

    /// <summary>A file for each report, in a folder that is made if it is not there.</summary>
    public static void WriteInto(string folder, IEnumerable<(string Name, Report Report)> reports, IReadOnlyList<string> inputs)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(new Message("output.no-folder-made").At(new Place(folder)));
        }

        foreach ((string name, Report report) in reports)
        {
            // Only an input of the same name could be the same file, and a class has hundreds.
            IEnumerable<string> namesakes = inputs.Where(input => Path.GetFileName(input).Equals(name, StringComparison.OrdinalIgnoreCase));
            new OutputFile(Path.Combine(folder, name), namesakes).Write(report);
        }
    }

    /// <returns>The names of the files written.</returns>
    public List<string> Write(Report report) => Write([.. _format.Files(report)]);

    /// <summary>No file is replaced until all are complete, and all are free to be replaced.</summary>
    public List<string> Write(params IReadOnlyList<Action<Stream>> contents)
    {
        List<DraftedFile> files = [.. contents.Select((_, index) => Target(index))];

        void DiscardAll() => files.ForEach(file => file.Discard());

        // Ctrl+C ends the process without running any "finally".
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => DiscardAll());
        using var stop = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => DiscardAll());
        try
        {
            files.ForEach(file => file.Draft(contents[files.IndexOf(file)]));
            files.ForEach(file => file.CheckFree());
            files.ForEach(file => file.Replace());
        }
        finally
        {
            DiscardAll();
        }

        return files.Count > 0 ? files.ConvertAll(file => file.Name) : throw new InputException(new Message("output.no-figures"));
    }

    private DraftedFile Target(int index) =>
        new(_format.IsNumbered ? $"{Path.ChangeExtension(_path, null)}-{index + 1}{Path.GetExtension(_path)}" : _path, _inputs);
}

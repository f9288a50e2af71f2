using System.Text;
using Gradeline.Reports.Terminal;

namespace Gradeline.Cli;

/// <summary>Standard output and standard error, as UTF-8 in every locale.</summary>
/// <param name="Output">For the report.</param>
/// <param name="Error">For warnings and errors.</param>
/// <param name="Width">The report's width.</param>
/// <param name="ErrorWidth">Unlimited in a pipe or a log, where a message should be one line that can be searched.</param>
internal sealed record Streams(Stream Output, Stream Error, int Width = TerminalText.StandardWidth, int ErrorWidth = int.MaxValue)
{
    /// <summary>How long a job may take before its progress is shown. For ever, where standard error is no terminal.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.MaxValue;

    /// <summary>Whether a person reads the output, and not a program.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>Reads a typed line, or null at the end of the input. Absent unless a person can see a question and answer it.</summary>
    public Func<string?>? ReadLine { get; init; }

    public void Print(Action<TerminalText> write) => Write(Output, Width, write);

    public void Complain(Action<TerminalText> write) => Write(Error, ErrorWidth, write);

    private static void Write(Stream stream, int width, Action<TerminalText> write)
    {
        using StreamWriter writer = new(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true);
        write(new TerminalText(writer, width));
    }
}

using System.Diagnostics;
using System.Text;

namespace Gradeline.Cli;

/// <summary>A bar that appears only once a run proves long, and is wiped when that ends.</summary>
/// <param name="terminal">Standard error, where a person is watching it.</param>
/// <param name="patience">How long a run may take before the bar appears.</param>
internal sealed class ProgressBar(Stream terminal, TimeSpan patience) : IDisposable
{
    private const int Cells = 40, Length = Cells + 8;

    private readonly long _start = Stopwatch.GetTimestamp();
    private int _shown = -1;

    public void Show(double share)
    {
        int percent = (int)(100 * share);
        if (percent != _shown && Stopwatch.GetElapsedTime(_start) >= patience)
        {
            _shown = percent;
            Write(FormattableString.Invariant($"[{new string('#', percent * Cells / 100),-Cells}] {percent,3} %"));
        }
    }

    public void Dispose()
    {
        if (_shown >= 0)
        {
            Write(new string(' ', Length) + '\r');
        }
    }

    private void Write(string line) => terminal.Write(Encoding.UTF8.GetBytes('\r' + line));
}

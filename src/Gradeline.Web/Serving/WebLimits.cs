namespace Gradeline.Web.Serving;

/// <summary>What the page takes on. The command line has wider limits.</summary>
internal sealed record WebLimits
{
    /// <summary>A browser gives each cell of the grid a text box.</summary>
    public const int GridCells = 20_000;

    public const int Sheets = 500;

    public int UploadMegabytes { get; init; } = 20;

    public TimeSpan RunTime { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>More than the cores, so that a few long runs do not hold up the short ones.</summary>
    public int RunsAtOnce { get; init; } = Environment.ProcessorCount + 2;

    public int RunsWaiting { get; init; } = 100;
}

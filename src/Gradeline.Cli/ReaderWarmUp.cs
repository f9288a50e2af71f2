using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Cli;

/// <summary>A short run is mostly the loading of code. Another core loads the reader's while the arguments are parsed.</summary>
internal static class ReaderWarmUp
{
    private static ReadOnlySpan<byte> Sample => "Pipe of 10 mm\nd [mm],10 ± 0.1\n\nrun,time1 [s],h1 [mm]\n1,37.8,923\n2,53,959\n"u8;

    public static void Start(string[] arguments)
    {
        if (arguments is ["lab", "run" or "check", ..])
        {
            Thread thread = new(() => _ = new Workbook(new SheetFile("", Sample.ToArray()), new SheetOptions())) { IsBackground = true };
            thread.Start();
        }
    }
}

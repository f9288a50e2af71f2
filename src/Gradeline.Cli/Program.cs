using System.Globalization;
using System.Text;
using Gradeline.Cli;
using Gradeline.Reports.Terminal;

ReaderWarmUp.Start(args);
UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
Encoding? legacy = null;
if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
{
    // A Windows console starts in a code page that has no λ, and keeps whichever it is left in.
    (legacy, Console.OutputEncoding) = (Console.OutputEncoding, utf8);
}

try
{
    const int Narrowest = 60, Widest = 130;
    int width = Console.IsOutputRedirected ? TerminalText.StandardWidth : Math.Clamp(Console.WindowWidth - 1, Narrowest, Widest);
    using Stream output = Console.OpenStandardOutput(), error = Console.OpenStandardError();
    Streams streams = new(output, error, width, Console.IsErrorRedirected ? int.MaxValue : width)
    {
        IsTerminal = !Console.IsOutputRedirected,
        ReadLine = Console.IsInputRedirected || Console.IsErrorRedirected ? null : Keyboard.ReadLine,
        Patience = Console.IsErrorRedirected ? TimeSpan.MaxValue : TimeSpan.FromSeconds(0.5),
    };
    return new Application(streams, CultureInfo.CurrentUICulture.Name).Run(args is [] && ServeCommand.WasDoubleClicked ? ["serve"] : args);
}
finally
{
    if (legacy is not null)
    {
        Console.OutputEncoding = legacy;
    }
}

/// <summary>Declared here because ASP.NET Core would otherwise make it public.</summary>
internal static partial class Program;

using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using Gradeline.Core.Text;
using Gradeline.Reports.Languages;
using Gradeline.Web.Serving;

namespace Gradeline.Cli;

/// <summary><c>serve</c>: starts the page's server, says where it is, and waits.</summary>
internal static class ServeCommand
{
    /// <summary>Whether Windows made a console for this program alone, as it does for a double click.</summary>
    public static bool WasDoubleClicked =>
        OperatingSystem.IsWindows() && !Console.IsOutputRedirected && GetConsoleProcessList(new int[2], 2) == 1;

    public static void Run(Grammar grammar, Arguments arguments, Streams streams, Phrasebook words)
    {
        string? typed = arguments.Last(grammar.Port);
        int port = arguments.Words.Count > 0 ? throw new InputException(new Message("serve.usage"))
            : typed is null ? Server.UsualPort
            : ushort.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out ushort number) ? number
            : throw new InputException(new Message("serve.usage"));
        bool isForClassroom = arguments.Has(grammar.Classroom);
        using Server server = Start(port, isForClassroom, words.Language);
        streams.Print(text =>
        {
            text.Line(words["serve.at", server.Address.ToString()].ToString());
            foreach (Uri address in isForClassroom ? server.NetworkAddresses : [])
            {
                text.Line(words["serve.for-class", address.ToString()].ToString());
            }

            text.Paragraph(words["serve.how-to-stop"]);
        });
        if (streams.IsTerminal && !arguments.Has(grammar.NoBrowser))
        {
            Open(server.Address);
        }

        server.Wait();
    }

    /// <summary>After a double click nobody could read a refusal, since the window would close on it. Any free port will do then.</summary>
    private static Server Start(int port, bool isForClassroom, Language language)
    {
        try
        {
            return new Server(port, isForClassroom, language);
        }
        catch (InputException) when (WasDoubleClicked)
        {
            return new Server(0, isForClassroom, language);
        }
    }

    private static void Open(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.ToString()) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser to open, and the address has been printed.
        }
    }

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetConsoleProcessList([Out] int[] processes, int most);
}

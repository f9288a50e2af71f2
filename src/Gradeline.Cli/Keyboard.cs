using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Gradeline.Cli;

/// <summary>The terminal's input, in which a unit may be typed in Cyrillic.</summary>
internal static class Keyboard
{
    private static readonly Lazy<TextReader> Input = new(Open);

    /// <summary>Null at the end of the input.</summary>
    public static string? ReadLine() => Input.Value.ReadLine();

    private static TextReader Open()
    {
        if (OperatingSystem.IsWindows())
        {
            // The console's own code page may lack the letters.
            Console.InputEncoding = Encoding.Unicode;
            return Console.In;
        }

        // The terminal itself edits and echoes the line, whatever the locale and wherever standard output goes.
        return new StreamReader(new FileStream(new SafeFileHandle(0, ownsHandle: false), FileAccess.Read), Encoding.UTF8);
    }
}

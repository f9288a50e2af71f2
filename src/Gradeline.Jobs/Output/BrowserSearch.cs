using Gradeline.Core.Text;

namespace Gradeline.Jobs.Output;

/// <summary>Looks for Edge, Chrome or Chromium: in the setting, then on the PATH, then where their installers put them.</summary>
/// <param name="setting">Gives an environment variable.</param>
/// <param name="exists">Whether there is a file at a path.</param>
internal sealed class BrowserSearch(Func<string, string?> setting, Func<string, bool> exists)
{
    public const string Setting = "GRADELINE_BROWSER";

    private static readonly string[] Commands =
    [
        "msedge", "microsoft-edge", "microsoft-edge-stable", "chrome", "google-chrome", "google-chrome-stable", "chromium",
        "chromium-browser",
    ];

    /// <summary>A setting that names nothing is refused, and not passed over: its owner meant that browser.</summary>
    public string Find() => setting(Setting)?.Trim().Trim('"') is { Length: > 0 } chosen
        ? OnPath(chosen).Prepend(InBundle(Path.GetFullPath(chosen))).FirstOrDefault(exists)
            ?? throw new InputException(new Message("pdf.bad-setting", Setting, chosen))
        : Commands.SelectMany(OnPath).Concat(UsualPlaces()).FirstOrDefault(exists)
            ?? throw new InputException(new Message("pdf.no-browser", Setting));

    /// <summary>On macOS an application is a folder, with the program inside.</summary>
    private static string InBundle(string path) => Path.TrimEndingDirectorySeparator(path) is [.., '.', 'a', 'p', 'p'] bundle
        ? Path.Combine(bundle, "Contents", "MacOS", Path.GetFileNameWithoutExtension(bundle))
        : path;

    /// <summary>A relative entry would run whatever lies beside a sheet that someone sent.</summary>
    private IEnumerable<string> OnPath(string command) =>
        from entry in (setting("PATH") ?? "").Split(Path.PathSeparator)
        let folder = entry.Trim('"')
        where Path.IsPathFullyQualified(folder)
        select Path.Combine(folder, OperatingSystem.IsWindows() && !Path.HasExtension(command) ? command + ".exe" : command);

    private IEnumerable<string> UsualPlaces()
    {
        string[] windowsFolders = ["ProgramFiles(x86)", "ProgramFiles", "LOCALAPPDATA"];
        string[] windows =
            [@"Microsoft\Edge\Application\msedge.exe", @"Google\Chrome\Application\chrome.exe", @"Chromium\Application\chrome.exe"];
        string[] macFolders = ["/Applications", setting("HOME") + "/Applications"], mac = ["Microsoft Edge", "Google Chrome", "Chromium"];
        return
        [
            .. windows.SelectMany(program => windowsFolders.Select(setting).OfType<string>().Select(folder => $@"{folder}\{program}")),
            .. mac.SelectMany(name => macFolders.Select(folder => InBundle($"{folder}/{name}.app"))),
            "/opt/microsoft/msedge/msedge", "/opt/google/chrome/chrome", "/usr/bin/chromium", "/snap/bin/chromium",
            "/usr/bin/chromium-browser",
        ];
    }
}

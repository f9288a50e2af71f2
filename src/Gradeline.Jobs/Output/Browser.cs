using System.ComponentModel;
using System.Diagnostics;
using Gradeline.Core.Text;

namespace Gradeline.Jobs.Output;

/// <summary>Prints a page as PDF with an installed browser, which sets formulas and Cyrillic with no layout code of ours.</summary>
/// <param name="Program">Its full path.</param>
internal sealed record Browser(string Program)
{
    private const int PollMilliseconds = 100, ClosingMilliseconds = 2000;

    /// <summary>No window, questions or keyring, and no network: every name fails to resolve, in the new spelling and the old.</summary>
    private static readonly string[] Flags =
    [
        "--headless", "--disable-gpu", "--no-first-run", "--no-default-browser-check", "--disable-extensions", "--password-store=basic",
        "--use-mock-keychain", "--host-resolver-rules=MAP * ^NOTFOUND, MAP * ~NOTFOUND", "--no-proxy-server", "--no-pings",
        "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-breakpad", "--disable-quic",
        "--no-pdf-header-footer", "--print-to-pdf-no-header", "--generate-pdf-document-outline",
    ];

    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(90);

    public static Browser Find() => new(new BrowserSearch(Environment.GetEnvironmentVariable, File.Exists).Find());

    /// <param name="writePage">Writes the HTML.</param>
    /// <param name="file">Receives the PDF.</param>
    public void Print(Action<Stream> writePage, Stream file)
    {
        string folder = PrivateFolder(), page = Path.Combine(folder, "print.html"), printed = Path.Combine(folder, "print.pdf");
        try
        {
            using (FileStream html = File.Create(page))
            {
                writePage(html);
            }

            // The browser refuses to start its sandbox as root, as it is in a container.
            string[] sandbox = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
            string address = new UriBuilder("file", "") { Path = page.Replace("%", "%25", StringComparison.Ordinal) }.Uri.AbsoluteUri;
            string profile = Path.Combine(folder, "profile");
            Run([.. Flags, .. sandbox, $"--user-data-dir={profile}", $"--print-to-pdf={printed}", address], printed);
            file.Write(Whole(printed) ?? throw new InputException(new Message("pdf.failed", Program, BrowserSearch.Setting)));
        }
        finally
        {
            Remove(folder);
        }
    }

    /// <summary>The PDF, once it has been written to its end.</summary>
    private static byte[]? Whole(string path)
    {
        try
        {
            byte[] pdf = File.Exists(path) ? File.ReadAllBytes(path) : [];
            return pdf.AsSpan().StartsWith("%PDF-"u8) && pdf.AsSpan().TrimEnd("\r\n"u8).EndsWith("%%EOF"u8) ? pdf : null;
        }
        catch (IOException)
        {
            return null;
        }
    }

    /// <summary>The browser's helpers hold its profile for a moment after it ends. A folder left behind is no reason to fail.</summary>
    private static void Remove(string folder)
    {
        for (int waited = 0; waited < ClosingMilliseconds && Directory.Exists(folder); waited += PollMilliseconds)
        {
            try
            {
                Directory.Delete(folder, recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Thread.Sleep(PollMilliseconds);
            }
        }
    }

    /// <summary>Ubuntu's Chromium is a snap, which has a /tmp of its own and cannot see ours.</summary>
    private string PrivateFolder()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        DirectoryInfo folder = Program == "/snap/bin/chromium"
            ? Directory.CreateDirectory(Path.Combine(home, "snap", "chromium", "common", $"gradeline-{Guid.NewGuid():N}"))
            : Directory.CreateTempSubdirectory("gradeline-");
        return folder.FullName;
    }

    private void Run(string[] arguments, string printed)
    {
        using Process process = new();
        process.StartInfo = new(Program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true, CreateNoWindow = true };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            throw new InputException(new Message("pdf.failed", Program, BrowserSearch.Setting));
        }

        // Its chatter is read and dropped, lest a full pipe stop it.
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        var clock = Stopwatch.StartNew();
        bool late = false;
        while (!late && !process.WaitForExit(PollMilliseconds) && Whole(printed) is null)
        {
            late = clock.Elapsed > Patience;
        }

        // Some versions print and then never close.
        if (late || !process.WaitForExit(ClosingMilliseconds))
        {
            process.Kill(entireProcessTree: true);
        }

        if (late)
        {
            throw new InputException(new Message("pdf.too-slow", Program, Patience.TotalSeconds));
        }
    }
}

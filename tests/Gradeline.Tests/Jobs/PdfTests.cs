using System.Text;
using Gradeline.Core.Text;
using Gradeline.Jobs.Output;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs;

public sealed class PdfTests : IDisposable
{
    private const string Printing = """
        for each in "$@"; do case "$each" in --print-to-pdf=*) pdf="${each#*=}";; esac; done
        { echo '%PDF-1.4'; printf '%s\n' "$@"; cat "${pdf%.pdf}.html"; echo '%%EOF'; } > "$pdf"
        """;

    private readonly Scratch _scratch = new();
    private readonly string? _setting = Environment.GetEnvironmentVariable(BrowserSearch.Setting);

    public void Dispose()
    {
        Environment.SetEnvironmentVariable(BrowserSearch.Setting, _setting);
        _scratch.Dispose();
    }

    [Fact]
    public void The_browser_gets_the_report_a_profile_that_is_removed_and_no_network()
    {
        Environment.SetEnvironmentVariable(BrowserSearch.Setting, Fake(Printing));
        string[] lines = File.ReadAllLines(Examples.Write("pipe-friction.csv", _scratch["a.pdf"]));
        string profile = lines.Single(line => line.StartsWith("--user-data-dir=", StringComparison.Ordinal)).Split('=')[1];

        Assert.Contains("<h2>Conclusions</h2>", lines);
        Assert.Contains("--host-resolver-rules=MAP * ^NOTFOUND, MAP * ~NOTFOUND", lines);
        Assert.Equal(Environment.IsPrivilegedProcess, lines.Contains("--no-sandbox"));
        Assert.False(Directory.Exists(Path.GetDirectoryName(profile)));
    }

    [Theory]
    [InlineData("exit 1")]
    [InlineData(Printing + "\necho '%PDF-1.4 and no more' > \"$pdf\"")]
    public void A_browser_that_fails_costs_neither_the_old_file_nor_the_other_outputs(string script)
    {
        Environment.SetEnvironmentVariable(BrowserSearch.Setting, Fake(script));
        string old = _scratch.Write("a.pdf", "old");

        Outcome outcome =
            Tool.Run("lab", "run", "pipe-friction", Examples.PathOf("pipe-friction.csv"), "-o", old, "-o", _scratch["a.html"]);

        Assert.Equal((2, "old"), (outcome.Exit, File.ReadAllText(old)));
        Assert.Matches("a.pdf: The browser .* printed no PDF", outcome.Error);
        Assert.True(File.Exists(_scratch["a.html"]));
    }

    [Fact]
    public void A_browser_that_hangs_is_stopped()
    {
        Browser browser = new(Fake("exec sleep 600")) { Patience = TimeSpan.Zero };
        Assert.Equal("pdf.too-slow", Assert.Throws<InputException>(() => browser.Print(_ => { }, Stream.Null)).Message);
    }

    [Fact]
    public void A_missing_browser_is_reported_before_the_sheet_is_read()
    {
        Environment.SetEnvironmentVariable(BrowserSearch.Setting, _scratch["absent"]);
        Tool.Run("lab", "run", "pipe-friction", _scratch["absent.csv"], "-o", _scratch["a.pdf"])
            .AssertRefused(BrowserSearch.Setting, "-o report.html");
        Assert.Equal("pdf.no-browser", Assert.Throws<InputException>(() => new BrowserSearch(_ => null, _ => false).Find()).Message);
    }

    [Fact]
    public void The_setting_comes_first_then_the_PATH_then_the_usual_places()
    {
        const string Edge = @"C:\Programs\Microsoft\Edge\Application\msedge.exe";
        string onPath = _scratch[OperatingSystem.IsWindows() ? "chromium.exe" : "chromium"];
        string inBundle = Path.Combine(_scratch["Own.app"], "Contents", "MacOS", "Own");
        Dictionary<string, string> settings = new() { ["ProgramFiles"] = @"C:\Programs" };
        BrowserSearch search = new(settings.GetValueOrDefault, new[] { Edge, onPath, inBundle }.Contains);

        Assert.Equal(Edge, search.Find());
        settings["PATH"] = $".{Path.PathSeparator}{_scratch.Folder}";
        Assert.Equal(onPath, search.Find());
        settings[BrowserSearch.Setting] = $"\"{_scratch["Own.app"]}\"";
        Assert.Equal(inBundle, search.Find());
    }

    [Fact]
    public void An_installed_browser_prints_the_report_on_A4()
    {
        Assert.SkipWhen(Record.Exception(Browser.Find) is InputException, "No browser is installed.");
        string pdf = Encoding.Latin1.GetString(File.ReadAllBytes(Examples.Write("pipe-friction.csv", _scratch["a.pdf"])));
        Assert.Matches(@"/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*\]", pdf);
        Assert.Contains("/Title (Friction loss", pdf);
    }

    private string Fake(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The fake browser is a shell script.");
        string path = _scratch.Write("fake browser", $"#!/bin/sh\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        return path;
    }
}

using System.Diagnostics;
using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Tests.Support;
using Gradeline.Web.Serving;
using OpenQA.Selenium;
using OpenQA.Selenium.Chrome;

namespace Gradeline.Tests.Web;

/// <summary>A server of its own and a real browser, as a person uses them. Without Chromium and its driver, a test is skipped.</summary>
public sealed class Chromium : IDisposable
{
    private static readonly string? Program = OnPath("chromium", "google-chrome", "chrome"), Driver = OnPath("chromedriver");

    private readonly Server _server = new(0, isForClassroom: false, Language.English);
    private readonly Scratch _scratch = new();
    private ChromeDriver? _browser;

    public string Address => Browser.Url;

    private ChromeDriver Browser => _browser ??= Start();

    public IWebElement this[string selector] => Until(() => Browser.FindElement(By.CssSelector(selector)));

    /// <summary>With nothing kept from an earlier test.</summary>
    public void Visit(string path)
    {
        Browser.ExecuteCdpCommand(
            "Storage.clearDataForOrigin", new(
                )
            { ["origin"] = _server.Address.GetLeftPart(UriPartial.Authority), ["storageTypes"] = "all" });
        Browser.Navigate().GoToUrl(new Uri(_server.Address, path));
    }

    public void Reload() => Browser.Navigate().Refresh();

    public void Narrow(int width) => Browser.ExecuteCdpCommand(
        "Emulation.setDeviceMetricsOverride", new() { ["width"] = width, ["height"] = 900, ["deviceScaleFactor"] = 1, ["mobile"] = false });

    public object? Script(string script, params object[] arguments) => Browser.ExecuteScript(script, arguments);

    public void Press(string keys) => Browser.SwitchTo().ActiveElement().SendKeys(keys);

    public void Click(string selector) => Until(() =>
    {
        Browser.FindElement(By.CssSelector(selector)).Click();
        return selector;
    });

    public void Choose(string name, string value) => Click($"[name='{name}'] option[value='{value}']");

    public void Paste(string cell, string text) => Script(
        """
        const data = new DataTransfer();
        data.setData('text/plain', arguments[1]);
        arguments[0].focus();
        arguments[0].dispatchEvent(new ClipboardEvent('paste', { clipboardData: data, bubbles: true, cancelable: true }));
        """,
        this[$"[aria-label={cell}]"],
        text);

    public void Open(params IEnumerable<string> files) => this["[type=file]"].SendKeys(string.Join('\n', files));

    /// <summary>Waits for the page to settle, and gives the text of all that the selector finds.</summary>
    public string Text(string selector) => Until(() => (string?)Script(
        """
        const found = [...document.querySelectorAll(arguments[0])];
        return document.querySelector('[aria-busy]') ? null : found.map(each => each.textContent).join('|').replace(/\s/g, ' ');
        """,
        selector));

    public void Sees(string selector, string text) =>
        Until(() => Text(selector).Contains(text) ? text : throw new NotFoundException(Text(selector)));

    public string Downloaded(string name) => Until(() => File.Exists(_scratch[name]) ? _scratch[name] : null);

    public void AssertQuietConsole() => Assert.Empty(_browser?.Manage().Logs.GetLog(LogType.Browser).Select(entry => entry.Message) ?? []);

    public void Dispose()
    {
        _browser?.Dispose();
        _server.Dispose();
        _scratch.Dispose();
    }

    private static T Until<T>(Func<T?> attempt)
        where T : class
    {
        for (var waited = Stopwatch.StartNew(); ; Thread.Sleep(40))
        {
            try
            {
                return attempt() ?? throw new NotFoundException("The page did not get there.");
            }
            catch (WebDriverException) when (waited.Elapsed < TimeSpan.FromSeconds(60))
            {
                // It may still be on its way.
            }
        }
    }

    private static string? OnPath(params string[] names) => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .SelectMany(_ => names, (folder, name) => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name))
        .FirstOrDefault(File.Exists);

    private ChromeDriver Start()
    {
        Assert.SkipWhen(Program is null || Driver is null, "The browser tests need chromium and chromedriver on the PATH.");
        ChromeOptions options = new() { BinaryLocation = Program };
        options.AddArguments(
        [
            "--headless", "--window-size=1500,1100", "--lang=en", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage",
            "--no-proxy-server", "--disable-background-networking", "--disable-component-update", "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            .. Only.If(!OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess, "--no-sandbox"),
        ]);
        options.AddUserProfilePreference("download.default_directory", Path.GetDirectoryName(_scratch["download"])!);
        options.AddUserProfilePreference("profile.default_content_setting_values.automatic_downloads", 1);
        options.SetLoggingPreference(LogType.Browser, LogLevel.Warning);
        return new ChromeDriver(ChromeDriverService.CreateDefaultService(Driver), options);
    }
}

using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Labs.Experiments;
using Gradeline.Tests.Support;
using OpenQA.Selenium;

namespace Gradeline.Tests.Web;

/// <summary>What people do on the page, in a real browser. None of it may write to the console.</summary>
public sealed class JourneyTests(Chromium page) : IClassFixture<Chromium>, IDisposable
{
    /// <summary>By hand: 0.2 L/s in 16 mm is 0.995 m/s, and 180 mm over 2 m then gives λ = 0.0285.</summary>
    private const string Pasted =
        "d, мм\t16\r\nL, м\t2,0\r\nt, °C\t20\r\n\r\n№\tОб’єм, л\tЧас, с\tЛівий\th2, мм\r\n1\t10,0\t50,0\t680\t500\r\n2\t10,0\t5O,0\t680\t500\r\n";

    public void Dispose() => page.AssertQuietConsole();

    [Fact]
    public void One_click_on_the_first_page_gives_a_report_that_downloads()
    {
        page.Visit("/");
        Assert.Equal(ExperimentList.All.Count, page.Text(".cards h3[id]").Split('|').Length);
        page.Click("a[href='/lab/weir?example=1']");
        page.Sees(".report h2", "Results");
        page.Click("[data-download=docx]");
        using var document = WordprocessingDocument.Open(page.Downloaded("weir.docx"), isEditable: false);
        Assert.Contains("thin-plate weir", document.MainDocumentPart!.Document!.InnerText);

        page.Click("button[data-save=xlsx]");
        Assert.Equal(
            Tool.Run("lab", "run", "weir", Repository.PathOf("examples/weir.csv"), "--json").Values("Cd"),
            Tool.Run("lab", "run", "weir", page.Downloaded("weir-readings.xlsx"), "--json").Values("Cd"));
    }

    [Fact]
    public void A_paste_with_decimal_commas_is_corrected_from_a_list_and_survives_a_reload()
    {
        page.Visit("/lab/pipe-friction?lang=uk");
        page.Sees(".flaw", "Показів ще немає");
        page.Paste("A1", Pasted);
        page.Sees(".question", "Лівий");
        Assert.DoesNotContain("--column", page.Text(".question"));
        page.Choose("meaning-4", "h1");
        page.Choose("unit-4", "mm");
        page.Sees(".report", "0,0285");
        Assert.Equal("5O,0", page.Text("[aria-invalid]"));

        page.Click("[aria-label=C6]");
        page.Press(Keys.Enter);
        page.Press("50,0");
        page.Reload();
        page.Sees(".headlines", "Опрацьовано дослідів2");
        Assert.Equal(("", "50,0"), (page.Text("[aria-invalid]"), page.Text("[aria-label=C7]")));
    }

    [Fact]
    public void A_file_replaces_the_sheet_until_that_is_undone_and_its_text_stays_text()
    {
        using Scratch scratch = new();
        page.Visit("/lab/weir");
        page.Click("[aria-label=B3]");
        page.Press("Mine");
        page.Open(scratch.Write("покази.csv", "<img src=x onerror=alert(1)>\nangle [deg],90\n\nQ [L/s],h [mm]\n0.8,50\n"));
        page.Sees(".report header", "<img src=x onerror=alert(1)>");
        Assert.Equal(0L, page.Script("return document.querySelectorAll('main img').length"));
        page.Click("#undo");
        page.Sees("[aria-label=B3]", "Mine");
    }

    [Fact]
    public void The_grid_has_a_spreadsheets_keys_and_keeps_its_sheet_whichever_rig_the_address_names()
    {
        page.Visit("/lab/pipe-friction?rig=gs-2");
        page.Click("[aria-label=B14]");
        Array.ForEach(["1", Keys.Tab, "2", Keys.Enter, "3", Keys.Tab, "4", Keys.Escape], page.Press);
        page.Click(".tabs a[href='/lab/pipe-friction']");
        page.Sees("[aria-label=B14], [aria-label=C14], [aria-label=B15], [aria-label=C15], [aria-label=A1]", "|1|2|3|");
        Assert.Equal(("", "gs-2"), (page.Text("[aria-label=C15]"), page["[name=rig]"].GetDomProperty("value")));
    }

    [Fact]
    public void A_workbook_opens_at_its_readings_and_not_at_its_cover()
    {
        using Scratch scratch = new();
        using XLWorkbook book = new();
        book.AddWorksheet("Cover").Cell(1, 1).Value = "Lab 3";
        book.AddWorksheet("Runs").Cell(1, 1).InsertData((string[][])[["angle [deg]", "Q [L/s]", "h [mm]"], ["90", "0.8", "50"]]);
        book.SaveAs(scratch["book.xlsx"]);
        page.Visit("/lab/weir");
        page.Open(scratch["book.xlsx"]);
        page.Sees("[aria-label=C1]", "h [mm]");
    }

    [Fact]
    public void A_bench_answers_its_valve_and_records_what_was_timed()
    {
        page.Visit("/bench/flow-regimes");
        page["[type=range]"].SendKeys(Keys.Home);
        page.Sees(".readouts", "laminar");
        object? calm = page.Script("return document.querySelector('.bench svg').innerHTML");
        page.Click("#record");
        page.Sees(".headlines", "Runs used1");

        page["[type=range]"].SendKeys(Keys.End);
        page.Sees(".readouts", "turbulent");
        Assert.NotEqual(calm, page.Script("return document.querySelector('.bench svg').innerHTML"));
        page.Click("#stopwatch");
        page.Sees("[role=timer]", "2.");
        page.Click("#stopwatch");
        double timed = double.Parse(page.Text("[role=timer]").Split(' ')[0], CultureInfo.InvariantCulture);
        page.Click("#record");
        page.Sees(".headlines", "Runs used2");
        string written = page.Text(".grid tr:nth-last-child(3) td").Split('|')[2];
        Assert.InRange(double.Parse(written, CultureInfo.InvariantCulture), timed - 0.5, timed + 0.5);
    }

    [Fact]
    public void The_calculator_answers_as_one_types_and_its_address_can_be_shared()
    {
        page.Visit("/calc");
        page["[type=search]"].SendKeys("venturi");
        Assert.Equal("Venturi meter", page.Text(".topics li:not([hidden])"));
        page.Click(".topics li:not([hidden]) a");
        page["[name=d1]"].SendKeys("50");
        page.Sees("label:has([name=d1]) .flaw", "unit");
        page["[name=d1]"].SendKeys(" mm");
        page["[name=Q]"].SendKeys("2 L/s");
        page["[name=d2]"].SendKeys("25 мм");

        // 2 L/s through 19.63 cm².
        page.Sees(".report", "1.019");
        page.Visit(page.Address + "&lang=ru");
        page.Sees(".report", "1,019");
    }

    [Fact]
    public void A_class_is_marked_with_feedback_for_each()
    {
        string[] files = Directory.GetFiles(Repository.PathOf("examples/class"));
        page.Visit("/check");
        page.Open(files);
        page.Sees(".report", "commonest mistakes");
        Assert.Equal(files.Length, page.Text(".feedback summary").Split('|').Length);
        page.Sees(".feedback", "another look");
        page.Click("[data-download=feedback]");
        using ZipArchive pages = ZipFile.OpenRead(page.Downloaded("pipe-friction-marks-feedback.zip"));
        Assert.Equal(files.Length, pages.Entries.Count);
    }

    [Theory]
    [InlineData("solve", "colour: red")]
    [InlineData("surge", "colour: red")]
    [InlineData("pneumatic", "bore = 25")]
    public void A_text_runs_with_its_plots_and_an_error_shows_at_its_line(string tool, string slip)
    {
        page.Visit("/tool/" + tool);
        page.Sees(".report figcaption", "Figure");
        page["textarea"].SendKeys(Keys.Control + Keys.End);
        page.Press(Keys.Enter + slip);
        Assert.False(page["[data-stale] [data-download]"].Displayed);
        page.Click("#run");
        page.Sees(".lines mark", page["textarea"].GetDomProperty("value")!.Split('\n').Length.ToString(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void A_long_run_shows_its_progress_and_can_be_cancelled()
    {
        page.Visit("/tool/surge");
        page.Sees(".report figcaption", "Figure");
        page.Click(".inputs summary");
        page["[name=until]"].SendKeys("10 h");
        page.Click("#run");
        Assert.True(page["progress[value]"].Displayed);
        page.Click("#cancel");
        Assert.Equal("", page.Text(".flaw"));
        Assert.False(page["#running[hidden]"].Displayed);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/lab/pump?example=1")]
    [InlineData("/bench/local-losses")]
    [InlineData("/calc/pipeline?H=8m&Q=10L/s&L=150m&k=0.1mm&fluid=water&temp=10degC")]
    [InlineData("/check")]
    [InlineData("/tool/solve")]
    public void A_page_fits_a_phone_and_every_control_has_a_label(string path)
    {
        page.Visit(path + (path.Contains('?') ? "&" : "?") + "lang=uk");
        page.Narrow(360);
        page.Sees(".sections", "Калькулятор");
        object? overflow = page.Script("return document.documentElement.scrollWidth - innerWidth");
        page.Narrow(1500);
        Assert.True((long)overflow! <= 0);
        Assert.Equal("", page.Script("""
            return [...document.querySelectorAll('input:not([type=hidden]), select, textarea')]
              .filter(each => each.labels.length === 0 && !each.ariaLabel).map(each => each.name).join()
            """));
    }
}

using Gradeline.Tests.Support;
using OpenQA.Selenium;

namespace Gradeline.Tests.Web;

/// <summary>The reader's questions on the page, in a real browser.</summary>
public sealed class QuestionJourneyTests(Chromium page) : IClassFixture<Chromium>, IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose()
    {
        _scratch.Dispose();
        page.AssertQuietConsole();
    }

    [Fact]
    public void An_answer_gives_the_report_and_is_kept_until_it_is_taken_back()
    {
        page.Visit("/lab/pipe-friction");
        page.Open(_scratch.Write("sheet.csv", Unclear.TwoBores));
        page.Sees(".question h2", "given twice");
        page.Click(".question button:nth-of-type(2)");
        page.Sees(".report", "0.0387");
        page.Reload();
        page.Sees(".report", "0.0387");
        Assert.Contains("(17.0) is the pipe diameter", page.Text("#answers span"));

        page.Click("#answers button");
        page.Sees(".question button", "(16.0)");
        page.Click("#undo");
        page.Sees(".report", "0.0387");
    }

    [Fact]
    public void Missing_values_are_typed_in_turn_and_a_bad_one_is_explained()
    {
        page.Visit("/lab/pipe-friction");
        page.Open(_scratch.Write("sheet.csv", Unclear.NoBoreOrLength));
        page.Sees(".question h2", "pipe diameter");
        page[".question [name=value]"].SendKeys("16.0" + Keys.Enter);
        page.Sees("#bad-value", "has no unit");
        page.Press(" mm" + Keys.Enter);
        page.Sees(".question h2", "length");
        page.Press("2.00 m" + Keys.Enter);
        page.Sees(".report", "0.0285");
        Assert.Equal("Pipe diameter: 16.0 mm|Length between taps: 2.00 m", page.Text("#answers span"));
    }

    [Fact]
    public void A_sheet_goes_to_its_own_labs_page_where_the_earlier_work_can_be_brought_back()
    {
        page.Visit("/lab/weir");
        page.Click("[aria-label=B3]");
        page.Press("Mine");
        page.Click(".brand");
        page.Click(".links a[href='/lab/pipe-friction']");
        page.Sees(".flaw", "no readings");
        page.Open(Repository.PathOf("examples/weir.csv"));
        page.Sees(".question button", "weir");
        page.Click(".question button");
        page.Sees(".report h1", "weir");
        Assert.EndsWith("/lab/weir", page.Address);
        page.Click("#undo");
        page.Sees("[aria-label=B3]", "Mine");
    }

    [Fact]
    public void The_first_page_opens_a_file_as_its_experiment_or_else_asks_which()
    {
        page.Visit("/");
        page.Open(Repository.PathOf("examples/weir.csv"));
        page.Sees(".report h1", "weir");

        page.Visit("/");
        page.Open(_scratch.Write("sheet.csv", "apples,pears\n3,4\n5,7\n"));
        page.Click(".question [value=pump]");
        page.Sees("[aria-label=B1]", "pears");
        Assert.EndsWith("/lab/pump", page.Address);
    }

    [Fact]
    public void Columns_of_two_tables_are_listed_apart_and_each_is_corrected_alone()
    {
        const string Sheet = """
            # Pipe friction

            d = 16.0 mm, L = 2.00 m, temp = 20 °C

            | run | volume [L] | time [s] |
            |---|---|---|
            | 1 | 10.0 | 50.0 |
            | 2 | 10.0 | 40.0 |
            | 3 | 10.0 | 30.0 |

            The manometer:

            | run | dh [cm] |
            |---|---|
            | 1 | 180 |
            | 2 | 270 |
            | 3 | 450 |
            """;
        page.Visit("/lab/pipe-friction");
        page.Open(_scratch.Write("report.md", Sheet));
        page.Sees(".report", "0.285");
        Assert.Matches(@"B volume \[L\].*B dh \[cm\] +\(in another table\)", page.Text(".columns span"));
        page.Click("[name^=unit-h] option[value=mm]");
        page.Sees(".report", "0.0285");
        page.Choose("unit-3", "min");
        page.Sees(".report", "102.");
    }
}

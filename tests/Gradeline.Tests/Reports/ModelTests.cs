using Gradeline.Core.Text;
using Gradeline.Reports.Html;
using Gradeline.Reports.Terminal;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Reports;

public class ModelTests
{
    [Fact]
    public void The_page_shows_the_particulars_given_and_numbers_drawings_with_plots()
    {
        using StringWriter page = new();
        HtmlWriter.Write(Showcase.In(Language.English), page);
        string html = page.ToString();

        Assert.Contains("<dt>Student</dt><dd>=1+1 &lt;b&gt;Ірина", html);
        Assert.DoesNotContain("Group", html);
        Assert.Contains("<b>Figure 1.</b> Drawing", html);
        Assert.Contains("<b>Figure 3.</b> Reversed", html);
        Assert.Contains("<div class=\"table whole tight\"><table style=\"--scale:", html);
        Assert.Contains("<div class=\"table whole form\">", html);
    }

    [Fact]
    public void The_terminal_shows_the_particulars_given_and_no_figures()
    {
        using StringWriter text = new();
        TerminalWriter.Write(Showcase.In(Language.English), new TerminalText(text, TerminalText.StandardWidth), full: true);

        Assert.Contains("Institution: Polytechnic", text.ToString());
        Assert.DoesNotMatch("Group|Figures", text.ToString());
    }
}

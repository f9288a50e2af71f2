using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Reports;

public partial class WriterTests
{
    private static readonly string Example = Repository.PathOf("examples/pipe-friction.csv");

    [Theory]
    [InlineData("en", "Conclusions")]
    [InlineData("uk", "Висновки")]
    [InlineData("ru", "Выводы")]
    public void The_page_is_whole_and_self_contained(string language, string lastSection)
    {
        XElement body = Body(Tool.Html(File.ReadAllText(Example), "--lang", language, "--monte-carlo", "1000"));

        Assert.Equal(8, body.Descendants("h2").Count());
        Assert.Equal(lastSection, body.Descendants("h2").Last().Value);
        Assert.Equal(3, body.Descendants("figure").Count());
        Assert.Equal(9 * 2, body.Descendants("figure").Skip(1).Descendants().Count(element => element.Name.LocalName == "ellipse") - 2);
        Assert.True(body.Descendants("mfrac").Count() > 10);
        Assert.DoesNotContain(body.Descendants().Attributes(), attribute => attribute.Name == "src" || attribute.Name == "href");
        string[] ids = [.. body.Descendants().Attributes("id").Select(id => id.Value)];
        Assert.Equal(ids.Distinct(), ids);
        Assert.DoesNotMatch(@"NaN|\{\d|\$", body.Value);
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        // The digit keeps the dollar signs from being read as LaTeX.
        const string Hostile = "<script>alert(1)</script> $Re$1 {0} `x` & \u001B[31m";
        string sheet =
            $"Lab {Hostile}\n{Reference.Constants}run,Q [L/s],dh [mm],note,{Hostile}\n{Hostile},0.1,70,{Hostile},1\n2,0.2,{Hostile},,1\n3,0.3,500,,1\n";

        XElement body = Body(Tool.Html(sheet));

        Assert.Empty(body.Descendants("script"));
        Assert.True(body.Value.Split("<script>alert(1)</script> $Re$1 {0} `x` &").Length > 5);
        using Scratch scratch = new();
        Outcome printed = Tool.Run("lab", "run", "pipe-friction", scratch.Write("a.csv", sheet), "--full");
        Assert.DoesNotContain('\u001B', printed.Output + printed.Error);
    }

    [Fact]
    public void JSON_is_the_same_in_every_language_and_locale_apart_from_its_messages()
    {
        string[] outputs = [.. new[] { "en-US", "uk-UA", "ru-RU", "de-DE" }.Select(locale =>
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
                return Tool.RunIn(
                    locale,
                    "lab",
                    "run",
                    "pipe-friction",
                    Repository.PathOf("examples/pipe-friction-uk.csv"),
                    "--json",
                    "--monte-carlo",
                    "1000"
                ).Output;
        })];
        Assert.Equal(3, outputs.Distinct().Count());
        Assert.Single(outputs.Select(json => MessageLine().Replace(json, "")).Distinct());
        Assert.StartsWith("{\n  \"format\": 1,\n  \"warnings\": [", outputs[0]);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("uk")]
    [InlineData("ru")]
    public void The_terminal_report_fits_its_width(string language)
    {
        Outcome brief = Tool.Run("lab", "run", "pipe-friction", Example, "--lang", language);
        Outcome full = Tool.Run("lab", "run", "pipe-friction", Example, "--lang", language, "--full");
        Assert.All((brief.Output + full.Output).Split('\n'), line => Assert.True(line.TrimEnd().Length <= 110, line));
        Assert.DoesNotContain("2·g·d", brief.Output);
        Assert.Contains("2·g·d", full.Output);
    }

    [Fact]
    public void A_long_series_is_thinned_for_the_eye_and_whole_in_JSON()
    {
        string sheet = Reference.Bench([.. Enumerable.Range(0, 1500).Select(i => 5000.0 + (20 * i))]);
        Assert.Equal(1500, Tool.Friction(sheet).Values("Re").Length);
        Assert.All(Body(Tool.Html(sheet)).Descendants("tbody"), rows => Assert.InRange(rows.Elements().Count(), 1, 101));
    }

    private static XElement Body(string page) =>
        XElement.Parse(page[page.IndexOf("<body>", StringComparison.Ordinal)..].Replace("</html>", ""));

    [GeneratedRegex("\"message\": .*")]
    private static partial Regex MessageLine();
}

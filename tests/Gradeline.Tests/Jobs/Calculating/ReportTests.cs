using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Relations;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs.Calculating;

public class ReportTests
{
    private const string Sizing = "pipeline H=8±0.1m Q=10L/s L=150m zeta=4.5 k=0.1mm fluid=water temp=10degC";
    private const string Curve = "pipeline Q=1..10L/s d=80±1mm L=150m zeta=4.5 lambda=0.02";

    [Theory]
    [InlineData("en")]
    [InlineData("uk")]
    [InlineData("ru")]
    public void Every_relation_is_listed_explained_and_worked_in_every_language(string language)
    {
        string list = Tool.Run("calc", "--lang", language).Output;
        foreach (Relation relation in RelationList.All)
        {
            Assert.Contains(relation.Id, list);
            Assert.Contains("gradeline calc " + relation.Id, Calc.Text($"{relation.Id} --lang {language}").Output);
            Assert.Contains(" 1. ", Calc.Text($"{relation.Id} {relation.Example} --full --lang {language}").Output);
        }
    }

    [Fact]
    public void The_working_rearranges_as_a_person_would()
    {
        string working = Calc.Text("pipeline H=4m d=50mm L=70m zeta=6.5 lambda=0.03").Output;
        Assert.Contains("⇒ v = √(2·g·h_L/(f·L/d + ΣK))", working);
        Assert.Contains("⇒ v = Δp·d²/(32·L·μ)", Calc.Text("poiseuille d=20mm L=5m dp=30kPa mu=0.09Pa*s").Output);
        Assert.Contains("successive approximation", Calc.Text(Sizing).Output);
    }

    [Fact]
    public void Json_is_the_same_in_every_language()
    {
        static string Bare(string language) => Regex.Replace(Calc.Json($"{Sizing} --lang {language}").Output, "\"message\".*", "");
        Assert.Equal(Bare("en"), Bare("uk"));
    }

    [Fact]
    public void A_range_goes_in_round_steps()
    {
        JsonArray points = Calc.Json(Curve).Points();
        Assert.Equal(10, points.Count);
        foreach ((int index, JsonNode? point) in points.Index())
        {
            double speed = (index + 1) * 1e-3 / (Math.PI * 0.0016);
            Near.Relative(42 * speed * speed / (2 * 9.80665), (double)point!["values"]!["H"]!["value"]!);
        }
    }

    [Fact]
    public void A_list_and_a_logarithmic_range_have_their_own_points()
    {
        static IEnumerable<double> At(string values) =>
            Calc.Json("reynolds v=1m/s nu=1cSt " + values).Points().Select(point => Math.Round((double)point!["value"]!, 9));
        Assert.Equal([0.02, 0.025, 0.032], At("d=20;25;32mm"));
        Assert.Equal([0.01, 0.1, 1], At("d=10mm..1m --log --points 3"));
    }

    [Fact]
    public void A_point_with_no_solution_is_named_and_the_rest_stand()
    {
        Outcome outcome = Calc.Json("pipe-friction h_loss=5;12;30mm L=10m d=20mm k=0mm nu=1cSt");
        Assert.Equal([null, "calc.jump", null], outcome.Points().Select(point => (string?)point!["error"]?["code"]));
        Assert.Contains("calc.points-left-out", outcome.Warnings);
    }

    [Theory]
    [InlineData(Sizing)]
    [InlineData(Curve)]
    [InlineData("venturi")]
    public void It_is_written_in_every_format(string line)
    {
        using Scratch scratch = new();
        string[] files =
            [.. ((string[])["html", "docx", "xlsx", "csv", "txt", "json"]).Select(extension => scratch["report." + extension])];
        Outcome outcome =
            Tool.Run(["calc", .. line.Split(' '), "student=<script>", "--lang", "uk", .. files.SelectMany(file => new[] { "-o", file })]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        Assert.All(files, file => Assert.NotEqual(0, new FileInfo(file).Length));
        Assert.DoesNotContain("<script>", File.ReadAllText(files[0]));
        Assert.Equal(line == Curve, File.ReadAllText(files[0]).Contains("</svg>"));
        using var document = WordprocessingDocument.Open(files[1], isEditable: false);
        using var workbook = SpreadsheetDocument.Open(files[2], isEditable: false);
        OfficeFile.AssertValid(document);
        OfficeFile.AssertValid(workbook);
    }

    [Fact]
    public void A_workbook_follows_a_changed_value()
    {
        using Scratch scratch = new();
        Assert.Equal(0, Tool.Run("calc", "reynolds", "Q=1L/s", "d=20mm", "nu=1cSt", "-o", scratch["a.xlsx"]).Exit);
        using XLWorkbook book = new(scratch["a.xlsx"]);
        IXLCell Cell(string name) => book.Worksheet(1).Column(2).CellsUsed().First(cell => cell.GetString() == name).CellRight();
        Cell("d").Value = 40;
        book.RecalculateAllFormulas();
        Near.Relative(4e-3 / (Math.PI * 0.04 * 1e-6), Cell("Re").GetDouble());
    }
}

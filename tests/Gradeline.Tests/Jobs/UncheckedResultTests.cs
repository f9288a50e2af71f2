using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs;

public class UncheckedResultTests
{
    private const string Constants = Unclear.Title + "d [mm],16.0\nL [m],2.00\n";
    private const string Label = "Taken from the sheet, not checked";

    [Fact]
    public void Every_format_says_that_a_velocity_without_its_readings_was_not_checked()
    {
        using Scratch scratch = new();
        string sheet = scratch.Write("sheet.csv", Constants + "\nv [m/s],dh [mm]\n0.995,180\n1.243,270\n1.658,450\n");
        string[] outputs = [.. "html docx xlsx csv".Split(' ').SelectMany(ending => new[] { "-o", scratch["out." + ending] })];
        Outcome outcome = Tool.Run(["lab", "run", "pipe-friction", sheet, "--json", .. outputs]);
        Assert.Equal("""["v"]""", outcome.Json["unchecked"]!.ToJsonString());
        Assert.Contains($"! {Label}: v", Tool.Run("lab", "run", "pipe-friction", sheet).Output);
        Assert.Contains($"<div class=\"warning\"><dt>{Label}</dt><dd><var>v</var>", File.ReadAllText(scratch["out.html"]));
        Assert.Contains($"{Label}: v", File.ReadAllText(scratch["out.csv"]));

        using var document = WordprocessingDocument.Open(scratch["out.docx"], isEditable: false);
        Assert.Contains($"{Label}: v", document.MainDocumentPart!.Document!.InnerText);
        using XLWorkbook book = new(scratch["out.xlsx"]);
        Assert.Equal($"{Label}: v", book.Worksheet("Results").Cell("A3").GetString());
    }

    [Fact]
    public void Results_that_follow_from_readings_get_no_such_line()
    {
        Assert.DoesNotContain(Label, Tool.Html(Constants + Unclear.Runs));
        Assert.Null(Tool.Friction(Constants + Unclear.Runs).Json["unchecked"]);
    }
}

using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Text;
using Gradeline.Jobs.Templates;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs.Templates;

public class ProtocolTests
{
    [Theory]
    [MemberData(nameof(Forms.OnEachRig), MemberType = typeof(Forms))]
    public void It_has_all_its_parts_in_each_language(string experiment, string? rig)
    {
        foreach (Language language in Enum.GetValues<Language>())
        {
            Block[] blocks = Blocks(experiment, rig, language);
            Assert.NotEmpty(blocks.OfType<WorkingBlock>().Single().Steps);
            Assert.Equal(5, blocks.OfType<NumberedList>().Last().Items.Count);
            Table results = blocks.OfType<Table>().Last();
            Assert.NotEmpty(results.Rows);
            Assert.All(results.Rows.SelectMany(row => row.Skip(1)), cell => Assert.Empty(cell.Text.Spans));
        }
    }

    [Fact]
    public void A_zoned_law_shows_each_formula_with_its_range()
    {
        string[] lines = Formulas("pipe-friction", "hydraulics-lab");
        Assert.Contains("Re<2320:f_th=64/Re(Hagen–Poiseuille)", lines);
        Assert.Contains("Re≥2320;Re·ε>40;Re·ε≤500:f_th=0.11·(ε+68/Re)^0.25(Altshul)", lines);
        Assert.Contains("Re≥2320;Re·ε>500:f_th=0.11·ε^0.25(Shifrinson)", lines);
    }

    [Fact]
    public void A_handbooks_values_are_listed_with_their_parts()
    {
        Assert.Contains("C_d,ref=0.82(externalnozzle)", Formulas("outflow", "hydraulics-lab"));
        Assert.Contains("θ=180°(cup)", Formulas("jet-impact", null));
    }

    [Fact]
    public void The_formulas_go_on_to_the_results_of_the_whole_series()
    {
        Assert.Contains(Formulas("velocity-profile", null), line => line.Contains("=Σ(", StringComparison.Ordinal));
        Assert.Contains(Formulas("cavitation", null), line => line.EndsWith(")^0.25", StringComparison.Ordinal));
    }

    [Fact]
    public void The_formulas_and_the_steps_follow_the_rig()
    {
        Assert.Contains("Q=V/t", Formulas("pipe-friction", null));
        Assert.DoesNotContain("Q=V/t", Formulas("pipe-friction", "pipe-25mm"));
        IReadOnlyList<RichText> steps = Blocks("pipe-friction", "pipe-25mm", Language.English).OfType<NumberedList>().First().Items;
        Assert.EndsWith("record h1, h2.", steps[1].ToString());
        Assert.Contains("measuring weir", steps[2].ToString());
    }

    [Fact]
    public void A_line_of_piezometers_has_a_row_of_results_for_each_span()
    {
        Table[] tables = [.. Blocks("local-losses", "gs-3m", Language.English).OfType<Table>()];
        Assert.Equal(5 * tables.Single(table => table.Caption!.ToString() == "Readings").Rows.Count, tables[^1].Rows.Count);
    }

    [Fact]
    public void One_command_writes_the_sheet_and_the_protocol()
    {
        using Scratch scratch = new();
        string[] files = [scratch["a.docx"], scratch["a.html"], scratch["a.xlsx"]];
        Outcome outcome =
            Tool.Run("lab", "template", "pump", "variant=2", "student=<script>", "-o", files[0], "-o", files[1], "-o", files[2]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        using var document = WordprocessingDocument.Open(files[0], isEditable: false);
        OfficeFile.AssertValid(document);
        Assert.NotEmpty(document.MainDocumentPart!.Xml().All("oMath"));
        string page = File.ReadAllText(files[1]);
        Assert.All(["&lt;script&gt;", "<dt>Group</dt>", "two pumps in series", ">150<", "Colebrook"], text => Assert.Contains(text, page));
    }

    private static Block[] Blocks(string experiment, string? rig, Language language) =>
        [.. MakeTemplate.Run(experiment, rig, [], [], new(language, experiment)).Sections.Value.SelectMany(section => section.Blocks)];

    private static string[] Formulas(string experiment, string? rig) =>
    [
        .. Blocks(experiment, rig, Language.English).OfType<WorkingBlock>().Single().Steps.SelectMany(step => step.Lines)
            .Select(line => string.Concat(line.SelectMany(PlainMath.Write).Where(letter => !char.IsWhiteSpace(letter)))),
    ];
}

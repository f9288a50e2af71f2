using System.Text.Json.Nodes;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Gradeline.Core.Text;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs.Templates;

public class BlankSheetTests
{
    private static readonly string[] LayoutCodes = ["sheet.", "name.", "heading.", "option.", "value.", "rig.not-found", "run."];

    private static IEnumerable<(Language Language, string File)> Variants =>
        Enum.GetValues<Language>().SelectMany(language => new[] { (language, $"{language}.csv"), (language, $"{language}.xlsx") });

    [Theory]
    [MemberData(nameof(Forms.OnEachRig), MemberType = typeof(Forms))]
    public void Filled_in_it_gives_what_a_plain_sheet_gives(string experiment, string? rig)
    {
        using Scratch scratch = new();
        FilledForm form = new(experiment, rig);
        Outcome plain = Tool.Run(["lab", "run", experiment, scratch.Write("plain.csv", form.Plain()), "--json", .. On(rig)]);
        Assert.True(plain.Json["runs"]!.AsArray().Count >= form.Rows, plain.Error);
        foreach ((Language language, string file) in Variants)
        {
            form.Fill(Make(experiment, rig, language, scratch[file]), language, form.Rows);
            Outcome filled = Tool.Run("lab", "run", experiment, scratch[file], "--json");
            Assert.DoesNotContain(filled.Warnings.Concat(filled.Codes("notes")), IsAboutLayout);
            Assert.Equal(plain.Warnings, filled.Warnings);
            Assert.Equal(Figures(plain.Json), Figures(filled.Json));
        }
    }

    [Theory]
    [MemberData(nameof(Forms.OnEachRig), MemberType = typeof(Forms))]
    public void Unfilled_it_is_refused_with_the_columns_to_fill(string experiment, string? rig)
    {
        using Scratch scratch = new();
        Assert.All(Variants.Where((_, i) => i is 0 or 3), each =>
            Tool.Run("lab", "run", experiment, Make(experiment, rig, each.Language, scratch[each.File])).AssertRefused("still empty"));
    }

    [Theory]
    [MemberData(nameof(Forms.OnEachRig), MemberType = typeof(Forms))]
    public void Its_headings_and_words_are_those_of_the_language(string id, string? rig)
    {
        BlankSheet blank = Forms.Blank(id, rig);
        Option[] options = [.. blank.Experiment.AllOptions.Where(option => option is not NumberOption)];
        Heading[] headings =
            [.. blank.Constants.Concat(blank.Columns).Select(field => field.Heading), .. options.Select(BlankSheet.HeadingOf)];
        List<string> unread = [];
        foreach (Phrasebook words in Enum.GetValues<Language>().Select(language => new Phrasebook(language, id)))
        {
            SheetWording wording = new(blank, words);
            unread.AddRange(
                from heading in headings
                let best = wording.WithUnit(wording.Names(heading)[0], heading).ToString()
                where wording.Title(heading).ToString() != best
                select $"{heading.Name} = {best}");
            unread.AddRange(
                from option in options.OfType<RunChoice>()
                from word in option.Words
                let name = words.Say(option.NameOf(word)).ToString()
                where wording.Word(option, word) != name
                select $"{option.Name}.{word} = {name}");
        }

        Assert.True(unread.Count == 0, "The aliases lack: " + string.Join("; ", unread));
    }

    [Fact]
    public void Numbered_rows_that_were_not_needed_are_no_fault()
    {
        using Scratch scratch = new();
        Make("pipe-friction", null, Language.Ukrainian, scratch["a.xlsx"]);
        new FilledForm("pipe-friction", null).Fill(scratch["a.xlsx"], Language.Ukrainian, rows: 5);
        Outcome outcome = Tool.Run("lab", "run", "pipe-friction", scratch["a.xlsx"], "--json");
        Assert.Equal(5, outcome.Values("lambda").Length);
        Assert.DoesNotContain(outcome.Warnings, IsAboutLayout);
    }

    [Fact]
    public void With_no_file_it_is_printed_in_the_clean_form()
    {
        string[] lines = Tool.RunIn("uk-UA", "lab", "template", "pipe-friction", "--rig", "pipe-16mm", "L=2.50m", "volume=5L", "group=Б-21")
            .Output.Split("\r\n");
        Assert.StartsWith("\uFEFF", lines[0], StringComparison.Ordinal);
        Assert.All(
            ["Група;Б-21", "Стенд;pipe-16mm", "\"Діаметр труби d, мм\";16", "\"Довжина ділянки l, м\";\"2,50\""],
            line => Assert.Contains(line, lines));
        Assert.All(["\"Об’єм V, л\";5", "\"Температура t, °C\";"], line => Assert.Contains(line, lines));
        Assert.Contains(lines, line => line.StartsWith("№ досліду;\"Час τ, с\";", StringComparison.Ordinal));
    }

    [Fact]
    public void What_the_rig_only_assumes_is_marked()
    {
        Assert.Contains("[m²],0.28,assumed", Tool.Run("lab", "template", "tank-draining", "--rig", "hydraulics-lab").Output);
        Assert.Contains(",d2 assumed", Tool.Run("lab", "template", "local-losses", "--rig", "pipe-25mm").Output);
        Assert.DoesNotContain("assumed", Tool.Run("lab", "template", "tank-draining", "--rig", "hydraulics-lab", "A_tank=0.3m2").Output);
    }

    [Fact]
    public void A_rig_of_ones_own_gets_the_constants_that_its_columns_need()
    {
        using Scratch scratch = new();
        string rig = OwnRig(scratch, "run", "rise [cm]", "time [s]", "h_man [mm]", "note");
        string sheet = Tool.Run("lab", "template", "pipe-friction", "--rig", rig).Output;
        Assert.All(["Rig,ours.yaml,keep", "[m²],\r\n", "[kg/m³],\r\n", "[cm],"], text => Assert.Contains(text, sheet));
    }

    [Fact]
    public void A_rig_may_ask_for_repeats_and_state_a_limit_and_the_title_block_comes_back()
    {
        using Scratch scratch = new();
        string rig = OwnRig(scratch, "volume [L] ± 0.3", "time1 [s]", "time2 [s]", "dh [mm]");
        string[] settings = ["d=16mm", "L=2m", "temp=18degC", "student=Іваненко І. І.", "group=21", "date=21.12.2026"];
        string sheet = Tool.RunIn("uk", ["lab", "template", "pipe-friction", "--rig", rig, .. settings]).Output;
        Assert.Contains("Час τ2, с", sheet);
        string filled = scratch.Write("a.csv", sheet.Replace("\n1;;;;;", "\n1;6;29;31;200;", StringComparison.Ordinal));
        Outcome outcome = Tool.Run("lab", "run", "pipe-friction", filled, "--json", "-o", scratch["a.txt"]);
        Assert.Equal(0.006 / 30, outcome.Values("Q").Single(), 12);
        Assert.Equal(0.0003 / Math.Sqrt(3), outcome.Values("volume", "u").Single(), 12);
        Assert.DoesNotContain(outcome.Warnings, IsAboutLayout);
        Assert.All(
            ["Student: Іваненко І. І.", "Group: 21", "Date: 21.12.2026"],
            line => Assert.Contains(line, File.ReadAllText(scratch["a.txt"])));
    }

    [Fact]
    public void One_nozzle_of_a_rig_keeps_its_own_diameter()
    {
        string sheet = Tool.Run("lab", "template", "outflow", "--rig", "hydraulics-lab", "nozzle=convergent").Output;
        Assert.All(sheet.Split("\r\n")[^7..^1], row => Assert.Equal("6.5", row.Split(',')[1]));
    }

    [Fact]
    public void Columns_that_could_never_give_a_result_are_refused_at_once()
    {
        using Scratch scratch = new();
        string rig = OwnRig(scratch, "h1 [mm]", "h2 [mm]");
        Tool.Run("lab", "template", "pipe-friction", "--rig", rig).AssertRefused("flow rate");
    }

    [Theory]
    [InlineData("Name the experiment")]
    [InlineData("Did you mean `bernoulli`", "bernouli")]
    [InlineData("Did you mean `gs-2`", "bernoulli", "--rig", "gs-4")]
    [InlineData("unit", "pipe-friction", "d=16")]
    [InlineData("altshul", "pipe-friction", "method=altshull")]
    [InlineData("name=value", "pipe-friction", "sheet.xlsx")]
    public void A_wrong_command_is_refused(string says, params string[] arguments) =>
        Tool.Run(["lab", "template", .. arguments]).AssertRefused(says);

    [Theory]
    [InlineData("a.csv")]
    [InlineData("a.xlsx")]
    public void It_replaces_a_blank_but_never_readings(string name)
    {
        using Scratch scratch = new();
        Make("bernoulli", "gs-2", Language.English, scratch[name]);
        new FilledForm("bernoulli", "gs-2").Fill(Make("bernoulli", "gs-2", Language.Russian, scratch[name]), Language.Russian, rows: 1);
        byte[] filled = File.ReadAllBytes(scratch[name]);
        Tool.Run("lab", "template", "bernoulli", "--rig", "gs-2", "-o", scratch[name]).AssertRefused("holds readings");
        Assert.Equal(filled, File.ReadAllBytes(scratch[name]));
    }

    [Fact]
    public void A_workbook_checks_its_cells_and_says_what_they_are()
    {
        using Scratch scratch = new();
        using var workbook = SpreadsheetDocument.Open(Make("outflow", "gs-2", Language.Ukrainian, scratch["a.xlsx"]), isEditable: false);
        OfficeFile.AssertValid(workbook);
        XElement[] rules = [.. workbook.WorkbookPart!.WorksheetParts.SelectMany(tab => tab.Xml().All("dataValidation"))];
        XElement Rule(string title) => rules.Single(rule => (string?)rule.Attribute("promptTitle") == title);
        Assert.Equal(["1.46", "2.1"], Rule("H").Elements().Select(bound => bound.Value));
        Assert.Equal("Напір, м. Число від 1,46 до 2,1.", (string?)Rule("H").Attribute("prompt"));
        Assert.Equal(("greaterThan", "0"), ((string?)Rule("d").Attribute("operator"), Rule("d").Value));
        Assert.Equal("list", (string?)Rule("Отвір або насадок").Attribute("type"));
    }

    [Fact]
    public void A_name_that_looks_like_a_formula_stays_text() =>
        Assert.Contains("Student,'=1+1", Tool.Run("lab", "template", "weir", "student==1+1").Output);

    private static bool IsAboutLayout(string code) => LayoutCodes.Any(start => code.StartsWith(start, StringComparison.Ordinal));

    private static string OwnRig(Scratch scratch, params string[] columns) =>
        scratch.Write("ours.yaml", $"format: 1\nexperiments:\n  pipe-friction:\n    columns: [\"{string.Join("\", \"", columns)}\"]\n");

    private static string[] On(string? rig) => rig is null ? [] : ["--rig", rig];

    private static string Make(string experiment, string? rig, Language language, string path)
    {
        Outcome outcome = Tool.Run(["lab", "template", experiment, .. On(rig), "--lang", Catalogue.CodeOf(language), "-o", path]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return path;
    }

    /// <summary>Every value, uncertainty and word of the results, to ten digits.</summary>
    private static string[] Figures(JsonNode report) => [.. Leaves(report["runs"]), .. Leaves(report["summary"])];

    private static IEnumerable<string> Leaves(JsonNode? node) => node switch
    {
        JsonArray items => items.SelectMany(Leaves),
        JsonObject members => members.OrderBy(member => member.Key, StringComparer.Ordinal).SelectMany(member => Leaves(member.Value)),
        JsonValue value when value.TryGetValue(out double number) => [FormattableString.Invariant($"{value.GetPath()} {number:G10}")],
        JsonValue value => [$"{value.GetPath()} {value}"],
        _ => [],
    };
}

using System.IO.Compression;
using System.Text;
using Gradeline.Core.Text;
using Gradeline.Tests.Support;

namespace Gradeline.Tests;

/// <summary>Files as people type and save them give the clean file's result, or say what is unclear. Oversized ones are refused.</summary>
public class AsSavedTests
{
    private const string Siphon = """
        lambda: 0,02
        reservoirs: {upper: {level: 9,5 m}, lower: {level: 0 m}}
        junctions: {crest: {elevation: 2 m, demand: 1 L/s}}
        pipes:
          rise: {from: upper, to: crest, L: 1250 m, d: 100 mm}
          fall:
            from: crest
            to: lower
            L: 40 m
            d: 100 mm
            fittings:
              - exit
        """;

    private static readonly string Village = File.ReadAllText(Repository.PathOf("examples/village.inp"));

    [Theory]
    [InlineData("{crest:", "{“crest”:")]
    [InlineData("from: crest", "from: «crest»")]
    [InlineData("- exit", "– exit")]
    public void A_word_processors_marks_change_nothing_in_a_system(string clean, string typed) =>
        Assert.Equal(Solve(Siphon).Json["links"]!.ToJsonString(), Solve(Siphon.Replace(clean, typed)).Json["links"]!.ToJsonString());

    [Fact]
    public void Nor_in_an_EPANET_file() =>
        Assert.Equal(Solve(Village).Json["links"]!.ToJsonString(), Solve(Village.Replace('\t', '\u00A0')).Json["links"]!.ToJsonString());

    [Fact]
    public void A_number_that_goes_against_its_files_habit_is_refused()
    {
        Solve(Siphon.Replace("1250 m", "1.250 m")).AssertRefused("line 5", "1.250 m");
        Solve(Siphon.Replace(",0", ".0").Replace(",5", ".5") + "\npatterns: {day: [1, 1,2, 2]}").AssertRefused("line 13", "1,2");
    }

    [Fact]
    public void An_option_with_an_equals_sign_is_not_passed_over() =>
        Solve(Village.Replace("Units\tLPS", "Units=LPS")).AssertRefused("Units=LPS");

    [Fact]
    public void A_bare_length_is_offered_metres() => Solve(Siphon.Replace("40 m", "40")).AssertRefused("`40 m`");

    [Fact]
    public void A_colon_with_no_name_is_refused() => Solve("junctions:\n  : A tank\n\npipes:\n  P: {from: A, to: B}").AssertRefused("line");

    [Fact]
    public void A_rig_may_have_tabs_and_cramped_colons()
    {
        using Scratch scratch = new();
        string rig = scratch.Write("rig.yaml", "format: 1\ntitle: Room 2: left\nexperiments:\n\tflow-regimes:\n\t\tconstants: {d:20 mm}\n");
        Near.Relative(1 / Math.PI, Tool.Lab("flow-regimes", "Q [L/s]\n0.1\n", "--rig", rig).Values("v")[0]);
    }

    [Theory]
    [InlineData(21866)]
    [InlineData(1251)]
    [InlineData(1200)]
    [InlineData(1201)]
    public void Cyrillic_with_no_mark_of_its_encoding_is_told_by_its_letters(int page)
    {
        const string List = "Прізвище\nКоваленко\nШевчук";
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        Assert.Equal(List, TextDecoder.Decode(Encoding.GetEncoding(page).GetBytes(List), null));
    }

    [Theory]
    [InlineData("content.xml", "<a>")]
    [InlineData("xl/sharedStrings.xml", "aaaaaaaaaaaaaaaaaaaaaaaa")]
    public void A_workbook_of_an_absurd_shape_is_refused_unread(string part, string repeated)
    {
        using MemoryStream bytes = new();
        using (ZipArchive package = new(bytes, ZipArchiveMode.Create))
        using (StreamWriter entry = new(package.CreateEntry(part).Open()))
        {
            entry.Write("<a>" + string.Concat(Enumerable.Repeat(repeated, 200_000)));
        }

        Tool.Friction(bytes.ToArray()).AssertRefused("200 levels");
    }

    [Fact]
    public void What_is_past_a_limit_is_refused_before_the_work()
    {
        Tool.Friction(new string('a', 100_001)).AssertRefused("letters");
        Solve("pipes: [" + string.Concat(Enumerable.Repeat("1, ", 1_000_001))).AssertRefused("items");
        Solve(Siphon + "\ntime: {duration: 87600 h, step: 1 s, report_step: 8760 h}").AssertRefused("steps");
    }

    private static Outcome Solve(string text)
    {
        using Scratch scratch = new();
        return Tool.Run("solve", scratch.Write("system.txt", text), "--json");
    }
}

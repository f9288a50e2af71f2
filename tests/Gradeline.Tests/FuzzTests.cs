using System.IO.Compression;
using System.Text;
using Gradeline.Core.Numbers;
using Gradeline.Core.Units;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Tests.Support;

namespace Gradeline.Tests;

/// <summary>Whatever is done to one of our own examples, a parser of ours gives a result or a typed error.</summary>
public class FuzzTests
{
    [Fact]
    public void Of_numbers() => Mutator.Try(
        ["49,8 ± 0,6", "1 234.5e-3 mm", "01:00.26", "(16 ± 0.1) mm", "5 ± 2%", "1,5·10⁻³ м²/с", "−1.234,5", "≈20 °C"],
        20_000,
        text => Assert.False(double.IsNaN(TypedValue.Parse(text, NumberStyle.Unknown)?.Number.Value ?? 0)));

    [Fact]
    public void Of_units() => Mutator.Try(
        ["kg/(m·s)", "кгс/см2", "10^-3 m3/s", "мм рт. ст.", "m s-1", "N*m", "°C", "L/min"],
        10_000,
        text => Assert.All(UnitParser.Readings(text), unit => Assert.InRange(unit.Factor, double.Epsilon, double.MaxValue)));

    [Fact]
    public void Of_headings() => Mutator.Try(
        ["Об’єм води V, л ± 1 %", "h1 [mm] ±0.5", "Q·10^3, м3/с", "Time to collect 5 L (s)", "p1 (kPa) (abs)", "U = Q/A, m/s", "d_mm"],
        3000,
        text => Assert.Equal(text, new HeadingParser(ExperimentList.Find("pipe-friction").Vocabulary).Parse(text).Text));

    [Fact]
    public void Of_sheets() => Mutator.Try(
        [Read("examples/pipe-friction.csv"), Read("examples/pipe-friction-uk.csv"), Read("examples/class/student-4.csv")],
        100,
        text => Ends(text, "a.csv", "lab", "run", "pipe-friction"));

    [Fact]
    public void Of_rig_files() =>
        Mutator.Try([Read("examples/rig.yaml")], 150, text => Ends(text, "a.yaml", "lab", "template", "pipe-friction", "--rig"));

    [Fact]
    public void Of_system_files() => Mutator.Try(
        [.. Directory.GetFiles(Repository.PathOf("examples/systems")).Order(StringComparer.Ordinal).Select(File.ReadAllText)],
        150,
        text => Ends(text, "a.yaml", "solve", "--at", "0s"));

    [Fact]
    public void Of_EPANET_files() =>
        Mutator.Try([Read("examples/village.inp")], 200, text => Ends(text, "a.inp", "solve", "--at", "0s,2h"));

    [Fact]
    public void Of_OpenDocument_workbooks()
    {
        using ZipArchive original = ZipFile.OpenRead(Repository.PathOf("tests/Gradeline.Tests/Fixtures/workbook.ods"));
        using StreamReader content = new(original.GetEntry("content.xml")!.Open());
        string whole = content.ReadToEnd();
        int body = whole.IndexOf("<office:body>", StringComparison.Ordinal);
        Mutator.Try([whole[body..]], 1000, text =>
        {
            using MemoryStream bytes = new();
            using (ZipArchive package = new(bytes, ZipArchiveMode.Create))
            using (Stream entry = package.CreateEntry("content.xml").Open())
            {
                entry.Write(Encoding.UTF8.GetBytes(whole[..body] + text));
            }

            Assert.All(new SheetFile("a.ods", bytes.ToArray()).ReadGrids(), grid => Assert.InRange(grid.Height, 0, SheetLimits.Rows));
        });
    }

    private static string Read(string path) => File.ReadAllText(Repository.PathOf(path));

    private static void Ends(string text, string name, params string[] command)
    {
        using Scratch scratch = new();
        Outcome outcome = Tool.Run([.. command, scratch.Write(name, text), "--json", "-o", scratch["report.html"]]);
        Assert.True(outcome.Exit is 0 or 2 or 3, outcome.Error);
    }
}

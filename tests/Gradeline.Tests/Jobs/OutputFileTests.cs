using System.Xml.Linq;
using Gradeline.Core.Text;
using Gradeline.Jobs.Output;
using Gradeline.Reports.Documents;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs;

public sealed class OutputFileTests : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_no_draft()
    {
        string path = _scratch.Write("report.html", "old");

        Assert.Throws<InputException>(() => new OutputFile(path, []).Write(file =>
        {
            file.WriteByte(1);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(_scratch.Folder));
    }

    [Fact]
    public void A_refused_sheet_leaves_the_old_report()
    {
        string report = _scratch.Write("report.html", "old");
        Tool.Run("lab", "run", "pipe-friction", _scratch.Write("a.csv", Reference.Table), "-o", report).AssertRefused("diameter");
        Assert.Equal("old", File.ReadAllText(report));
    }

    [Fact]
    public void The_sheet_is_never_written_over_by_any_of_its_names()
    {
        string sheet = _scratch.Write("readings.txt", Reference.Sheet);
        List<string> names = [sheet, Path.Combine(_scratch.Folder, "elsewhere", "..", "readings.txt")];
        if (!OperatingSystem.IsWindows())
        {
            names.Add(File.CreateSymbolicLink(_scratch["link.html"], "readings.txt").FullName);
            names.Add(Path.Combine(Directory.CreateSymbolicLink(_scratch["here"], ".").FullName, "readings.txt"));
        }

        Assert.All(names, name => Tool.Run("lab", "run", "pipe-friction", sheet, "-o", name).AssertRefused("never written over"));
        Assert.Equal(Reference.Sheet, File.ReadAllText(sheet));
    }

    [Theory]
    [InlineData("report.doc", ".html")]
    [InlineData("absent/report.html", "does not exist")]
    public void A_bad_output_is_refused_before_any_is_written(string name, string says)
    {
        Tool.Run("lab", "run", "pipe-friction", _scratch.Write("a.csv", Reference.Sheet), "-o", _scratch["good.html"], "-o", _scratch[name])
            .AssertRefused(says);
        Assert.False(File.Exists(_scratch["good.html"]));
    }

    [Fact]
    public void A_file_that_is_open_elsewhere_is_left_alone_and_the_others_are_written()
    {
        string open = _scratch.Write("report.docx", "old"), sheet = _scratch.Write("a.csv", Reference.Sheet);
        Outcome outcome;
        using (File.Open(open, FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
        {
            outcome = Tool.Run("lab", "run", "pipe-friction", sheet, "-o", open, "-o", _scratch["report.html"]);
        }

        Assert.Equal((2, "old"), (outcome.Exit, File.ReadAllText(open)));
        Assert.Contains("report.docx: This file is open in another program", outcome.Error);
        Assert.Contains("report.html", outcome.Output);
        Assert.Equal([sheet, open, _scratch["report.html"]], Directory.GetFiles(_scratch.Folder).Order());
    }

    [Fact]
    public void Each_figure_is_a_file_that_stands_alone()
    {
        List<string> names = new OutputFile(_scratch["plots.svg"], []).Write(Showcase.In(Language.English));

        Assert.Equal([_scratch["plots-1.svg"], _scratch["plots-2.svg"], _scratch["plots-3.svg"]], names);
        Assert.Equal(["Drawing", "Crowded", "Reversed"], names.Select(name => XElement.Load(name).Elements().First().Value));
        Assert.Equal("#ffffff", XElement.Load(names[1]).All("rect").First().Attribute("fill")!.Value);
        Assert.Equal("600", XElement.Load(names[0]).Attribute("width")!.Value);
        Tool.Run("lab", "list", "-o", _scratch["list.svg"]).AssertRefused("no figures");
    }

    [Fact]
    public void No_figure_is_written_unless_all_can_be()
    {
        string first = _scratch.Write("plots-1.svg", "old"), second = _scratch.Write("plots-2.svg", "old");
        Report report = Showcase.In(Language.English);
        void AssertRefused(string key, params string[] inputs) =>
            Assert.Equal(key, Assert.Throws<InputException>(() => new OutputFile(_scratch["plots.svg"], inputs).Write(report)).Message);

        AssertRefused("output.is-input", second);
        using (File.Open(second, FileMode.Open, FileAccess.ReadWrite, FileShare.Read))
        {
            AssertRefused("output.in-use");
        }

        Assert.Equal([first, second], Directory.GetFiles(_scratch.Folder).Order());
        Assert.Equal("old", File.ReadAllText(first));
    }

    [Fact]
    public void Each_output_takes_the_format_of_its_extension()
    {
        Tool.Run(
            "lab",
            "run",
            "pipe-friction",
            _scratch.Write("a.csv", Reference.Sheet),
            "-o",
            _scratch["a.HTM"],
            "-o",
            _scratch["a.json"],
            "-o",
            _scratch["a.txt"]);
        Assert.StartsWith("<!DOCTYPE html>", File.ReadAllText(_scratch["a.HTM"]));
        Assert.StartsWith("{", File.ReadAllText(_scratch["a.json"]));
        Assert.StartsWith("Friction loss", File.ReadAllText(_scratch["a.txt"]));
    }
}

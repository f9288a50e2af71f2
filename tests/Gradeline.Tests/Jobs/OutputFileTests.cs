using Gradeline.Core.Text;
using Gradeline.Jobs.Output;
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

using System.Text;
using System.Text.Json.Nodes;
using Gradeline.Cli;

namespace Gradeline.Tests.Support;

/// <summary>What one command did.</summary>
internal sealed record Outcome(int Exit, string Output, string Error)
{
    public JsonNode Json
    {
        get
        {
            Assert.True(Exit == 0, Error);
            return field ??= JsonNode.Parse(Output)!;
        }
    }

    public string[] Warnings => Codes("warnings");

    public string[] Notes => Codes("notes");

    /// <summary>Why runs were left out.</summary>
    public string[] Reasons => [.. Json["left_out"]!.AsArray().Select(each => Code(each!["reason"]))];

    public string[] Causes => [.. Json["warnings"]!.AsArray().SelectMany(warning => warning!["details"]?.AsArray() ?? []).Select(Code)];

    public string[] Codes(string list) => [.. Json[list]!.AsArray().Select(Code)];

    public double[] Values(string name, string member = "value") =>
        [.. Json["runs"]!.AsArray().Select(run => (double)run![name]![member]!)];

    public string[] Words(string name) => [.. Json["runs"]!.AsArray().Select(run => (string)run![name]!)];

    public double Summary(string name, string member = "value") => (double)Json["summary"]![name]![member]!;

    public void AssertRefused(params string[] says)
    {
        Assert.True(Exit == 2, $"Exit {Exit}: {Error}");
        Assert.Empty(Output);
        Assert.All(says, text => Assert.Contains(text, Error));
    }

    private static string Code(JsonNode? message) => (string)message!["code"]!;
}

/// <summary>Runs the command line in this process, as a user would run it.</summary>
internal static class Tool
{
    public static Outcome Run(params string[] arguments) => RunIn("en-US", arguments);

    public static Outcome RunIn(string locale, params string[] arguments)
    {
        using MemoryStream output = new(), error = new();
        int exit = new Application(new Streams(output, error), locale).Run(arguments);
        return new Outcome(exit, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>Runs an experiment on a sheet, with --json.</summary>
    public static Outcome Lab(string experiment, string sheet, params string[] arguments)
    {
        using Scratch scratch = new();
        return Run(["lab", "run", experiment, scratch.Write("sheet.csv", Encoding.UTF8.GetBytes(sheet)), "--json", .. arguments]);
    }

    /// <summary>Runs pipe-friction on a sheet, with --json.</summary>
    public static Outcome Friction(string sheet, params string[] arguments) => Friction(Encoding.UTF8.GetBytes(sheet), arguments);

    public static Outcome Friction(byte[] sheet, params string[] arguments)
    {
        using Scratch scratch = new();
        return Run(["lab", "run", "pipe-friction", scratch.Write("sheet.csv", sheet), "--json", .. arguments]);
    }

    public static string Html(string sheet, params string[] arguments)
    {
        using Scratch scratch = new();
        Outcome outcome = Run([
            "lab",
            "run",
            "pipe-friction",
            scratch.Write("sheet.csv", sheet),
            "-o",
            scratch["report.html"],
            .. arguments,
        ]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return File.ReadAllText(scratch["report.html"]);
    }
}

using System.Text;

namespace Gradeline.Tests.Support;

/// <summary>Runs solve on a file's text, and reads its JSON.</summary>
internal static class Pipework
{
    /// <summary>The gravity of EPANET's files: 32.2 ft/s².</summary>
    public const double EpanetG = 32.2 * 0.3048;

    public static TheoryData<string> Examples =>
        [.. new DirectoryInfo(Repository.PathOf("examples/systems")).GetFiles().Select(file => file.Name).Order()];

    public static string Example(string name) => File.ReadAllText(Repository.PathOf("examples/systems/" + name));

    public static Outcome Solve(string text, params string[] arguments) => Solve(Encoding.UTF8.GetBytes(text), arguments);

    public static Outcome Solve(byte[] content, params string[] arguments)
    {
        using Scratch scratch = new();
        return Tool.Run(["solve", scratch.Write("system.txt", content), "--json", .. arguments]);
    }

    /// <summary>An EPANET file in litres a second, from lines that are parted by bars.</summary>
    public static string Inp(string lines) => ("[OPTIONS]|Units LPS|" + lines).Replace('|', '\n');

    /// <summary>The text of the file that solve is told to write, and what it said.</summary>
    public static (string Text, Outcome Outcome) Written(string text, string output, params string[] arguments)
    {
        using Scratch scratch = new();
        Outcome outcome = Tool.Run(["solve", scratch.Write("system.txt", text), "-o", scratch[output], .. arguments]);
        Assert.True(outcome.Exit == 0, outcome.Error);
        return (File.ReadAllText(scratch[output]), outcome);
    }

    /// <summary>The formula in SI, whose constant has five digits.</summary>
    public static double HazenWilliams(double flow, double length, double bore, double c = 100) =>
        10.667 * length * Math.Pow(flow / c, 1.852) / Math.Pow(bore, 4.871);

    public static double VelocityHead(double flow, double bore, double gravity = Reference.G) =>
        Math.Pow(Reference.Velocity(flow, bore), 2) / (2 * gravity);

    public static double Node(this Outcome outcome, string id, string name, int time = 0) =>
        (double?)outcome.Json["nodes"]![id]![name]![time] ?? double.NaN;

    public static double Link(this Outcome outcome, string id, string name, int time = 0) =>
        (double)outcome.Json["links"]![id]![name]![time]!;

    public static double Head(this Outcome outcome, string id, int time = 0) => outcome.Node(id, "head", time);

    public static double Flow(this Outcome outcome, string id, int time = 0) => outcome.Link(id, "flow", time);

    public static string[] States(this Outcome outcome, string id) =>
        [.. outcome.Json["links"]![id]!["state"]!.AsArray().Select(state => (string)state!)];

    public static double Found(this Outcome outcome, string name = "value") => (double)outcome.Json["found"]![name]!;

    /// <summary>Asserts that two runs have the same times, heads and flows.</summary>
    public static void AssertSameAs(this Outcome actual, Outcome expected, double metres = 1e-7, double flows = 1e-9)
    {
        Assert.Equal(expected.Json["times"]!.ToJsonString(), actual.Json["times"]!.ToJsonString());
        for (int time = 0; time < expected.Json["times"]!.AsArray().Count; time++)
        {
            Assert.All(
                expected.Json["nodes"]!.AsObject(),
                node => Assert.Equal(expected.Head(node.Key, time), actual.Head(node.Key, time), metres));
            Assert.All(
                expected.Json["links"]!.AsObject(),
                link => Assert.Equal(expected.Flow(link.Key, time), actual.Flow(link.Key, time), flows));
        }
    }
}

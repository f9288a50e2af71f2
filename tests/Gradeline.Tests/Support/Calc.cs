using System.Text.Json.Nodes;

namespace Gradeline.Tests.Support;

/// <summary>Runs <c>calc</c> on a line whose words are apart by spaces.</summary>
internal static class Calc
{
    public static Outcome Json(string line) => Tool.Run(["calc", .. line.Split(' '), "--json"]);

    public static Outcome Text(string line) => Tool.Run(["calc", .. line.Split(' ')]);

    public static double Value(this Outcome outcome, string name, string member = "value") =>
        (double)outcome.Json["values"]![name]![member]!;

    public static bool Has(this Outcome outcome, string name) => outcome.Json["values"]![name] is not null;

    /// <summary>The variable in every solution, the smallest first.</summary>
    public static double[] Roots(this Outcome outcome, string name) =>
        [outcome.Value(name), .. outcome.Json["other_solutions"]!.AsArray().Select(each => (double)each![name]!["value"]!)];

    public static JsonArray Points(this Outcome outcome) => outcome.Json["sweep"]!["points"]!.AsArray();

    public static void AssertUnsolved(this Outcome outcome, params string[] says)
    {
        Assert.True(outcome.Exit == 3, $"Exit {outcome.Exit}: {outcome.Error}");
        Assert.Empty(outcome.Output);
        Assert.All(says, text => Assert.Contains(text, outcome.Error));
    }
}

using System.Text.Json.Nodes;
using Gradeline.Labs.Experiments;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Experiments;

/// <summary>What must hold of every experiment, tried on its example sheet.</summary>
public class ExampleTests
{
    public static TheoryData<string> Experiments => [.. ExperimentList.Ids];

    [Theory]
    [MemberData(nameof(Experiments))]
    public void The_example_is_sound_and_Monte_Carlo_agrees_with_its_uncertainty(string id)
    {
        JsonNode report = Tool.Run("lab", "run", id, Example(id), "--json").Json;
        Assert.Empty(report["warnings"]!.AsArray());
        JsonNode sampled = Tool.Run("lab", "run", id, Example(id), "--json", "--monte-carlo", "20000").Json["monte_carlo"]!;
        JsonNode result = report["runs"]!.AsArray()[^1]![(string)sampled["name"]!]!;

        JsonNode last = sampled["runs"]!.AsArray()[^1]!;
        if ((int?)report["runs"]!.AsArray()[^1]!["time"]?["n"] == 3)
        {
            // Student's t for three repeats has no variance to compare. Its 95 % factor of 4.30 is the widest that there can be.
            Assert.InRange(((double)last["high"]! - (double)last["low"]!) / 2, 0.97 * (double)result["U95"]!, 4.30 * (double)result["u"]!);
            return;
        }

        // Repeats are drawn from Student's t, which is wider than their standard uncertainty.
        Assert.InRange((double)last["u"]! / (double)result["u"]!, 0.97, result["dof"] is null ? 1.03 : 1.3);
    }

    [Theory]
    [MemberData(nameof(Experiments))]
    public void Its_report_is_whole_in_every_language(string id)
    {
        using Scratch scratch = new();
        foreach (string language in new[] { "en", "uk", "ru" })
        {
            Outcome outcome = Tool.Run("lab", "run", id, Example(id), "--lang", language, "-o", scratch["report.html"]);
            Assert.True(outcome.Exit == 0, outcome.Error);
            string page = File.ReadAllText(scratch["report.html"]);
            Assert.Contains("<math", page);
            Assert.DoesNotContain("NaN", page);
            Assert.Equal(0, Tool.Run("lab", "list", id, "--lang", language).Exit);
        }
    }

    [Theory]
    [MemberData(nameof(Experiments))]
    public void A_sheet_with_cells_blanked_zeroed_or_scaled_is_reported_or_refused(string id)
    {
        Random random = new(11);
        using Scratch scratch = new();
        string[][] lines = [.. File.ReadAllLines(Example(id)).Select(line => line.Split(','))];
        int rounds = 200 * Mutator.Times / 25;
        for (int round = 0; round < rounds; round++)
        {
            double share = random.Next(3) == 0 ? 0.3 : 0.04;
            string Spoil(string cell) => cell is [>= '0' and <= '9', ..] && random.NextDouble() < share
                ? random.GetItems(["", "0", "-" + cell, cell + "e3", cell + "e-3", "1", "1e300"], 1)[0]
                : cell;
            string sheet =
                string.Join('\n', lines.Take(lines.Length - random.Next(5)).Select(cells => string.Join(',', cells.Select(Spoil))));
            Outcome outcome = Tool.Run("lab", "run", id, scratch.Write("sheet.csv", sheet), "-o", scratch["report.html"], "--json");
            Assert.True(outcome.Exit is 0 or 2, outcome.Error + sheet);
        }
    }

    [Fact]
    public void The_title_block_comes_from_the_sheet_or_the_command()
    {
        const string Sheet = "Студент: Іваненко О. П.\nГрупа;ГМ-21\nДата;21.12.2026\n\np, кПа\n120\n130\n";
        JsonNode settings = Tool.Lab("pressure-gauges", Sheet, "institution=КПІ, кафедра №2").Json["settings"]!;
        Assert.Equal(
            ["КПІ, кафедра №2", "Іваненко О. П.", "ГМ-21", "21.12.2026"],
            new[] { "institution", "student", "group", "date" }.Select(name => (string)settings[name]!));
    }

    private static string Example(string id) => Repository.PathOf($"examples/{id}.csv");
}

using System.Text.Json;
using System.Text.Json.Nodes;
using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Interpreting;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;

namespace Gradeline.Web.Labs;

/// <summary>The user's answers to the reader's questions, in JSON. The page keeps them, and posts them all with the sheet.</summary>
internal sealed record KeptAnswers(List<string> Settings, List<string> Columns)
{
    public static JsonObject Write(Answer answer, Phrasebook words) => new()
    {
        ["text"] = words.Say(answer.Text).Capitalised().ToString(),
        ["settings"] = new JsonArray([.. answer.Settings.Select(setting => JsonValue.Create(setting))]),
        ["columns"] = new JsonArray([.. answer.Columns.Select(column => JsonValue.Create(column))]),
        ["experiment"] = answer.Experiment,
    };

    /// <exception cref="InputException">It is not what the page sends.</exception>
    public static KeptAnswers Read(string? json, Experiment experiment)
    {
        try
        {
            JsonArray answers = JsonNode.Parse(json ?? "[]")?.AsArray() ?? [];
            KeptAnswers kept = new(All(answers, "settings"), All(answers, "columns"));
            RefuseRigFiles(kept.Settings, experiment);
            return kept;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw new InputException(new Message("file.damaged"));
        }
    }

    private static List<string> All(JsonArray answers, string member) =>
        [.. answers.SelectMany(answer => answer?[member]?.AsArray() ?? []).Select(text => (string?)text ?? "")];

    /// <summary>On the command line `rig=` may be a path, and the server reads no path that a request names.</summary>
    private static void RefuseRigFiles(List<string> settings, Experiment experiment)
    {
        List<Field> fields = CommandLineFields.Read(settings, new HeadingParser(experiment.Vocabulary));
        IEnumerable<Entry> rigs = fields.Where(field => field.Heading.Word == Bench.RigOption.Name).SelectMany(field => field.AllEntries);
        if (rigs.FirstOrDefault(entry => Rig.BuiltIn(entry.Text) is null) is { } unknown)
        {
            throw new InputException(Rig.Unknown(unknown.Text));
        }
    }
}

using System.Text.Json.Nodes;
using Gradeline.Core.Text;
using Gradeline.Jobs.Asking;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Interpreting;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Labs;

internal static class QuestionRoutes
{
    /// <summary>Gives the answer to keep for a value that was typed, or else its problem.</summary>
    public static Task CheckValue(Exchange exchange)
    {
        Experiment experiment = LabRoutes.ExperimentOf(exchange);
        try
        {
            Answer answer = Questions.WithValue(experiment, exchange["wanted"] ?? "", exchange["value"] ?? "");
            return exchange.SendJson(KeptAnswers.Write(answer, exchange.Words));
        }
        catch (InputException refusal)
        {
            return exchange.SendJson(new JsonObject { ["problem"] = exchange.Words.Say(refusal.Problems[0]).Capitalised().ToString() });
        }
    }

    /// <summary>Gives a file's cells, with the experiments that it may be of.</summary>
    public static async Task Recognise(Exchange exchange) => await exchange.SendJson(await exchange.Run(_ =>
    {
        List<Grid> grids = [.. exchange.Uploads.Take(1).SelectMany(file => file.ReadGrids())];
        JsonArray sheets = GridSheet.Write(grids);
        IEnumerable<string> ids = ExperimentsOf(new SheetFile("", []) { Grids = grids });
        return new JsonObject { ["sheets"] = sheets, ["experiments"] = new JsonArray([.. ids.Select(id => JsonValue.Create(id))]) };
    }));

    private static IEnumerable<string> ExperimentsOf(SheetFile file)
    {
        try
        {
            return [Recognition.Of(file, new LabRequest()).Experiment.Id];
        }
        catch (QuestionException asked)
        {
            return asked.Question.Answers.Select(answer => answer.Experiment).OfType<string>();
        }
        catch (InputException refusal) when (refusal.Problems is [{ Key: "read.unrecognised" }])
        {
            return ExperimentList.Ids;
        }
    }
}

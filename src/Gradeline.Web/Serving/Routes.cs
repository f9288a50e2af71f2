using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Web.Benches;
using Gradeline.Web.Calculator;
using Gradeline.Web.Editors;
using Gradeline.Web.Labs;
using Gradeline.Web.Marking;
using Gradeline.Web.Pages;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Gradeline.Web.Serving;

/// <summary>Every address. A get gives a page, and a post the parts of it that have changed, or a download.</summary>
internal static class Routes
{
    public static void Map(WebApplication application, Language language)
    {
        (string Method, string Pattern, Func<Exchange, Task> Answer)[] routes =
        [
            ("GET", "/", exchange => exchange.Show<HomePage, IReadOnlyList<Experiment>>(ExperimentList.All)),
            ("GET", "/assets/{id}", Embedded.SendAsset),
            ("GET", "/schematic/{id}", LabRoutes.Schematic),
            ("GET", "/lab/{id}", LabRoutes.Page),
            ("POST", "/lab/{id}", LabRoutes.Run),
            ("POST", "/sheet/open", LabRoutes.Open),
            ("POST", "/sheet/recognise", QuestionRoutes.Recognise),
            ("POST", "/sheet/answer/{id}", QuestionRoutes.CheckValue),
            ("POST", "/sheet/save/{id}", LabRoutes.Save),
            ("GET", "/bench/{id}", BenchRoutes.Page),
            ("POST", "/bench/{id}", BenchRoutes.Watch),
            ("POST", "/bench/{id}/record", BenchRoutes.Record),
            ("GET", "/calc", CalcRoutes.List),
            ("GET", "/calc/{id}", CalcRoutes.Page),
            ("POST", "/calc/{id}", CalcRoutes.Solve),
            ("GET", "/check", MarkingRoutes.Page),
            ("POST", "/check", MarkingRoutes.Mark),
            ("GET", "/tool/{id}", EditorRoutes.Page),
            ("POST", "/tool/{id}", EditorRoutes.Run),
            ("POST", "/text/open", EditorRoutes.Open),
            ("GET", "/{*rest}", _ => throw new RefusedException(StatusCodes.Status404NotFound, new Message("web.no-page"))),
        ];
        foreach ((string method, string pattern, Func<Exchange, Task> answer) in routes)
        {
            application.MapMethods(pattern, [method], context => Answer(new Exchange(context, language), answer, isPage: method == "GET"));
        }
    }

    /// <summary>A fault in what was typed is an ordinary answer. One in the address is a page that does not exist.</summary>
    private static async Task Answer(Exchange exchange, Func<Exchange, Task> answer, bool isPage)
    {
        Task Refuse(int status, params IEnumerable<Message> reasons) => isPage
            ? exchange.Show<ProblemPage, Outcome>(Outcome.Failed(reasons), status)
            : exchange.Show<OutcomeParts, Outcome>(Outcome.Failed(reasons), status);
        try
        {
            await exchange.ReadForm();
            await answer(exchange);
        }
        catch (InputException refusal)
        {
            await Refuse(isPage ? StatusCodes.Status404NotFound : StatusCodes.Status200OK, refusal.Problems);
        }
        catch (RefusedException refusal)
        {
            await Refuse(refusal.Status, refusal.Reason);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            await Refuse(
                StatusCodes.Status500InternalServerError, new Message("usage.internal-error", $"{fault.GetType().Name}: {fault.Message}"));
        }
    }
}

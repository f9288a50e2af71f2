using System.Text.Json.Nodes;
using Gradeline.Core.Text;
using Gradeline.Web.Pages;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Editors;

/// <summary>A tool's page, with the example that its text starts as.</summary>
internal sealed record EditorForm(Tool Tool, string Example, string Text);

internal static class EditorRoutes
{
    public static Task Page(Exchange exchange)
    {
        Tool tool = ToolOf(exchange);
        (string name, _, string text) =
            tool.Examples.OrderBy(each => each.Name != exchange["example"]).ThenBy(each => each.Name is not ("series" or "valve")).First();
        return exchange.Show<EditorPage, EditorForm>(new(tool, name, text));
    }

    public static Task Run(Exchange exchange)
    {
        Tool tool = ToolOf(exchange);
        return exchange.Reply(tool.Id, progress => tool.Run(exchange, progress));
    }

    /// <summary>A browser cannot tell one legacy code page from another.</summary>
    public static async Task Open(Exchange exchange) => await exchange.SendJson(await exchange.Run(_ =>
        JsonValue.Create(string.Concat(exchange.Uploads.Take(1).Select(file => TextDecoder.Decode(file.Content, null))))));

    private static Tool ToolOf(Exchange exchange)
    {
        Tool tool = Tool.All.FirstOrDefault(each => each.Id == exchange.Id) ?? throw new InputException(new Message("web.no-page"));
        exchange.Speak(tool.Subject);
        return tool;
    }
}

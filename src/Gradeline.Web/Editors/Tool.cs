using Gradeline.Core.Text;
using Gradeline.Jobs.Calculating;
using Gradeline.Jobs.Pneumatics;
using Gradeline.Jobs.Surges;
using Gradeline.Jobs.Systems;
using Gradeline.Networks.Files;
using Gradeline.Web.Pages;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Editors;

/// <summary>A field beside a tool's text, named for the command line's option.</summary>
/// <param name="Name">Without its dashes.</param>
/// <param name="Sample">What one might type.</param>
internal sealed record ToolField(string Name, string Sample);

/// <summary>A job whose input is a text to edit.</summary>
/// <param name="Id">Its command's name.</param>
/// <param name="Subject">Whose names and letters its messages use.</param>
/// <param name="Fields">What else it takes.</param>
/// <param name="Run">Given the request with its text, and a way to tell its progress.</param>
internal sealed record Tool(string Id, string Subject, IReadOnlyList<ToolField> Fields, Func<Exchange, Action<double>, Outcome> Run)
{
    public static readonly IReadOnlyList<Tool> All =
    [
        new("solve", SolveSystem.Subject, [new("at", "0s, 8h"), new("path", "A, B, C")], Solve),
        new(
            "surge",
            SolveSystem.Subject,
            [
                new("close", "V1"), new("trip", "P1"), new("over", "2 s"), new("wave-speed", "1200 m/s"), new("rating", "16 bar"),
                new("until", "20 s"),
            ],
            Surge),
        new("pneumatic", RunPneumatic.Subject, [], Stroke),
    ];

    public string Ending => Subject == RunPneumatic.Subject ? ".txt" : ".yaml";

    /// <summary>By name, each with its title and its text.</summary>
    public IEnumerable<(string Name, Message Title, string Text)> Examples => Subject == RunPneumatic.Subject
        ? ExplainDrive.Examples.Select(each => (
            each.Purpose.Split('-')[^1],
            new Message("web." + each.Purpose["drive.".Length..]),
            each.Settings.Replace(' ', '\n').Replace("=", " = ", StringComparison.Ordinal)))
        : Embedded.Examples(Id).Select(name => (name, new Message($"web.{Id}-{name}"), Embedded.Example(Id, name)));

    private static NetworkFile SystemOf(Exchange exchange) =>
        NetworkFile.Read(exchange["text"] ?? "", new Place(null), SolveSystem.Catalogues).Sound();

    private static string[] Listed(Exchange exchange, string name) => exchange[name] is { } text ? [text.Trim()] : [];

    private static Outcome Solve(Exchange exchange, Action<double> progress)
    {
        SolveRequest request = new() { Times = Listed(exchange, "at"), Path = exchange["path"], Progress = progress };
        return new(SolveSystem.Run("", () => SystemOf(exchange), request, exchange.Words), []);
    }

    private static Outcome Surge(Exchange exchange, Action<double> progress)
    {
        SurgeRequest request = new()
        {
            Close = Listed(exchange, "close"),
            Trip = Listed(exchange, "trip"),
            Values = ((string[])["over", "wave-speed", "rating", "until"]).SelectMany(
                name => Listed(exchange, name), (name, text) => ("--" + name, text)).ToDictionary(),
            Progress = progress,
        };
        return new(RunSurge.Run("", () => SystemOf(exchange), request, exchange.Words), []);
    }

    /// <summary>Each line is one setting, and what follows a # is a remark.</summary>
    private static Outcome Stroke(Exchange exchange, Action<double> progress)
    {
        (int Index, string Text)[] lines =
            [.. (exchange["text"] ?? "").Split('\n').Select(line => line.Split('#')[0].Trim()).Index().Where(line => line.Item != "")];
        var outcome = Outcome.Of(() => new(RunPneumatic.Run([.. lines.Select(line => line.Text)], new CalcRequest(), exchange.Words), []));
        List<Flaw> own = outcome.Report is not null ? [] :
        [
            .. from line in lines.Take(200)
               from flaw in Outcome.FlawsOf(() => new TypedDrive([line.Text], new CalcRequest(), exchange.Words))
               select new Flaw(flaw.Message.At(new Place(null, Row: line.Index + 1) { IsLine = true })),
        ];
        return own.Count > 0 ? new(null, own) : outcome;
    }
}

using Gradeline.Core.Text;
using Gradeline.Labs.Interpreting;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Html;

namespace Gradeline.Web.Pages;

/// <summary>Something wrong, and where on the page: at the cell or the line that its message names, or at a field.</summary>
internal sealed record Flaw(Message Message, string? Field = null)
{
    /// <summary>There is a report all the same, or there will be once something is typed.</summary>
    public bool IsMild { get; init; }
}

/// <summary>What a job gave: a report, or the reasons why there is none.</summary>
internal sealed record Outcome(Report? Report, IReadOnlyList<Flaw> Flaws)
{
    public static readonly Outcome None = new(null, []);

    /// <summary>Written at once, so that the work is done in the job's turn.</summary>
    public string Html { get; private init; } = "";

    /// <summary>Whether the report only explains what to type, and so is nothing to download.</summary>
    public bool IsOnlyHelp { get; init; }

    /// <summary>What to ask in the report's place, where one answer would lift the refusal.</summary>
    public Question? Question { get; init; }

    /// <summary>Each student's feedback, by the name of its file.</summary>
    public IReadOnlyList<(string Name, Report Page)> Pages { get; init; } = [];

    public static Outcome Failed(IEnumerable<Message> reasons) => new(null, [.. reasons.Select(reason => new Flaw(reason))]);

    public static Outcome Of(Func<Outcome> job)
    {
        try
        {
            return job();
        }
        catch (InputException refusal)
        {
            return Failed(refusal.Problems);
        }
        catch (NoSolutionException failure)
        {
            return Failed(failure.Reasons);
        }
    }

    /// <summary>Reads one value alone, to learn whether the fault of a whole form is its.</summary>
    public static IReadOnlyList<Flaw> FlawsOf(Func<object> read) => Of(() =>
    {
        read();
        return None;
    }).Flaws;

    public static string HtmlOf(Report report)
    {
        using StringWriter html = new();
        HtmlWriter.WriteContent(report, html);
        return html.ToString();
    }

    public Outcome Written() => Report is null ? this : this with { Html = HtmlOf(Report) };
}

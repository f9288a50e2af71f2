using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Reports.Html;
using Gradeline.Reports.Languages;
using Gradeline.Web.Serving;
using Microsoft.AspNetCore.Components;

namespace Gradeline.Web.Pages;

/// <summary>What every component has: the request, and its language.</summary>
public abstract class View : ComponentBase
{
    [CascadingParameter]
    private protected Exchange Exchange { get; set; } = null!;

    private protected Phrasebook Words => Exchange.Words;

    /// <summary>All that a user typed is escaped on the way.</summary>
    private protected static MarkupString Styled(RichText text) => new(Markup.Styled(text));

    private protected MarkupString Say(string key, params object[] arguments) => Styled(Words[key, arguments]);

    /// <summary>For an attribute, or an item of a list.</summary>
    private protected string Text(string key, params object[] arguments) => Words[key, arguments].ToString();

    private protected string Text(Message message) => Words.Say(message).Capitalised().ToString();

    /// <summary>The built-in rigs that have an experiment, or all of them, after the choice of none.</summary>
    private protected List<(string, string)> Rigs(string none, Experiment? experiment = null) =>
    [
        ("", Text(none)),
        .. Rig.BuiltIns.Where(
            rig => experiment is null || rig.Experiments.Contains(experiment.Id)).Select(rig => (rig.Name, Text(rig.Title))),
    ];
}

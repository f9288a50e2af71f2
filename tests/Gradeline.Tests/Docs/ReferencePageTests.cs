using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Labs;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Docs;

public class ReferencePageTests
{
    private static readonly Input[] Common = [.. Bench.FlowInputs, .. Bench.HeadInputs, .. Bench.FluidInputs];

    [Fact]
    public void The_reference_page_is_current()
    {
        Phrasebook words = new(Language.English);
        string[] lines =
        [
            "# Experiments",
            "",
            "<!-- Written from the declarations by ReferencePageTests: run the tests with GRADELINE_WRITE_DOCS=1. -->",
            "",
            "`gradeline lab list <experiment>` shows the same in any language. [The layouts and checks](labs.md) have a page of their own.",
            "",
            string.Join(" · ", ExperimentList.Ids.Select(id => $"[{id}](#{id})")),
            .. ExperimentList.All.SelectMany(Section),
            "",
            "## Shared inputs",
            "",
            "The ways to give a flow, a head difference and the fluid, wherever an experiment needs one.",
            .. Inputs(Common, words),
        ];
        GeneratedPage.AssertCurrent("experiments.md", lines);
    }

    private static IEnumerable<string> Section(Experiment experiment)
    {
        Phrasebook words = new(Language.English, experiment.Id);
        LabResult example = LabRunner.Run(experiment, SheetFile.Load(Repository.PathOf($"examples/{experiment.Id}.csv")), new LabRequest());
        IEnumerable<Input> own = ListExperiments.Listed(experiment)
            .Where(input => !Common.Any(shared => shared.Symbol == input.Symbol) || !experiment.Inputs.Contains(Bench.FluidInputs[^1]));
        IEnumerable<string> rigs = Rig.BuiltInNames.Where(name => Rig.Open(name).Experiments.Contains(experiment.Id));
        return
        [
            "",
            $"## {experiment.Id}",
            "",
            $"**{words[$"experiment.{experiment.Id}.title"]}.** {words[$"experiment.{experiment.Id}.needs"].Ticked()}",
            "",
            $"    gradeline lab run {experiment.Id} examples/{experiment.Id}.csv",
            .. Inputs(own, words, experiment),
            "",
            .. Item("Options", experiment.Options.Select(Option)),
            .. Item("Each run", experiment.Results.DistinctBy(symbol => symbol.Family ?? symbol).Select(symbol => $"`{symbol.Name}`")),
            .. Item("The example's summary", example.Analysis.Summary.Select(value => $"`{value.Symbol.Name}`").Distinct()),
            .. Item("Rigs", rigs.Select(name => $"`{name}`")),
            "",
            "| Result | Formula in the example |",
            "|---|---|",
            .. Formulas(example.Analysis, words).Distinct(),
        ];
    }

    private static string[] Item(string label, IEnumerable<string> parts) => parts.Any() ? [$"- {label}: {string.Join(", ", parts)}."] : [];

    private static string Option(Option option) =>
        option.Words.Any() && option != Bench.FluidOption && option != Bench.MethodOption && option != Bench.MaterialOption
            ? $"`{option.Name}` ({string.Join(", ", option.Words)})"
            : $"`{option.Name}`";

    private static IEnumerable<string> Inputs(IEnumerable<Input> inputs, Phrasebook words, Experiment? experiment = null) =>
    [
        "",
        "| Input | Letter | Meaning | Default |",
        "|---|---|---|---|",
        .. inputs.Select(input =>
        {
            string name = experiment is null ? input.Symbol.Name : ListExperiments.NameOf(input.Symbol, experiment);
            RichText usual = input.Default is { } value ? words.Say(new Amount(value, input.Symbol.Kind), 6) : RichText.Empty;
            return $"| `{name}` | {words.Glyph(input.Symbol)} | {words.Name(input.Symbol)} | {usual} |";
        }),
    ];

    private static IEnumerable<string> Formulas(Analysis analysis, Phrasebook words)
    {
        Typesetter letters = new(words);
        string Plain(Expr side) => PlainMath.Write(letters.Set(side)).Replace("|", "\\|");
        return analysis.Samples
            .SelectMany(run =>
                run.Working.Steps.Where(step => !run.Links.ContainsKey(step.Target)).Select(step => step.Choose(run.Estimates)))
            .Concat(analysis.Summary.Select(value => value.Formula).OfType<Formula>())
            .Where(formula =>
                !formula.IsLookup
                    && formula.Inputs.Count > 0
                    && !Common.Any(shared => shared.Symbol == formula.Target && formula.Target.Name != "nu"))
            .Select(formula =>
                $"| `{formula.Target.Name}`, {words.Name(formula.Target)} | {Plain(formula.Left)} = {Plain(formula.Right)} |");
    }
}

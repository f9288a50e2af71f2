using System.Text.RegularExpressions;
using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Jobs.Calculating;
using Gradeline.Jobs.Pneumatics;
using Gradeline.Jobs.Results;
using Gradeline.Jobs.Systems;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Virtual;
using Gradeline.Networks.Model;
using Gradeline.Networks.Systems;
using Gradeline.Reports.Languages;
using Gradeline.Tests.Core.Formulas;
using Gradeline.Tests.Core.Relations;
using Gradeline.Tests.Labs.Marking;
using Gradeline.Tests.Support;
using Gradeline.Web.Pages;

namespace Gradeline.Tests.Reports;

public partial class CatalogueTests
{
    private static readonly IReadOnlyDictionary<string, string> English = new Catalogue(Language.English).Texts;

    private static readonly string Source =
        string.Concat(Directory.EnumerateFiles(Repository.PathOf("src"), "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".cs" or ".razor").Select(File.ReadAllText));

    [Theory]
    [InlineData("uk")]
    [InlineData("ru")]
    public void A_translation_has_every_key_with_the_same_gaps(string code)
    {
        IReadOnlyDictionary<string, string> texts = new Catalogue(Catalogue.LanguageOf(code)!.Value).Texts;
        Assert.Equal(English.Keys, texts.Keys);
        Assert.All(English.Keys, key => Assert.True(Gaps(English[key]).SetEquals(Gaps(texts[key])), key));
    }

    [Fact]
    public void Every_text_is_well_formed()
    {
        foreach ((string key, string text) in Enum.GetValues<Language>().SelectMany(language => new Catalogue(language).Texts))
        {
            Assert.True(text.Count(c => c == '`') % 2 == 0 && text.Count(c => c == '{') == Gap().Count(text), key);
            Assert.All(text.Split('$').Where((_, i) => i % 2 == 1), symbol => Assert.Contains("symbol." + symbol, English.Keys));
        }
    }

    [Fact]
    public void Every_key_written_in_the_source_is_in_the_catalogue()
    {
        string[] groups = [.. English.Keys.Select(key => key.Split('.')[0]).Distinct()];
        string[] written =
        [
            .. Key()
                .Matches(Source)
                .Select(match => match.Groups[1].Value)
                .Where(key => groups.Contains(key.Split('.')[0]) && key != "report.css"),
        ];
        Assert.True(written.Length > 200);
        Assert.All(written, key => Assert.Contains(key, English.Keys));
        Assert.All(Used().Matches(Source), match => Assert.Contains(match.Groups[1].Value, English.Keys));
    }

    [Fact]
    public void Every_key_that_the_source_puts_together_is_in_the_catalogue() =>
        Assert.All(Composed(), key => Assert.Contains(key, English.Keys));

    [Fact]
    public void No_text_is_left_unused()
    {
        string[] subjects =
            [
                .. ExperimentList.Ids,
                "actuator",
                "calc",
                "page",
                SolveSystem.Subject,
                .. RelationList.All.Select(relation => Calculate.SubjectOf(relation.Id))
            ];
        HashSet<string> used = [.. Composed(), .. Key().Matches(Source).Select(match => match.Groups[1].Value)];
        Assert.All(English.Keys, key => Assert.True(used.Contains(key.Split('/')[^1]), key));
        Assert.All(English.Keys.Where(key => key.Contains('/')), key => Assert.Contains(key.Split('/')[0], subjects));
    }

    [Theory]
    [InlineData(1, "1 стовпець")]
    [InlineData(3, "3 стовпці")]
    [InlineData(11, "11 стовпців")]
    [InlineData(22, "22 стовпці")]
    [InlineData(25, "25 стовпців")]
    public void Ukrainian_counts_take_their_forms(int count, string says) =>
        Assert.Contains(says, new Phrasebook(Language.Ukrainian)["table.more-columns", count].ToString());

    /// <summary>The keys made from the names of symbols, laws, options, words and commands.</summary>
    private static IEnumerable<string> Composed()
    {
        Gradeline.Cli.Grammar grammar = new();
        var commands = grammar.Lab.Subcommands.Concat(grammar.Root.Subcommands).Except([grammar.Lab]).ToList();
        IEnumerable<string> symbols = SymbolName().Matches(Source).Select(match => match.Groups[1].Value);
        IEnumerable<Formula> formulas = FormulaTests.EveryRule.Concat(DeclarationTests.EveryLaw).SelectMany(rule =>
            rule is Piecewise zoned ? zoned.Branches.Outcomes : [(Formula)rule]);
        return
        [
            .. Nozzle.All.Select(nozzle => "drawing.nozzle-" + nozzle.Id),
            .. symbols.SelectMany(name => new[] { "name." + name, "symbol." + name }),
            .. formulas.Where(formula => formula.Law is not null).Select(formula => "law." + formula.Law),
            .. BuiltInFluids.All.Select(fluid => "law." + fluid.Source),
            .. Enum.GetValues<Use>().Where(use => use != Use.Used).Select(use => "use." + ResultData.Word(use)),
            .. ExperimentList.All.SelectMany(experiment => experiment.Inputs.Select(input => input.Symbol).Concat(experiment.Results))
                .Concat(formulas.Select(formula => formula.Target))
                .Where(symbol => symbol.Family is not null)
                .Select(symbol => $"name.{symbol.Family!.Name}#"),
            .. Rig.BuiltInNames.Select(name => "rig." + name),
            .. Nozzle.All.Select(nozzle => "outflow.use-" + nozzle.Id),
            .. TypedDrive.Options.SelectMany(
                option => option.Words.Select(word => option.NameOf(word).Key).Append("setting." + option.Name)),
            .. Each("word.verdict", "", ".pass", ".fail", ".unfinished"),
            .. Each("law.", "iso-conductance", "usual-dead-volume", "cylinder-model", "data-sheet"),
            .. Each("status.", "passed", "partly-marked", "mistakes", "unreadable", "nothing-to-mark"),
            .. Each("marking.", "alike.because", "low-scatter.because"),
            .. Enum.GetValues<Fault>().Select(fault => "fault." + ResultData.Word(fault)),
            .. Each("valve.", SystemLinks.ValveWords),
            .. Each("formula.", SystemSettings.Formulas),
            .. Each("fitting.", SystemFittings.Types),
            .. Each("field.", [.. SystemReport.FieldNames]),
            .. Each("friction.", "steady", "quasi-steady", "unsteady"),
            .. Each("target.", "flow", "velocity", "head", "pressure", "level"),
            .. Enum.GetValues<LinkState>().Select(state => "state." + ResultData.Word(state)),
            .. Each(
                "network.",
                "island",
                "cut-off",
                "tank-empty",
                "tank-overflows",
                "pump-cannot-lift",
                "pump-blocked",
                "valve-misses",
                "emitter-draws")
                .Select(key => key + "-too"),
            .. Layout.Sections.Skip(1).SelectMany(section => Each($"web.{section.Name}.", "title", "about")),
            .. Gradeline.Web.Editors.Tool.All.SelectMany(tool =>
                tool.Examples.Select(each => each.Title.Key).Concat(tool.Fields.Select(field => "web.field-" + field.Name))),
            "web.labs.title",
            "word.law",
            "law.walther-line",
            "law.calibration",
            .. Each("origin.", "rig", "command-line", "handbook", "default"),
            .. Each("basis.", "limit", "assumed-limit"),
            .. Each("count.", "laminar", "transitional", "turbulent"),
            .. Each("conclusion.exponent-", "laminar", "turbulent"),
            .. Each("word.agreement", "", ".agrees", ".misses", ".doubtful", ".transition", ".delayed"),
            .. commands.SelectMany(grammar.OptionsOf).Select(option => "help." + option.Name),
            .. SlipCauses.All.SelectMany(cause => new[] { "cause." + cause, "hint." + cause }),
            .. RelationList.Topics.Select(topic => "topic." + topic.Id),
            .. RelationList.All.SelectMany(KeysOf),
            .. BuiltInFluids.All.Where(fluid => fluid.Stiffness is not null).Select(fluid => "law." + fluid.Stiffness!.Value.Source),
            .. commands.SelectMany(command => Each($"help.{command.Name}.", "about", "usage", "example")),
            .. ExperimentList.All.SelectMany(KeysOf),
        ];
    }

    private static IEnumerable<string> KeysOf(Experiment experiment) =>
    [
        .. Each($"experiment.{experiment.Id}.", "title", "aim", "method", "needs"),
        .. Each($"protocol.{experiment.Id}.", [.. Protocol.Texts]),
        .. experiment.AllOptions.SelectMany(option =>
            option.Words.Select(word => option.NameOf(word).Key).Append("setting." + option.Name)),
        .. experiment.Options.OfType<RunChoice>()
            .SelectMany(option => option.NamesPart ? ["word.", "part."] : new[] { "word." }, (option, group) => group + option.Name),
        .. FormulaTests.ModelsOf(experiment).SelectMany(model => model.Words)
            .SelectMany(word => Each("word." + word.Key, ["", .. word.Value.Outcomes.Select(each => "." + each)])),
    ];

    private static IEnumerable<string> KeysOf(Relation relation) =>
    [
        .. Each($"relation.{relation.Id}.", "title", "about", "valid"),
        .. RelationOptions.Of(relation)
            .SelectMany(each => each.Option.Words.Select(word => each.Option.NameOf(word).Key).Append(each.Meaning)),
    ];

    private static IEnumerable<string> Each(string start, params string[] ends) => ends.Select(end => start + end);

    private static HashSet<string> Gaps(string text) =>
        [.. Gap().Matches(text).Where(gap => !gap.Value.Contains('|')).Select(gap => gap.Groups[1].Value)];

    [GeneratedRegex(@"\{(\d)(:[^{}]+)?\}")]
    private static partial Regex Gap();

    [GeneratedRegex("\"([a-z-]+\\.[a-z-]*[a-z])\"")]
    private static partial Regex Key();

    [GeneratedRegex("(?:Message\\(|\\bwords\\[|_words\\[|Conclude\\()\"([^\"]+)\"[,)\\]]")]
    private static partial Regex Used();

    [GeneratedRegex("new(?: Symbol)?\\(\"(\\w+)\", (?:Kind\\.|new Kind)")]
    private static partial Regex SymbolName();
}

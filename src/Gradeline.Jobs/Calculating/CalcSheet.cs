using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>What the report of one solution and that of a sweep have in common: the title, the givens and the JSON.</summary>
internal sealed class CalcSheet(Problem problem, TypedQuestion typed, Phrasebook words)
{
    private readonly GivensTable _givens = new(typed, words);
    private readonly Question _question = problem.Question;

    /// <summary>The options in force, each with its word.</summary>
    private IEnumerable<(RelationOption Option, string Word)> Settings =>
        RelationOptions.Of(_question.Relation).SelectMany(option => WordsOf(option.Name), (option, word) => (option, word));

    /// <summary>Laminar, transitional or turbulent, where the Reynolds number is known.</summary>
    public static string? Regime(Candidate solution) =>
        solution.State.Has(Quantities.Re) && solution.State[Quantities.Re] > 0
            ? PipeFlow.Regime(Core.Friction.FrictionMethods.Colebrook.CriticalReynolds).Decide(solution.State)
            : null;

    /// <summary>What was found, in the order in which it was.</summary>
    public static List<Symbol> Found(Candidate solution) =>
    [
        .. solution.State.Steps.SelectMany(step => step.Block.Tears.Concat(step.Block.Chain.Select(link => link.Slot)))
            .Select(slot => solution.State.Slots.Symbols[slot]),
    ];

    /// <summary>
    /// What the user most likely wants: what was asked for, or else the relation's main results and any cause that was found.
    /// </summary>
    public List<Symbol> Foremost(List<Symbol> found)
    {
        IEnumerable<Symbol> causes = found.Where(problem.Model.IsCause);
        List<Symbol> chosen = [.. _question.Asked.Count > 0 ? _question.Asked : causes.Union(_question.Relation.Finds.Intersect(found))];
        return chosen.Count > 0 ? chosen : [.. found.TakeLast(1)];
    }

    public Report Report(
        IEnumerable<Message> warnings, IReadOnlyList<Message> notes, DataObject results, Func<IEnumerable<Section>> sections)
    {
        DataObject settings = [], data = new() { ["notes"] = notes, ["relation"] = _question.Relation.Id, ["settings"] = settings };
        foreach (IGrouping<string, string> option in Settings.GroupBy(each => each.Option.Name, each => each.Word))
        {
            settings[option.Key] = string.Join(',', option);
        }

        foreach ((string name, object? value) in results)
        {
            data[name] = value;
        }

        List<Notice> notices = Notices.Warnings(warnings);
        Block[] findings =
        [
            .. notices.Count > 0 ? [new NoticeList(notices) { IsDetail = true }] : Array.Empty<Block>(),
            .. notes.Select(note => new Paragraph(words.Say(note))),
            new Paragraph(words[$"relation.{_question.Relation.Id}.valid"]) { IsDetail = true },
        ];
        return new Report(words, words[$"relation.{_question.Relation.Id}.title"])
        {
            Particulars = _givens.Particulars,
            Sections = new(() =>
            [
                new(words["calc.section-given"], [Givens()]),
                .. sections(),
                new(words["calc.section-notes"], findings),
            ]),
            Warnings = notices,
            Data = data,
            Footer = words["report.footer", Product.Version],
        };
    }

    private IEnumerable<string> WordsOf(string option) => option switch
    {
        "fluid" => _question.Fluid is { } fluid ? [fluid.Id] : [],
        "material" => (_question.Surface?.Id ?? _question.Wall?.Id) is { } material ? [material] : [],
        "fittings" => _question.Fittings.SelectMany(fitting => Enumerable.Repeat(fitting.Name, fitting.Count)),
        _ => [_question.Of(_question.Relation.Choices.First(choice => choice.Name == option)).Word],
    };

    private Table Givens() => _givens.Of(
    [
        .. _givens.Typed(problem.Model.Has),
        .. problem.Supplied.Select(each =>
            _givens.Row(each.Symbol, each.Value, words[each.From == Provenance.Default ? "origin.default" : "calc.handbook"])),
        .. Settings.GroupBy(each => each.Option.Name).Select(option => Row(option.First().Option, [.. option.Select(each => each.Word)])),
    ]);

    private TableCell[] Row(RelationOption option, string[] chosen) => _givens.Row(
        option.Name,
        words[option.Meaning],
        RichText.Join(", ", chosen.CountBy(word => word).Select(each =>
            each.Value > 1 ? words["calc.times", each.Value, option.Option.NameOf(each.Key)] : words.Say(option.Option.NameOf(each.Key)))),
        isDefault: chosen[0] == option.DefaultWord);
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>What the report of one solution and that of a sweep have in common: the title, the givens and the JSON.</summary>
internal sealed class CalcSheet(Problem problem, TypedQuestion typed, Phrasebook words)
{
    private const int TypedDigits = 7;

    private readonly Question _question = problem.Question;

    /// <summary>The options in force, each with its word.</summary>
    private IEnumerable<(RelationOption Option, string Word)> Settings =>
        RelationOptions.Of(_question.Relation).SelectMany(option => WordsOf(option.Name), (option, word) => (option, word));

    /// <summary>Laminar, transitional or turbulent, where the Reynolds number is known.</summary>
    public static string? Regime(Candidate solution) =>
        solution.State.Has(Quantities.Re) && solution.State[Quantities.Re] > 0
            ? PipeFlow.Regime(Core.Friction.FrictionMethods.Colebrook.CriticalReynolds).Decide(solution.State)
            : null;

    public static DataObject Values(Candidate solution)
    {
        DataObject values = [];
        foreach (Symbol symbol in solution.State.Known)
        {
            DataObject quantity = ResultData.Quantity(symbol, solution[symbol]);
            if (solution[symbol].IsExact)
            {
                quantity.Remove("u");
            }
            else
            {
                ResultData.AddBudget(quantity, solution[symbol]);
            }

            values[symbol.Name] = quantity;
        }

        return values;
    }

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

        List<Notice> notices = [.. warnings.Select(warning => new Notice(warning, [], IsWarning: true))];
        Block[] findings =
        [
            .. notices.Count > 0 ? [new NoticeList(notices) { IsDetail = true }] : Array.Empty<Block>(),
            .. notes.Select(note => new Paragraph(words.Say(note))),
            new Paragraph(words[$"relation.{_question.Relation.Id}.valid"]) { IsDetail = true },
        ];
        return new Report(words, words[$"relation.{_question.Relation.Id}.title"])
        {
            Particulars =
            [
                .. Bench.TitleBlock.Select(line =>
                    new Particular(words["setting." + line.Name].Capitalised(), typed.Particulars.GetValueOrDefault(line.Name, ""))),
            ],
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

    private Table Givens() => new(
        null,
        [new(words["heading.quantity"]), new(words["heading.name"]), new(words["heading.value"]), new(words["heading.origin"])],
        [
            .. _question.Given.Zip(typed.Values)
                .Where(given => problem.Model.Has(given.First) && given.First != typed.Sweep?.Symbol)
                .Select(given => Row(given.First, given.Second, words["calc.typed"])),
            .. problem.Supplied.Select(each =>
                Row(each.Symbol, each.Value, words[each.From == Provenance.Default ? "origin.default" : "calc.handbook"])),
            .. Settings.GroupBy(each => each.Option.Name)
                .Select(option => Row(option.First().Option, [.. option.Select(each => each.Word)])),
        ]);

    private TableCell[] Row(Symbol symbol, Uncertain value, RichText origin)
    {
        Unit unit = typed.UnitOf(symbol, value.Value);
        RichText amount = words.Say(new Amount(value.Value, unit), TypedDigits);
        return
        [
            words.NameAndGlyph(symbol).Capitalised(),
            RichText.Code(symbol.Name),
            value.IsExact ? amount : words["calc.with-limit", amount, Amount.Difference(value.LimitError, unit)],
            new TableCell(origin, Tone.Muted),
        ];
    }

    private TableCell[] Row(RelationOption option, string[] chosen) =>
    [
        words[option.Meaning].Capitalised(),
        RichText.Code(option.Name),
        RichText.Join(", ", chosen.CountBy(word => word).Select(each =>
            each.Value > 1 ? words["calc.times", each.Value, option.Option.NameOf(each.Key)] : words.Say(option.Option.NameOf(each.Key)))),
        new TableCell(words[chosen[0] == option.DefaultWord ? "origin.default" : "calc.typed"], Tone.Muted),
    ];
}

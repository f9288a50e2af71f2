using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using Gradeline.Networks.Systems;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Systems;

/// <summary>A small system element by element, or a large one by its map and its extremes.</summary>
internal sealed class SystemReport(SolvedSystem solved, string name, Phrasebook words)
{
    /// <summary>With more times than this, only the first is shown in full.</summary>
    private const int MostTimesListed = 4;

    /// <summary>The values of a system file that have a name in every language.</summary>
    public static readonly string[] FieldNames =
    [
        "diameter", "length", "roughness", "head", "level", "elevation", "demand", "inflow", "pressure", "zeta", "setting", "speed",
        "power", "opening",
    ];

    private readonly Network _network = solved.Network;
    private readonly List<Notice> _warnings = Notices.Warnings(solved.Warnings);
    private readonly List<Notice> _notes = Notices.Notes(solved.File.Notes);

    private Extremes Extremes => field ??= new(solved, words);

    private Readings Shown => solved.IsSmall ? solved.Moments[0] : Extremes.Hardest;

    public Report Build()
    {
        SystemRecords records = new(solved, words);
        Report report = new(words, _network.Title == "" ? words["system.title"] : words["report.quote", _network.Title])
        {
            Subtitles = [Path.GetFileName(name)],
            Headlines = [.. Headlines().Take(4)],
            Sections = new(() => [.. Sections().Where(section => section.Blocks.Count > 0)]),
            Warnings = _warnings,
            Data = new SystemData(solved).Build(_notes),
            Records = new(records.Together),
            Footer = words["system.footer", Product.Version],
        };
        IEnumerable<Tab> Tabs() =>
        [
            ReportTables.Of(report),
            .. records.Tabs(),
            .. Notices.Tabs(solved.Warnings, words),
            .. ChartTabs.Of(new SystemPlots(solved).All(Shown), words),
        ];
        return report with { Spreadsheet = new(() => new Spreadsheet([.. Tabs()])) };
    }

    private IEnumerable<Headline> Headlines()
    {
        if (!solved.IsSmall)
        {
            return Found().Concat(Extremes.Headlines());
        }

        double total = Enumerable.Range(0, _network.Nodes.Count).Sum(node => Math.Max(0, Shown.Outflow(node)));
        IEnumerable<PumpDuty> pumps = solved.LinksOf<Pump>().Select(link => new PumpDuty(Shown, link)).Where(duty => duty.IsRunning);
        return solved.Moments.Count > 1 ? Found() :
        [
            .. Found(),
            .. Only.If(total > 0, new Headline(words["system.total-flow"], words.Say(new Amount(total, solved.FlowUnit)))),
            .. pumps.Where(duty => solved.File.Unknown?.Question is not { Name: "head" } asked || asked.Owner != duty.Pump.Id)
                .Select(
                    duty => new Headline(words["system.pump-head", duty.Pump.Id], words.Say(new Amount(duty.Head, SolvedSystem.Metres)))),
        ];
    }

    private IEnumerable<Headline> Found() => solved is { File.Unknown: { } unknown, Answer: { } answer }
        ?
        [
            new(Sought(unknown), words.Say(AmountOf(unknown, answer.Exact)), Tone.Good),
            .. Only.If(
                unknown.Target.Sizes.Count > 0,
                new Headline(words["system.next-size"], words.Say(AmountOf(unknown, answer.Chosen)), Tone.Good)),
        ]
        : [];

    private RichText Sought(Unknown unknown)
    {
        string key = unknown.Question.Name;
        RichText what = FieldNames.Contains(key) ? words["field." + key] : RichText.Code(key);
        return words["system.sought", what, new Labels(unknown.Questions.Select(question => question.Owner).Distinct())].Capitalised();
    }

    private Amount AmountOf(Unknown unknown, double value) => unknown.Unit is { } unit ? new(value, unit)
        : unknown.Question.Kind == Kind.Flow ? new(value, solved.FlowUnit)
        : unknown.Question.Name == "diameter" ? new(value, Unit.Of("mm"))
        : new(value, unknown.Question.Kind);

    private IEnumerable<Section> Sections() =>
    [
        new(words["system.section"], [.. Description().Select(text => new Paragraph(text)), .. Warnings(), .. Maps()]),
        .. solved.IsSmall ? Listed() : Summarised(),
        new(
            words["system.section-over-time"],
            solved.Moments.Count > 1 ? [.. solved.IsSmall ? Extremes.Lowest() : [], .. Extremes.Tanks()] : []),
        new(words["section.plots"], [new Figures(new(() => [.. new SystemPlots(solved).All(Shown)]))]),
        new(words["calc.section-working"], solved.IsSmall ? [.. PipeWorking.Of(solved, Shown, words)] : []),
        new(words["calc.section-notes"], [.. Only.If(_notes.Count > 0, new NoticeList(_notes))]),
    ];

    private IEnumerable<Section> Listed() => solved.Moments
        .Take(solved.Moments.Count <= MostTimesListed ? MostTimesListed : 1)
        .Select(moment => At(moment, new ElementTables(solved, moment, words).All()));

    private IEnumerable<Section> Summarised() =>
        [new(words["system.section-extremes"], [.. Extremes.Tables()]), At(Shown, new ElementTables(solved, Shown, words).Pumps())];

    private Section At(Readings moment, IEnumerable<Block> tables)
    {
        RichText results = words["section.results"];
        return new(solved.Moments[^1].Time == 0 ? results : words["system.at", results, Clock.Text(moment.Time)], [.. tables]);
    }

    private IEnumerable<Block> Warnings() => Only.If(_warnings.Count > 0, new NoticeList(_warnings) { IsDetail = true });

    private IEnumerable<Block> Maps() =>
        Only.If(_network.Nodes.Any(node => node.Position is not null), new Illustrations(new(() => NetworkMap.Of(solved, Shown))));

    private IEnumerable<RichText> Description()
    {
        Liquid liquid = _network.Liquid;
        Message method = _network.Formula != LossFormula.Darcy ? new("formula." + SystemSettings.Formulas[(int)_network.Formula - 1])
            : _network.Links.Any(link => link is Pipe { Lambda: null }) ? new("system.darcy", Bench.MethodOption.NameOf(_network.Method.Id))
            : new("system.given-lambda");
        RichText pressures = words[_network.CountsVelocityHeads ? "system.with-velocity-heads" : "system.without-velocity-heads"];
        RichText pipes = _network.Links.Any(link => link is Pipe) ? " " + words.Say(method) + " " + pressures : RichText.Empty;
        yield return words["system.liquid", new Amount(liquid.Density, Kind.Density), new Amount(liquid.Viscosity, Kind.KinematicViscosity)]
            + pipes;
        if (solved is { File.Unknown: { Target: var target } unknown, Answer: { } answer })
        {
            Amount Goal(double value) =>
                new(value, target.Name switch { "flow" => solved.FlowUnit, "velocity" => Kind.Velocity.Si, _ => SolvedSystem.Metres });
            Message goal =
                new("target." + target.Name, target.IsOfLink ? _network.Links[target.Element].Id : _network.Nodes[target.Element].Id);
            RichText met = words["system.answer", Sought(unknown), AmountOf(unknown, answer.Exact), goal, Goal(target.Value)];
            yield return answer.Chosen == answer.Exact
                ? met
                : met + " " + words["system.rounded", AmountOf(unknown, answer.Chosen), Goal(answer.Reached)];
        }

        if (!solved.IsSmall || solved.Moments.Count > MostTimesListed)
        {
            string last = Clock.Text(solved.Moments[^1].Time);
            yield return words["system.extent", _network.Nodes.Count, _network.Links.Count, solved.Moments.Count, last];
        }
    }
}

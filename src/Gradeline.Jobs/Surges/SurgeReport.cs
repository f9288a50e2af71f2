using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Jobs.Systems;
using Gradeline.Labs.Declaring;
using Gradeline.Networks.Model;
using Gradeline.Networks.Surge;
using Gradeline.Networks.Systems;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Jobs.Surges.SurgeSymbols;

namespace Gradeline.Jobs.Surges;

/// <summary>What happened, how high and how low the pressures went, and what was assumed.</summary>
internal sealed class SurgeReport(SurgeOutcome outcome, string name, Phrasebook words)
{
    private const int MostRows = 20;

    private readonly Transient _run = outcome.Run;
    private readonly Network _network = outcome.Network;

    private Amount Boiling => outcome.Pressure(JointBuilder.BoilingHead(_network.Liquid));

    public Report Build()
    {
        List<Notice> warnings = Notices.Warnings(outcome.Warnings), notes = Notices.Notes(outcome.Notes);
        Report With(int mostRows) => new(words, _network.Title == "" ? words["surge.title"] : words["report.quote", _network.Title])
        {
            Subtitles = [Path.GetFileName(name)],
            Sections = new(
                () => [.. Sections(new SurgeTables(outcome, words, mostRows), warnings, notes).Where(section => section.Blocks.Count > 0)]),
            Warnings = warnings,
            Footer = words["system.footer", Product.Version],
        };
        IEnumerable<Tab> Tabs() =>
        [
            ReportTables.Of(With(int.MaxValue)),
            new(words["system.section-over-time"].ToString(), Series())
            {
                Widths = [12, .. Enumerable.Repeat(22.0, _run.Heads.Count + _run.Flows.Count)],
                Frozen = (1, 1),
            },
            .. Notices.Tabs([.. outcome.Warnings, .. outcome.Notes], words),
            .. ChartTabs.Of(new SurgePlots(outcome).All(), words),
        ];
        return With(MostRows) with
        {
            Headlines = [.. Headlines().Take(4)],
            Data = new SurgeData(outcome).Build(notes),
            Records = new(Series),
            Spreadsheet = new(() => new Spreadsheet([.. Tabs()])),
        };
    }

    private static Amount Seconds(double time) => new(time, Kind.Time);

    private static Amount Metres(double head) => new(head, SolvedSystem.Metres);

    private IEnumerable<Section> Sections(SurgeTables tables, List<Notice> warnings, List<Notice> notes) =>
    [
        new(
            words["surge.section"],
            [.. Story().Select(text => new Paragraph(text)), .. Only.If(warnings.Count > 0, new NoticeList(warnings) { IsDetail = true })]),
        new(words["section.plots"], [new Figures(new(() => [.. new SurgePlots(outcome).All()]))]),
        new(words["section.results"], [.. tables.Results()]),
        new(words["surge.section-method"], [new Paragraph(Method()), .. tables.Grid(), .. Only.If(notes.Count > 0, new NoticeList(notes))]),
    ];

    private IEnumerable<Headline> Headlines()
    {
        if (outcome.Design is { } design)
        {
            yield return new(words[design.IsOfVessel ? "surge.least-gas" : "surge.shortest"], words.Say(Found(design), 3), Tone.Good);
        }

        if (outcome is { Highest: { } high, Lowest: { } low })
        {
            yield return new(
                words["system.highest"], words.Say(outcome.Pressure(high.Highest.Head)), high.IsOverloaded ? Tone.Warning : Tone.Plain);
            yield return new(
                words["system.lowest"],
                words.Say(outcome.Pressure(low.Lowest.Head)),
                outcome.Cavities.Count > 0 ? Tone.Warning : Tone.Plain);
        }

        if (_run.HasLimits)
        {
            yield return new(
                words["surge.verdict"],
                words[_run.KeepsLimits ? "surge.passes" : "surge.fails"],
                _run.KeepsLimits ? Tone.Good : Tone.Warning);
        }

        if (outcome.Joukowsky is { } estimate)
        {
            yield return new(words["surge.by-joukowsky"], words.Say(outcome.Pressure(estimate.Head)));
        }
    }

    private static Amount Found(Design design) => new(design.Value, design.IsOfVessel ? Kind.Volume : Kind.Time);

    private IEnumerable<RichText> Story()
    {
        if (outcome.Design is { } design)
        {
            string key = design switch
            {
                { IsOfVessel: true, IsNeedless: true } => "surge.no-vessel",
                { IsOfVessel: true } => "surge.found-gas",
                { IsNeedless: true } => "surge.any-time",
                _ => "surge.found-time",
            };
            yield return words[key, Found(design)];
        }

        if (_run.Scenario.Events.Count > 0)
        {
            yield return RichText.Join(" ", _run.Scenario.Events.Take(MostRows).Select(Told));
        }

        if (outcome is { Highest: { } high, Lowest: { } low })
        {
            yield return Extreme("surge.highest-is", high.Pipe, high.Highest) + " " + Extreme("surge.lowest-is", low.Pipe, low.Lowest);
        }

        if (outcome.Joukowsky is { } estimate)
        {
            (Amount speed, Amount velocity) = (new(estimate.Pipe.WaveSpeed!.Value, Kind.Velocity), new(estimate.Velocity, Kind.Velocity));
            (Amount pressure, Amount head) = (outcome.Pressure(estimate.Head), Metres(estimate.Head));
            yield return words["surge.joukowsky", estimate.Pipe.Id, velocity, speed, pressure, head, Seconds(estimate.Phase)]
                + " " + words[estimate.IsOfFall ? "surge.fall-found" : "surge.rise-found", Metres(estimate.Found)];
        }
    }

    private RichText Extreme(string key, Pipe pipe, Peak peak)
    {
        (string from, string to) = (_network.Nodes[pipe.From].Id, _network.Nodes[pipe.To].Id);
        Message place = peak.Distance > 0 && peak.Distance < pipe.Length * (1 - 1e-9)
            ? new("surge.from-node", Metres(peak.Distance), from)
            : new("surge.by-node", peak.Distance > 0 ? to : from);
        return words[key, outcome.Pressure(peak.Head), pipe.Id, place, Seconds(peak.Time)];
    }

    private RichText Told(SurgeEvent change)
    {
        bool isPump = !change.IsOfNode && _network.Links[change.Element] is Pump;
        string key = change.Act switch
        {
            Act.Close => "event.close",
            Act.Open => isPump ? "event.start" : "event.open",
            Act.Follow => isPump ? "event.speed" : "event.move",
            Act.Trip => change.Over is null ? "event.trip" : "event.stop",
            Act.Demand => "event.demand",
            _ => "event.burst",
        };
        Message pace = change.End > change.Start ? new("event.over", Seconds(change.End - change.Start)) : new("event.at-once");
        Amount size = change.Act == Act.Demand ? new(change.Size, outcome.FlowUnit) : new(change.Size, Unit.Of("mm"));
        string id = change.IsOfNode ? _network.Nodes[change.Element].Id : _network.Links[change.Element].Id;
        return words[key, id, Seconds(change.Start), pace, size];
    }

    private RichText Method() =>
        words["surge.method", Seconds(_run.Pace.Until), Seconds(_run.Pace.Step), _run.Points]
        + " " + words["friction." + SystemSurge.FrictionWords[(int)_run.Scenario.Friction]]
        + " " + words[_run.Scenario.Cavitates ? "surge.with-cavities" : "surge.without-cavities", Boiling];

    /// <summary>A row for each time, with the watched heads and the operated flows.</summary>
    private IEnumerable<IReadOnlyList<TabCell>> Series()
    {
        (Symbol Symbol, string Id, Unit Unit, double[] Values)[] columns =
        [
            (FlowMeasurement.time, "", Unit.Of("s"), _run.Times),
            .. _run.Heads.Select(each => (H_piezometric, " " + _network.Nodes[each.Key].Id, SolvedSystem.Metres, each.Value)),
            .. _run.Flows.Select(each => (Q, " " + _network.Links[each.Key].Id, outcome.FlowUnit, each.Value)),
        ];
        TabCell[] headings = Array.ConvertAll(
            columns, each => TabCell.Of(words.Name(each.Symbol).Capitalised() + $"{each.Id} [{words.Spell(each.Unit)}]", CellRole.Heading));
        return Enumerable.Range(0, _run.Times.Length)
            .Select(row => Array.ConvertAll(columns, each => TabCell.Of(each.Unit.FromSi(each.Values[row])))).Prepend(headings);
    }
}

using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using Gradeline.Networks.Systems;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Jobs.Systems.SolvedSystem;
using static Gradeline.Jobs.Systems.SystemSymbols;

namespace Gradeline.Jobs.Systems;

/// <summary>Every element of a system at one time, kind by kind.</summary>
internal sealed class ElementTables(SolvedSystem solved, Readings moment, Phrasebook words)
{
    private static readonly Unit Millimetres = Unit.Of("mm");

    private readonly Network _network = solved.Network;

    public IEnumerable<Block> All() => [.. Pipes(), .. LocalLosses(), .. Devices(), .. Pumps(), .. Nodes()];

    public IEnumerable<Block> Pumps()
    {
        IEnumerable<(int Link, PumpDuty Duty)> all = solved.LinksOf<Pump>().Select(link => (link, new PumpDuty(moment, link)));
        List<(int Link, PumpDuty Duty)> pumps = [.. all.Where(each => solved.IsSmall || each.Duty.IsRunning).Take(MostListed)];
        Unit power = Kind.Power.UnitFor(pumps.Select(each => each.Duty.Power).DefaultIfEmpty().Max());
        return new Listing<(int Link, PumpDuty Duty)>(pumps, words)
            .Text("system.pump", each => each.Duty.Pump.Id)
            .Text("system.state", each =>
                each.Duty.IsRunning ? null : words[moment.State(each.Link) == LinkState.NoLift ? "state.no-lift" : "state.stopped"])
            .Number(Q, solved.FlowUnit, each => each.Duty.Flow)
            .Number(H_given, Metres, each => each.Duty.IsRunning ? each.Duty.Head : double.NaN)
            .Number(Core.Hydraulics.Pumps.P_hydraulic, power, each => each.Duty.Power)
            .Number(Core.Hydraulics.Pumps.P_shaft, power, each => each.Duty.ShaftPower)
            .Number(npsh_available, Metres, each => each.Duty.NpshAvailable)
            .Number(npsh_required, Metres, each => each.Duty.Pump.Npsh)
            .Table(words[solved.IsSmall ? "system.pumps" : "system.running-pumps"]);
    }

    private IEnumerable<Block> Pipes() =>
        new Listing<(int Link, PipeLosses Losses)>([.. solved.LinksOf<Pipe>().Select(link => (link, new PipeLosses(moment, link)))], words)
        .Text("system.pipe", each => each.Losses.Pipe.Id)
        .Text("system.way", each => Way(each.Link))
        .Number(L, Metres, each => each.Losses.Pipe.Length)
        .Number(d, Millimetres, each => each.Losses.Pipe.Diameter)
        .Number(Q, solved.FlowUnit, each => Math.Abs(moment.Flow(each.Link)))
        .Number(v, v.Kind.Si, each => moment.Velocity(each.Link))
        .Number(Re, Unit.One, each => Math.Round(each.Losses.Reynolds))
        .Number(lambda, Unit.One, each => each.Losses.Lambda)
        .Text("system.law", each => each.Losses.Law is { } law ? words["law." + law.Id] : null)
        .Number(h_loss, Metres, each => each.Losses.Friction)
        .Number(h_local, Metres, each => each.Losses.Locals.Count > 0 ? each.Losses.Local : null)
        .Table(words["system.pipes"]);

    private IEnumerable<Block> LocalLosses()
    {
        List<(string Pipe, LocalLoss Loss)> items =
            [.. solved.LinksOf<Pipe>()
                .SelectMany(link => new PipeLosses(moment, link).Locals, (link, loss) => (_network.Links[link].Id, loss))];
        RichText Name(LocalLoss loss) => loss.Name switch
        {
            "other" => words["system.given-zeta"],
            "jet" => words["system.jet"],
            _ => SystemFittings.Types.Contains(loss.Name) ? words["fitting." + loss.Name] : loss.Name,
        };
        return new Listing<(string Pipe, LocalLoss Loss)>(items, words)
            .Text("system.pipe", each => each.Pipe)
            .Text(
                "system.fitting", each => each.Loss.Count == 1 ? Name(each.Loss) : words["system.times", each.Loss.Count, Name(each.Loss)])
            .Number(zeta, Unit.One, each => each.Loss.Zeta)
            .Text("system.source", each => each.Loss.Formula is { } formula ? words["law." + formula.Law] : null)
            .Number(h_local, Metres, each => each.Loss.Loss)
            .Table(words["system.local-losses"]);
    }

    private IEnumerable<Block> Devices() => new Listing<int>([.. solved.LinksOf<Orifice>(), .. solved.LinksOf<Valve>()], words)
        .Text("system.element", link => _network.Links[link].Id)
        .Text("system.way", Way)
        .Text("system.kind", link => _network.Links[link] switch
        {
            Valve valve => words["valve." + SystemLinks.ValveWords[(int)valve.Kind]],
            Orifice { Type: { } type } => words["nozzle." + type],
            _ => words["system.orifice"],
        })
        .Text("system.state", link =>
            _network.Links[link] is Valve { Regulates: true } ? words["state." + ResultData.Word(moment.State(link))] : null)
        .Number(d, Millimetres, link => ((Conduit)_network.Links[link]).Diameter)
        .Number(Cd, Unit.One, link => (_network.Links[link] as Orifice)?.Discharge)
        .Number(Q, solved.FlowUnit, link => Math.Abs(moment.Flow(link)))
        .Number(v, v.Kind.Si, link => moment.Velocity(link))
        .Number(dh, Metres, link => Math.Abs(moment.HeadLoss(link)))
        .Table(words["system.devices"]);

    private IEnumerable<Block> Nodes() => new Listing<int>([.. Enumerable.Range(0, _network.Nodes.Count).Take(2 * MostListed)], words)
        .Text("system.node", node => _network.Nodes[node].Id)
        .Number(z, Metres, node => _network.Nodes[node].Elevation)
        .Number(H, Metres, node => moment.Head(node))
        .Number(h_pressure, Metres, node => moment.PressureHead(node))
        .Number(p, solved.PressureUnit, node => moment.Pressure(node))
        .Number(Q_leaving, solved.FlowUnit, node => moment.Outflow(node) is var flow && flow != 0 ? flow : null)
        .Table(words["system.nodes"]);

    /// <summary>The way that it really flows, so that no flow needs a sign.</summary>
    private RichText Way(int link)
    {
        (string from, string to) = (_network.Nodes[_network.Links[link].From].Id, _network.Nodes[_network.Links[link].To].Id);
        return moment.State(link) <= LinkState.Closed ? words["state.closed"] : moment.Flow(link) < 0 ? $"{to} → {from}" : $"{from} → {to}";
    }
}

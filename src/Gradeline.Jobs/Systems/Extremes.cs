using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Jobs.Systems.SolvedSystem;
using static Gradeline.Jobs.Systems.SystemSymbols;

namespace Gradeline.Jobs.Systems;

/// <summary>The worst places of a network, each at its worst time.</summary>
internal sealed class Extremes
{
    private const int MostRows = 8;

    private readonly SolvedSystem _solved;
    private readonly Phrasebook _words;
    private readonly List<Worst> _lowest, _highest, _fastest;

    /// <summary>Pressures are those of the junctions that have a demand, since a pump's inlet is meant to be low.</summary>
    public Extremes(SolvedSystem solved, Phrasebook words)
    {
        (_solved, _words) = (solved, words);
        List<int> junctions = solved.NodesOf<Junction>();
        List<int> served =
            junctions.FindAll(node => Array.Exists(((Junction)solved.Network.Nodes[node]).Demands, demand => demand.Flow > 0));
        served = served.Count > 0 ? served : junctions;
        _lowest = Greatest(served, (moment, node) => -moment.PressureHead(node));
        _highest = Greatest(served, (moment, node) => moment.PressureHead(node));
        _fastest = Greatest(solved.LinksOf<Pipe>(), (moment, link) => moment.Velocity(link));
    }

    /// <summary>The time at which a junction's pressure is lowest.</summary>
    public Readings Hardest => _lowest is [var first, ..] ? first.Moment : _solved.Moments[0];

    public IEnumerable<Headline> Headlines() =>
    [
        .. _lowest.Take(1).Select(each => new Headline(_words["system.lowest"], Pressure(each), each.Size > 0 ? Tone.Warning : Tone.Plain)),
        .. _highest.Take(1).Select(each => new Headline(_words["system.highest"], Pressure(each))),
        .. _fastest.Take(1).Select(each => new Headline(_words["system.fastest"], _words.Say(new Amount(each.Size, Kind.Velocity), 3))),
    ];

    public IEnumerable<Block> Lowest() => Nodes(_lowest, "system.lowest-nodes");

    public IEnumerable<Block> Tables() =>
    [
        .. Lowest(),
        .. Nodes(_highest, "system.highest-nodes"),
        .. new Listing<Worst>(_fastest, _words)
            .Text("system.pipe", each => _solved.Network.Links[each.Element].Id)
            .Text("system.time", When)
            .Number(d, Unit.Of("mm"), each => ((Pipe)_solved.Network.Links[each.Element]).Diameter)
            .Number(Q, _solved.FlowUnit, each => Math.Abs(each.Moment.Flow(each.Element)))
            .Number(v, v.Kind.Si, each => each.Size)
            .Number(dh, Metres, each => Math.Abs(each.Moment.HeadLoss(each.Element)))
            .Table(_words["system.fastest-pipes"]),
    ];

    public IEnumerable<Block> Tanks()
    {
        (Tank Tank, double[] Levels) Follow(int node, Tank tank) =>
            (tank, [.. _solved.Moments.Select(moment => moment.Level(node))]);
        return new Listing<(Tank Tank, double[] Levels)>(
            [.. _solved.NodesOf<Tank>().Take(MostListed).Select(node => Follow(node, (Tank)_solved.Network.Nodes[node]))], _words)
            .Text("system.tank", each => each.Tank.Id)
            .Number(_words["system.level-first"], Metres, each => each.Levels[0])
            .Number(_words["system.level-least"], Metres, each => each.Levels.Min())
            .Number(_words["system.level-most"], Metres, each => each.Levels.Max())
            .Number(_words["system.level-last"], Metres, each => each.Levels[^1])
            .Number(_words["system.level-full"], Metres, each => each.Tank.Highest)
            .Table(_words["system.tanks"]);
    }

    private IEnumerable<Block> Nodes(List<Worst> nodes, string caption) => new Listing<Worst>(nodes, _words)
        .Text("system.node", each => _solved.Network.Nodes[each.Element].Id)
        .Text("system.time", When)
        .Number(z, Metres, each => _solved.Network.Nodes[each.Element].Elevation)
        .Number(h_pressure, Metres, each => each.Moment.PressureHead(each.Element))
        .Number(p, _solved.PressureUnit, each => each.Moment.Pressure(each.Element))
        .Number(Q_leaving, _solved.FlowUnit, each => each.Moment.Outflow(each.Element))
        .Table(_words[caption]);

    private RichText Pressure(Worst worst) => _words.Say(new Amount(worst.Moment.Pressure(worst.Element), _solved.PressureUnit), 3);

    private RichText? When(Worst worst) => _solved.Moments.Count > 1 ? (RichText)Clock.Text(worst.Moment.Time) : null;

    private List<Worst> Greatest(List<int> elements, Func<Readings, int, double> size)
    {
        Worst Of(int element)
        {
            Worst worst = new(element, _solved.Moments[0], double.NegativeInfinity);
            foreach (Readings moment in _solved.Moments)
            {
                worst = size(moment, element) is var now && now > worst.Size ? new(element, moment, now) : worst;
            }

            return worst;
        }

        return [.. elements.Select(Of).Where(each => double.IsFinite(each.Size)).OrderByDescending(each => each.Size).Take(MostRows)];
    }

    private readonly record struct Worst(int Element, Readings Moment, double Size);
}

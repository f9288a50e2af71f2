using System.Text;
using Gradeline.Networks.Laws;

namespace Gradeline.Networks.Epanet;

/// <summary>The nearest network to a given one that EPANET can hold, and all that differs.</summary>
internal sealed class InpTranslation
{
    /// <summary>EPANET's limit, in bytes.</summary>
    private const int LongestId = 31;

    /// <summary>In metres: a pipe that stands for a loss coefficient alone.</summary>
    private const double Stub = 1e-3;

    /// <summary>In metres: just over the least that EPANET takes between the two pressures of a demand.</summary>
    private const double LeastPressureRange = 0.1001;

    private readonly Network _original;
    private readonly OrderedDictionary<string, List<string>> _changed = [];

    public InpTranslation(Network network)
    {
        _original = network;
        Func<string, string> nodeId = Renamer(network.Nodes.Select(node => node.Id)),
            linkId = Renamer(network.Links.Select(link => link.Id));
        PatternId = Renamer(network.Patterns.Select(pattern => pattern.Id));
        Network = network with
        {
            PressureDriven = network.PressureDriven is { } driven && driven.Required < driven.Least + LeastPressureRange
                ? Noting("loss.pressure-range", "", driven with { Required = driven.Least + LeastPressureRange })
                : network.PressureDriven,
            Nodes = [.. network.Nodes.Select(node => Translate(node) with { Id = nodeId(node.Id) })],
            Links = [.. network.Links.Select(link => Translate(link) with { Id = linkId(link.Id) })],
        };
    }

    public Network Network { get; }

    public Func<string, string> PatternId { get; }

    public IEnumerable<Message> Losses =>
    [
        .. _original.Formula == LossFormula.Darcy && _original.Links.Any(link => link is Pipe { Lambda: null })
            ? [new Message("loss.method", _original.Method.Id)]
            : Array.Empty<Message>(),
        .. _original.CountsVelocityHeads ? [new Message("loss.conventions")] : Array.Empty<Message>(),
        .. _changed.Select(each => new Message(each.Key, new Labels(each.Value))),
    ];

    private T Noting<T>(string key, string id, T changed)
    {
        _changed.TryAdd(key, []);
        _changed[key].Add(id);
        return changed;
    }

    private Func<string, string> Renamer(IEnumerable<string> ids)
    {
        HashSet<string> taken = [.. ids];
        Dictionary<string, string> renamed = [];
        foreach (string id in ids.Where(
            id => id.AsSpan().ContainsAny(" \t;\"") || id.StartsWith('[') || Encoding.UTF8.GetByteCount(id) > LongestId))
        {
            string stem = string.Concat(id.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
            while (Encoding.UTF8.GetByteCount(stem) > LongestId - 6)
            {
                stem = stem[..^1];
            }

            renamed[id] = Noting(
                "loss.renamed", id, Enumerable.Range(1, int.MaxValue - 1).Select(n => n == 1 ? stem : $"{stem}_{n}").First(taken.Add));
        }

        return id => renamed.GetValueOrDefault(id, id);
    }

    private Node Translate(Node node) => node switch
    {
        Reservoir { GasHead: not 0 } closed =>
            Noting("loss.gas", node.Id, closed with { Elevation = closed.Elevation + closed.GasHead, GasHead = 0 }),
        Tank { GasHead: not 0 } closed =>
            Noting("loss.gas", node.Id, closed with { Elevation = closed.Elevation + closed.GasHead, GasHead = 0 }),
        Reservoir { IsOutlet: true } outlet => Noting("loss.outlets", node.Id, outlet with { IsOutlet = false }),
        _ => node,
    };

    private Link Translate(Link link) => link switch
    {
        Orifice orifice =>
            Noting(orifice.Fall > 0 ? "loss.fall" : "loss.orifices", link.Id, Resistance(orifice, LocalLosses.Of(orifice, _original))),
        Pipe { Lambda: { } lambda } pipe =>
            Noting("loss.lambda", link.Id, Resistance(pipe, LocalLosses.Of(pipe, _original) + (lambda * pipe.Length / pipe.Diameter))),
        Pipe pipe => Translate(pipe.Fittings.Count > 0 ? Noting("loss.fittings", link.Id, pipe) : pipe),
        Valve { Pattern: not null } valve => Noting("loss.valve-pattern", link.Id, valve with { Pattern = null }),
        Pump pump => Translate((pump.Npsh ?? pump.Efficiency) is null ? pump : Noting("loss.pump-data", link.Id, pump)),
        _ => link,
    };

    /// <summary>EPANET takes neither a length nor a roughness of nothing.</summary>
    private Pipe Translate(Pipe pipe) => pipe with
    {
        Length = Math.Max(pipe.Length, Stub),
        Roughness = Math.Max(pipe.Roughness, 1e-12),
        Zeta = LocalLosses.Of(pipe, _original),
        Fittings = [],
        HasCheckValve = pipe.HasCheckValve || RunsToAir(pipe),
    };

    /// <summary>Three points give EPANET the same power law again. One head becomes a line that hardly falls.</summary>
    private Pump Translate(Pump pump)
    {
        double[] Flows(double last) => [0, last / 2, last];
        return pump.Curve switch
        {
            PowerLawCurve { Resistance: 0 } flat =>
                Noting("loss.pump-head", pump.Id, pump with { Curve = flat with { Points = new([0, 10], [flat.Top, flat.Top - 1e-3]) } }),
            PowerLawCurve { IsFitted: true } fit when Flows(Math.Pow(0.9 * fit.Top / fit.Resistance, 1 / fit.Exponent)) is var flows =>
                Noting(
                    "loss.pump-points",
                    pump.Id,
                    pump with { Curve = fit with { Points = new(flows, [.. flows.Select(flow => fit.At(flow).Head)]) } }),
            ConstantPowerCurve => Noting("loss.pump-power", pump.Id, pump),
            _ => pump,
        };
    }

    private bool RunsToAir(Link link) => _original.Nodes[link.To] is Reservoir { IsOutlet: true } && link.State != LinkState.Closed
        && !_original.Controls.Select(control => control.Command).Concat(_original.Rules.SelectMany(rule => rule.Then.Concat(rule.Else)))
            .Any(command => _original.Links[command.Link].Id == link.Id);

    private Pipe Resistance(Conduit conduit, double zeta)
    {
        double smooth = _original.Formula switch { LossFormula.HazenWilliams => 150, LossFormula.Manning => 0.009, _ => 1e-9 };
        return new Pipe(conduit.Id, conduit.From, conduit.To, Stub, conduit.Diameter, smooth)
        {
            Zeta = zeta,
            State = conduit.State,
            Vertices = conduit.Vertices,
            HasCheckValve = conduit is Pipe { HasCheckValve: true } || RunsToAir(conduit),
        };
    }
}

using Gradeline.Core.Hydraulics;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Networks.Model;
using Gradeline.Networks.Surge;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using static Gradeline.Jobs.Surges.SurgeSymbols;
using static Gradeline.Jobs.Systems.SolvedSystem;

namespace Gradeline.Jobs.Surges;

/// <summary>The extremes of a transient, element by element. Of a large system they show the worst so many.</summary>
internal sealed class SurgeTables(SurgeOutcome outcome, Phrasebook words, int mostRows)
{
    private static readonly Unit Seconds = Unit.Of("s");

    private readonly Transient _run = outcome.Run;

    public IEnumerable<Block> Results() => [.. Pipes(), .. Nodes(), .. Cavities(), .. Devices()];

    public IEnumerable<Block> Grid() => new Listing<PipeOutcome>(Worst(_run.Pipes, pipe => Math.Abs(Shift(pipe) ?? 0)), words)
        .Text("system.pipe", each => each.Pipe.Id)
        .Number(Quantities.L, Metres, each => each.Pipe.Length)
        .Number(words["surge.reaches"], Unit.One, each => each.Reaches)
        .Number(words["surge.speed-given"], Kind.Velocity.Si, each => each.Pipe.WaveSpeed)
        .Number(words["surge.speed-used"], Kind.Velocity.Si, each => each.Speed ?? double.NaN)
        .Number(words["surge.speed-shift"], Unit.Of("%"), each => Math.Round(Shift(each) ?? double.NaN, 4))
        .Table(Caption("surge.grid", _run.Pipes.Count));

    private static double? Shift(PipeOutcome pipe) => (pipe.Speed / pipe.Pipe.WaveSpeed) - 1;

    /// <summary>Takes the worst by each measure in turn.</summary>
    private List<T> Worst<T>(IReadOnlyList<T> all, params Func<T, double>[] measures) => all.Count <= mostRows
        ? [.. all]
        : [.. measures.SelectMany(measure => all.OrderByDescending(measure).Index()).OrderBy(each => each.Index)
            .Select(each => each.Item).Distinct().Take(mostRows)];

    private RichText Caption(string key, int count) =>
        count <= mostRows ? words[key] : words["surge.worst-of", words[key], mostRows, count];

    private IEnumerable<Block> Pipes() =>
        new Listing<PipeOutcome>(Worst(_run.Pipes, pipe => pipe.Highest.Head - (pipe.Pipe.Rating ?? 0), pipe => -pipe.Lowest.Head), words)
            .Text("system.pipe", each => each.Pipe.Id)
            .Number(p_highest, outcome.PressureUnit, each => outcome.Pressure(each.Highest.Head).Value)
            .Number(x_peak, Metres, each => each.Highest.Distance)
            .Number(t_peak, Seconds, each => each.Highest.Time)
            .Number(p_lowest, outcome.PressureUnit, each => outcome.Pressure(each.Lowest.Head).Value)
            .Number(x_peak, Metres, each => each.Lowest.Distance)
            .Number(t_peak, Seconds, each => each.Lowest.Time)
            .Number(words["surge.rating"], outcome.PressureUnit, each => outcome.Network.Liquid.Weight * each.Pipe.Rating)
            .Text(
                "surge.verdict",
                each => (each.Pipe.Rating ?? _run.Scenario.LeastPressure) is null
                    ? null
                    : words[_run.Keeps(each) ? "surge.passes" : "surge.fails"])
            .Table(Caption("surge.pipes", _run.Pipes.Count));

    private IEnumerable<Block> Nodes()
    {
        List<int> nodes =
            [.. Enumerable.Range(0, outcome.Network.Nodes.Count).Where(node => _run.Layout.Nodes[node] is { IsFixed: false })];
        Joint At(int node) => _run.Layout.Nodes[node]!;

        // The nodes that are watched come before all others.
        double Swing(int node) => (_run.Heads.ContainsKey(node) ? 1e9 : 0) + At(node).Highest.Head - At(node).Lowest.Head;
        double Pressure(int node) => At(node).Highest.Head - At(node).Elevation;
        double Vacuum(int node) => At(node).Elevation - At(node).Lowest.Head;
        return new Listing<int>(Worst(nodes, Swing, Pressure, Vacuum), words)
            .Text("system.node", node => At(node).Id)
            .Number(Quantities.z, Metres, node => At(node).Elevation)
            .Number(H_steady, Metres, node => _run.Outset.Heads[node])
            .Number(H_highest, Metres, node => At(node).Highest.Head)
            .Number(t_peak, Seconds, node => At(node).Highest.Time)
            .Number(H_lowest, Metres, node => At(node).Lowest.Head)
            .Number(t_peak, Seconds, node => At(node).Lowest.Time)
            .Table(Caption("surge.nodes", nodes.Count));
    }

    private IEnumerable<Block> Cavities() =>
        new Listing<Cavity>(_run.Scenario.Cavitates ? Worst(outcome.Cavities, cavity => cavity.Log.Largest) : [], words)
            .Text("surge.place", each => words[each.IsInPipe ? "surge.in-pipe" : "surge.at-node", each.Id])
            .Number(words["surge.opened"], Seconds, each => each.Log.Opened)
            .Number(words["surge.collapsed"], Seconds, each => each.Log.Collapsed ?? double.NaN)
            .Number(
                words["surge.largest"],
                Kind.Volume.UnitFor(outcome.Cavities.Select(each => each.Log.Largest).DefaultIfEmpty().Max()),
                each => each.Log.Largest)
            .Table(Caption("surge.cavities", outcome.Cavities.Count));

    private IEnumerable<Block> Devices() => _run.Layout.Devices.Take(mostRows).Select(device =>
    {
        (Kind kind, string key) = device.Protection switch
        {
            SurgeTank => (Kind.Length, "surge.tank-did"),
            AirVessel => (Kind.Volume, "surge.vessel-did"),
            _ when device.Range.High == 0 => (Kind.Volume, "surge.stayed-shut"),
            AirValve => (Kind.Volume, "surge.air-valve-did"),
            _ => (Kind.Volume, "surge.relief-did"),
        };
        Unit unit = kind == Kind.Length ? Metres : kind.UnitFor(device.Range.High);
        return new Paragraph(words[key, device.Id, new Amount(device.Range.High, unit), new Amount(device.Range.Low, unit)]);
    });
}

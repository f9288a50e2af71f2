using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;
using Gradeline.Networks.Surge;

namespace Gradeline.Jobs.Surges;

/// <summary>Vapour at a node, or somewhere within a pipe.</summary>
internal sealed record Cavity(string Id, bool IsInPipe, CavityLog Log);

/// <summary>A finished transient: what its report and its JSON are both made from.</summary>
internal sealed class SurgeOutcome(Transient run, Design? design, NetworkFile file, Unit pressureUnit)
{
    public Transient Run => run;

    public Design? Design => design;

    public Network Network => run.Network;

    public Unit PressureUnit => pressureUnit;

    public Unit FlowUnit => file.Units.GetValueOrDefault(Kind.Flow) ?? Unit.Of("L/s");

    public PipeOutcome? Highest => run.Pipes.MaxBy(pipe => pipe.Highest.Head);

    public PipeOutcome? Lowest => run.Pipes.MinBy(pipe => pipe.Lowest.Head);

    /// <summary>In the order in which they first formed.</summary>
    public IReadOnlyList<Cavity> Cavities => field ??=
    [
        .. run.Layout.Joints.Where(joint => joint.Cavity is not null)
            .Select(joint => new Cavity(joint.Id, !run.Layout.Nodes.Contains(joint), joint.Cavity!))
            .Concat(run.Pipes.Where(pipe => pipe.Cavity is not null).Select(pipe => new Cavity(pipe.Pipe.Id, true, pipe.Cavity!)))
            .OrderBy(cavity => cavity.Log.Opened).DistinctBy(cavity => (cavity.Id, cavity.IsInPipe)),
    ];

    public IReadOnlyList<Message> Warnings => field ??=
    [
        .. file.Doubts,
        .. run.Outset.Warnings,
        .. run.Layout.Warnings.All,
        .. Only.If(run.Scenario.Events.Count == 0, new Message("surge.no-event")),
        .. Only.If(run.Scenario.End > run.Pace.Until, new Message("surge.cut-short")),
        .. Only.If(run.Scenario.End <= run.Pace.Until && IsStillWorsening, new Message("surge.still-worsening")),
        .. Only.If(run.Scenario.Step > LongestStep, new Message("surge.coarse", new Amount(LongestStep, Kind.Time))),
        .. Breaches(),
        .. Cavities.Take(1).Select(Boiling),
        .. Only.If(design is not null && Cavities.Count > 0, new Message("surge.design-boils")),
        .. run.Layout.Devices.Select(device => device.Trouble).OfType<Message>(),
    ];

    public IReadOnlyList<Message> Notes => field ??=
    [
        .. file.Notes,
        .. run.Layout.Notes.All,
        .. Only.If(Network.Controls.Count + Network.Rules.Count > 0, new Message("surge.no-controls")),
        .. Naming("surge.tanks-still", Network.Nodes.OfType<Tank>().Select(tank => tank.Id)),
        .. Naming("surge.left-out", Network.Links.Where((_, link) => !run.Outset.TakesPart(link)).Select(link => link.Id)),
    ];

    public Estimate? Joukowsky => Estimate.Of(run);

    /// <summary>A quarter of the quickest event that takes time, and no more than a wave needs for the route.</summary>
    private double LongestStep => run.Scenario.Events.Select(each => (each.End - each.Start) / 4).Append(run.RoundTrip / 2 * (1 + 1e-3))
        .Where(step => step > 0).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>Whether the highest or the lowest pressure of all comes in the last fiftieth of a run whose end the user chose.</summary>
    private bool IsStillWorsening => run.Scenario is { Until: not null, Events.Count: > 0 }
        && (Highest?.Highest.Time > 0.98 * run.Pace.Until || Lowest?.Lowest.Time > 0.98 * run.Pace.Until);

    /// <summary>To the nearest hectopascal, which is more than any transient is known to.</summary>
    public Amount Pressure(double head) => new(100 * Math.Round(head * Network.Liquid.Weight / 100), PressureUnit);

    private static IEnumerable<Message> Naming(string key, IEnumerable<string> ids) =>
        new Labels(ids) is { Count: > 0 } labels ? [new Message(key, labels)] : [];

    private IEnumerable<Message> Breaches() =>
    [
        .. Naming("surge.overloaded", run.Pipes.Where(pipe => pipe.IsOverloaded).Select(pipe => pipe.Pipe.Id)),
        .. Naming("surge.too-low", run.Pipes.Where(pipe => pipe.Lowest.Head < run.Scenario.LeastPressure).Select(pipe => pipe.Pipe.Id)),
    ];

    private Message Boiling(Cavity first) => new(
        run.Scenario.Cavitates ? "surge.separates" : "surge.invalid",
        new Message(first.IsInPipe ? "surge.in-pipe" : "surge.at-node", first.Id),
        new Amount(first.Log.Opened, Kind.Time));
}

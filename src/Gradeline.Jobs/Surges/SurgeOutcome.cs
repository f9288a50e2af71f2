using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Relations;
using Gradeline.Core.Relations.Topics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Networks.Files;
using Gradeline.Networks.Model;
using Gradeline.Networks.Solving;
using Gradeline.Networks.Surge;

namespace Gradeline.Jobs.Surges;

/// <summary>Vapour at a node, or somewhere within a pipe.</summary>
internal sealed record Cavity(string Id, bool IsInPipe, CavityLog Log);

/// <summary>What stopping the flow at once would do, beside what the event did.</summary>
/// <param name="Pipe">The one before the valve, or after the pump.</param>
/// <param name="Velocity">Its steady one.</param>
/// <param name="Head">Joukowsky's rise, or for a pump his fall.</param>
/// <param name="Found">The greatest rise, or fall, at that pipe's end.</param>
/// <param name="Phase">The time in which a wave runs to the route's end, or to a surge tank, and back.</param>
internal sealed record Estimate(Pipe Pipe, double Velocity, double Head, double Found, double Phase)
{
    public bool IsOfFall { get; init; }
}

/// <summary>A finished transient: what its report and its JSON are both made from.</summary>
internal sealed class SurgeOutcome(Transient run, Design? design, NetworkFile file, Unit? pressureUnit)
{
    public Transient Run => run;

    public Design? Design => design;

    public Network Network => run.Network;

    public Unit PressureUnit =>
        pressureUnit ?? (file.Units.GetValueOrDefault(Kind.Pressure) is { Factor: > 1 } typed ? typed : Unit.Of("kPa"));

    public Unit FlowUnit => file.Units.GetValueOrDefault(Kind.Flow) ?? Unit.Of("L/s");

    public PipeOutcome? Highest => run.Pipes.MaxBy(pipe => pipe.Highest.Head);

    public PipeOutcome? Lowest => run.Pipes.MinBy(pipe => pipe.Lowest.Head);

    /// <summary>In the order in which they first formed.</summary>
    public IReadOnlyList<Cavity> Cavities => field ??=
    [
        .. run.Layout.Joints.Where(joint => joint.Cavity is not null).Select(
            joint => new Cavity(joint.Id, !run.Layout.Nodes.Contains(joint), joint.Cavity!))
            .Concat(run.Pipes.Where(pipe => pipe.Cavity is not null).Select(pipe => new Cavity(pipe.Pipe.Id, true, pipe.Cavity!)))
            .OrderBy(cavity => cavity.Log.Opened),
    ];

    public IReadOnlyList<Message> Warnings => field ??=
    [
        .. file.Doubts,
        .. run.Outset.Warnings,
        .. run.Layout.Warnings.All,
        .. Only.If(run.Scenario.Events.Count == 0, new Message("surge.no-event")),
        .. Only.If(run.Scenario.End > run.Pace.Until, new Message("surge.cut-short")),
        .. Breaches(),
        .. Cavities.Take(1).Select(Boiling),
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

    /// <summary>For the first valve that closes or pump that trips, where a pipe on the route leads to it or from it.</summary>
    public Estimate? Joukowsky
    {
        get
        {
            SurgeEvent? first = run.Scenario.Events.FirstOrDefault(each => each.Act is Act.Close or Act.Trip or Act.Follow);
            if (first is null || run.Route.ToList().FindIndex(hop => hop.Link == first.Element) is not (>= 0 and int at))
            {
                return null;
            }

            bool isPump = Network.Links[first.Element] is Pump;
            bool Reflects(Hop hop) => Network.Protections.Any(each => each is SurgeTank && each.Node == (isPump ? hop.From : hop.To));
            Hop[] side =
            [
                .. (isPump ? run.Route.Skip(at) : run.Route.Take(at + 1).Reverse())
                    .Where(hop => Network.Links[hop.Link] is Pipe).TakeWhile((hop, i) => i == 0 || !Reflects(hop)),
            ];
            if (side is not [var near, ..] || run.Outset.Steady.Velocity(near.Link) is not (> 0 and double velocity))
            {
                return null;
            }

            (var pipe, (Joint from, Joint to, _)) = ((Pipe)Network.Links[near.Link], run.Layout.Pipes[near.Link]);
            Joint end = near.Sign > 0 == isPump ? from : to;
            double steady = run.Outset.Heads[isPump ? near.From : near.To];
            Values values = new() { [Quantities.rho] = Network.Liquid.Density, [Variables.c] = pipe.WaveSpeed!.Value, [Quantities.v1] = velocity, [Quantities.v2] = 0 };
            double head = PressureWaves.Joukowsky.Solve(values) / Network.Liquid.Weight;
            double phase = 2 * side.Select(hop => (Pipe)Network.Links[hop.Link]).Sum(each => each.Length / each.WaveSpeed!.Value);
            return new(pipe, velocity, head, isPump ? steady - end.Lowest.Head : end.Highest.Head - steady, phase) { IsOfFall = isPump };
        }
    }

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

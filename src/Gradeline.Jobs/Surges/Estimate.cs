using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Relations.Topics;
using Gradeline.Networks.Model;
using Gradeline.Networks.Solving;
using Gradeline.Networks.Surge;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Jobs.Surges;

/// <summary>What stopping the flow at once would do, beside what the event did.</summary>
/// <param name="Pipe">The one before the valve, or after the pump.</param>
/// <param name="Velocity">Its steady one.</param>
/// <param name="Head">Joukowsky's rise, or for a pump his fall.</param>
/// <param name="Found">The greatest rise, or fall, at that pipe's end.</param>
/// <param name="Phase">The time in which a wave runs to the route's end, or to a surge tank, and back.</param>
internal sealed record Estimate(Pipe Pipe, double Velocity, double Head, double Found, double Phase)
{
    public bool IsOfFall { get; private init; }

    /// <summary>For the first valve that closes or pump that trips, where a pipe on the route leads to it or from it.</summary>
    public static Estimate? Of(Transient run)
    {
        (Network network, List<Hop> route) = (run.Network, [.. run.Route]);
        SurgeEvent? first = run.Scenario.Events.FirstOrDefault(each => each.Act is Act.Close or Act.Trip or Act.Follow);
        if (first is null || route.FindIndex(hop => hop.Link == first.Element) is not (>= 0 and int at))
        {
            return null;
        }

        bool isPump = network.Links[first.Element] is Pump;
        int Nearer(Hop hop) => isPump ? hop.From : hop.To;
        Hop[] side =
        [
            .. (isPump ? route.Skip(at) : route.Take(at + 1).Reverse()).Where(hop => network.Links[hop.Link] is Pipe)
                .TakeWhile((hop, i) => i == 0 || !network.Protections.Any(each => each is SurgeTank && each.Node == Nearer(hop))),
        ];
        if (side is not [var near, ..] || run.Outset.Steady.Velocity(near.Link) is not (> 0 and double velocity))
        {
            return null;
        }

        (var pipe, (Joint from, Joint to, _)) = ((Pipe)network.Links[near.Link], run.Layout.Pipes[near.Link]);
        (Joint end, double steady) = (near.Sign > 0 == isPump ? from : to, run.Outset.Heads[Nearer(near)]);
        Values values = new() { [rho] = network.Liquid.Density, [Variables.c] = pipe.WaveSpeed!.Value, [v1] = velocity, [v2] = 0 };
        double head = PressureWaves.Joukowsky.Solve(values) / network.Liquid.Weight;
        double phase = 2 * side.Select(hop => (Pipe)network.Links[hop.Link]).Sum(each => each.Length / each.WaveSpeed!.Value);
        return new(pipe, velocity, head, isPump ? steady - end.Lowest.Head : end.Highest.Head - steady, phase) { IsOfFall = isPump };
    }
}

using Gradeline.Networks.Results;

namespace Gradeline.Networks.Surge;

/// <summary>Makes the joints of a transient from the nodes of its steady state.</summary>
internal sealed class JointBuilder(Outset outset, Remarks notes, Remarks warnings)
{
    /// <summary>In metres. Under less, a demand says nothing of the size of its opening, and is kept fixed.</summary>
    private const double LeastPressure = 0.1;

    /// <summary>In pascals: that of water at 20 °C, for a liquid that gives none.</summary>
    private const double UsualVapourPressure = 2339;

    private readonly Network _network = outset.Network;

    /// <summary>The gauge pressure at which the liquid boils, as a head.</summary>
    public static double BoilingHead(Liquid liquid) =>
        (liquid with { VapourPressure = liquid.VapourPressure ?? UsualVapourPressure }).BoilingHead;

    /// <summary>One that already stands below the vapour's head boils only if it falls further.</summary>
    public Joint Inner(string id, double elevation, double head) =>
        new(id, elevation, head) { Boiling = Math.Min(elevation + BoilingHead(_network.Liquid), head - 0.01) };

    /// <summary>By node; null for one that takes no part.</summary>
    /// <param name="inAir">The dead ends whose demands an operated valve discharges to the air.</param>
    public Joint?[] Build(IReadOnlySet<int> inAir)
    {
        var joints = new Joint?[_network.Nodes.Count];
        for (int node = 0; node < joints.Length; node++)
        {
            (Node each, double head) = (_network.Nodes[node], outset.Heads[node]);
            joints[node] = double.IsNaN(head) ? null
                : inAir.Contains(node) ? new(each.Id, each.Elevation, head: each.Elevation) { IsFixed = true }
                : each is not Junction ? new(each.Id, each.Elevation, head) { IsFixed = true }
                : Inner(each.Id, each.Elevation, head);
            if (joints[node] is { IsFixed: false } joint)
            {
                Draw(joint, node, Showing(node).Outflow(node));
                notes.Name("surge.as-orifices", each.Id, joint.Leak > 0);
                notes.Name("surge.dry", each.Id, double.IsNaN(outset.Steady.Head(node)) && double.IsFinite(outset.Opened.Head(node)));
                warnings.Name("surge.boils-already", each.Id, head < each.Elevation + BoilingHead(_network.Liquid));
            }
        }

        return joints;
    }

    /// <summary>For each junction that has events, what gives it its outflow at a time.</summary>
    public IEnumerable<Action<double>> Changes(Joint?[] joints)
    {
        foreach (IGrouping<int, SurgeEvent> events in outset.Scenario.Events.Where(each => each.IsOfNode).GroupBy(each => each.Element))
        {
            (Joint joint, Timeline demand, Timeline burst) = (joints[events.Key]!, new(Showing(events.Key).Outflow(events.Key)), new(0));
            foreach (SurgeEvent each in events.OrderBy(each => each.Start))
            {
                if (each.Act == Act.Demand)
                {
                    demand.Then(each, each.Size);
                }
                else
                {
                    burst.Then(each, Device.EffectiveArea(each.Size) * Math.Sqrt(2 * _network.Liquid.Gravity));
                }
            }

            yield return time =>
            {
                Draw(joint, events.Key, demand.At(time));
                joint.Leak += burst.At(time);
            };
        }
    }

    private Readings Showing(int node) => double.IsNaN(outset.Steady.Head(node)) ? outset.Opened : outset.Steady;

    /// <summary>An outflow becomes the orifice that passes it at the steady pressure. An inflow stays as it is.</summary>
    private void Draw(Joint joint, int node, double outflow) =>
        (joint.Leak, joint.Drawn) = Showing(node).Level(node) is >= LeastPressure and var pressure && outflow > 0
            ? (outflow / Math.Sqrt(pressure), 0.0)
            : (0, double.IsNaN(outset.Steady.Head(node)) ? 0 : outflow);
}

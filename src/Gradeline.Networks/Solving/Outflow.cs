namespace Gradeline.Networks.Solving;

internal enum OutflowKind
{
    Demand,
    Emitter,
    Leak,
}

/// <summary>A flow out of a junction that is a power of its pressure head, between nothing and a cap.</summary>
/// <param name="node">The junction.</param>
/// <param name="kind">What it is.</param>
/// <param name="datum">The head at which it is nothing.</param>
/// <param name="exponent">The power.</param>
internal sealed class Outflow(int node, OutflowKind kind, double datum, double exponent)
{
    public int Node => node;

    public OutflowKind Kind => kind;

    /// <summary>The flow at a metre above the datum.</summary>
    public double Coefficient { get; set; }

    public double Least { get; init; }

    public double Most { get; set; } = double.PositiveInfinity;

    public double Flow { get; set; }

    /// <summary>The slope of its flow against the head, on the line that the next step follows.</summary>
    public double Conductance { get; private set; }

    /// <summary>How far that line's flow at the present head is from <see cref="Flow"/>.</summary>
    public double Shortfall { get; private set; }

    /// <summary>
    /// Newton's method is safe on a convex law. So for a root the line touches the head as a function of the flow, and for a higher power
    /// the flow as a function of the head, unless a cap spoils that. A flow that presses on one of its bounds stays there.
    /// </summary>
    public void Linearise(double head)
    {
        double pressure = head - datum, due = FlowAt(head);
        Flow = exponent >= 1 && Most == double.PositiveInfinity ? due : Flow;
        if (Flow == due && (due == Least || due == Most || due == 0))
        {
            (Conductance, Shortfall) = (0, 0);
        }
        else if (Math.Abs(Flow) <= 1e-6 * Math.Abs(due))
        {
            (Conductance, Shortfall) = (due / pressure, due - Flow);
        }
        else
        {
            double needed = Math.CopySign(Math.Pow(Math.Abs(Flow) / Coefficient, 1 / exponent), Flow);
            Conductance = Math.Min(exponent * Flow / needed, 1 / Laws.PipeBank.LeastSlope);
            Shortfall = Conductance * (pressure - needed);
        }
    }

    public void Step(double rise) => Flow = Math.Clamp(Flow + Shortfall + (Conductance * rise), Least, Most);

    public void Stop() => (Flow, Conductance, Shortfall) = (0, 0, 0);

    /// <summary>All those of a network.</summary>
    public static List<Outflow> Of(Network network)
    {
        List<Outflow> all = [.. Leaks(network)];
        for (int node = 0; node < network.Nodes.Count; node++)
        {
            var junction = network.Nodes[node] as Junction;
            if (junction is { Emitter: > 0 })
            {
                all.Add(new Outflow(node, OutflowKind.Emitter, junction.Elevation, network.EmitterExponent)
                {
                    Coefficient = junction.Emitter,
                    Least = network.EmittersTakeIn ? double.NegativeInfinity : 0,
                    Flow = 5 * junction.Emitter,
                });
            }

            if (network.PressureDriven is { } driven && junction is not null && Array.Exists(junction.Demands, demand => demand.Flow != 0))
            {
                all.Add(new Outflow(node, OutflowKind.Demand, junction.Elevation + driven.Least, driven.Exponent) { Most = 0 });
            }
        }

        return all;
    }

    private double FlowAt(double head) =>
        Math.Clamp(Math.CopySign(Coefficient * Math.Pow(Math.Abs(head - datum), exponent), head - datum), Least, Most);

    /// <summary>
    /// Cracks are orifices with Cd = 0.6, whose area grows with the head (FAVAD). A pipe's are shared by the junctions at its ends.
    /// </summary>
    private static IEnumerable<Outflow> Leaks(Network network)
    {
        Dictionary<(int Node, double Exponent), double> areas = [];
        foreach (Link link in network.Links)
        {
            if (link is not Pipe { Leakage: { } cracks } pipe)
            {
                continue;
            }

            int[] ends = Array.FindAll([pipe.From, pipe.To], end => network.Nodes[end] is Junction);
            foreach (int end in ends)
            {
                double length = pipe.Length / ends.Length;
                areas[(end, 0.5)] = areas.GetValueOrDefault((end, 0.5)) + (cracks.Area * length);
                areas[(end, 1.5)] = areas.GetValueOrDefault((end, 1.5)) + (cracks.Expansion * length);
            }
        }

        double perArea = 0.6 * Math.Sqrt(2 * network.Liquid.Gravity);
        return areas.Where(each => each.Value > 0).Select(each =>
            new Outflow(each.Key.Node, OutflowKind.Leak, network.Nodes[each.Key.Node].Elevation, each.Key.Exponent)
            {
                Coefficient = perArea * each.Value,
            });
    }
}

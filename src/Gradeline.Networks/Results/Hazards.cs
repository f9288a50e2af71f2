namespace Gradeline.Networks.Results;

/// <summary>
/// What a solution says against itself: a vacuum, boiling, a pump out of its range, a law out of its own. Each is told at its worst.
/// </summary>
internal static class Hazards
{
    /// <summary>In metres. Less is the rounding of a pipe laid at the water's level.</summary>
    private const double LeastVacuum = 0.01;

    /// <summary>In m/s: a jet under 500 m of head.</summary>
    private const double HighestSpeed = 100;

    /// <summary>Checking a course's laws takes time, and a larger system would use an empirical formula.</summary>
    private const int MostPipesChecked = 2000;

    public static IEnumerable<Message> Of(IReadOnlyList<Readings> solved)
    {
        (Readings[] moments, Network network) = ([.. solved], solved[0].Network);
        return
        [
            .. Speeds(moments[0]),
            .. Outlets(moments[0]),
            .. Vacuums(network, moments),
            .. Pumps(network, moments),
            .. Laws(moments[0]),
            .. Shortages(network, moments),
        ];
    }

    private static Amount Metres(double head) => new(head, Unit.Of("m"));

    private static Message When(Message message, Readings moment) =>
        moment.Time > 0 ? message with { Sequel = new Message("hazard.worst-at", Clock.Text(moment.Time)) } : message;

    private static IEnumerable<Message> Naming(string key, Network network, Func<int, bool> has) =>
        new Labels(network.Links.Where((_, link) => has(link)).Select(link => link.Id)) is { Count: > 0 } ids
            ? [new Message(key, ids)]
            : [];

    private static IEnumerable<Message> Speeds(Readings moment) =>
        Naming("hazard.too-fast", moment.Network, link => moment.Network.Links[link] is Pipe && moment.Velocity(link) > HighestSpeed);

    /// <summary>Where its jet narrows, a cylindrical nozzle has a vacuum of three quarters of its head.</summary>
    private static IEnumerable<Message> Outlets(Readings moment)
    {
        Network network = moment.Network;
        bool IsToAir(int link) => network.Nodes[network.Links[link].To] is Reservoir { IsOutlet: true };
        bool Separates(int link) => network.Links[link] is Orifice { Type: "external" or "internal" } && IsToAir(link)
            && -0.75 * moment.HeadLoss(link) < network.Liquid.BoilingHead;
        return
        [
            .. Naming("hazard.outlet-above", network, link => IsToAir(link) && moment.HeadLoss(link) < 0),
            .. Naming("hazard.separation", network, Separates),
        ];
    }

    private static IEnumerable<Message> Vacuums(Network network, Readings[] moments)
    {
        List<(int Node, double Head, Readings Moment)> low = [];
        for (int node = 0; node < network.Nodes.Count; node++)
        {
            (double lowest, Readings? when) = (-LeastVacuum, null);
            foreach (Readings moment in network.Nodes[node] is Junction ? moments : [])
            {
                (lowest, when) = moment.PressureHead(node) is var head && head < lowest ? (head, moment) : (lowest, when);
            }

            if (when is not null)
            {
                low.Add((node, lowest, when));
            }
        }

        double boiling = network.Liquid.BoilingHead;
        foreach (IGrouping<bool, (int Node, double Head, Readings Moment)> kind in low.OrderBy(each => each.Head)
            .GroupBy(each => each.Head <= boiling))
        {
            (int node, double head, Readings moment) = kind.First();
            Labels nodes = new(kind.Select(each => network.Nodes[each.Node].Id));
            Message warning = kind.Key ? new("hazard.boiling", nodes, network.Nodes[node].Id, Metres(-head), Metres(-boiling))
                : nodes.Count > 1 ? new("hazard.vacuum", nodes, network.Nodes[node].Id, Metres(-head))
                : new("hazard.vacuum-alone", nodes, Metres(-head));
            yield return When(warning, moment);
        }
    }

    private static IEnumerable<Message> Pumps(Network network, Readings[] moments)
    {
        List<string> beyond = [];
        foreach (int link in Enumerable.Range(0, network.Links.Count).Where(link => network.Links[link] is Pump))
        {
            (PumpDuty Duty, Readings Moment)[] duties = [.. moments.Select(moment => (new PumpDuty(moment, link), moment))];
            (PumpDuty worst, Readings when) = duties.MinBy(each => each.Duty.NpshAvailable ?? double.PositiveInfinity);
            if (worst.NpshAvailable < worst.Pump.Npsh)
            {
                yield return When(
                    new Message("hazard.npsh", worst.Pump.Id, Metres(worst.NpshAvailable.Value), Metres(worst.Pump.Npsh.Value)), when);
            }

            if (Array.Exists(duties, each => each.Duty.IsBeyondCurve))
            {
                beyond.Add(worst.Pump.Id);
            }
        }

        if (beyond.Count > 0)
        {
            yield return new Message("hazard.beyond-curve", new Labels(beyond));
        }
    }

    private static IEnumerable<Message> Laws(Readings moment)
    {
        Network network = moment.Network;
        int count = network.Formula == LossFormula.Darcy && network.Links.Count <= MostPipesChecked ? network.Links.Count : 0;
        Dictionary<int, PipeLosses> pipes = Enumerable.Range(0, count).Where(link => network.Links[link] is Pipe { Length: > 0 })
            .ToDictionary(link => link, link => new PipeLosses(moment, link));
        bool IsTooRough(int link) =>
            network.Formula == LossFormula.EpanetDarcy && network.Links[link] is Pipe pipe && pipe.Roughness >= pipe.Diameter;
        bool IsOutsideLaw(int link) => pipes.GetValueOrDefault(link) is { Law: { } law } each
            && !network.Method.Trusts(law, each.Reynolds, each.Pipe.Roughness / each.Pipe.Diameter);
        return
        [
            .. Naming("hazard.too-rough", network, IsTooRough),
            .. Naming("hazard.in-jump", network, link => pipes.GetValueOrDefault(link) is { IsInJump: true }),
            .. Naming("hazard.outside-law", network, IsOutsideLaw),
        ];
    }

    private static IEnumerable<Message> Shortages(Network network, Readings[] moments)
    {
        if (network.PressureDriven is not { } driven)
        {
            return [];
        }

        bool IsShort(int node) => Array.Exists(
            moments, moment => moment.Head(node) - network.Nodes[node].Elevation < driven.Required - 1e-3 && moment.Asked(node) > 0);
        Labels nodes = new(Enumerable.Range(0, network.Nodes.Count).Where(IsShort).Select(node => network.Nodes[node].Id));
        return nodes.Count > 0 ? [new Message("hazard.short-of-pressure", nodes, Metres(driven.Required))] : [];
    }
}

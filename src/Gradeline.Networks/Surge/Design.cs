namespace Gradeline.Networks.Surge;

/// <summary>The shortest closing time, or the least gas in an air vessel, that keeps every pipe within its limits.</summary>
internal sealed class Design
{
    private const int Doublings = 10;
    private const double Precision = 0.002;

    /// <summary>A peak need not fall steadily as a valve slows, so an answer must also hold at these multiples of itself.</summary>
    private static readonly double[] Margins = [1.05, 1.15, 1.3, 1.6];

    private readonly Network _network;
    private readonly Scenario _scenario;
    private readonly Unit _pressureUnit;
    private readonly Action<double>? _progress;
    private int _trials;

    /// <exception cref="InputException">There is no limit, or more than one thing to find.</exception>
    /// <exception cref="NoSolutionException">No value keeps the limits.</exception>
    public Design(Network network, Scenario scenario, Unit pressureUnit, Action<double>? progress)
    {
        (_network, _scenario, _pressureUnit, _progress) = (network, scenario, pressureUnit, progress);
        Transient first = With(1);
        if (!first.HasLimits || (IsOfVessel && scenario.Events.Any(each => each.IsSought)))
        {
            throw new InputException(new Message(first.HasLimits ? "surge.two-sought" : "surge.no-limit"));
        }

        // A closure tells once it outlasts a round trip, and a vessel once it holds a share of what flows during one.
        double flow = first.Route.Select(hop => Math.Abs(first.Outset.Opened.Flow(hop.Link))).DefaultIfEmpty().Max();
        double scale = Math.Max(1e-6, IsOfVessel ? flow * first.RoundTrip / 8 : first.RoundTrip);
        double least = IsOfVessel ? scale / 1000 : 0;
        IsNeedless = Keeps(least);
        Value = IsNeedless ? least : Search(least, scale);
        Result = With(Value).Run();
    }

    public bool IsOfVessel => _scenario.SoughtVessel is not null;

    /// <summary>Whether even an instant closure, or next to no vessel, keeps the limits.</summary>
    public bool IsNeedless { get; }

    /// <summary>In SI, rounded up to three digits.</summary>
    public double Value { get; }

    public Transient Result { get; }

    public static bool IsAsked(Scenario scenario) => scenario.SoughtVessel is not null || scenario.Events.Any(each => each.IsSought);

    private double Search(double failing, double scale)
    {
        for (double passing = scale; passing <= Math.ScaleB(scale, Doublings); passing = 2 * failing)
        {
            if (!Keeps(passing))
            {
                failing = passing;
                continue;
            }

            while (passing - failing > Precision * passing && passing > scale / 1000)
            {
                double middle = (failing + passing) / 2;
                (failing, passing) = Keeps(middle) ? (failing, middle) : (middle, passing);
            }

            double answer = Rounded.Up(passing, digits: 3);
            failing = Margins.Prepend(1).Select(margin => margin * answer).FirstOrDefault(trial => !Keeps(trial));
            if (failing == 0)
            {
                return answer;
            }
        }

        throw new NoSolutionException(Hopeless(With(failing).Run(), new Amount(failing, IsOfVessel ? Kind.Volume : Kind.Time)));
    }

    private Message Hopeless(Transient best, Amount tried)
    {
        Amount Pressure(double head) => new(_network.Liquid.Weight * head, _pressureUnit);
        return best.Pipes.FirstOrDefault(pipe => !best.Keeps(pipe)) switch
        {
            { IsOverloaded: true } worst =>
                new("surge.hopeless-high", tried, worst.Pipe.Id, Pressure(worst.Highest.Head), Pressure(worst.Pipe.Rating!.Value)),
            { } worst =>
                new("surge.hopeless-low", tried, worst.Pipe.Id, Pressure(worst.Lowest.Head), Pressure(_scenario.LeastPressure!.Value)),
            null => new(best.Layout.Devices.Any(device => device.HasDrained) ? "surge.hopeless-drains" : "surge.hopeless-boils"),
        };
    }

    private bool Keeps(double value)
    {
        const double UsualTrials = 22;
        double before = _trials++;
        Transient run = With(value).Run(share => _progress?.Invoke(Math.Min(0.99, (before + share) / UsualTrials)));
        return run.KeepsLimits && run.IsPhysical;
    }

    /// <summary>A given length counts from the end of the closure, and never cuts a trial short of its worst.</summary>
    private Transient With(double value)
    {
        Protection Filled(Protection each, int i) => i == _scenario.SoughtVessel ? (AirVessel)each with { Gas = value } : each;
        return new(_network with { Protections = [.. _network.Protections.Select(Filled)] }, _scenario with
        {
            Events = [.. _scenario.Events.Select(each => each.IsSought ? each with { Over = value } : each)],
            Until = null,
            AtLeast = (_scenario.Until + (IsOfVessel ? 0 : value)) ?? 0,
        });
    }
}

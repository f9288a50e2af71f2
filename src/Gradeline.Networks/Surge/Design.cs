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
    private readonly Action<double>? _progress;
    private int _trials;

    /// <exception cref="InputException">There is no limit, or more than one thing to find.</exception>
    /// <exception cref="NoSolutionException">No value keeps the limits.</exception>
    public Design(Network network, Scenario scenario, Action<double>? progress)
    {
        (_network, _scenario, _progress) = (network, scenario, progress);
        Transient first = With(1);
        if (!first.HasLimits || (IsOfVessel && scenario.Events.Any(each => each.IsSought)))
        {
            throw new InputException(new Message(first.HasLimits ? "surge.two-sought" : "surge.no-limit"));
        }

        // A closure tells once it outlasts a round trip, and a vessel once it holds a share of what flows during one.
        double flow = first.Route.Select(hop => Math.Abs(first.Outset.Opened.Flow(hop.Link))).DefaultIfEmpty().Max();
        double scale = Math.Max(1e-6, IsOfVessel ? flow * first.RoundTrip / 8 : first.RoundTrip), least = IsOfVessel ? scale / 1000 : 0;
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

            double digit = Math.Pow(10, Math.Floor(Math.Log10(passing)) - 2), answer = Math.Ceiling(passing / digit) * digit;
            failing = Margins.Prepend(1).Select(margin => margin * answer).FirstOrDefault(trial => !Keeps(trial));
            if (failing == 0)
            {
                return answer;
            }
        }

        Transient best = With(failing).Run();
        PipeOutcome worst = best.Pipes.FirstOrDefault(pipe => !best.Keeps(pipe)) ?? best.Pipes[0];
        Amount reached = new(_network.Liquid.Weight * (worst.IsOverloaded ? worst.Highest : worst.Lowest).Head, Kind.Pressure);
        throw new NoSolutionException(
            new Message("surge.hopeless", new Amount(failing, IsOfVessel ? Kind.Volume : Kind.Time), worst.Pipe.Id, reached));
    }

    private bool Keeps(double value)
    {
        const double UsualTrials = 22;
        double before = _trials++;
        return With(value).Run(share => _progress?.Invoke(Math.Min(0.99, (before + share) / UsualTrials))).KeepsLimits;
    }

    /// <summary>A run that is given its length lasts that long after the closure.</summary>
    private Transient With(double value)
    {
        Protection Filled(Protection each, int i) => i == _scenario.SoughtVessel ? (AirVessel)each with { Gas = value } : each;
        return new(_network with { Protections = [.. _network.Protections.Select(Filled)] }, _scenario with
        {
            Events = [.. _scenario.Events.Select(each => each.IsSought ? each with { Over = value } : each)],
            Until = _scenario.Until + (IsOfVessel ? 0 : value),
        });
    }
}

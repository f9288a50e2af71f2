using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Networks.Laws;

namespace Gradeline.Networks.Results;

/// <summary>One local loss of a pipe.</summary>
/// <param name="Name">A fitting's, "other" for the pipe's own coefficient, or "jet".</param>
/// <param name="Count">How many there are.</param>
/// <param name="Zeta">Of each.</param>
/// <param name="Formula">What gave that, if it was not typed in.</param>
/// <param name="Loss">Of them all.</param>
internal sealed record LocalLoss(string Name, int Count, double Zeta, Formula? Formula, double Loss)
{
    /// <summary>Whether it belongs at the end where the flow comes in.</summary>
    public bool IsAtInlet => Name is "entrance" or "contraction" or "confuser";
}

/// <summary>Where a pipe's head goes, item by item.</summary>
internal sealed class PipeLosses
{
    /// <summary>A smaller Reynolds number is the rounding of no flow.</summary>
    private const double StillBelow = 1e-5;

    public PipeLosses(Readings readings, int link)
    {
        (Network network, double flow, double velocityHead) =
            (readings.Network, Math.Abs(readings.Flow(link)), readings.VelocityHead(link));
        Pipe = (Pipe)network.Links[link];
        Reynolds = readings.Velocity(link) * Pipe.Diameter / network.Liquid.Viscosity;
        flow = Reynolds < StillBelow ? 0 : flow;
        ZonedPipeLaw? zoned = flow > 0 && !PipeBank.Takes(Pipe, network) ? new(Pipe, network) : null;
        (Law, IsInJump) = (zoned?.LawAt(flow), zoned?.IsInJump(flow) ?? false);
        Lambda = Pipe.Lambda ?? zoned?.LambdaAt(flow) ?? (flow > 0 ? Equivalent(network, flow, velocityHead) : double.NaN);
        Friction = flow > 0 && Pipe.Length > 0 ? Lambda * Pipe.Length / Pipe.Diameter * velocityHead : 0;
        LocalLoss Item(string name, int count, double zeta, Formula? formula) =>
            new(name, count, zeta, formula, count * zeta * velocityHead);
        double forBends = Pipe.Lambda ?? (zoned is null ? LocalLosses.UsualLambda : Lambda);
        Locals =
        [
            .. from fitting in Pipe.Fittings
               let found = LocalLosses.Of(fitting, Pipe, forBends)
               select Item(fitting.Name, fitting.Count, found.Zeta, found.By.Law is null ? null : found.By),
            .. Pipe.Zeta > 0 ? [Item("other", 1, Pipe.Zeta, null)] : Array.Empty<LocalLoss>(),
            .. LocalLosses.EndsInJet(Pipe, network) ? [Item("jet", 1, 1, null)] : Array.Empty<LocalLoss>(),
        ];
    }

    public Pipe Pipe { get; }

    public double Reynolds { get; }

    /// <summary>Under an empirical formula, the factor that would lose as much. Not a number where nothing flows.</summary>
    public double Lambda { get; }

    /// <summary>Where a course's scheme chose one.</summary>
    public FrictionLaw? Law { get; }

    /// <summary>Whether its flow stands at the border of two laws, and its loss lies between theirs.</summary>
    public bool IsInJump { get; }

    public double Friction { get; }

    public IReadOnlyList<LocalLoss> Locals { get; }

    public double Local => Locals.Sum(each => each.Loss);

    private double Equivalent(Network network, double flow, double velocityHead)
    {
        Pipe metre = Pipe with { From = 0, To = 0, Length = 1, Zeta = 0, Fittings = [] };
        PipeBank bank = new(network with { Nodes = [new Junction("", 0)], Links = [metre] }, [0]);
        bank.Flows[0] = flow;
        bank.Evaluate();
        return (bank.Losses[0] - (PipeBank.LeastSlope * flow)) * Pipe.Diameter / velocityHead;
    }
}

using Gradeline.Core.Numbers;
using Gradeline.Networks.Files;
using Gradeline.Networks.Results;
using Gradeline.Networks.Solving;

namespace Gradeline.Networks.Systems;

/// <summary>The value that meets a target.</summary>
/// <param name="Exact">In SI.</param>
/// <param name="Chosen">The same, or the next size up.</param>
/// <param name="Reached">The target's quantity with the chosen value.</param>
/// <param name="Network">The system with the chosen value.</param>
internal sealed record Answer(double Exact, double Chosen, double Reached, Network Network);

/// <summary>One value of a system that is to be found, by solving the whole system for trial values of it.</summary>
/// <param name="Questions">The places that all take that value.</param>
/// <param name="Target">What it must bring about.</param>
/// <param name="With">The system for a trial value. It refuses one that makes the system impossible.</param>
internal sealed record Unknown(IReadOnlyList<Question> Questions, Target Target, Func<double, Network> With)
{
    /// <summary>The search goes out both ways from a usual value, doubling or halving so many times.</summary>
    private const int Doublings = 22;

    public Question Question => Questions[0];

    /// <summary>The one that follows the question mark, if it fits.</summary>
    public Unit? Unit => Question.Item.Text![1..].Trim() is { Length: > 0 } text ? Question.Kind.Read(text) : null;

    public static IEnumerable<double> Trials(Question question)
    {
        double usual = Quantifier.Usual(question.Kind, question.Name);
        Interval allowed = question.Bounds.Range();
        IEnumerable<double> sizes = Enumerable.Range(0, 2 * Doublings).Select(i => question.Kind == Kind.Temperature
            ? usual + (i % 2 == 0 ? 2.5 * i : -2.5 * (i + 1))
            : usual * Math.Pow(2, i % 2 == 0 ? i / 2 : -(i + 1) / 2));
        return sizes.SelectMany(size => new[] { size, -size }).Append(0).Where(allowed.Contains);
    }

    /// <exception cref="NoSolutionException">No value meets the target.</exception>
    public Answer Find()
    {
        List<Sample> tried = [];
        foreach (double trial in Trials(Question))
        {
            if (new Sample(trial, Miss(trial)) is { Y: not double.NaN } next && Around(next, tried) is { } root)
            {
                return Rounded(root);
            }
        }

        Kind kind = Target.Name switch { "flow" => Kind.Flow, "velocity" => Kind.Velocity, _ => Kind.Length };
        Interval? reach = tried.Count > 0 ? Interval.Around(tried.Select(sample => sample.Y + Target.Value)) : null;
        Message? range = reach is null ? null
            : reach.HalfWidth <= 1e-7 * Math.Abs(reach.Middle) ? new Message("system.no-effect", new Amount(reach.Middle, kind))
            : Target.Name == "flow" && reach.Low * Target.Value <= 0 && reach.High * Target.Value <= 0 ? new Message("system.other-way")
            : new Message("system.nearest", new Amount(Math.Clamp(Target.Value, reach.Low, reach.High), kind));
        throw new NoSolutionException(
            new Message("system.unreachable", Question.Owner, Question.Name) { Sequel = range }.At(Question.Item.Place));
    }

    /// <summary>Takes in a sample, and looks between it and its neighbours. A change of sign may be a mere jump.</summary>
    private double? Around(Sample next, List<Sample> tried)
    {
        int at = tried.FindIndex(other => other.X > next.X) is >= 0 and int after ? after : tried.Count;
        Sample[] neighbours = [.. tried.Skip(at - 1).Take(at == 0 ? 1 : 2)];
        tried.Insert(at, next);
        foreach (Sample other in neighbours.Where(other => Math.Sign(other.Y) != Math.Sign(next.Y)))
        {
            if (other.Y == 0 || next.Y == 0)
            {
                return other.Y == 0 ? Edge(other.X, next.X) : Edge(next.X, other.X);
            }

            double root = Bracket.Root(Miss, other, next, precision: 1e-11);
            if (Math.Abs(Miss(root)) <= 1e-4 * Math.Max(Math.Abs(Target.Value), Math.Min(Math.Abs(other.Y), Math.Abs(next.Y))))
            {
                return root;
            }
        }

        return null;
    }

    /// <summary>Where a whole range of values meets the target, as all large holes empty a tank in time, its edge is meant.</summary>
    private double Edge(double inside, double outside)
    {
        const int Halvings = 40;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (inside + outside) / 2;
            (inside, outside) = Miss(middle) == 0 ? (middle, outside) : (inside, middle);
        }

        return inside;
    }

    private Answer Rounded(double exact)
    {
        double chosen = Target.Sizes.Count == 0 ? exact : Target.Sizes.FirstOrDefault(size => size >= exact * (1 - 1e-9), double.NaN);
        return double.IsNaN(chosen)
            ? throw new NoSolutionException(
                new Message("system.no-size", new Amount(exact, Kind.Length), new Amount(Target.Sizes[^1], Kind.Length)))
            : new Answer(exact, chosen, Miss(chosen) + Target.Value, With(chosen));
    }

    /// <summary>Not a number where the system cannot be, or cannot be solved.</summary>
    private double Miss(double trial)
    {
        try
        {
            Network network = With(trial);
            return Target.In(new Readings(network, Simulation.Run(network, [Target.Time]).Snapshots[0])) - Target.Value;
        }
        catch (Exception failure) when (failure is InputException or NoSolutionException)
        {
            return double.NaN;
        }
    }
}

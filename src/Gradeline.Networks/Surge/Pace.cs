namespace Gradeline.Networks.Surge;

/// <summary>How long a transient is followed, and in what steps.</summary>
/// <param name="Step">In seconds.</param>
/// <param name="Steps">How many.</param>
internal sealed record Pace(double Step, long Steps)
{
    public const double MostPoints = 30e6;

    /// <summary>
    /// Counted in updates of a point, of which a pipe's ends are worth <see cref="PerPipe"/>. About a quarter of an hour.
    /// </summary>
    public const double MostWork = 2e12;

    private const double PerPipe = 250, PerStep = 300, UsualWork = 2e10, SlightWork = 5e8;

    /// <summary>
    /// A lone pipe gets so many reaches, and no step is chosen that shifts the waves' times by more than this share in all.
    /// </summary>
    private const double UsualReaches = 240, MostShift = 0.02;

    /// <summary>A run that takes no time to speak of gets a step up to so many times shorter than it needs, for sharper peaks.</summary>
    private const double MostRefinement = 4;

    public double Until => Step * Steps;

    /// <summary>None for a pipe that a wave crosses in less than half a step.</summary>
    public int Reaches(double crossing) => (int)Math.Round(crossing / Step);

    /// <param name="scenario">With its own step, if it has one.</param>
    /// <param name="crossings">The time in which a wave crosses each pipe.</param>
    /// <param name="until">The end of the run.</param>
    /// <exception cref="InputException">The run could not finish.</exception>
    public static Pace Of(Scenario scenario, double[] crossings, double until)
    {
        double total = crossings.Sum();
        double cost = scenario.Friction switch { FrictionModel.Steady => 1, FrictionModel.QuasiSteady => 8, _ => 16 };
        double Work(double step) => until / step * ((cost * total / step) + (PerPipe * crossings.Length) + PerStep);
        double Coarsened(double step, double most)
        {
            while (Work(step) > most || cost * total / step > 2 * MostPoints || total / step > MostPoints)
            {
                step *= 1.02;
            }

            return step;
        }

        double longest = crossings.DefaultIfEmpty().Max();
        double wanted = Wanted(scenario, total, until), finer = Math.Clamp(Coarsened(1e-9, SlightWork), wanted / MostRefinement, wanted);
        double step = scenario.Step ?? (longest == 0 ? until / 1000 : Choose(crossings, finer, Coarsened(1e-9, UsualWork)));
        if (Coarsened(step, MostWork) is var least && least > step)
        {
            Amount would = new(Rounded.Up(least, digits: 1), Kind.Time);
            throw new InputException(new Message("surge.too-large", new Amount(step, Kind.Time), total / step, until / step, would));
        }

        return new Pace(step, Math.Max(1, (long)Math.Ceiling((until / step) - 1e-6)));
    }

    /// <summary>Short enough for the pipes, for the quickest event that is not instant, and for the run.</summary>
    private static double Wanted(Scenario scenario, double total, double until) =>
        scenario.Events.Select(each => (each.End - each.Start) / 20).Where(step => step > 0).Select(step => Math.Max(step, total / 5000))
            .Append(total / UsualReaches).Append(until / 100).Min();

    /// <summary>
    /// A whole share of the longest pipe's time that suits the others too. Short pipes weigh little, and so force nothing.
    /// </summary>
    private static double Choose(double[] crossings, double wanted, double least)
    {
        (double longest, double total) = (crossings.Max(), crossings.Sum());
        double Shift(double step) => crossings.Sum(time => Math.Abs((step * Math.Round(time / step)) - time)) / total;
        double most = Math.Floor(longest / least), reaches = Math.Min(most, Math.Ceiling((longest / wanted) - 1e-9));
        while (reaches < most && Shift(longest / reaches) > MostShift)
        {
            reaches = Math.Min(most, Math.Ceiling(1.03 * reaches));
        }

        // Among a few pipes there is often a step that fits them all exactly.
        double best = reaches;
        for (double more = reaches + 1; crossings.Length <= 20 && more <= Math.Min(most, Math.Min(2 * reaches, reaches + 500)); more++)
        {
            best = Shift(longest / more) < Shift(longest / best) - 1e-4 ? more : best;
        }

        return best < 1 ? least : longest / best;
    }
}

using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Experiments.Actuators.Robot;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>What the MP-11's makers promise at 0.4 to 0.5 MPa with up to 1 kg, and whether a run keeps that promise.</summary>
internal static class DataSheet
{
    public const string Verdict = "verdict", Pass = "pass", Fail = "fail", Unfinished = "unfinished";

    /// <summary>In metres, either way.</summary>
    public const double Positioning = 1e-4;

    public static readonly Symbol time_rated = new("time_rated", Kind.Time);

    /// <summary>For another robot.</summary>
    public static readonly Input OwnTime = Input.OfPart(time_rated) with { Overrides = true, IsExact = true, StandIn = Axis };

    private const double Degree = Math.PI / 180, HeaviestLoad = 1;

    /// <summary>A stroke further than this share from the full one cannot be held to the full one's time.</summary>
    private const double NearlyFull = 0.05;

    private static readonly Interval Pressures = new(0.4e6, 0.5e6);

    private static readonly Dictionary<string, (double Travel, double Time)> Axes = new()
    {
        ["extend"] = (0.200, 0.8),
        ["lift"] = (0.065, 0.5),
        ["turn"] = (120 * Degree, 0.85),
        ["shift"] = (0.025, 0.35),
        ["rotate"] = (180 * Degree, 0.4),
    };

    /// <summary>Whether a value is within its rating. A mean of three times 0.8 s is, though rounding puts it a trace above.</summary>
    public static Decision<string> Judge(Symbol value, Symbol rating) => new(value <= (1 + 1e-9) * rating, Pass, Fail);

    /// <summary>The run's model with the rated time of its axis, and with the verdict on it unless that is settled already.</summary>
    public static Model AddTo(Model model, Settings settings, string? settled = null)
    {
        bool isListed = Axes.TryGetValue(settings.Word(Axis) ?? "", out (double Travel, double Time) rating);
        Decision<string>? verdict =
            settled is not null ? settled : isListed || settings.HasAny(time_rated) ? Judge(duration, time_rated) : null;
        return model with
        {
            Rules = [.. model.Rules, .. Only.If(isListed, time_rated.Is(Expr.Quantity(rating.Time, "s")).Named("data-sheet"))],
            Words = verdict is null ? [] : new Dictionary<string, Decision<string>> { [Verdict] = verdict },
        };
    }

    public static string? VerdictOf(Run run) => run.Words.GetValueOrDefault(Verdict);

    /// <summary>Says which verdicts are lacking, or are not to be relied on.</summary>
    public static void Check(Analysis analysis)
    {
        analysis.WarnOf(run => !run.Has(time_rated), "robot.no-rating", Axis.Words.ToList());
        analysis.WarnOf(IsPartStroke, "robot.part-stroke");
        analysis.NoteOf(
            run => run.Has(duration) && run.Has(time_rated) && !TheoryCheck.Exceeds(run.Estimates[duration] - run.Estimates[time_rated]),
            "robot.borderline");
    }

    /// <summary>A slow stroke says nothing against a data sheet whose conditions were not kept, to within a gauge's division.</summary>
    public static void CheckConditions(Analysis analysis) => analysis.WarnOf(
        run => !run.StartsFrom(time_rated)
            && ((run.Has(p_supply) && !Pressures.Contains(Math.Round(run[p_supply] / 2e4) * 2e4))
            || (run.Has(load) && run[load] > HeaviestLoad)),
        "robot.conditions",
        new Amount(Pressures.Low, p_supply.Kind),
        new Amount(Pressures.High, p_supply.Kind),
        new Amount(HeaviestLoad, load.Kind));

    private static bool IsPartStroke(Run run)
    {
        Symbol travel = IsRotary(run.Word(Axis)) ? angle : stroke;
        return run.Has(travel) && !run.StartsFrom(time_rated) && Axes.TryGetValue(run.Word(Axis) ?? "", out (double Travel, double) full)
            && Math.Abs((run[travel] / full.Travel) - 1) > NearlyFull;
    }
}

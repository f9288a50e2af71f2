using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Checks;

/// <summary>The <c>--monte-carlo</c> check of the linear intervals.</summary>
internal static class SamplingCheck
{
    public const int MostRuns = 30;

    private const int FewestDraws = 1_000, MostDraws = 10_000_000;

    /// <summary>Zero when no check was asked for.</summary>
    public static int ParseDraws(string? text)
    {
        if (text is null)
        {
            return 0;
        }

        double draws = TypedValue.Parse(text, NumberStyle.DecimalPoint) is { Unit: "", Limit: null } typed ? typed.Number.Value : 0;
        return draws is >= FewestDraws and <= MostDraws && double.IsInteger(draws)
            ? (int)draws
            : throw new InputException(new Message("option.draws", text, FewestDraws, MostDraws));
    }

    public static List<SampledRun> Check(Analysis analysis, int draws)
    {
        Symbol main = analysis.MainResult;
        if (draws == 0)
        {
            return [];
        }

        List<SampledRun> checks =
        [
            .. Analysis.Thinned(analysis.With(main), MostRuns)
                .Select(run => new SampledRun(run, MonteCarlo.Sample(run.Procedure.Calculation, run.Estimates, main, draws))),
        ];
        Labels failed = Analysis.LabelsOf(checks.Where(check => !check.Sampled.ConfirmsLinear).Select(check => check.Run));
        analysis.Findings.Add(failed.Count > 0
            ? Finding.Warning(new Message("monte-carlo.disagrees", main, failed))
            : Finding.Note(new Message("monte-carlo.agrees", main)));
        return checks;
    }
}

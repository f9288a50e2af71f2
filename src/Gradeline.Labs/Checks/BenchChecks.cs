using Gradeline.Core.Fluids;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Checks;

/// <summary>Findings about the fluid and the instruments, which several experiments share.</summary>
internal static class BenchChecks
{
    /// <summary>Says how far the fluid's built-in properties can be trusted here.</summary>
    public static void CheckFluid(Analysis analysis)
    {
        Fluid fluid = analysis.Settings.Get(Bench.FluidOption);
        if (analysis.Has(temp) && analysis.Runs.FirstOrDefault(run => !fluid.Valid.Contains(run[temp])) is { } outside)
        {
            analysis.Warn(Bench.OutOfRange("fluid.extrapolated", fluid, outside[temp]));
        }

        if (fluid.IsTypical && analysis.IsComputed(mu))
        {
            analysis.Note(new Message("fluid.typical"));
        }

        if (fluid.IsGas && analysis.Has(h_loss) && !analysis.Has(dp) && !analysis.Has(h_man))
        {
            analysis.Warn(new Message("fluid.gas-head"));
        }

        // Past a tenth of the absolute pressure, a gas's density changes along the pipe by more than Darcy's law allows for.
        if (fluid.IsGas && analysis.Has(dp) && analysis.Has(p_atm))
        {
            analysis.WarnOf(run => Math.Abs(run[dp]) > run[p_atm] / 10, "fluid.compressible");
        }
    }

    /// <summary>A row without flow is no run, but it is the best evidence of a zero offset.</summary>
    public static void CheckZeroFlow(Analysis analysis)
    {
        foreach (Run run in analysis.LeftOut.Select(each => each.Run).Where(run => run.Estimates.Has(Q) && run.Estimates.Has(dh)).Take(20))
        {
            if (run[Q] == 0 && TheoryCheck.Exceeds(run.Estimates[dh]))
            {
                analysis.Warn(new Message("friction.zero-flow-offset", run.Label, new Amount(run[dh], Kind.Length)));
            }
        }
    }

    /// <summary>A vacuum gauge's scale is often printed with minus signs, which would make a vacuum a pressure.</summary>
    public static void CheckVacuumSign(Analysis analysis) =>
        analysis.WarnOf(run => run.Has(Hydrostatics.p_vac) && run[Hydrostatics.p_vac] < 0, "run.negative-vacuum");

    /// <summary>"3 laminar", "5 turbulent".</summary>
    public static List<Message> CountRegimes(Analysis analysis) =>
        [
            .. analysis.Runs.OrderBy(run => run[Re])
                .CountBy(run => run.Words[Bench.Regime])
                .Select(same => new Message("count." + same.Key, same.Value)),
        ];
}

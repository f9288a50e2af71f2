using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>The slips that put a student's own column of Re or λ off by a steady factor.</summary>
internal static class AnswerSlips
{
    public static Message? Explain(Symbol answer, double ratio, Analysis analysis)
    {
        return answer == lambda && IsNear(0.25) ? new Message("answer.fanning")
            : answer == Re && IsNear(0.5) ? new Message("answer.radius")
            : answer == Re ? OtherTemperature(ratio, analysis)
            : null;

        bool IsNear(double factor) => Math.Abs((ratio / factor) - 1) < 0.03;
    }

    private static Message? OtherTemperature(double reynoldsRatio, Analysis analysis)
    {
        if (!analysis.IsSteady(nu) || !analysis.IsComputed(mu))
        {
            return null;
        }

        Run run = analysis.WorkedRun;
        Interval valid = analysis.Settings.Get(Bench.FluidOption).Valid;
        Calculation toViscosity = analysis.Calculation.LeadingTo(nu);
        double used = run[nu] / reynoldsRatio;
        double implied = Search.Minimum(Mismatch, valid.Low, valid.High);
        Amount wholeDegrees = new(Math.Round(implied - UnitTable.IcePoint) + UnitTable.IcePoint, Kind.Temperature);
        return Mismatch(implied) < 1e-3
            ? new Message("answer.temperature", new Amount(used, nu.Kind), wholeDegrees, new Amount(run[temp], Kind.Temperature))
            : null;

        double Mismatch(double temperature) =>
            Math.Abs((toViscosity.Evaluate(new Values(run.Estimates) { [temp] = temperature })[nu] / used) - 1);
    }
}

using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Checks;

/// <summary>Says which of the rig's values are guesses, and which readings the rig could not have given.</summary>
internal static class RigChecks
{
    /// <summary>A bench's stated range is a round figure.</summary>
    private const double Leeway = 0.1;

    public static void Check(RigSetup rig, Analysis analysis, Limits limits)
    {
        List<Symbol> values = [.. analysis.Givens.Where(rig.Assumes).Select(given => given.Symbol)];
        if (values.Count > 0)
        {
            analysis.Warn(new Message("rig.assumed-values", values));
        }

        if (limits.Assumed.Count > 0)
        {
            analysis.Note(new Message("rig.assumed-limits", limits.Assumed.ToList()));
        }

        if (analysis.Givens.Any(given => given.Symbol == nu && given.Origin == Origin.Rig) && analysis.Settings.HasAny(temp))
        {
            analysis.Note(new Message("rig.fixed-viscosity", new Amount(analysis.With(nu)[0][nu], nu.Kind)));
        }

        foreach ((Symbol symbol, Interval range) in rig.Ranges)
        {
            Interval allowed = new(range.Low - (Leeway * Math.Abs(range.Low)), range.High + (Leeway * Math.Abs(range.High)));
            (Amount low, Amount high) = (new(range.Low, symbol.Kind.UnitFor(range.High)), new(range.High, symbol.Kind));
            analysis.WarnOf(run => run.Has(symbol) && !allowed.Contains(run[symbol]), "rig.out-of-range", symbol, low, high);
        }
    }
}

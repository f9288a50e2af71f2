using Gradeline.Core.Fluids;
using Gradeline.Labs.Declaring;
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

    /// <summary>Water between 13 and 29 °C is within this share of the 1 mm²/s that manuals take for it.</summary>
    private const double RoomViscosities = 0.2;

    public static void Check(RigSetup rig, Analysis analysis, Limits limits, Givens givens)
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

        if (analysis.Givens.Any(given => given.Symbol == nu && given.Origin == Origin.Rig)
            && givens.Supplied.GetValueOrDefault(temp)?.AllEntries.FirstOrDefault()?.Reading is { } measured)
        {
            CheckFixedViscosity(analysis, measured.Value);
        }

        foreach ((Symbol symbol, Interval range) in rig.Ranges)
        {
            Interval allowed = new(range.Low - (Leeway * Math.Abs(range.Low)), range.High + (Leeway * Math.Abs(range.High)));
            (Amount low, Amount high) = (new(range.Low, symbol.Kind.UnitFor(range.High)), new(range.High, symbol.Kind));
            analysis.WarnOf(run => run.Has(symbol) && !allowed.Contains(run[symbol]), "rig.out-of-range", symbol, low, high);
        }
    }

    private static void CheckFixedViscosity(Analysis analysis, double kelvins)
    {
        Fluid fluid = analysis.Settings.Get(Bench.FluidOption);
        Amount stated = new(analysis.With(nu)[0][nu], nu.Kind);
        double actual = (fluid.Viscosity / fluid.Density).Evaluate(new Values { [temp] = kelvins });
        analysis.Findings.Add(fluid.Valid.Contains(kelvins) && Math.Abs((actual / stated.Value) - 1) > RoomViscosities
            ? Finding.Warning(new Message("rig.unlike-viscosity", stated, new Amount(kelvins, temp.Kind), new Amount(actual, nu.Kind)))
            : Finding.Note(new Message("rig.fixed-viscosity", stated)));
    }
}

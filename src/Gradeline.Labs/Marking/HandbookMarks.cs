using Gradeline.Core.Fluids;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Marking;

/// <summary>A viscosity that the student has looked up, against that of the sheet's fluid at the sheet's temperature.</summary>
internal static class HandbookMarks
{
    private const double Leeway = 0.03;

    public static IEnumerable<Mistake> Of(LabResult result)
    {
        Field? temperature = Field.Winners(result.Sheet.Fields.Where(field => field.Heading.Symbol == temp)).FirstOrDefault();
        if (temperature is null || !result.Experiment.Options.Contains(Bench.FluidOption)
            || result.Rig.Constants.Any(field => field.Heading.Symbol == nu))
        {
            return [];
        }

        Fluid fluid = result.Analysis.Settings.Get(Bench.FluidOption);
        Values? HandbookAt(Run run) =>
            temperature.For(Math.Min(run.Index, temperature.Entries.Count - 1)) is [{ Reading.Value: var kelvins }, ..]
            && fluid.Valid.Contains(kelvins)
                ? new Calculation(fluid.Formulas).Evaluate(new Values { [temp] = kelvins, [p_atm] = UnitTable.StandardAtmosphere })
                : null;
        IEnumerable<Mistake?> all =
            from run in result.Analysis.Runs
            from given in run.Procedure.Givens
            where (given.Symbol == nu || given.Symbol == mu) && given.Origin is Origin.Column or Origin.SheetConstant
            select HandbookAt(run) is { } handbook ? Judge(run, given, handbook) : null;
        return all.OfType<Mistake>().DistinctBy(mistake => (mistake.Cell!.Value, mistake.Expected));
    }

    /// <summary>A value that no slip explains may be that of another liquid, and is let be.</summary>
    private static Mistake? Judge(Run run, Given given, Values handbook)
    {
        (Reading cell, Symbol symbol) = (given.For(run.Index)[0].Reading!, given.Symbol);
        double expected = handbook[symbol], ratio = cell.Value / expected;
        bool Fits(double value) => Rounding.Fits(cell, value, Leeway * value);
        string? cause = Fits(expected) ? null
            : Fits(handbook[symbol == nu ? mu : nu]) ? "viscosity-kind"
            : ratio is > 0.4 and < 2.5 ? "temperature"
            : Fits(expected * Math.Pow(10, Math.Round(Math.Log10(ratio)))) ? "units"
            : null;
        return cause is null ? null : new(run, symbol.Name, [(cause, symbol)]) { Quantity = symbol, Cell = cell, Expected = expected };
    }
}

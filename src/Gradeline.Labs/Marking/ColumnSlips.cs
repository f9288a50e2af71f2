using System.Globalization;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Marking;

/// <summary>What only a whole column shows: which of several causes is the real one, and the causes that have no one value.</summary>
internal sealed class ColumnSlips(LabResult result, StudentWork work)
{
    /// <summary>A cause is a whole column's only if this share of its cells is wrong.</summary>
    private const double MostOfColumn = 0.7;

    public IEnumerable<Mistake> Refine(List<Mistake> mistakes)
    {
        ILookup<string, Mistake> columns = mistakes.ToLookup(mistake => mistake.Name);
        var shared = columns.ToDictionary(column => column.Key, column => Shared([.. column]));
        var counts = mistakes
            .SelectMany(mistake => mistake.Causes, (mistake, cause) => (mistake.Name, cause.Code))
            .CountBy(key => key)
            .ToDictionary();
        return mistakes.Select(mistake =>
        {
            (string, Symbol)[] own = [.. mistake.Causes.OrderByDescending(cause => counts[(mistake.Name, cause.Code)])];
            bool isOwnSteady = own is [var (code, _), ..] && counts[(mistake.Name, code)] == columns[mistake.Name].Count();
            return mistake with { Causes = shared[mistake.Name] is { } steady && !isOwnSteady ? [steady] : [.. own, .. Copying(mistake)] };
        });
    }

    private static bool AreSwapped(string one, string other) =>
        one.Length == other.Length && Enumerable.Range(0, one.Length).Where(i => one[i] != other[i]).ToList() is [var at, var next]
        && next == at + 1 && (one[at], one[next]) == (other[next], other[at]);

    /// <summary>Every cell is off by one ratio, as for water of another temperature, or by one amount.</summary>
    private (string, Symbol)? Shared(Mistake[] column)
    {
        Symbol quantity = column[0].Quantity!;
        if (column.Length < 2 || column.Length < result.Analysis.Runs.Count(run => work.CellOf(run, quantity) is not null) * MostOfColumn)
        {
            return null;
        }

        double ratio = column.Average(each => each.Expected / each.Cell!.Value);
        bool FitsOtherViscosity(Mistake each) =>
            each.Working!.Premises.TryGetValue(nu, out Premise own) && each.Working.With(nu, own.Value * ratio).Gives(each.Cell!);
        if (ratio is > 0.55 and < 1.8 && column.All(FitsOtherViscosity))
        {
            return ("temperature", nu);
        }

        double offset = column.Average(each => each.Cell!.Value - each.Expected);
        bool FitsOffset(Mistake each) => Rounding.Fits(each.Cell!, each.Expected + offset, each.Working!.Doubt);
        return quantity.Kind.NeedsUnit && column.Length > 2 && column.All(FitsOffset) ? ("offset", quantity) : null;
    }

    /// <summary>Two figures that have changed places, or the value of the run above or below.</summary>
    private IEnumerable<(string, Symbol)> Copying(Mistake mistake)
    {
        (Reading cell, Symbol quantity) = (mistake.Cell!, mistake.Quantity!);
        double step = Rounding.StepOf(cell);
        string Figures(double value) => Math.Round(Math.Abs(value) / step).ToString("F0", CultureInfo.InvariantCulture);
        bool isNeighbours = result.Analysis.With(quantity)
            .Where(run => Math.Abs(run.Index - mistake.Run.Index) == 1)
            .Any(run => Rounding.Fits(cell, run[quantity], 0.002 * Math.Abs(run[quantity])));
        bool isSwapped =
            Enumerable.Range(-1, 3).Any(units => AreSwapped(Figures(cell.Value), Figures(mistake.Expected + (units * step))));
        return [.. Only.If(isSwapped, ("digits", quantity)), .. Only.If(isNeighbours, ("other-run", quantity))];
    }
}

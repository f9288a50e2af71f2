namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Tells by its readings whether a row sums up the runs above it.</summary>
/// <param name="readings">The columns of quantities.</param>
internal sealed class Totals(IReadOnlyList<Column> readings)
{
    private const double SumTolerance = 0.002;

    /// <summary>Rounding moves a value by up to half of its last digit. The rest allows for floating point.</summary>
    private const double RoundingShare = 0.51;

    public bool IsSumOrMean(int row, List<RunRows> above, bool mayBeRounded) =>
        SumsUp(row, above, divisor: 1, mayBeRounded) || SumsUp(row, above, divisor: above.Count, mayBeRounded);

    /// <summary>A mean under the last columns, with nothing under the first.</summary>
    public bool HoldsResultsOnly(int row, List<RunRows> above) =>
        readings.Count > 3
        && readings.Take((readings.Count + 1) / 2).All(column => column[row].IsEmpty)
        && above.TrueForAll(run => run.Rows.Count == 1);

    private bool SumsUp(int row, List<RunRows> above, int divisor, bool mayBeRounded)
    {
        bool Varies(Column column) => column.RoughValueAt(above[0].Rows[0]) != column.RoughValueAt(above[^1].Rows[0]);
        bool Agrees(Column column)
        {
            double own = column.RoughValueAt(row);
            double expected = above.Sum(run => column.RoughValueAt(run.Rows[0])) / divisor;
            double lastDigit = mayBeRounded ? column.RoughNumberAt(row)?.LastDigit ?? 0 : 0;
            return Math.Abs(expected - own) <= Math.Abs(SumTolerance * own) + (RoundingShare * lastDigit);
        }

        Column[] filled = [.. readings.Where(column => column[row].IsValue)];
        return filled.Length > (mayBeRounded ? 0 : 1) && filled.Any(Varies) && filled.All(Agrees);
    }
}

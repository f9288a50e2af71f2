using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Units;

namespace Gradeline.Jobs.Calculating;

/// <summary>The values that one input takes in turn: a range such as 1..10L/s, or a list such as 20;25;32mm.</summary>
internal sealed record Sweep(Symbol Symbol, IReadOnlyList<double> Values, Unit Unit, bool IsLogarithmic)
{
    public const int MostPoints = 10_000;

    private const int UsualPoints = 11;

    /// <summary>Null for a single value.</summary>
    public static Sweep? Read(Symbol symbol, string text, NumberStyle style, CalcRequest request)
    {
        string[] ends = text.Split(["...", "..", "…"], StringSplitOptions.TrimEntries);
        string[] parts = ends.Length > 1 ? ends : text.Split(';', StringSplitOptions.TrimEntries);
        if (parts.Length == 1)
        {
            return null;
        }

        string shared = TypedValue.Parse(parts[^1], style)?.Unit ?? "";
        if (parts.Length > MostPoints || ends.Length > 2 || parts.Contains(""))
        {
            throw new InputException(new Message("calc.range-form", text));
        }

        TypedQuantity[] typed = Array.ConvertAll(parts, part => TypedQuantity.Read(symbol, part, style, shared));
        if (!Array.TrueForAll(typed, each => each.Value.IsExact))
        {
            throw new InputException(new Message("calc.range-form", text));
        }

        double[] values = Array.ConvertAll(typed, each => each.Value.Value);
        if (request.IsLogarithmic && values.Min() <= 0)
        {
            throw new InputException(new Message("calc.log-range", text));
        }

        Unit unit = typed[^1].Unit;
        return new Sweep(symbol, ends.Length > 1 ? Spread(values[0], values[1], unit, request) : values, unit, request.IsLogarithmic);
    }

    private static double[] Spread(double from, double to, Unit unit, CalcRequest request)
    {
        int points = request.Points is { } typed ? ReadPoints(typed) : RoundPoints(Math.Abs(to - from) / unit.Factor);
        double At(double share) => request.IsLogarithmic ? from * Math.Pow(to / from, share) : double.Lerp(from, to, share);
        return [.. Enumerable.Range(0, points - 1).Select(point => At((double)point / (points - 1))), to];
    }

    private static int ReadPoints(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count is >= 2 and <= MostPoints
            ? count
            : throw new InputException(new Message("calc.points", text, MostPoints));

    /// <summary>So many that the step is a round number, where the range allows: 1..10 goes in ones, not in steps of 0.9.</summary>
    private static int RoundPoints(double span)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(span)) - 1);
        return ((double[])[1, 2, 2.5, 5, 10]).Select(step => span / (step * decade))
            .Where(steps => steps is >= 5 and <= 16 && Math.Abs(steps - Math.Round(steps)) < 1e-9)
            .Select(steps => (int)Math.Round(steps) + 1)
            .FirstOrDefault(UsualPoints);
    }
}

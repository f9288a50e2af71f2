using System.Globalization;
using Gradeline.Labs.Declaring;

namespace Gradeline.Labs.Interpreting;

/// <summary>The sizes that quantities have on teaching benches, from typical.txt.</summary>
internal static class Typical
{
    public static readonly SubjectTable Table = new("typical.txt");

    /// <summary>How many powers of ten the middle of some values lies outside the quantity's usual sizes.</summary>
    public static double DecadesOff(Symbol symbol, string experiment, IEnumerable<double> values)
    {
        List<double> sizes = [.. values.Select(Math.Abs).Where(size => size > 0)];
        if (sizes.Count == 0 || Table.Find(symbol, experiment)?.Split(", ") is not [var low, var high])
        {
            return 0;
        }

        return LogDistance(Median.Of(sizes), new Interval(Number(low), Number(high))) / Math.Log(10);
    }

    /// <summary>A round value of a usual size, with its unit, to show how one is typed.</summary>
    public static string Example(Symbol symbol, string experiment)
    {
        if (Table.Find(symbol, experiment)?.Split(", ") is not [var low, var high] || symbol.Kind.Read(symbol.ExampleUnit) is not { } unit)
        {
            return $"… {symbol.ExampleUnit}";
        }

        double middle = unit.FromSi(Math.Sqrt(Number(low) * Number(high)));
        double rounded = Number(middle.ToString("G1", CultureInfo.InvariantCulture));
        return string.Create(CultureInfo.InvariantCulture, $"{rounded} {symbol.ExampleUnit}");
    }

    /// <summary>The natural logarithm of the factor by which a positive value misses a range.</summary>
    public static double LogDistance(double value, Interval range) =>
        Math.Abs(Math.Log(value / Math.Clamp(value, range.Low, range.High)));

    public static IEnumerable<Expectation> Expectations(Experiment experiment)
    {
        foreach (string[] fields in (Table.Find("expected." + experiment.Id)?.Split(", ") ?? []).Select(each => each.Split(' ')))
        {
            Symbol[] symbols = Array.ConvertAll(fields[0].Split('/'), name => experiment.Vocabulary.Find(name)!);
            yield return new Expectation(symbols[0], symbols.ElementAtOrDefault(1), new Interval(Number(fields[1]), Number(fields[2])));
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}

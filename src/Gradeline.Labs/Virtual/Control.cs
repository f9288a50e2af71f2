using System.Globalization;
using System.Text.RegularExpressions;

namespace Gradeline.Labs.Virtual;

/// <summary>What the person at a bench sets: a valve's opening, a pressure, a load.</summary>
/// <param name="Symbol">What it sets.</param>
/// <param name="Unit">In which its range is told.</param>
/// <param name="Range">What it can reach, in SI.</param>
/// <param name="Usual">A sensible series, in SI.</param>
internal sealed partial record Control(Symbol Symbol, Unit Unit, Interval Range, IReadOnlyList<double> Usual)
{
    private const int MostSettings = 100;

    /// <summary>With all its numbers in one unit.</summary>
    public static Control Of(Symbol symbol, string unit, (double Low, double High) range, params double[] usual)
    {
        var scale = Unit.Of(unit);
        return new(symbol, scale, new(scale.ToSi(range.Low), scale.ToSi(range.High)), Array.ConvertAll(usual, scale.ToSi));
    }

    /// <summary>On a bench with a range of its own, over which the series is spread if it would not fit.</summary>
    public Control Over(Interval range)
    {
        Control own = this with { Range = range };
        return Usual.All(own.Reaches)
            ? own
            : own with { Usual = Spread(Symbol.Admits(range.Low) ? range.Low : range.High / 4, range.High) };
    }

    /// <exception cref="InputException">The bench cannot reach it.</exception>
    public double Check(double value) => Reaches(value)
        ? value
        : throw new InputException(new Message(
            "simulate.out-of-range", Symbol.Name, new Amount(value, Unit), new Amount(Range.Low, Unit), new Amount(Range.High, Unit)));

    /// <summary>Reads "20%,50%,100%", "0,5 kg; 1 kg" or "20%..80%".</summary>
    /// <exception cref="InputException">A value is unclear or out of range.</exception>
    public IReadOnlyList<double> Parse(string text)
    {
        string[] parts = Separator().Split(text);

        // "20,40%" is two values, or one with a decimal comma.
        if (parts is [var only] && TwoInOne().IsMatch(only))
        {
            throw Unclear(text);
        }

        if (parts.Length > MostSettings)
        {
            throw new InputException(new Message("simulate.too-many", Symbol.Name, MostSettings));
        }

        double Value(string part) => Check(InSi(part) ?? throw Unclear(text));
        return text.Split("..") is [var first, var last] ? Spread(Value(first), Value(last)) : Array.ConvertAll(parts, Value);
    }

    private bool Reaches(double value) =>
        Symbol.Admits(value) && Math.Abs(value - ((Range.Low + Range.High) / 2)) <= Range.HalfWidth * (1 + 1e-9);

    /// <summary>Null unless it is one clear number with a unit that fits. A zero needs none.</summary>
    private double? InSi(string text) => TypedValue.Parse(text, NumberStyle.Unknown) switch
    {
        not { Limit: null, IsAmbiguous: false } => null,
        { Unit: "" } bare => bare.Number.Value == 0 ? Unit.ToSi(bare.Number.Value) : null,
        var typed => Symbol.Kind.Read(typed.Unit)?.ToSi(typed.Number.Value),
    };

    private InputException Unclear(string text)
    {
        IEnumerable<string> example = Usual.Take(3).Select(each => FormattableString.Invariant($"{Unit.FromSi(each):G4}{Unit.Typed}"));
        return new(new Message("simulate.series-form", text, $"{Symbol.Name}={string.Join(',', example)}"));
    }

    /// <summary>As many as are usual, and at least two, at even steps and to three figures.</summary>
    private double[] Spread(double first, double last)
    {
        int steps = Math.Max(1, Usual.Count - 1);
        double Tidy(double value) =>
            Unit.ToSi(double.Parse(Unit.FromSi(value).ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        return [first, .. Enumerable.Range(1, steps - 1).Select(step => Tidy(first + ((last - first) * step / steps))), last];
    }

    [GeneratedRegex(@";|(?<![0-9]),|,(?![0-9])")]
    private static partial Regex Separator();

    [GeneratedRegex(@"^\s*-?[1-9][0-9]*,[0-9]{2}")]
    private static partial Regex TwoInOne();
}

using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>A reading or a constant as its author typed it, with its limit and its place.</summary>
internal sealed class GivenText(LabResult result, Phrasebook words)
{
    public const int MostTypedDigits = 7;

    private readonly Analysis _analysis = result.Analysis;

    /// <summary>One that some runs take by default, and others from the sheet, is shown with the readings.</summary>
    public bool IsConstant(Given given) =>
        _analysis.IsSteady(given.Symbol)
            || (given.IsConstant && _analysis.Samples.All(run => !run.Has(given.Symbol) || run[given.Symbol] == ValueOf(given)));

    public double ValueOf(Given constant) => _analysis.Samples.First(run => run.Has(constant.Symbol))[constant.Symbol];

    public TableCell LimitOf(Given given)
    {
        Source[] limits =
        [
            .. Analysis
                .Thinned([.. _analysis.Runs.Where(run => run.StartsFrom(given.Symbol))], 1000)
                .SelectMany(run => run.Estimates[given.Symbol].Budget)
                .Select(line => line.Source)
                .Where(source => source.IsLimit),
        ];
        if (limits.Length == 0)
        {
            return new TableCell(words["limit.exact"], Tone.Muted);
        }

        var sizes = Interval.Around(limits.Select(source => source.Limit / given.Unit.Factor));
        string unit = words.Suffix(given.Unit);
        return limits.Any(source => source.Basis == Basis.AssumedLimit) || result.AssumedLimits.Contains(given.Symbol)
            ? words["limit.assumed", sizes, unit]
            : words["limit.stated", sizes, unit];
    }

    /// <summary>In the unit and to the digit in which it was typed, so that 16.0 stays 16.0.</summary>
    public RichText AsTyped(Given given, double value)
    {
        double shown = given.Unit.FromSi(value);
        int place = Math.Max(given.LastPlace ?? int.MinValue, NumberWriter.LastPlace(shown, 0, MostTypedDigits));
        return words.Numbers.Write(words.Numbers.ToPlace(shown, place, NumberWriter.ExponentFor(shown)));
    }

    public string Address(Place place) => place.Sheet == result.Sheet.Place.Sheet ? place.Address : $"{place.Sheet}!{place.Address}";
}

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>
/// Gives a label with its values every meaning that they could have. To those of its words it adds the other ways to read the numbers:
/// a power of ten either way, a scale's divisions, a U-tube. Then it weighs each by the size of the values.
/// </summary>
internal sealed class Appraiser(Experiment experiment, MeaningFinder finder, Context context, Workbook workbook)
{
    /// <summary>A size alone never overrules a name, since the unit may be the user's slip.</summary>
    private const double MostForSize = 6;

    /// <summary>What a meaning loses if its quantity cannot have most of the values.</summary>
    private const double ForImpossibleValues = 4;

    /// <summary>A meaning that scores no more than this is kept only if it rests on a name.</summary>
    private const double HopelessScore = -4;

    /// <summary>What a supposed unit loses for each likelier one.</summary>
    private const double PerUnitRank = 0.1;

    /// <summary>A unit is supposed only if it leaves the values within this many powers of ten of their usual sizes.</summary>
    private const double MostDecadesSupposed = 0.3;

    /// <summary>A share with no unit that is above this is in per cent.</summary>
    private const double LargestFraction = 1.5;

    private const int MostMeanings = 10, MostValuesWeighed = 12;

    /// <summary>Fewer values show no trend that could tell their sign.</summary>
    private const int LeastForTrend = 4;

    /// <summary>The units that a sheet which states none is likely to have, the likeliest of each kind first.</summary>
    private static readonly string[] UsualUnits =
    [
        "mm", "cm", "m", "in", "L", "mL", "m3", "s", "min", "kg", "g", "degC", "degF",
        "L/s", "L/min", "m3/h", "mL/s", "m3/s", "L/h", "gpm",
        "kPa", "Pa", "bar", "MPa", "mbar", "kgf/cm2", "psi", "mmHg",
        "cm2", "mm2", "m2", "kg/m3", "m2/s", "cSt", "Pa*s", "N", "N*m", "W", "kW", "A", "V", "rpm", "deg", "m/s2",
    ];

    private readonly DivisionMeanings _divisions = new(finder, context, workbook);
    private readonly TwinMeanings _twins = new(experiment, context);

    public MeaningFinder Finder => finder;

    /// <summary>The likeliest first.</summary>
    public List<Meaning> Appraise(Label label, IReadOnlyList<Cell> cells, Grid grid)
    {
        List<Meaning> meanings = [.. finder.Find(label), .. _divisions.Find(label)];
        meanings = [.. meanings.SelectMany(meaning => EitherWay(meaning, label.Power))];
        List<double> numbers = NumbersIn(cells, grid);
        meanings =
        [
            .. meanings.SelectMany(meaning => _twins.OnManometer(meaning, label)),
            .. numbers.Count >= LeastForTrend ? meanings.SelectMany(_twins.WithOtherSign) : [],
            .. meanings.SelectMany(_twins.InSameWords),
        ];
        meanings = meanings.ConvertAll(meaning => InPerCent(meaning, label, numbers));
        return Weighed(meanings, cells, grid, label.Power == 0 ? MostForSize : 2 * MostForSize);
    }

    /// <summary>For a label with no unit: its meanings with each unit in which the values would be of a usual size.</summary>
    public List<Meaning> Suppose(Label label, IReadOnlyList<Cell> cells, Grid grid)
    {
        List<double> numbers = NumbersIn(cells, grid);
        List<Meaning> supposed = [];
        foreach (Meaning meaning in finder.WithoutUnit(label))
        {
            Kind kind = meaning.Heading.Candidates[0].Kind;
            foreach ((int rank, string unit) in UsualUnits.Where(unit => IsUnitOf(kind, unit)).Index())
            {
                Heading heading = meaning.Heading with { Unit = kind.Read(unit), UnitText = unit };
                if (DecadesOff(heading, numbers) < MostDecadesSupposed)
                {
                    supposed.Add(meaning with { Heading = heading, Score = meaning.Score - (PerUnitRank * rank) });
                }
            }
        }

        return [.. supposed.OrderByDescending(meaning => meaning.Score).Take(3 * MostMeanings)];
    }

    /// <summary>"Q·10^4" heads the quantity multiplied by that, or its values in that unit.</summary>
    public static IEnumerable<Meaning> EitherWay(Meaning meaning, int power)
    {
        if (power == 0 || meaning.Heading is not { Symbol: { } symbol, Unit: { } unit } heading)
        {
            return [meaning];
        }

        Meaning Scaled(int exponent, double doubt)
        {
            Unit scaled = unit.Scaled(exponent);
            string text = FormattableString.Invariant($"10^{exponent} {heading.UnitText}").Trim();
            return meaning with
            {
                Heading = heading with { Unit = scaled, UnitText = text },
                Score = meaning.Score - doubt,
                Remark = Finding.Note(new Message("read.power", heading.Text, symbol, scaled)),
            };
        }

        // Whichever way it is written, a power of ten mostly makes a small quantity readable.
        return [Scaled(-Math.Abs(power), doubt: 0), Scaled(Math.Abs(power), doubt: 0.5)];
    }

    /// <summary>The best of the meanings, once each has lost up to <paramref name="most"/> for values of an unusual size.</summary>
    public List<Meaning> Weighed(List<Meaning> meanings, IReadOnlyList<Cell> cells, Grid grid, double most = MostForSize)
    {
        List<double> numbers = NumbersIn(cells, grid);
        return
        [
            .. meanings.Select(meaning => meaning with { Score = meaning.Score - SizePenalty(meaning, numbers, most) })
                .Where(meaning => meaning.Score > HopelessScore || meaning.Evidence <= Evidence.Name)
                .OrderByDescending(meaning => meaning.Score)
                .DistinctBy(KeyOf)
                .Take(MostMeanings),
        ];
    }

    /// <summary>An angle has no dimension, so degrees must be kept from the other kinds that have none.</summary>
    private static bool IsUnitOf(Kind kind, string unit) =>
        kind.Read(unit) is not null && Unit.Of(unit).Dimension == kind.Dimension && (unit == "deg") == (kind == Kind.Angle);

    /// <summary>The same for meanings that would read the cells alike.</summary>
    private static string KeyOf(Meaning meaning) =>
        FormattableString.Invariant($"{meaning.Name} {meaning.Heading.Unit?.Factor * meaning.Heading.Scale} {meaning.Heading.Fault}");

    private List<double> NumbersIn(IReadOnlyList<Cell> cells, Grid grid)
    {
        NumberStyle style = workbook.StyleOf(grid);
        IEnumerable<Cell> first = cells.Where(cell => cell.IsValue).Take(MostValuesWeighed);
        List<TypedValue> values = [.. first.Select(cell => cell.Read(style)).OfType<TypedValue>()];
        return [.. values.Where(value => value.Unit == values[0].Unit).Select(value => value.Number.Value)];
    }

    private double SizePenalty(Meaning meaning, List<double> numbers, double most)
    {
        if (meaning.Heading is not { Symbol: { } symbol } heading || numbers.Count == 0)
        {
            return 0;
        }

        double decades = DecadesOff(heading, numbers);
        double penalty = decades > 0 ? Math.Min(most, 1 + (3 * decades)) : 0;
        bool IsImpossible(double number) => !symbol.Admits(heading.Unit!.ToSi(number)) && number != 0;
        bool areMostImpossible = meaning.MayBeDropped && 2 * numbers.Count(IsImpossible) > numbers.Count;
        return areMostImpossible ? penalty + ForImpossibleValues : penalty;
    }

    private double DecadesOff(Heading heading, List<double> numbers)
    {
        IEnumerable<double> inSi = numbers.Select(number => heading.Scale * heading.Unit!.ToSi(number));
        double decades = Typical.DecadesOff(heading.Candidates[0], experiment.Id, inSi);

        // Temperatures count from absolute zero, so that a large miss is a small factor.
        return heading.Candidates[0].Kind == Kind.Temperature ? 100 * decades : decades;
    }

    /// <summary>A share with no unit that is well above one is in per cent.</summary>
    private Meaning InPerCent(Meaning meaning, Label label, List<double> numbers)
    {
        Symbol? symbol = meaning.Heading.Symbol;
        bool isBareShare = symbol?.Kind == Kind.Percentage && !label.HasUnit && experiment.InputOf(symbol) is null;
        return isBareShare && numbers.Exists(number => Math.Abs(number) > LargestFraction)
            ? meaning with { Heading = meaning.Heading with { Unit = Unit.Of("%"), UnitText = "%" } }
            : meaning;
    }
}

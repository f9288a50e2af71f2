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

    private const int MostMeanings = 10;

    /// <summary>Fewer values show no trend that could tell their sign.</summary>
    private const int LeastForTrend = 4;

    /// <summary>The units that a sheet which states none is likely to have, the likeliest of each kind first.</summary>
    private static readonly string[] UsualUnits =
    [
        "mm", "cm", "m", "in", "L", "mL", "m3", "s", "min", "kg", "g", "degC", "degF", "L/s", "L/min", "m3/h", "mL/s", "m3/s", "L/h", "gpm",
        "kPa", "Pa", "bar", "MPa", "mbar", "kgf/cm2", "psi", "mmHg", "cm2", "mm2", "m2", "kg/m3", "m2/s", "cSt", "Pa*s", "N", "N*m", "W", "kW", "A", "V",
        "rpm", "deg", "m/s2",
    ];

    public MeaningFinder Finder => finder;

    /// <summary>The likeliest first.</summary>
    public List<Meaning> Appraise(Label label, IReadOnlyList<Cell> cells, Grid grid)
    {
        List<Meaning> meanings = [.. finder.Find(label), .. InDivisions(label)];
        meanings = [.. meanings.SelectMany(meaning => EitherWay(meaning, label.Power))];
        List<double> numbers = NumbersIn(cells, grid);
        meanings =
        [
            .. meanings.SelectMany(meaning => OnManometer(meaning, label)),
            .. numbers.Count >= LeastForTrend ? meanings.SelectMany(WithOtherSign) : [],
            .. meanings.SelectMany(InSameWords),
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
            IEnumerable<Meaning> inUnits = UsualUnits.Where(unit => kind.Read(unit) is not null && Unit.Of(unit).Dimension == kind.Dimension && (unit != "deg") != (kind == Kind.Angle))
                .Select((unit, rank) => meaning with { Heading = meaning.Heading with { Unit = kind.Read(unit), UnitText = unit }, Score = meaning.Score - (0.1 * rank) });
            supposed.AddRange(inUnits.Where(each => DecadesOff(each.Heading, numbers) < 0.3));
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

        Meaning Scaled(int exponent, double doubt) => meaning with
        {
            Heading = heading with { Unit = unit.Scaled(exponent), UnitText = FormattableString.Invariant($"10^{exponent} {heading.UnitText}").Trim() },
            Score = meaning.Score - doubt,
            Remark = Finding.Note(new Message("read.power", heading.Text, symbol, unit.Scaled(exponent))),
        };

        // Whichever way it is written, a power of ten mostly makes a small quantity readable.
        return [Scaled(-Math.Abs(power), 0), Scaled(Math.Abs(power), 0.5)];
    }

    public List<Meaning> Weighed(List<Meaning> meanings, IReadOnlyList<Cell> cells, Grid grid, double most = MostForSize)
    {
        List<double> numbers = NumbersIn(cells, grid);
        return
        [
            .. meanings.Select(meaning => meaning with { Score = meaning.Score - SizePenalty(meaning, numbers, most) })
                .Where(meaning => meaning.Score > -4 || meaning.Evidence <= Evidence.Name)
                .OrderByDescending(meaning => meaning.Score)
                .DistinctBy(meaning => FormattableString.Invariant($"{meaning.Name} {meaning.Heading.Unit?.Factor * meaning.Heading.Scale} {meaning.Heading.Fault}"))
                .Take(MostMeanings),
        ];
    }

    private List<double> NumbersIn(IReadOnlyList<Cell> cells, Grid grid)
    {
        NumberStyle style = workbook.StyleOf(grid);
        List<TypedValue> values = [.. cells.Where(cell => cell.IsValue).Take(12).Select(cell => cell.Read(style)).OfType<TypedValue>()];
        return [.. values.Where(value => value.Unit == values[0].Unit).Select(value => value.Number.Value)];
    }

    private double SizePenalty(Meaning meaning, List<double> numbers, double most)
    {
        if (meaning.Heading is not { Symbol: { } symbol } heading || numbers.Count == 0)
        {
            return 0;
        }

        double decades = DecadesOff(heading, numbers);
        bool isImpossible = meaning.MayBeDropped && 2 * numbers.Count(number => !symbol.Admits(heading.Unit!.ToSi(number)) && number != 0) > numbers.Count;
        return (decades > 0 ? Math.Min(most, 1 + (3 * decades)) : 0) + (isImpossible ? 4 : 0);
    }

    private double DecadesOff(Heading heading, List<double> numbers)
    {
        double decades = Typical.DecadesOff(heading.Candidates[0], experiment.Id, numbers.Select(number => heading.Scale * heading.Unit!.ToSi(number)));

        // Temperatures count from absolute zero, so that a large miss is a small factor.
        return heading.Candidates[0].Kind == Kind.Temperature ? 100 * decades : decades;
    }

    /// <summary>A column of divisions takes the unit of the value that the sheet gives one division of its instrument.</summary>
    private IEnumerable<Meaning> InDivisions(Label label)
    {
        string[] instruments = ["manometer", "vacuum", "meter", "piezometer", "tank", "suction", "delivery", "first", "second"];
        int Likeness(Statement division) =>
            instruments.Count(each => label.Says(each) && division.Label.Mentions(each)) - instruments.Count(each => each is "vacuum" or "meter" && label.Says(each) != division.Label.Mentions(each));
        bool isInDivisions = label.HasUnit ? Kind.ScaleReading.Read(label.Unit) is not null : label.Says("division");
        List<Statement> fitting = context.Divisions.FindAll(division => isInDivisions || (!label.HasUnit && Likeness(division) > 0));
        foreach (Statement division in fitting.Where(each => Likeness(each) == fitting.Max(Likeness)))
        {
            Unit whole = UnitParser.Readings(division.Label.Unit).First();
            string unit = whole.Dimension.Division < 0 ? division.Label.Unit[..division.Label.Unit.LastIndexOf('/')] : division.Label.Unit;
            if (division.Value.Read(workbook.StyleOf(division.Grid)) is not { IsAmbiguous: false, Number.Value: > 0 and var size })
            {
                continue;
            }

            Label inUnit = label with { Unit = unit, Mark = UnitMark.Sure, HasBorrowedUnit = false, Words = [.. label.Words.Where(word => !word.Says("division"))] };
            foreach (Meaning meaning in finder.Find(inUnit).Where(meaning => meaning.Heading.Symbol is not null))
            {
                Amount value = new(size * meaning.Heading.Unit!.Factor, meaning.Heading.Unit);
                Heading heading = meaning.Heading with { Scale = meaning.Heading.Scale * size, Division = value };
                Finding remark = Finding.Note(new Message("read.division", label.Text, value, division.Place with { File = null }));
                yield return new Meaning(heading, Math.Max(meaning.Score, 4) + 3, Evidence.Words) { Remark = remark };
            }
        }
    }

    /// <summary>The meaning, and beside it or in its place the same reading taken on a U-tube with a liquid of its own.</summary>
    private IEnumerable<Meaning> OnManometer(Meaning meaning, Label label)
    {
        if (meaning.Heading.Symbol is not { } symbol || Twin("on-manometer.", symbol) is not { } twin)
        {
            return [meaning];
        }

        bool isLength = symbol.Kind == Kind.Length && Kind.Length.Read(label.Unit) is not null;
        string? unit = isLength ? label.Unit : context.IsGas ? null : LiquidColumn.LengthOf(label.Unit, LiquidColumn.Mercury);
        bool saysSo = isLength ? label.Mentions("mercury") || label.Mentions("spirit") : label.SaysAny("'h", "head", "manometer", "limb", "height", "level");
        bool saysOtherwise = (label.Mentions("water") && !context.IsGas) || (label.Says("piezometer") && !label.Says("pipe")) || symbol.Name == "h_loss";
        if (unit is null || !(saysSo || (context.HasGaugeLiquid && !saysOtherwise)))
        {
            return [meaning];
        }

        Meaning onTube = new(meaning.Heading with { Candidates = [twin], Unit = Kind.Length.Read(unit), UnitText = unit }, meaning.Score - (saysSo ? 0 : 1), Evidence.Words)
        {
            Remark = Finding.Note(new Message("read.u-tube")),
        };
        return [onTube, saysSo ? meaning with { Score = meaning.Score - 5, Evidence = Evidence.Words } : meaning];
    }

    /// <summary>A pump's suction is written as a pressure or as a vacuum, under either name.</summary>
    private IEnumerable<Meaning> WithOtherSign(Meaning meaning)
    {
        if (meaning.Heading.Symbol is { } symbol && meaning.Evidence <= Evidence.Words && Twin("other-sign.", symbol) is { } twin)
        {
            Finding remark = Finding.Warning(new Message("read.other-sign", meaning.Heading.Text, twin));
            yield return new Meaning(meaning.Heading with { Candidates = [twin] }, meaning.Score - 2.5, Evidence.Words) { Remark = remark };
        }
    }

    /// <summary>A loss is counted from the first section or from the one before, and either bore of a step is "the diameter".</summary>
    private IEnumerable<Meaning> InSameWords(Meaning meaning)
    {
        string? name = meaning.Heading.Symbol is { } symbol ? Profile.Table.Find("same-words." + symbol.Name) : null;
        if (name is not null && experiment.Vocabulary.Find(name) is { } twin && meaning.Score > 0)
        {
            double doubt = experiment.InputOf(twin) is null ? 0.2 : 2.5;
            yield return new Meaning(meaning.Heading with { Candidates = [twin] }, meaning.Score - doubt, Evidence.Words);
        }
    }

    /// <summary>A share with no unit that is well above one is in per cent.</summary>
    private Meaning InPerCent(Meaning meaning, Label label, List<double> numbers) =>
        meaning.Heading.Symbol?.Kind == Kind.Percentage && !label.HasUnit && experiment.InputOf(meaning.Heading.Symbol) is null
        && numbers.Exists(number => Math.Abs(number) > 1.5)
            ? meaning with { Heading = meaning.Heading with { Unit = Unit.Of("%"), UnitText = "%" } }
            : meaning;

    private Symbol? Twin(string kind, Symbol symbol) =>
        Profile.Table.Find(kind + symbol.Name) is { } name && experiment.Vocabulary.Find(name) is { } twin && experiment.InputOf(twin) is not null ? twin : null;
}

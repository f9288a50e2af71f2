using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Finds the quantities that a label's words describe, or that its unit alone would suit.</summary>
internal sealed class WordMeanings(
    Experiment experiment, HeadingParser parser, Context context, QuantityProfiles profiles, UnitFitter units)
{
    /// <summary>A label that says nothing, with a unit that fits. Only a sheet that needs it makes it worth taking.</summary>
    public const double OfUnitAlone = -2;

    /// <summary>A label with objections of this weight says something, and is not read by its unit alone.</summary>
    public const double RealObjection = 1.5;

    /// <summary>Nothing checks an input that is not needed, so its words must be plain.</summary>
    public const double LeastForOptional = 3.5;

    /// <summary>Less will do for any other quantity, for an input whose default is warned of, and for one that its unit tells.</summary>
    private const double LeastForOthers = 1, LeastForWarned = 0.5, LeastForToldByUnit = 2.5;

    private const double OfOwnSymbol = 1.5, OfOwnNumber = 2, OfWaterColumn = 1.5;

    /// <summary>A repeat comes before the same quantity read once.</summary>
    private const double OfRepeat = 0.1;

    /// <summary>The suffixes of the lines in profiles.txt, and what each multiplies a value by.</summary>
    private static readonly (string Suffix, double Factor)[] Scales = [("", 1), ("*2", 2), ("*1.5", 1.5)];

    private static readonly string[] Repeated = Profile.Table.List("repeated");

    private readonly Symbol[] _symbols = [.. experiment.Inputs.Select(input => input.Symbol).Union(experiment.Results)];

    /// <summary>One of a numbered line, such as h3, needs its number in the label.</summary>
    public static bool FitsNumber(Symbol symbol, Label label) => symbol.Family is null || symbol.Number == label.Number;

    public List<Meaning> Find(Label label)
    {
        List<Meaning> meanings = [];
        foreach (Symbol symbol in _symbols.Where(symbol => FitsNumber(symbol, label)))
        {
            if (symbol == Quantities.temp && IsOfSurroundings(label))
            {
                continue;
            }

            foreach ((string suffix, double factor) in Scales)
            {
                bool hasScale = suffix == "" || Profile.Table.Find(symbol, experiment.Id, suffix) is not null;
                if (hasScale && profiles.Of(symbol, suffix) is { } profile && units.Fit(label, symbol, profile) is { } heading)
                {
                    meanings.AddRange(Weigh(label, symbol, profile, heading with { Scale = factor }));
                }
            }
        }

        return meanings;
    }

    private static double LeastScore(Input? input, Profile profile)
    {
        if (!MeaningFinder.IsOptional(input))
        {
            return LeastForOthers;
        }

        if (input!.WhenDefaulted is { IsWarning: true })
        {
            return LeastForWarned;
        }

        return profile.NeedsNoWord ? LeastForToldByUnit : LeastForOptional;
    }

    /// <summary>Whether a unit alone may give the input.</summary>
    private static bool MayBeGuessed(Input? input) =>
        input is { Symbol.Family: null } && !MeaningFinder.IsOptional(input) && input.Symbol != FlowMeasurement.h_weir;

    /// <summary>A letter that may be a unit counts as one only beside a word for its quantity: "Volume L".</summary>
    private static bool BearsOutUnit(Label label, Kind kind)
    {
        if (kind == Kind.Length)
        {
            return label.Unit is "m" or "м" or "in" && label.Words.Count > 1;
        }

        if (kind == Kind.Temperature)
        {
            return label.Says("temperature") && label.Unit is not ("t" or "T");
        }

        bool isOwnSymbol = label.Unit is "t" or "h" or "m" or "M" or "T" or "G" or "W" or "V";
        bool isTwoLetters = label.Words is [{ Kind: WordKind.Letter }, { Kind: WordKind.Letter }];
        return NounOf(kind) is { } noun && !isOwnSymbol && (isTwoLetters || label.Says(noun));
    }

    private static string? NounOf(Kind kind) => kind switch
    {
        _ when kind == Kind.Time => "time",
        _ when kind == Kind.Volume => "volume",
        _ when kind == Kind.Mass => "mass",
        _ => null,
    };

    /// <summary>The meanings of a label whose unit fits the quantity: as one reading, as a repeat, or as a guess.</summary>
    private IEnumerable<Meaning> Weigh(Label label, Symbol symbol, Profile profile, Heading heading)
    {
        Input? input = experiment.InputOf(symbol);
        bool hasUnit = label.HasUnit && symbol.Kind.Dimension != Dimension.None;
        List<string> harmless = profiles.Harmless(symbol, label);
        double objections = profile.Objections(label.Words, harmless);
        if (profile.Match(label.Words, hasUnit) is not { } described)
        {
            if (hasUnit && heading.Scale == 1 && objections < RealObjection && MayBeGuessed(input))
            {
                yield return new Meaning(heading, OfUnitAlone - objections, Evidence.Unit);
            }

            yield break;
        }

        if (label.Mark == UnitMark.Doubtful && heading.UnitText != "" && !BearsOutUnit(label, symbol.Kind))
        {
            yield break;
        }

        double match = WithOtherSigns(described, label, symbol, heading);
        double least = LeastScore(input, profile);
        if (match - objections >= least)
        {
            yield return new Meaning(heading, match - objections, Evidence.Words);
        }

        if (!MayBeRepeat(label, symbol))
        {
            yield break;
        }

        double asRepeat = match - profile.Objections(label.Words, [.. harmless, .. QuantityProfiles.Ordinals]);
        if (asRepeat >= least)
        {
            yield return new Meaning(heading with { IsRepeat = true }, asRepeat + OfRepeat, Evidence.Words);
        }
    }

    /// <summary>Adds what the label's symbol, number and unit say to the score of its words.</summary>
    private double WithOtherSigns(double match, Label label, Symbol symbol, Heading heading)
    {
        if (label.Words.Any(word => word.Symbol is { } typed && parser.Vocabulary.IsSymbolOf(typed, symbol)))
        {
            match += OfOwnSymbol;
        }

        if (symbol.Family is not null)
        {
            match += OfOwnNumber;
        }

        // A piezometer's "mm of water" is a head, and a gauge's is a pressure.
        if (heading.UnitText != UnitFitter.UnitOf(label) && symbol.Kind == Kind.Length)
        {
            bool isPressure = label.SaysAny("pressure", "'p", "gauge") && !label.Says("head");
            match += isPressure ? -OfWaterColumn : OfWaterColumn;
        }

        return match;
    }

    /// <summary>The room's temperature, or the motor's, is not the liquid's.</summary>
    private bool IsOfSurroundings(Label label) =>
        !label.SaysAny("water", "oil") && (label.Says("motor") || (!context.IsGas && label.SaysAny("air", "atmosphere")));

    /// <summary>A number marks a repeat of what is often repeated, such as a timing. The word "trial" marks one of any reading.</summary>
    private bool MayBeRepeat(Label label, Symbol symbol)
    {
        bool isCounted = label.Number is not null || label.SaysAny("first", "second", "repeat");
        if (!isCounted || symbol.Family is not null)
        {
            return false;
        }

        if (!Repeated.Contains(symbol.Name))
        {
            bool isPlainReading = experiment.InputOf(symbol) is not null && !char.IsAsciiDigit(symbol.Name[^1]);
            return isPlainReading && label.SaysAny("run", "repeat") && !experiment.Vocabulary.HasAsides;
        }

        // h1 and h2 are two heads, and not two readings of their difference.
        bool isTwoTaps = symbol.Name is "dh" or "dp" && !label.SaysAny("difference", "run");
        return !isTwoTaps && (label.Number is not null || label.Says("run") || symbol == Quantities.temp);
    }
}

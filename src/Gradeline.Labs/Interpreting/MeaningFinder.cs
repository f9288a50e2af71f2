using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Lists the quantities that a label may name, by its unit and its words. The values under it are weighed elsewhere.</summary>
internal sealed class MeaningFinder
{
    /// <summary>A label that says nothing, with a unit that fits. Only a sheet that needs it makes it worth taking.</summary>
    private const double OfUnitAlone = -2;

    private const double OfMissingUnit = 4, OfWrongUnit = 2, OfOwnSymbol = 1.5;

    /// <summary>Nothing checks an input that is not needed, so its words must be plain.</summary>
    private const double LeastForOptional = 3.5;

    private static readonly string[] Scales = ["", "*2", "*1.5"];
    private static readonly string[] Ordinals = ["first", "second", "later"];
    private static readonly string[] Repeated = Profile.Table.List("repeated");

    private readonly Experiment _experiment;
    private readonly HeadingParser _parser;
    private readonly Context _context;
    private readonly Symbol[] _symbols;
    private readonly bool _namesFitting;
    private readonly Dictionary<string, Profile?> _profiles = [];
    private readonly Dictionary<string, List<Unit>> _units = [];

    public MeaningFinder(Experiment experiment, HeadingParser parser, Context context)
    {
        (_experiment, _parser, _context) = (experiment, parser, context);
        _namesFitting = experiment.PartName == "fitting";
        _symbols = [.. experiment.Inputs.Select(input => input.Symbol).Union(experiment.Results)];
    }

    public static bool IsOptional(Input? input) => input is not null && (input.Default is not null || input.IsOptional || (input.Overrides && !input.IsOfPart));

    /// <summary>The label as one of the experiment's own names, with a unit that may be missing or wrong.</summary>
    public Heading? NameOf(Label label, out string spelling)
    {
        Heading? faulty = null;
        string unit = label.HasUnit ? UnitOf(label) : "";
        (spelling, string faultySpelling) = ("", "");
        foreach (string text in label.Spellings)
        {
            // The "degrees" of "Engler degrees" is part of the name.
            if (label.HasUnit && !text.AsSpan().ContainsAny("[(,") && _parser.Parse(text) is { Symbol.Kind.NeedsUnit: false, UnitText: "" } whole)
            {
                spelling = text;
                return whole;
            }

            // A remark in brackets, as in "Cv (mine)", is no unit.
            if (!label.HasUnit && text.IndexOf('(') is > 0 and int remark && text.EndsWith(')')
                && _parser.Parse(text[..remark]) is { Symbol.Kind.NeedsUnit: false } remarked && _parser.Parse(text).Fault == HeadingFault.UnknownUnit)
            {
                spelling = text[..remark];
                return remarked;
            }

            string bare = UnitFinder.Split(Spelling.Plain(text)).Name;
            foreach (string name in label.Power == 0 && bare != text ? [text, bare] : new[] { bare == "" ? text : bare })
            {
                Heading heading = _parser.Parse(name, unit);
                bool keepsUnit = !label.HasUnit || heading.Symbol is not { } symbol || symbol.Kind.Read(unit)?.Factor == heading.Unit!.Factor;
                if (heading.IsKnown && heading.Fault == HeadingFault.None && keepsUnit)
                {
                    spelling = text;
                    return heading;
                }

                if (heading.Fault != HeadingFault.None && faulty is null)
                {
                    (faulty, faultySpelling) = (heading, text);
                }
            }
        }

        spelling = faultySpelling;
        return faulty;
    }

    public List<Meaning> Find(Label label)
    {
        if (_context.Notation.Any(notation => notation.Meanings.Count == 0 && notation.IsIn(label)))
        {
            return [];
        }

        List<Meaning> meanings = [.. FromNotation(label)];
        Heading? named = NameOf(label, out string spelling);
        foreach (Symbol symbol in _symbols.Where(symbol => symbol.Family is null || symbol.Number == label.Number))
        {
            meanings.AddRange(Scales.SelectMany(scale => FromWords(label, symbol, scale)));
        }

        // An alias may leave out the word "tank", and a pipe's length then matches that of a tank.
        if (named?.Name is "tank_length" or "tank_width" && !label.Says("tank"))
        {
            named = null;
        }

        if (named is { Symbol: not null })
        {
            meanings.Add(FromName(label, named, spelling, meanings));
        }
        else if (named is { Word: null } && !meanings.Exists(meaning => meaning.Score >= LeastForOptional))
        {
            meanings.Add(new Meaning(named, named.Fault == HeadingFault.NoUnit ? OfMissingUnit : OfWrongUnit, Evidence.Name));
        }

        return meanings.ConvertAll(meaning => meaning with { Heading = Dressed(meaning.Heading, label) });
    }

    /// <summary>The quantities that a label with no unit could name, each with how well its words say so.</summary>
    public IEnumerable<Meaning> WithoutUnit(Label label)
    {
        Heading? named = NameOf(label, out _);
        foreach (Input input in _experiment.Inputs.Where(input => input.Symbol.Kind.NeedsUnit && (input.Symbol.Family is null || input.Symbol.Number == label.Number)))
        {
            Profile? profile = ProfileOf(input.Symbol, "");
            double objections = profile?.Objections(label.Words, Harmless(input.Symbol, label)) ?? double.PositiveInfinity;
            double? score = named?.Candidates.Contains(input.Symbol) == true ? Meaning.OfName : profile?.Match(label.Words, hasUnit: false) - objections;
            score ??= objections < 1.5 && !IsOptional(input) && !LabelReader.NamesQuantity(label) ? OfUnitAlone : null;
            if (score is >= OfUnitAlone and { } value && (!IsOptional(input) || value >= LeastForOptional))
            {
                bool isRepeat = named is { IsRepeat: true } || (label.Number is not null && input.IsRepeatable);
                yield return new Meaning(Dressed(new Heading("") { Candidates = [input.Symbol], IsRepeat = isRepeat }, label), value, Evidence.Supposed);
            }
        }
    }

    private static string UnitOf(Label label) => label.Unit == UnitFinder.MinutesDotSeconds ? "s" : label.Unit;

    private static Heading Dressed(Heading heading, Label label) => heading with
    {
        Text = label.Text,
        HasBorrowedUnit = label.HasBorrowedUnit,
        LimitText = heading.LimitText ?? label.LimitText,
        IsMinutesDotSeconds = label.Unit == UnitFinder.MinutesDotSeconds,
    };

    /// <summary>A name outranks any description, unless the words around it speak of something else.</summary>
    private Meaning FromName(Label label, Heading named, string spelling, List<Meaning> others)
    {
        double score = Meaning.OfName;
        if (ProfileOf(named.Symbol!, named.Scale == 1 ? "" : "*2") is { } profile)
        {
            List<Word> own = WordReader.Read(Spelling.Plain(spelling));
            bool IsAround(Word word) => word is { Kind: WordKind.Word, Concepts.Count: > 0 } && !own.Exists(each => each.Text == word.Text);
            List<Word> around = [.. label.Words.Where(IsAround)];
            score -= profile.Objections(around, Harmless(named.Symbol!, label));
        }

        // h1 is a name, and so is whatever stands before it.
        bool isDescribed = others.Exists(other => other.Heading.Symbol == named.Symbol && other.Score >= LeastForOptional);
        bool isSymbolOnly = !isDescribed && ProfileOf(named.Symbol!, "") is not null && others.Exists(other => other.Evidence == Evidence.Words && other.Score >= 6) && label.Words.Any(word => word is { Kind: WordKind.Word, IsFar: false, Text.Length: > 2 });
        score -= isSymbolOnly ? 4 : named.IsOtherCase ? 1.5 : 0;
        return new Meaning(named, score, score > 7 ? Evidence.Name : Evidence.Words);
    }

    private IEnumerable<Meaning> FromNotation(Label label)
    {
        foreach (Notation notation in _context.Notation.Where(notation => notation.IsIn(label)))
        {
            foreach ((int rank, Symbol symbol) in notation.Meanings.Index())
            {
                if (Fit(label, symbol, ProfileOf(symbol, "")) is { } heading)
                {
                    yield return new Meaning(heading, Meaning.OfNotation - rank, Evidence.Name);
                }
            }
        }
    }

    private IEnumerable<Meaning> FromWords(Label label, Symbol symbol, string scale)
    {
        if ((scale != "" && Profile.Table.Find(symbol, _experiment.Id, scale) is null) || ProfileOf(symbol, scale) is not { } profile
            || Fit(label, symbol, profile) is not { } heading)
        {
            yield break;
        }

        heading = heading with { Scale = scale switch { "" => 1, "*2" => 2, _ => 1.5 } };
        Input? input = _experiment.InputOf(symbol);
        bool hasUnit = label.HasUnit && symbol.Kind.Dimension != Dimension.None;
        double objections = profile.Objections(label.Words, Harmless(symbol, label));
        if (symbol == Quantities.temp && IsOfSurroundings(label))
        {
            yield break;
        }

        if (profile.Match(label.Words, hasUnit) is not { } match)
        {
            if (hasUnit && scale == "" && input is not null && !IsOptional(input) && symbol.Family is null && objections < 1.5
                && symbol != FlowMeasurement.h_weir)
            {
                yield return new Meaning(heading, OfUnitAlone - objections, Evidence.Unit);
            }

            yield break;
        }

        // A letter that may be a unit counts as one only beside a word for its quantity: "Volume L".
        if (label.Mark == UnitMark.Doubtful && heading.UnitText != "" && !NamesKind(label, symbol))
        {
            yield break;
        }

        match += label.Words.Any(word => word.Symbol is { } typed && _parser.Vocabulary.IsSymbolOf(typed, symbol)) ? OfOwnSymbol : 0;
        match += symbol.Family is null ? 0 : 2;
        
        // A piezometer's "mm of water" is a head, and a gauge's is a pressure.
        if (heading.UnitText != UnitOf(label) && symbol.Kind == Kind.Length)
        {
            match += label.SaysAny("pressure", "'p", "gauge") && !label.Says("head") ? -1.5 : 1.5;
        }

        double least = !IsOptional(input) ? 1 : input!.WhenDefaulted is { IsWarning: true } ? 0.5 : profile.NeedsNoWord ? 2.5 : LeastForOptional;
        if (match - objections >= least)
        {
            yield return new Meaning(heading, match - objections, Evidence.Words);
        }

        if (MayBeRepeat(label, symbol) && match - profile.Objections(label.Words, [.. Harmless(symbol, label), .. Ordinals]) is var asRepeat
            && asRepeat >= least)
        {
            yield return new Meaning(heading with { IsRepeat = true }, asRepeat + 0.1, Evidence.Words);
        }
    }

    /// <summary>The room's temperature, or the motor's, is not the liquid's.</summary>
    private bool IsOfSurroundings(Label label) =>
        !label.SaysAny("water", "oil") && (label.Says("motor") || (!_context.IsGas && label.SaysAny("air", "atmosphere")));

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
            bool isPlainReading = _experiment.InputOf(symbol) is not null && !char.IsAsciiDigit(symbol.Name[^1]);
            return isPlainReading && label.SaysAny("run", "repeat") && !_experiment.Vocabulary.HasAsides;
        }

        // h1 and h2 are two heads, and not two readings of their difference.
        bool isTwoTaps = symbol.Name is "dh" or "dp" && !label.SaysAny("difference", "run");
        return !isTwoTaps && (label.Number is not null || label.Says("run") || symbol == Quantities.temp);
    }

    private static bool NamesKind(Label label, Symbol symbol)
    {
        string? noun = symbol.Kind == Kind.Time ? "time" : symbol.Kind == Kind.Volume ? "volume" : symbol.Kind == Kind.Mass ? "mass" : null;
        bool isOwnSymbol = label.Unit is "t" or "h" or "m" or "M" or "T" or "G" or "W" or "V";
        return symbol.Kind == Kind.Length ? label.Unit is "m" or "м" or "in" && label.Words.Count > 1
            : symbol.Kind == Kind.Temperature ? label.Says("temperature") && label.Unit is not ("t" or "T")
            : noun is not null && !isOwnSymbol && (label.Says(noun) || (label.Words.Count(word => word.Kind == WordKind.Letter) == 2 && label.Words.Count == 2));
    }

    /// <summary>The words that say nothing against a quantity in this sheet.</summary>
    private List<string> Harmless(Symbol symbol, Label label)
    {
        List<string> harmless = _context.IsGas ? ["air"] : [];
        if (symbol.Family is not null)
        {
            harmless.AddRange([.. Ordinals, "throat"]);
        }
        else if (label.Number is not null && symbol.Name is "d" or "L" && _experiment.Vocabulary.Find(symbol.Name + "1") is null)
        {
            // The number is the pipe's.
            harmless.AddRange(Ordinals);
        }

        // "Before the contraction" names the fitting, and not a throat.
        if (symbol.Name is "h1" or "h2" or "p1" or "p2" or "dh" or "dp" && label.SaysAny("first", "second", "difference") && _namesFitting)
        {
            harmless.AddRange(["contraction", "expansion", "throat"]);
        }

        // What the manometer holds is weighed when its readings are offered as a U-tube's.
        if (label.SaysAny("manometer", "limb", "'h", "difference", "head", "height", "level") && symbol.Kind != Kind.Density)
        {
            harmless.AddRange(["mercury", "spirit"]);
        }

        return harmless;
    }

    /// <summary>A heading for the quantity, if the label's unit can measure it. A column of water may measure a head.</summary>
    private Heading? Fit(Label label, Symbol symbol, Profile? profile)
    {
        Kind kind = symbol.Kind;
        Heading heading = new(label.Text) { Candidates = [symbol] };
        if (!kind.NeedsUnit && kind != Kind.Uncalibrated && (!label.HasUnit || label.Unit is "-" or "1"))
        {
            return heading with { Unit = kind.Si };
        }

        string text = UnitOf(label);
        if (kind == Kind.Length && !_context.IsGas && profile?.Accepts("head") == true && LiquidColumn.LengthOf(text, LiquidColumn.Water) is { } length)
        {
            text = length;
        }

        Unit? unit = text == "" || kind == Kind.Uncalibrated ? null : ReadingsOf(text).Select(kind.Accept).FirstOrDefault(each => each is not null);
        bool isAngle = unit?.Typed is "deg" or "rad";
        if (kind == Kind.Temperature && text is "с" or "c" && !label.Says("temperature"))
        {
            return null;
        }

        return unit is null || (kind == Kind.Angle && !isAngle) || (kind == Kind.Percentage && isAngle) ? null : heading with { Unit = unit, UnitText = text };
    }

    private List<Unit> ReadingsOf(string text) =>
        _units.TryGetValue(text, out List<Unit>? readings) ? readings : _units[text] = [.. UnitParser.Readings(text).Take(8)];

    private Profile? ProfileOf(Symbol symbol, string scale)
    {
        string key = (symbol.Family?.Name + "#" is { Length: > 1 } family ? family : symbol.Name) + scale;
        if (!_profiles.TryGetValue(key, out Profile? profile))
        {
            _profiles[key] = profile = Profile.Parse(Profile.Table.Find(symbol, _experiment.Id, scale));
        }

        return profile;
    }
}

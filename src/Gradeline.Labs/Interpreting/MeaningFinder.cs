using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Lists the quantities that a label may name, by its unit and its words. The values under it are weighed elsewhere.</summary>
internal sealed class MeaningFinder
{
    private const double OfMissingUnit = 4, OfWrongUnit = 2;

    /// <summary>What a name loses when the label's words describe another quantity, and when it is in the other case.</summary>
    private const double ForOtherDescription = 4, ForOtherCase = 1.5;

    /// <summary>A description that scores this much casts doubt on a bare symbol.</summary>
    private const double LeastClearDescription = 6;

    /// <summary>A name that is left with no more than this counts only as a description.</summary>
    private const double MostForDoubtedName = 7;

    private readonly Experiment _experiment;
    private readonly Context _context;
    private readonly NameMatcher _names;
    private readonly QuantityProfiles _profiles;
    private readonly UnitFitter _units;
    private readonly WordMeanings _words;

    public MeaningFinder(Experiment experiment, HeadingParser parser, Context context)
    {
        (_experiment, _context) = (experiment, context);
        _names = new NameMatcher(parser);
        _profiles = new QuantityProfiles(experiment, context);
        _units = new UnitFitter(context);
        _words = new WordMeanings(experiment, parser, context, _profiles, _units);
    }

    public static bool IsOptional(Input? input) =>
        input is not null && (input.Default is not null || input.IsOptional || (input.Overrides && !input.IsOfPart));

    /// <summary>The label as one of the experiment's own names, with a unit that may be missing or wrong.</summary>
    public Heading? NameOf(Label label, out string spelling) => _names.Match(label, out spelling);

    public List<Meaning> Find(Label label)
    {
        if (_context.Notation.Any(notation => notation.Meanings.Count == 0 && notation.IsIn(label)))
        {
            return [];
        }

        List<Meaning> meanings = [.. FromNotation(label), .. _words.Find(label)];
        Heading? named = NameOf(label, out string spelling);

        // An alias may leave out the word "tank", and a pipe's length then matches that of a tank.
        if (named?.Name is "tank_length" or "tank_width" && !label.Says("tank"))
        {
            named = null;
        }

        if (named is { Symbol: not null })
        {
            meanings.Add(FromName(label, named, spelling, meanings));
        }
        else if (named is { Word: null } && !meanings.Exists(meaning => meaning.Score >= WordMeanings.LeastForOptional))
        {
            meanings.Add(new Meaning(named, named.Fault == HeadingFault.NoUnit ? OfMissingUnit : OfWrongUnit, Evidence.Name));
        }

        return meanings.ConvertAll(meaning => meaning with { Heading = WithLabel(meaning.Heading, label) });
    }

    /// <summary>The quantities that a label with no unit could name, each with how well its words say so.</summary>
    public IEnumerable<Meaning> WithoutUnit(Label label)
    {
        Heading? named = NameOf(label, out _);
        foreach (Input input in _experiment.Inputs)
        {
            if (!input.Symbol.Kind.NeedsUnit || !WordMeanings.FitsNumber(input.Symbol, label))
            {
                continue;
            }

            double? score = named?.Candidates.Contains(input.Symbol) == true ? Meaning.OfName : ScoreWithoutUnit(label, input);
            double least = IsOptional(input) ? WordMeanings.LeastForOptional : WordMeanings.OfUnitAlone;
            if (score >= least)
            {
                bool isRepeat = named is { IsRepeat: true } || (label.Number is not null && input.IsRepeatable);
                Heading heading = new("") { Candidates = [input.Symbol], IsRepeat = isRepeat };
                yield return new Meaning(WithLabel(heading, label), score.Value, Evidence.Supposed);
            }
        }
    }

    private static Heading WithLabel(Heading heading, Label label) => heading with
    {
        Text = label.Text,
        HasBorrowedUnit = label.HasBorrowedUnit,
        LimitText = heading.LimitText ?? label.LimitText,
        IsMinutesDotSeconds = label.Unit == UnitFinder.MinutesDotSeconds,
    };

    /// <summary>Null if the label's words rule the input out.</summary>
    private double? ScoreWithoutUnit(Label label, Input input)
    {
        if (_profiles.Of(input.Symbol) is not { } profile)
        {
            return null;
        }

        double objections = profile.Objections(label.Words, _profiles.Harmless(input.Symbol, label));
        if (profile.Match(label.Words, hasUnit: false) is { } match)
        {
            return match - objections;
        }

        bool saysNothing = objections < WordMeanings.RealObjection && !LabelReader.NamesQuantity(label);
        return saysNothing && !IsOptional(input) ? WordMeanings.OfUnitAlone : null;
    }

    /// <summary>A name outranks any description, unless the words around it speak of something else.</summary>
    private Meaning FromName(Label label, Heading named, string spelling, List<Meaning> others)
    {
        Symbol symbol = named.Symbol!;
        double score = Meaning.OfName;
        if (_profiles.Of(symbol, named.Scale == 1 ? "" : "*2") is { } profile)
        {
            List<Word> own = WordReader.Read(Spelling.Plain(spelling));
            bool IsAround(Word word) => word is { Kind: WordKind.Word, Concepts.Count: > 0 } && !own.Exists(each => each.Text == word.Text);
            List<Word> around = [.. label.Words.Where(IsAround)];
            score -= profile.Objections(around, _profiles.Harmless(symbol, label));
        }

        if (DescribesAnother(label, symbol, others))
        {
            score -= ForOtherDescription;
        }
        else if (named.IsOtherCase)
        {
            score -= ForOtherCase;
        }

        return new Meaning(named, score, score > MostForDoubtedName ? Evidence.Name : Evidence.Words);
    }

    /// <summary>Whether only a label's symbol names the quantity, while its words plainly describe another.</summary>
    private bool DescribesAnother(Label label, Symbol symbol, List<Meaning> others)
    {
        bool isDescribed = others.Exists(other => other.Heading.Symbol == symbol && other.Score >= WordMeanings.LeastForOptional);
        if (isDescribed || _profiles.Of(symbol) is null)
        {
            return false;
        }

        return others.Exists(other => other is { Evidence: Evidence.Words, Score: >= LeastClearDescription })
            && label.Words.Any(word => word is { Kind: WordKind.Word, IsFar: false, Text.Length: > 2 });
    }

    private IEnumerable<Meaning> FromNotation(Label label)
    {
        foreach (Notation notation in _context.Notation.Where(notation => notation.IsIn(label)))
        {
            foreach ((int rank, Symbol symbol) in notation.Meanings.Index())
            {
                if (_units.Fit(label, symbol, _profiles.Of(symbol)) is { } heading)
                {
                    yield return new Meaning(heading, Meaning.OfNotation - rank, Evidence.Name);
                }
            }
        }
    }
}

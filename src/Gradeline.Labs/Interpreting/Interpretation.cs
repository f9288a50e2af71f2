using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Interpreting;

/// <summary>One way to read a whole sheet: a meaning, or none, for each clue. No two clues give the same thing for the same runs.</summary>
internal sealed class Interpretation
{
    /// <summary>A meaning that scores this much less than a clue's own name is far-fetched.</summary>
    private const double MostBelowName = 4;

    private readonly IReadOnlyList<Clue> _clues;
    private readonly Meaning?[] _meanings;
    private readonly bool _allowsTwins;

    private Interpretation(IReadOnlyList<Clue> clues, Meaning?[] meanings, bool allowsTwins)
    {
        _clues = clues;
        _meanings = meanings;
        _allowsTwins = allowsTwins;
    }

    public IReadOnlyList<Clue> Clues => _clues;

    /// <summary>What the meanings score by themselves.</summary>
    public double Score => _meanings.Sum(meaning => meaning?.Score ?? 0);

    /// <summary>The same for interpretations that are the same.</summary>
    public string Key => string.Join(',', _meanings.Select(RankOf));

    public Meaning? this[int clue] => _meanings[clue];

    /// <summary>Each clue takes its best meaning that no surer clue has taken.</summary>
    /// <param name="clues">All of them.</param>
    /// <param name="allowsTwins">Whether columns of one meaning may stand side by side, for the experiment to tell apart.</param>
    public static Interpretation Likeliest(IReadOnlyList<Clue> clues, bool allowsTwins)
    {
        Interpretation likeliest = new(clues, new Meaning?[clues.Count], allowsTwins);
        likeliest.Fill([.. Enumerable.Range(0, clues.Count)]);
        return likeliest;
    }

    /// <summary>The same with one clue changed. The clues that this displaces take their next best meanings.</summary>
    public Interpretation With(int clue, Meaning? meaning)
    {
        Interpretation changed = new(_clues, [.. _meanings], _allowsTwins);
        List<int> displaced = meaning is null ? [] : changed.Rivals(clue, meaning);
        foreach (int rival in displaced)
        {
            changed._meanings[rival] = null;
        }

        changed._meanings[clue] = meaning;
        changed.Fill(displaced);
        return changed;
    }

    /// <summary>The clues that already give what this meaning would.</summary>
    public List<int> Rivals(int clue, Meaning meaning)
    {
        List<int> rivals = [];
        for (int other = 0; other < _clues.Count; other++)
        {
            if (other != clue && _meanings[other] is { } taken && Exclude(_clues[clue], meaning, _clues[other], taken))
            {
                rivals.Add(other);
            }
        }

        return rivals;
    }

    /// <summary>The position of a meaning among those of its clue, or -1 for none.</summary>
    private int RankOf(Meaning? meaning, int clue) =>
        meaning is null ? -1 : _clues[clue].Meanings.FindIndex(each => ReferenceEquals(each, meaning));

    private void Fill(List<int> open)
    {
        foreach (Offer offer in open.SelectMany(OffersOf).OrderByDescending(offer => offer.Meaning.Score))
        {
            // A clue that is plainly one thing is not made another merely because that thing is given twice.
            Meaning best = _clues[offer.Clue].Meanings[0];
            bool isFarFetched = offer.Meaning.Score < best.Score - MostBelowName && best.Evidence <= Evidence.Name;
            if (_meanings[offer.Clue] is null && !isFarFetched && Rivals(offer.Clue, offer.Meaning).Count == 0)
            {
                _meanings[offer.Clue] = offer.Meaning;
            }
        }
    }

    private IEnumerable<Offer> OffersOf(int clue) =>
        _clues[clue].Meanings.Where(meaning => meaning.Score > 0 || !meaning.MayBeDropped).Select(meaning => new Offer(clue, meaning));

    /// <summary>Whether two clues cannot both have these meanings.</summary>
    private bool Exclude(Clue first, Meaning its, Clue second, Meaning other)
    {
        bool isSameThing = its.Name == other.Name || (IsGaugeLiquid(its) && IsGaugeLiquid(other));
        if (!isSameThing || first.GetType() != second.GetType() || (first is ColumnClue && _allowsTwins))
        {
            return false;
        }

        if (first.Sections.Count > 0 && !first.Sections.Overlaps(second.Sections))
        {
            return false;
        }

        if (its.Heading.Symbol is null || other.Heading.Symbol is null)
        {
            return its.Name is not (Heading.Note or Heading.Limit);
        }

        if (first is ColumnClue column && second is ColumnClue otherColumn)
        {
            return !MayStandTogether(column, its.Heading, otherColumn, other.Heading);
        }

        return !(its.Heading.IsRepeat && other.Heading.IsRepeat);
    }

    /// <summary>Two columns may give one quantity as repeats, or by taking turns.</summary>
    private static bool MayStandTogether(ColumnClue first, Heading its, ColumnClue second, Heading other)
    {
        // Beside numbered repeats, a column without a number is their mean.
        bool areRepeats = its.IsRepeat || other.IsRepeat;
        bool shareHeading = its.Text == other.Text && first.First.Table == second.First.Table;
        bool isOftenRepeated = its.Symbol!.Kind == Kind.Time || its.Symbol.Kind == Kind.Temperature;
        return areRepeats || (shareHeading && isOftenRepeated) || first.Complements(second);
    }

    private static bool IsGaugeLiquid(Meaning meaning) => meaning.Name is "rho_man" or "sg_man";

    private sealed record Offer(int Clue, Meaning Meaning);
}

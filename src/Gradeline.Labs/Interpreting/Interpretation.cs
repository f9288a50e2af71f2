namespace Gradeline.Labs.Interpreting;

/// <summary>One way to read a whole sheet: a meaning, or none, for each clue. No two clues give the same thing for the same runs.</summary>
internal sealed class Interpretation
{
    private readonly IReadOnlyList<Clue> _clues;
    private readonly Meaning?[] _meanings;
    private readonly bool _allowsTwins;

    private Interpretation(IReadOnlyList<Clue> clues, Meaning?[] meanings, bool allowsTwins) =>
        (_clues, _meanings, _allowsTwins) = (clues, meanings, allowsTwins);

    public IReadOnlyList<Clue> Clues => _clues;

    /// <summary>What the meanings score by themselves.</summary>
    public double Score => _meanings.Sum(meaning => meaning?.Score ?? 0);

    /// <summary>The same for interpretations that are the same.</summary>
    public string Key => string.Join(',', _meanings.Select((meaning, at) => meaning is null ? -1 : _clues[at].Meanings.FindIndex(each => ReferenceEquals(each, meaning))));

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
        displaced.ForEach(rival => changed._meanings[rival] = null);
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

    private void Fill(List<int> open)
    {
        var offers = open.SelectMany(clue => _clues[clue].Meanings.Where(meaning => meaning.Score > 0 || !meaning.MayBeDropped).Select(meaning => new { clue, meaning }));
        foreach (var offer in offers.OrderByDescending(each => each.meaning.Score))
        {
            // A clue that is plainly one thing is not made another merely because that thing is given twice.
            Meaning best = _clues[offer.clue].Meanings[0];
            bool isFarFetched = offer.meaning.Score < best.Score - 4 && best.Evidence <= Evidence.Name;
            if (_meanings[offer.clue] is null && !isFarFetched && Rivals(offer.clue, offer.meaning).Count == 0)
            {
                _meanings[offer.clue] = offer.meaning;
            }
        }
    }

    private bool Exclude(Clue first, Meaning its, Clue second, Meaning other)
    {
        bool areColumns = first is ColumnClue && second is ColumnClue;
        bool isSameThing = its.Name == other.Name || (IsGaugeLiquid(its) && IsGaugeLiquid(other));
        if (!isSameThing || first.GetType() != second.GetType() || (first.Sections.Count > 0 && !first.Sections.Overlaps(second.Sections)))
        {
            return false;
        }

        if (its.Heading.Symbol is not { } symbol || other.Heading.Symbol is null)
        {
            return its.Name is not (Sheets.Headings.Heading.Note or Sheets.Headings.Heading.Limit) && !(areColumns && _allowsTwins);
        }

        if (first is ColumnClue column && second is ColumnClue complement && column.Complements(complement))
        {
            return false;
        }

        // Beside numbered repeats, a column without a number is their mean.
        bool areRepeats = (its.Heading.IsRepeat && other.Heading.IsRepeat) || (areColumns && (its.Heading.IsRepeat || other.Heading.IsRepeat));
        bool shareHeading = areColumns && its.Heading.Text == other.Heading.Text && (symbol.Kind == Kind.Time || symbol.Kind == Kind.Temperature)
            && ((ColumnClue)first).First.Table == ((ColumnClue)second).First.Table;
        return !areRepeats && !shareHeading && !(areColumns && _allowsTwins);
    }

    private static bool IsGaugeLiquid(Meaning meaning) => meaning.Name is "rho_man" or "sg_man";
}

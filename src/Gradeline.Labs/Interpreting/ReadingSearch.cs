using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Interpreting;

/// <summary>
/// Climbs from the likeliest interpretation to the best, one changed clue or pair of clues at a time. It keeps every verdict, so that a
/// close rival of the best is known.
/// </summary>
internal sealed class ReadingSearch(Judge judge)
{
    /// <summary>Scores closer than this do not tell two interpretations apart.</summary>
    public const double Margin = 1;

    /// <summary>The search grows as the cube of the clues. With more than this, each takes its likeliest meaning.</summary>
    public const int MostClues = 300;

    /// <summary>A bound on the work for a sheet that makes no sense.</summary>
    private const int MostTries = 300;

    /// <summary>A label is never given a meaning that fits it this much worse than its best, whatever would then compute.</summary>
    private const double FarFetched = 7;

    /// <summary>A smaller gain is only rounding.</summary>
    private const double LeastGain = 1e-4;

    private readonly Dictionary<string, Verdict> _tried = [];

    public IEnumerable<Verdict> Tried => _tried.Values;

    /// <param name="start">The likeliest.</param>
    /// <param name="margin">Rivals within this of the best are tried too.</param>
    public Verdict Climb(Interpretation start, double margin = Margin)
    {
        Verdict best = Try(start);
        while (start.Clues.Count <= MostClues && Improve(best, margin) is { } better)
        {
            best = better;
        }

        return best;
    }

    public Verdict Try(Interpretation interpretation)
    {
        string key = interpretation.Key;
        if (!_tried.TryGetValue(key, out Verdict? verdict))
        {
            verdict = judge.Try(interpretation);
            _tried[key] = verdict;
        }

        return verdict;
    }

    /// <summary>h2 for h1, and level1 for level2.</summary>
    private static string? PartnerOf(string name) => name switch
    {
        [.. var stem, '1'] => stem + "2",
        [.. var stem, '2'] => stem + "1",
        _ => null,
    };

    private static IEnumerable<Interpretation> Neighbours(Interpretation current)
    {
        for (int clue = 0; clue < current.Clues.Count; clue++)
        {
            if (current[clue] is { MayBeDropped: true })
            {
                yield return current.With(clue, null);
            }

            foreach (Meaning meaning in current.Clues[clue].Meanings)
            {
                if (ReferenceEquals(meaning, current[clue]) || !MayTake(current, clue, meaning))
                {
                    continue;
                }

                Interpretation changed = current.With(clue, meaning);
                yield return changed;
                yield return WithNamesakes(changed, clue, meaning);
                foreach (Interpretation paired in WithPartner(changed, clue, meaning))
                {
                    yield return paired;
                }
            }
        }
    }

    /// <summary>What the user chose stays, and so does a name with a fault, which must be mended and not passed over.</summary>
    private static bool MayTake(Interpretation current, int clue, Meaning meaning)
    {
        bool Yields(int rival) => current[rival] switch
        {
            { Evidence: Evidence.Chosen } => false,
            { Heading.Fault: not HeadingFault.None } faulty => meaning.Score > faulty.Score,
            var held => held!.Score - meaning.Score <= FarFetched || current.Clues[rival].Meanings.Count(other => other.Score > 0) > 1,
        };
        return current.Clues[clue].Meanings[0].Score - meaning.Score <= FarFetched && current.Rivals(clue, meaning).TrueForAll(Yields);
    }

    /// <summary>What a word means over one table, it means over the next. A gauge that takes over reads the same thing.</summary>
    private static Interpretation WithNamesakes(Interpretation changed, int clue, Meaning meaning)
    {
        foreach ((int at, Clue other) in changed.Clues.Index())
        {
            bool isNamesake = other is ColumnClue column
                ? changed.Clues[clue] is ColumnClue own && own.Complements(column)
                : other.Label.Key == changed.Clues[clue].Label.Key;
            if (!isNamesake || changed[at] is not null)
            {
                continue;
            }

            if (other.Meanings.Find(each => each.Name == meaning.Name) is { } its && changed.Rivals(at, its).Count == 0)
            {
                changed = changed.With(at, its);
            }
        }

        return changed;
    }

    /// <summary>Two piezometers, or two limbs, are of no use one at a time.</summary>
    private static IEnumerable<Interpretation> WithPartner(Interpretation changed, int clue, Meaning meaning)
    {
        if (PartnerOf(meaning.Name) is not { } partner)
        {
            yield break;
        }

        // Partners whose unit is only supposed are given the same one.
        bool IsPartner(Meaning each) =>
            each.Name == partner && (meaning.Evidence != Evidence.Supposed || each.Heading.UnitText == meaning.Heading.UnitText);

        for (int other = 0; other < changed.Clues.Count; other++)
        {
            if (other == clue || changed.Clues[other].GetType() != changed.Clues[clue].GetType())
            {
                continue;
            }

            Meaning? its = changed.Clues[other].Meanings.Find(IsPartner);
            if (its is not null && !ReferenceEquals(its, changed[other]) && MayTake(changed, other, its))
            {
                yield return changed.With(other, its);
            }
        }
    }

    private Verdict? Improve(Verdict best, double margin)
    {
        double own = best.Interpretation.Score;
        IEnumerable<Interpretation> promising = Neighbours(best.Interpretation)
            .Where(neighbour => neighbour.Score - own + best.Shortfall > -margin)
            .OrderByDescending(neighbour => neighbour.Score);
        Verdict? better = null;
        foreach (Interpretation neighbour in promising)
        {
            if (_tried.Count >= MostTries)
            {
                break;
            }

            Verdict verdict = Try(neighbour);
            if (verdict.Score > (better ?? best).Score + LeastGain)
            {
                better = verdict;
            }
        }

        return better;
    }
}

using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>What the words of a label must say to mean one quantity. profiles.txt describes the form.</summary>
internal sealed class Profile
{
    public static readonly SubjectTable Table = new("profiles.txt");

    private const double ByWords = 3.5, ByUnitAlone = 3;
    private const double MostSupport = 2, MostForUnknownWords = 1;
    private const double PerWord = 1.5, PerSymbol = 1, PerFarWord = 0.7;
    private const double PerStrangeLetter = 2.5, PerUsersLetter = 0.7, PerUnknownSubscript = 0.5, PerUnknownWord = 0.2;

    /// <summary>A word that only supports a description is worth this many times less than one that makes it.</summary>
    private const double SupportDivisor = 2.5;

    /// <summary>Each way is a list of places, and each place a choice of concepts.</summary>
    private readonly string[][][] _ways;

    private readonly HashSet<string> _accepted;

    private Profile(string line)
    {
        string[] halves = line.Split(" ; ");
        string[] ways = halves[0].Split(" | ");
        NeedsNoWord = ways.Contains("unit");
        _ways = [.. ways.Where(way => way != "unit").Select(way => Array.ConvertAll(way.Split(' '), place => place.Split('/')))];
        _accepted = [.. _ways.SelectMany(way => way).SelectMany(place => place), .. halves.Skip(1).SelectMany(half => half.Split(' '))];
    }

    /// <summary>Its unit alone tells it, as a time's does.</summary>
    public bool NeedsNoWord { get; }

    /// <summary>Null for a quantity that only its own names can give.</summary>
    public static Profile? Parse(string? line) => line is null or "-" ? null : new Profile(line);

    public bool Accepts(string concept) => _accepted.Contains(concept);

    /// <summary>How well the words describe the quantity, before those that count against it. Null if they do not.</summary>
    /// <param name="words">The label's.</param>
    /// <param name="hasUnit">Whether the label has a unit that fits.</param>
    public double? Match(IReadOnlyList<Word> words, bool hasUnit)
    {
        double? best = NeedsNoWord && hasUnit ? ByUnitAlone + Support(words, []) : null;
        foreach (string[][] way in _ways)
        {
            List<Word> used = [];
            foreach (string[] place in way)
            {
                if (words.Where(word => place.Any(word.Says)).MaxBy(Worth) is { } word)
                {
                    used.Add(word);
                }
            }

            if (used.Count == way.Length && used.Exists(word => !word.IsFar))
            {
                best = Math.Max(best ?? 0, ByWords + used.Distinct().Sum(Worth) + Support(words, used));
            }
        }

        return best;
    }

    /// <summary>The weight of the words that speak of something else.</summary>
    public double Objections(IReadOnlyList<Word> words, IReadOnlyCollection<string> harmless)
    {
        bool Objects(Word word) => !word.IsFar && !word.Concepts.Any(concept => Accepts(concept) || harmless.Contains(concept));

        // Beside a word for the quantity, a strange letter is only the user's symbol for it.
        double perLetter = NeedsNoWord || words.Any(LabelReader.NamesQuantity) ? PerUsersLetter : PerStrangeLetter;
        double known = 0, unknown = 0;
        foreach (Word word in words.Where(Objects))
        {
            if (word.Concepts.Count == 0)
            {
                unknown += word.Kind == WordKind.Subscript ? PerUnknownSubscript : PerUnknownWord;
            }
            else
            {
                known += word.Kind == WordKind.Letter ? perLetter : Glossary.WeightOf(word.Concepts);
            }
        }

        return known + Math.Min(unknown, MostForUnknownWords);
    }

    private static double Worth(Word word) => word switch
    {
        { IsFar: true } => PerFarWord,
        { Kind: WordKind.Word or WordKind.Number } => PerWord,
        _ => PerSymbol,
    };

    private double Support(IEnumerable<Word> words, List<Word> used)
    {
        IEnumerable<Word> supporting = words.Where(word => !used.Contains(word) && word.Concepts.Any(Accepts));
        return Math.Min(MostSupport, supporting.Sum(word => Worth(word) / SupportDivisor));
    }
}

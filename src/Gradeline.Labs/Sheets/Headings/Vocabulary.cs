using Gradeline.Core.Formulas;
using Gradeline.Core.Text;

namespace Gradeline.Labs.Sheets.Headings;

/// <summary>One thing that a name may mean.</summary>
/// <param name="Spelling">The alias, as the table has it.</param>
/// <param name="Symbol">The quantity, or else null.</param>
/// <param name="Word">The option or special column, or else null.</param>
internal sealed record Term(string Spelling, Symbol? Symbol, string? Word = null)
{
    public double Scale { get; init; } = 1;

    /// <summary>Too common a letter to mean this without a unit that says so.</summary>
    public bool NeedsFittingUnit { get; init; }

    public bool IsRepeat { get; init; }
}

/// <summary>The names that a sheet may use. It is all that the reader knows of an experiment.</summary>
internal sealed class Vocabulary
{
    private const int LongestLetterSymbol = 2;

    private static readonly HashSet<string> Fillers = [.. Aliases.Of("filler").Select(Aliases.Key)];

    private readonly ILookup<string, Term> _terms;
    private readonly IReadOnlyList<Symbol> _readings;
    private readonly IReadOnlyList<Symbol> _results;
    private readonly IReadOnlyList<Symbol> _repeatable;

    /// <param name="readings">What is measured or given. Where the unit cannot choose between two, the earlier wins.</param>
    /// <param name="results">What is computed, and may stand in the sheet as the student's answer.</param>
    /// <param name="repeatable">Readings whose numbered columns are repeats.</param>
    /// <param name="options">Names whose values are words.</param>
    public Vocabulary(IReadOnlyList<Symbol> readings, IReadOnlyList<Symbol> results, IReadOnlyList<Symbol> repeatable, IReadOnlyList<string> options)
    {
        (_readings, _results, _repeatable, Options) = (readings, results, repeatable, options);
        _terms = readings.Union(results).SelectMany(TermsOf)
            .Concat(options.Concat([Heading.RunLabel, Heading.Note, Heading.Limit])
                .SelectMany(word => Aliases.Of(word).Prepend(word).Select(alias => new Term(alias, null, word))))
            .ToLookup(term => Aliases.Key(term.Spelling));
    }

    public IReadOnlyList<string> Options { get; }

    /// <summary>The name that a mistyped one most likely meant.</summary>
    public string? Nearest(string name) =>
        Spelling.Nearest(name, _readings.Select(symbol => symbol.Name).Concat(Options))
        ?? (Spelling.Nearest(Aliases.Key(name), _terms.Select(group => group.Key).Where(key => key.Length > 4)) is { } key
            ? _terms[key].Select(term => term.Symbol?.Name ?? term.Word).First()
            : null);

    /// <summary>How strongly a heading marks the table of readings, as against a table of results.</summary>
    public int Weight(Symbol symbol) => !_readings.Contains(symbol) ? 1 : _results.Contains(symbol) ? 6 : 8;

    /// <summary>All that a name, without its unit, may mean. An exact spelling comes before one in another case.</summary>
    public IReadOnlyList<Term> Meanings(string name)
    {
        string[] words = Aliases.Words(name);
        string[] bare = [.. words.Where(word => !Fillers.Contains(Spelling.Folded(word)))];
        List<Term> terms = Find(words);
        terms = terms.Count > 0 ? terms : Find(bare);
        for (int cut = 1; cut < bare.Length && terms.Count == 0; cut++)
        {
            terms = PhraseWithSymbol(bare[..cut], bare[cut..]);
        }

        return terms;
    }

    private static IEnumerable<Term> TermsOf(Symbol symbol) =>
        Aliases.Of(symbol.Name).Prepend(symbol.Name).Select(alias => TermOf(alias, symbol))
            .Concat(Aliases.Of(symbol.Name + "*2").Select(alias => TermOf(alias, symbol) with { Scale = 2 }));

    private static Term TermOf(string alias, Symbol symbol) => new(alias.TrimEnd('?'), symbol) { NeedsFittingUnit = alias.EndsWith('?') };

    private List<Term> Find(string[] words)
    {
        string typed = Spelling.Latinised(string.Concat(words)), key = Spelling.Folded(typed);
        string stem = key.TrimEnd("0123456789".ToCharArray());
        IEnumerable<Term> repeats = stem == key
            ? []
            : _terms[stem].Where(term => _repeatable.Contains(term.Symbol)).Select(term => term with { IsRepeat = true });
        ILookup<string, Term> byCase = _terms[key].ToLookup(term => Spelling.Latinised(term.Spelling) == typed ? "same" : "other");

        // K may well be a loss coefficient, so one letter in the other case is not enough to call a unit missing.
        return [.. byCase["same"], .. byCase["other"].Select(term => key.Length == 1 ? term with { NeedsFittingUnit = true } : term), .. repeats];
    }

    /// <summary>"Flow rate Q", "Діаметр труби d", "Показання п'єзометра h1", "Час t2".</summary>
    private List<Term> PhraseWithSymbol(string[] first, string[] second)
    {
        List<Term> left = Find(first), right = Find(second);
        List<Term> both = [.. right.Where(term => left.Any(other => other.Symbol == term.Symbol && other.Word == term.Word && other.Scale == term.Scale))];
        if (both.Count > 0)
        {
            return both;
        }

        string symbol = string.Concat(second);
        if (right.Count == 0)
        {
            return symbol.Length <= LongestLetterSymbol && symbol.All(char.IsLetter) && string.Concat(first).Length > LongestLetterSymbol
                ? [.. left.Where(term => term.Symbol is not null)]
                : [];
        }

        // After words that are not known, only an unmistakable symbol counts: "Tank diameter d" is not the pipe's.
        bool unmistakable = second.Length == 1 && symbol.Length == 2 && (char.IsDigit(symbol[1]) || symbol[0] == 'Δ');
        return left.Count == 0 && unmistakable && string.Concat(first).Length > LongestLetterSymbol + 1 ? right : [];
    }
}

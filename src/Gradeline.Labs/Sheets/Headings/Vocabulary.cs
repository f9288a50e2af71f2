using System.Text.RegularExpressions;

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

    /// <summary>The name was typed with its one letter in the other case.</summary>
    public bool IsOtherCase { get; init; }

    public string Name => Symbol?.Name ?? Word!;
}

/// <summary>The names that a sheet may use. It is all that the reader knows of an experiment.</summary>
internal sealed partial class Vocabulary
{
    /// <summary>Anything shorter is a symbol and not a word.</summary>
    private const int ShortestWord = 3;

    private readonly Term[] _terms;
    private readonly ILookup<string, Term> _byKey;
    private readonly IReadOnlyList<Symbol> _readings;
    private readonly IReadOnlyList<Symbol> _results;
    private readonly string _subject;
    private readonly WordList _asides;

    /// <param name="subject">The experiment, which may have aliases of its own.</param>
    /// <param name="readings">What is measured or given. Where the unit cannot choose between two, the earlier wins.</param>
    /// <param name="results">What is computed, and may stand in the sheet as the student's answer.</param>
    /// <param name="options">Names whose values are words.</param>
    public Vocabulary(string subject, IReadOnlyList<Symbol> readings, IReadOnlyList<Symbol> results, IReadOnlyList<string> options)
    {
        (_subject, _readings, _results, Options) = (subject, readings, results, options);
        _asides = new WordList(Aliases.Of("aside", subject).SelectMany(Aliases.Of));
        IEnumerable<string> words = options.Concat([Heading.RunLabel, Heading.Note, Heading.Limit]);
        _terms =
        [
            .. readings.Union(results).SelectMany(TermsOf),
            .. words.SelectMany(word => Aliases.Of(word, subject).Prepend(word).Select(alias => new Term(alias, null, word))),
        ];
        _byKey = _terms.ToLookup(term => Aliases.Key(term.Spelling));
    }

    public IReadOnlyList<string> Options { get; }

    /// <summary>Readings whose numbered columns are repeats.</summary>
    public IReadOnlyList<Symbol> Repeatable { get; init; } = [];

    /// <summary>Options that may have a word for each run.</summary>
    public IReadOnlyList<string> PerRun { get; init; } = [];

    /// <summary>Options whose value is any text.</summary>
    public IReadOnlyList<string> FreeText { get; init; } = [];

    /// <summary>Whether a row may repeat the readings of the one above it.</summary>
    public bool HasSubRows { get; init; } = true;

    /// <summary>Whether a heading may say more than its name, such as a direction of stroke, for the experiment to read.</summary>
    public bool HasAsides => Aliases.Of("aside", _subject).Any();

    /// <summary>Built only for a sheet that has a phrase which is not an alias as it stands.</summary>
    private ILookup<string, Term> ByGist => field ??= _terms.Where(term => IsPhrase(Aliases.Words(term.Spelling)))
        .ToLookup(term => Aliases.Gist(Aliases.Words(term.Spelling)));

    /// <summary>The name that an unknown one most likely meant: one with a typo, or one with more words around it.</summary>
    public string? Nearest(string name) =>
        Spelling.Nearest(name, _readings.Select(symbol => symbol.Name).Concat(Options))
        ?? (
            Spelling.Nearest(Aliases.Key(name), _byKey.Select(same => same.Key).Where(key => key.Length > 4)) is { } key
                ? _byKey[key].First().Name
                : null)
        ?? Aliases.TellingWords(Aliases.Words(name)).SelectMany(word => ByGist[word]).FirstOrDefault(term => term.Symbol is not null)?.Name;

    /// <summary>Whether an unknown name is the quantity's letter with a subscript, ends in its symbol, or has one of its words.</summary>
    public bool Resembles(string name, Symbol symbol)
    {
        string key = Aliases.Key(name);
        HashSet<string> words = [.. Aliases.TellingWords(Aliases.Words(name))];
        IEnumerable<string[]> aliases = _terms.Where(term => term.Symbol == symbol).Select(term => Aliases.Words(term.Spelling));
        return Aliases.Words(name).LastOrDefault() == symbol.Name || aliases.Any(alias => IsPhrase(alias)
            ? Aliases.TellingWords(alias).Any(words.Contains)
            : alias is [[var letter]]
                && key.Length <= ShortestWord + 1
                && key.StartsWith(Spelling.Folded(letter.ToString()), StringComparison.Ordinal));
    }

    /// <summary>The quantity that has exactly this name.</summary>
    public Symbol? Find(string name) => _readings.Concat(_results).FirstOrDefault(symbol => symbol.Name == name);

    /// <summary>Whether a letter with its subscript is one of the quantity's own, in this very case.</summary>
    public bool IsSymbolOf(string typed, Symbol symbol) =>
        Spelled(Aliases.Words(typed)).Exists(term => term.Symbol == symbol && term is { IsOtherCase: false, IsRepeat: false });

    /// <summary>All that a name, without its unit, may mean. An exact spelling comes before one in another case.</summary>
    public IReadOnlyList<Term> Meanings(string name)
    {
        string[] words = Aliases.Words(name);
        if (Spelled(words) is { Count: > 0 } exact)
        {
            return exact;
        }

        // "t1 forward" is a t1, and the experiment takes the direction from the heading.
        if (Array.FindAll(words, word => !_asides.Has(Spelling.Folded(word))) is [_, ..] rest && rest.Length < words.Length)
        {
            return [.. Meanings(string.Join(' ', rest)).Where(term => Repeatable.Contains(term.Symbol) || _results.Contains(term.Symbol))];
        }

        // "Time to collect 5 L" is a time.
        words = name.Any(char.IsAsciiDigit)
            ? Aliases.Words(Amount().Replace(name, match => UnitParser.IsUnit(match.Groups[1].Value) ? " " : match.Value))
            : words;
        if (words.Length < 2 && !IsPhrase(words))
        {
            return [];
        }

        string[] telling = [.. words.Where(word => Aliases.TellingWords([word]).Any())];

        // An underscore parts words, but the p_atm that ends a phrase is one symbol.
        int last = words.Length > 2 && name.TrimEnd().EndsWith($" {words[^2]}_{words[^1]}", StringComparison.Ordinal) ? 2 : 1;
        return Allowed(Spelled(telling)) ?? Allowed(Phrased(words))
            ?? Allowed(PhraseWithSymbol(words[..^last], string.Concat(words[^last..]))) ?? [];

        List<Term>? Allowed(List<Term> terms) => terms.FindAll(term => !IsRuledOut(term, words)) is [_, ..] allowed ? allowed : null;
    }

    private IEnumerable<Term> TermsOf(Symbol symbol) =>
        AliasesOf(symbol, "").Prepend(symbol.Name).Select(alias => TermOf(alias, symbol))
            .Concat(AliasesOf(symbol, "*2").Select(alias => TermOf(alias, symbol) with { Scale = 2 }));

    /// <summary>One of a numbered line has its family's aliases with its number: piezometer 3.</summary>
    private IEnumerable<string> AliasesOf(Symbol symbol, string suffix) =>
        symbol.Family is { } family
            ? Aliases.Of($"{family.Name}#{suffix}", _subject)
                .Select(alias => alias.Replace("#", FormattableString.Invariant($"{symbol.Number}"), StringComparison.Ordinal))
            : Aliases.Of(symbol.Name + suffix, _subject);

    private static Term TermOf(string alias, Symbol symbol) => new(alias.TrimEnd('?'), symbol) { NeedsFittingUnit = alias.EndsWith('?') };

    private static bool IsPhrase(string[] words) => Array.Exists(words, word => word.Count(char.IsLetter) >= ShortestWord);

    /// <summary>A word that is filler for one quantity may change the meaning of another: a tank's volume, a tank's diameter.</summary>
    private bool IsRuledOut(Term term, string[] words) =>
        words.Select(Spelling.Folded).Any(new WordList(Aliases.Of("not." + term.Name, _subject)).Has);

    private List<Term> Spelled(string[] words)
    {
        string typed = Spelling.Latinised(string.Concat(words)), key = Spelling.Folded(typed);
        string stem = key.TrimEnd("0123456789".ToCharArray());
        IEnumerable<Term> repeats = stem == key
            ? []
            : _byKey[stem].Where(term => Repeatable.Contains(term.Symbol)).Select(term => term with { IsRepeat = true });
        Term[] sameCase = [.. _byKey[key].Where(term => Spelling.Latinised(term.Spelling) == typed)];

        // K may well be a loss coefficient, so one letter in the other case is not enough to call a unit missing.
        return
        [
            .. sameCase,
            .. _byKey[key]
            .Except(sameCase)
            .Select(term => term with { NeedsFittingUnit = term.NeedsFittingUnit || key.Length == 1, IsOtherCase = stem.Length == 1 }),
            .. repeats,
        ];
    }

    private List<Term> Phrased(string[] words) => IsPhrase(words) && Aliases.Gist(words) is { Length: > 0 } gist ? [.. ByGist[gist]] : [];

    /// <summary>"Flow rate Q", "Втрата напору hдосл", "Час t2", "Показання першого п'єзометра h1".</summary>
    private List<Term> PhraseWithSymbol(string[] phrase, string symbol)
    {
        List<Term> byPhrase = Phrased(phrase), bySymbol = Spelled([symbol]);
        if (bySymbol.FindAll(term => byPhrase.Exists(other => other.Name == term.Name && other.Scale == term.Scale)) is { Count: > 0 } both)
        {
            return [.. both, .. byPhrase.Where(term => term.Symbol is not null && symbol.All(char.IsLetter))];
        }

        // A Latin letter with a Cyrillic subscript is a symbol however long it is.
        bool isSymbol =
            symbol.All(char.IsLetter) && (symbol.Length < ShortestWord || (symbol[0] < 'А' && symbol[1..].All(letter => letter >= 'А')));
        if (byPhrase.Count > 0)
        {
            // The words may qualify the symbol: "Absolute inlet pressure p1".
            bool Qualifies(Term term) => term.Name.StartsWith(Spelling.Latinised(symbol) + "_", StringComparison.Ordinal);
            return byPhrase.FindAll(term => term.Symbol is not null && (isSymbol || Qualifies(term)));
        }

        // After words that are not known, only an unmistakable symbol counts: "Nozzle d" is not the pipe's.
        return IsPhrase(phrase) && symbol is [_, >= '0' and <= '9'] or ['Δ', _] ? bySymbol : [];
    }

    [GeneratedRegex(@"(?<= )[0-9][0-9.,]* ?(\p{L}+[23]?)(?= |$)")]
    private static partial Regex Amount();
}

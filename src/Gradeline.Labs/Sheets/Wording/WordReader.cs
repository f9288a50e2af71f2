using System.Globalization;
using System.Text.RegularExpressions;

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>Cuts a name into words, letters, subscripts and numbers, and looks each up.</summary>
internal static partial class WordReader
{
    /// <summary>A larger number is a value or a year, and numbers no piezometer.</summary>
    private const int LargestNumber = 30;

    private const string OrdinalPrefix = "ordinal.";

    /// <summary>The letters that symbols begin with. A word that begins with another is no symbol with a subscript.</summary>
    private const string SymbolLetters = "hpdtqvlrрнλζξμφηρντ", SymbolCapitals = "HPDTQVLFANCKWSРНТ";

    private static readonly string[] Roman = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

    public static List<Word> Read(string name)
    {
        List<Word> words = [];
        if (name is ['<', _, ..] && name.Contains('>', StringComparison.Ordinal))
        {
            words.Add(Word.Implied("mean"));
        }

        string text = During().Replace(FormulaReader.WithoutFormulas(InFull(name), words), " ");
        List<string> tokens = Tokenizer.Tokens(text);
        for (int i = 0; i < tokens.Count; i++)
        {
            AddToken(tokens[i], isLast: i == tokens.Count - 1, words);
        }

        // A formula that is not one of the usual few, as H^2.5 or u/Umax, is no reading.
        bool isAllSymbols = !words.Exists(word => word is { Kind: WordKind.Word, Text.Length: > 2 });
        if (isAllSymbols && words.Exists(word => word.Kind == WordKind.Letter) && text.AsSpan().ContainsAny("^/√"))
        {
            words.Add(Word.Implied("derived"));
        }

        return words;
    }

    public static Word Numbered(int number) =>
        new(number.ToString(CultureInfo.InvariantCulture), [number switch { 1 => "first", 2 => "second", _ => "later" }], WordKind.Number)
        {
            Number = number,
        };

    private static string InFull(string name) =>
        name.Replace("U/S", "upstream", StringComparison.OrdinalIgnoreCase)
            .Replace("D/S", "downstream", StringComparison.OrdinalIgnoreCase);

    private static void AddToken(string token, bool isLast, List<Word> words)
    {
        string bare = token.TrimEnd('.', '\'');
        if (char.IsAsciiDigit(bare[0]))
        {
            AddNumber(bare, words);
            return;
        }

        // δQ, σ(t) and ±Δ are errors of a quantity. δ alone is a deviation.
        bool isError = bare[0] is 'δ' or 'σ' && (bare.Length > 1 || !isLast);
        bool isRelativeError = bare is ['ε', var of, ..] && (char.IsUpper(of) || of is >= 'α' and <= 'ω');
        if (isError || isRelativeError)
        {
            words.Add(new Word(bare, ["error"]));
            return;
        }

        // "Level from" and "Level to".
        if (isLast && bare is "to" or "To" && words is [var only] && (only.Says("level") || only.Says("head") || only.Says("height")))
        {
            words.Add(new Word(bare, ["second"]));
            return;
        }

        bool followsPlace = words is [.., var before] && (before.Says("tap") || before.Says("piezometer") || before.Says("run"));
        if (Array.IndexOf(Roman, bare) is >= 0 and int roman && (bare.Length > 1 || followsPlace))
        {
            words.Add(Numbered(roman + 1));
            return;
        }

        string folded = Glossary.Fold(bare);
        List<string> concepts = bare is "Ø" or "ø" ? ["diameter"] : Glossary.ConceptsOf(folded);

        // A single letter is a preposition only where it is small and more follows.
        bool isWord = bare.Length > 1 || bare is "Ø" or "ø" || (!isLast && char.IsLower(bare[0]));
        if (concepts.Count > 0 && isWord && bare.IndexOfAny(['_', '*']) < 0)
        {
            AddWord(bare, concepts, words);
        }
        else if (token.EndsWith('.') && Glossary.ConceptsOfAbbreviation(folded) is [_, ..] shortened)
        {
            words.Add(new Word(bare, shortened));
        }
        else if (!AddSymbol(bare, words))
        {
            AddWord(bare, Glossary.ConceptsOfMisspelt(folded), words);
        }
    }

    /// <summary>A word may have its number joined to it: Tiempo1.</summary>
    private static void AddWord(string word, List<string> concepts, List<Word> words)
    {
        if (concepts.Find(concept => concept.StartsWith(OrdinalPrefix, StringComparison.Ordinal)) is { } ordinal)
        {
            AddNumber(ordinal[OrdinalPrefix.Length..], words);
            return;
        }

        string letters = word.TrimEnd("0123456789".ToCharArray());
        bool isNumbered = letters.Length < word.Length && letters.Length > 2;
        words.Add(isNumbered ? new Word(letters, Glossary.ConceptsOf(Glossary.Fold(letters))) : new Word(word, concepts));
        if (isNumbered)
        {
            AddNumber(word[letters.Length..], words);
        }
    }

    /// <summary>2, 2nd, 2го.</summary>
    private static void AddNumber(string token, List<Word> words)
    {
        string digits = string.Concat(token.TakeWhile(char.IsAsciiDigit));
        bool isShort = digits.Length <= 2 && token.Length - digits.Length <= 2;
        int number = isShort ? int.Parse(digits, CultureInfo.InvariantCulture) : 0;
        if (number is > 0 and <= LargestNumber)
        {
            words.Add(Numbered(number));
        }
        else if (digits == "50")
        {
            words.Add(new Word(digits, ["fifty"], WordKind.Subscript));
        }
    }

    /// <summary>A letter with its subscripts: h1, ΔP, Qact, dотв, h*2i. False if the token is more likely an unknown word.</summary>
    private static bool AddSymbol(string token, List<Word> words)
    {
        bool isChange = token is ['Δ', _, ..] or ['d' or 'D', 'h' or 'H' or 'p' or 'P'] or ['d', 'V' or 't' or 'z'];
        string symbol = isChange ? token[1..] : token;
        string[] subscripts = [.. Subscript().Matches(symbol[1..]).Select(match => match.Value)];
        bool changesAlphabet = symbol.Length > 1 && symbol[0] < 'А' && symbol[1] >= 'А';
        bool isKnown = Array.TrueForAll(subscripts, each => char.IsAsciiDigit(each[0]) || ConceptsOfSubscript(each).Count > 0);
        bool mayBeWord = symbol.Length > 2 && symbol.All(char.IsLetter) && !changesAlphabet;
        string usualLetters = char.IsUpper(symbol[0]) ? SymbolCapitals : SymbolLetters;
        if (mayBeWord && (!isKnown || !usualLetters.Contains(symbol[0], StringComparison.Ordinal)))
        {
            return false;
        }

        if (isChange)
        {
            // dt may as well be the diameter of a throat.
            words.Add(new Word(token[..1], token[0] == 'Δ' ? ["difference"] : ["difference", "'d"]));
        }

        string letter = Spelling.Folded(symbol[..1]);
        List<string> concepts = ["'" + letter, .. isChange && token[0] != 'Δ' ? ConceptsOfSubscript(letter) : []];
        words.Add(new Word(symbol[..1], concepts, WordKind.Letter) { Symbol = token });
        foreach (string subscript in subscripts)
        {
            if (subscript[0] is >= '1' and <= '9')
            {
                AddNumber(subscript, words);
            }
            else
            {
                words.Add(new Word(subscript, ConceptsOfSubscript(subscript), WordKind.Subscript));
            }
        }

        return true;
    }

    private static List<string> ConceptsOfSubscript(string subscript) =>
        subscript == "*" ? ["total"] : Glossary.ConceptsOfSubscript(Glossary.Fold(subscript));

    /// <summary>These have a word for time, and mean "during".</summary>
    [GeneratedRegex("під час|во время")]
    private static partial Regex During();

    [GeneratedRegex(@"H2O|[0-9]+|\p{L}+|\*")]
    private static partial Regex Subscript();
}

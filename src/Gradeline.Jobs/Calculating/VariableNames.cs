using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>Tells which variable a user means: by its name, or by the letter that the reports print for it.</summary>
/// <param name="owner">The relation or command, for messages.</param>
/// <param name="all">Its variables.</param>
/// <param name="words">The language, with that as its subject.</param>
internal sealed class VariableNames(string owner, IReadOnlyList<Symbol> all, Phrasebook words)
{
    private Phrasebook[]? _languages;

    public IReadOnlyList<Symbol> All => all;

    /// <summary>Null unless just one fits. The unit settles what the letter cannot: V=5L is a volume, and V=2m/s a velocity.</summary>
    public Symbol? Find(string name, string value)
    {
        if (All.FirstOrDefault(symbol => symbol.Name == name) is { } exact)
        {
            return exact;
        }

        string unit = TypedValue.Parse(value, NumberStyle.Unknown)?.Unit ?? "";
        Symbol[] alike =
        [
            .. All.Where(symbol =>
                Letters(symbol).Append(symbol.Name).Any(letter => Key(letter).Equals(Key(name), StringComparison.OrdinalIgnoreCase))),
        ];
        Symbol[] fitting = alike.Length > 1 ? Array.FindAll(alike, symbol => symbol.Kind.Read(unit) is not null) : alike;
        return fitting is [var only] ? only
            : Array.FindAll(fitting, symbol => Letters(symbol).Any(letter => Key(letter) == Key(name))) is [var lettered] ? lettered
            : null;
    }

    /// <param name="name">What was typed.</param>
    /// <param name="options">The names that it could have been besides the variables'.</param>
    public Message Unknown(string name, IEnumerable<string> options)
    {
        List<string> names = [.. All.Select(symbol => symbol.Name), .. options];
        string? nearest = All.FirstOrDefault(symbol =>
            name.Length > 3 && words.Name(symbol).ToString().Contains(name, StringComparison.OrdinalIgnoreCase))?.Name
            ?? Spelling.Nearest(name, names);
        return nearest is null
            ? new Message("calc.unknown-name", name, owner, names)
            : new Message("calc.unknown-name-near", name, owner, nearest);
    }

    /// <summary>Courses write a loss coefficient as ζ or as ξ, and a sum of them with or without its Σ.</summary>
    private static string Key(string name) =>
        string.Concat(Spelling.Latinised(Spelling.Plain(name)).Replace('ξ', 'ζ').Where(letter => letter is not ('_' or 'Σ')));

    /// <summary>Those of every language, so that a command means the same in each.</summary>
    private IEnumerable<string> Letters(Symbol symbol) =>
        (_languages ??= [.. Enum.GetValues<Language>().Select(language => new Phrasebook(language, words.Subject))])
            .Select(language => language.Glyph(symbol).ToString());
}

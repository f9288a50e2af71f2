using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>Tells which of a relation's variables a user means: by its name, or by the letter that the reports print for it.</summary>
internal sealed class VariableNames(Relation relation, Phrasebook words)
{
    public IReadOnlyList<Symbol> All { get; } = [.. relation.Variables.Union(Lookups.VariablesOf(relation))];

    /// <summary>Null unless just one fits. The unit settles what the letter cannot: V=5L is a volume, and V=2m/s a velocity.</summary>
    public Symbol? Find(string name, string value)
    {
        if (All.FirstOrDefault(symbol => symbol.Name == name) is { } exact)
        {
            return exact;
        }

        string key = Key(name), unit = TypedValue.Parse(value, NumberStyle.Unknown)?.Unit ?? "";
        Symbol[] alike = [.. All.Where(symbol => Key(symbol.Name) == key || Key(words.Glyph(symbol).ToString()) == key)];
        Symbol[] fitting = alike.Length > 1 && unit != "" ? Array.FindAll(alike, symbol => symbol.Kind.Read(unit) is not null) : alike;
        return fitting is [var only] ? only
            : Array.FindAll(fitting, symbol => Spelling.Latinised(words.Glyph(symbol).ToString()) == Spelling.Latinised(name)) is [var lettered] ? lettered
            : null;
    }

    /// <param name="name">What was typed.</param>
    /// <param name="options">The names that it could have been besides the variables'.</param>
    public Message Unknown(string name, IEnumerable<string> options)
    {
        List<string> names = [.. All.Select(symbol => symbol.Name), .. options];
        string? nearest = All.FirstOrDefault(symbol => name.Length > 3 && words.Name(symbol).ToString().Contains(name, StringComparison.OrdinalIgnoreCase))?.Name
            ?? Spelling.Nearest(name, names);
        return nearest is null
            ? new Message("calc.unknown-name", name, relation.Id, names)
            : new Message("calc.unknown-name-near", name, relation.Id, nearest);
    }

    private static string Key(string name) => Spelling.Folded(Spelling.Plain(name)).Replace("_", "", StringComparison.Ordinal);
}

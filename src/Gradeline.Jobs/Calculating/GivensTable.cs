using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>What a calculation started from, and where each part of that came from.</summary>
internal sealed class GivensTable(TypedSettings typed, Phrasebook words)
{
    private const int TypedDigits = 7;

    public IReadOnlyList<Particular> Particulars =>
    [
        .. Bench.TitleBlock.Select(line =>
            new Particular(words["setting." + line.Name].Capitalised(), typed.Particulars.GetValueOrDefault(line.Name, ""))),
    ];

    public Table Of(IReadOnlyList<TableCell[]> rows) => new(
        null,
        [new(words["heading.quantity"]), new(words["heading.name"]), new(words["heading.value"]), new(words["heading.origin"])],
        rows);

    /// <summary>The typed values that are in use, apart from one that is swept.</summary>
    public IEnumerable<TableCell[]> Typed(Func<Symbol, bool> isUsed) =>
        typed.Given.Zip(typed.Values).Where(given => isUsed(given.First) && given.First != typed.Sweep?.Symbol)
            .Select(given => Row(given.First, given.Second, words["calc.typed"]));

    public TableCell[] Row(Symbol symbol, Uncertain value, RichText origin)
    {
        Unit unit = typed.UnitOf(symbol, value.Value);
        RichText amount = words.Say(new Amount(value.Value, unit), TypedDigits);
        return
        [
            words.NameAndGlyph(symbol).Capitalised(),
            RichText.Code(symbol.Name),
            value.IsExact ? amount : words["calc.with-limit", amount, Amount.Difference(value.LimitError, unit)],
            new TableCell(origin, Tone.Muted),
        ];
    }

    public TableCell[] Row(string option, RichText meaning, RichText chosen, bool isDefault) =>
    [
        meaning.Capitalised(),
        RichText.Code(option),
        chosen,
        new TableCell(words[isDefault ? "origin.default" : "calc.typed"], Tone.Muted),
    ];
}

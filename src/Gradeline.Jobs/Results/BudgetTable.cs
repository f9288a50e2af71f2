using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Results;

/// <summary>Each source of error, and its share in each of some results.</summary>
/// <param name="words">The language.</param>
/// <param name="typedUnit">The unit in which a quantity was given, if it was.</param>
internal sealed class BudgetTable(Phrasebook words, Func<Symbol, Unit?> typedUnit)
{
    /// <param name="caption">Its caption.</param>
    /// <param name="results">The main one last.</param>
    public Table Of(RichText? caption, IReadOnlyList<(Symbol Symbol, Uncertain Value)> results)
    {
        IEnumerable<Source> sources = results.Reverse()
            .SelectMany(result => result.Value.Budget)
            .Select(line => line.Source)
            .DistinctBy(source => source.Line);
        return new Table(
            caption,
            [
                new(words["heading.source"]), new(words["heading.basis"]), new(words["heading.standard"], Align.Right),
                .. results.Select(result => new TableColumn(words["heading.share", result.Symbol], Align.Right)),
            ],
            [.. sources.Select(TableCell[] (source) => [.. Describe(source), .. results.Select(result => Share(result.Value, source))])])
        { Note = words["legend.budget"] };
    }

    private TableCell[] Describe(Source source)
    {
        Symbol quantity = source.Quantity!;
        Unit unit = typedUnit(quantity) ?? (quantity.Kind == Kind.Number ? Kind.Percentage : quantity.Kind).UnitFor(source.Limit);
        return
        [
            words.NameAndGlyph(quantity).Capitalised(),
            source.IsLimit
                ? words["basis." + ResultData.Word(source.Basis), Amount.Difference(source.Limit, unit)]
                : words["basis.scatter", (int)source.DegreesOfFreedom + 1],
            words.Say(Amount.Difference(source.StandardUncertainty, unit), 2),
        ];
    }

    private TableCell Share(Uncertain value, Source source)
    {
        double share = value.Share(source);
        if (!(share > 0))
        {
            return new TableCell("–", Tone.Muted);
        }

        return new TableCell(
            share < 0.001 ? words["report.negligible", 0.001] : words["report.share", share],
            share < 0.01 ? Tone.Muted : Tone.Plain,
            share);
    }
}

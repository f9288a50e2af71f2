using Gradeline.Core.Formulas;
using Gradeline.Labs.Interpreting;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>The sheet's own results that had to stand in for readings, of which every format tells near its top.</summary>
internal static class UncheckedResults
{
    /// <summary>Null if there are none.</summary>
    public static Headline? HeadlineOf(LabResult result, Phrasebook words)
    {
        List<Symbol> symbols = SheetAccount.Unchecked(result);
        if (symbols.Count == 0)
        {
            return null;
        }

        RichText letters = RichText.Join(", ", symbols.Select(symbol => words.Glyph(symbol)));
        return new Headline(words["headline.unchecked"], letters, Tone.Warning) { IsCaveat = true };
    }

    /// <summary>For JSON. Null if there are none.</summary>
    public static List<string>? NamesOf(LabResult result) =>
        SheetAccount.Unchecked(result) is [_, ..] symbols ? symbols.ConvertAll(symbol => symbol.Name) : null;
}

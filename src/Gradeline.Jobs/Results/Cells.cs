using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Results;

/// <summary>What the tabs of every command's workbook have in common.</summary>
internal static class Cells
{
    public const double NumberWidth = 17, ProseWidth = 84;

    private const int Significant = 4;

    public static RichText Heading(Symbol symbol, Unit unit, Phrasebook words) =>
        words.Name(symbol).Capitalised() + " " + words.Glyph(symbol) + Suffix(unit, words);

    public static RichText Suffix(Unit unit, Phrasebook words) =>
        words.Spell(unit) is { Length: > 0 } spelled ? ", " + spelled : RichText.Empty;

    /// <summary>Results are kept in SI, so that their formulas read like the handbook's. A percentage is only a format.</summary>
    public static RichText ResultHeading(Symbol symbol, Phrasebook words) => Heading(symbol, symbol.Kind.Si, words);

    public static string ResultFormat(Symbol symbol, double typical) => symbol.Kind == Kind.Percentage ? "0.0%" : Format(typical);

    /// <summary>Shows four digits of a typical value. The cell keeps them all.</summary>
    public static string Format(double typical) => Math.Abs(typical) switch
    {
        0 or double.NaN => Decimals(Significant - 1),
        < 1e-3 or >= 1e7 => "0.000E+00",
        _ => Decimals(-NumberWriter.LastPlace(typical, 0, Significant)),
    };

    public static string Decimals(int count) => count > 0 ? "0." + new string('0', count) : "0";

    /// <summary>Without a formula, the cell is marked as one that does not recalculate.</summary>
    public static TabCell Computed(this TabCell value, CellFormula? formula, CellRole role = CellRole.Result) =>
        formula is { Text: { Length: < CellFormula.Longest } text }
            ? value with { Formula = text, Role = role }
            : value with { Role = CellRole.Stored };

    public static TabCell[] Headings(params IEnumerable<RichText> texts) => [.. texts.Select(text => TabCell.Of(text, CellRole.Heading))];

    /// <summary>A tab with names and values at the top and a table of runs below, whose headings stay in view if it is long.</summary>
    public static Tab Table(string name, IReadOnlyList<IReadOnlyList<TabCell>> head, IEnumerable<IReadOnlyList<TabCell>> body, int runs)
    {
        const int Screenful = 24, NarrowestLabel = 12, Widest = 70;
        IReadOnlyList<TabCell>[] sample = [.. head.Concat(body.Take(Screenful)).Where(cells => cells.Count > 1)];
        IEnumerable<double> widths = sample.SelectMany(cells => cells.Index())
            .GroupBy(cell => cell.Index, cell => Math.Clamp(Width(cell.Item), cell.Index == 0 ? NarrowestLabel : NumberWidth, Widest))
            .Select(column => column.Max());
        return new Tab(name, head.Concat(body))
        {
            Widths = [.. widths],
            Frozen = (runs > Screenful && head.Count < Screenful / 2 ? head.Count : 0, 0),
        };
    }

    /// <summary>Whether two values differ by no more than rounding.</summary>
    public static bool Agree(double a, double b) => Math.Abs(a - b) <= 1e-12 * Math.Max(Math.Abs(a), Math.Abs(b));

    /// <summary>A heading wraps, and a remark may run on over the empty cells beside it.</summary>
    private static double Width(TabCell cell) => Tab.CharactersInEm * cell switch
    {
        { Role: CellRole.Heading, Text: { } text } => TextWidth.OfLongestWord(text) + 1,
        { Role: not CellRole.Note, Text: { } text } => TextWidth.Of(text),
        _ => 0,
    };
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Templates;

/// <summary>What a workbook's cells expect. No rule is strict, since a cell may also hold a limit, a unit or a part of the user's own.</summary>
internal sealed class CellRules(BlankSheet blank, Rehearsal rehearsal, Phrasebook words)
{
    /// <summary>A requirement says "no end" and "above zero" with the extreme doubles, which no cell can hold.</summary>
    private const double Huge = 1e300, Tiny = 1e-300;

    private readonly SheetWording _wording = new(blank, words);

    /// <summary>None for free text.</summary>
    public IEnumerable<Validation> For(Heading heading, CellRange cells) =>
        heading.Symbol is { } symbol ? [Number(symbol, heading, cells)]
        : blank.OptionOf(heading) is var option && option.Words.Any() ? [List(option, heading, cells)]
        : [];

    private WordValidation List(Option option, Heading heading, CellRange cells) =>
        new(cells, [.. option.Words.Select(word => _wording.Word(option, word))])
        {
            Title = _wording.Name(heading).ToString(),
            Prompt = words["template.choose"].ToString(),
            Complaint = words["template.not-listed"].ToString(),
        };

    private NumberValidation Number(Symbol symbol, Heading heading, CellRange cells)
    {
        Unit unit = heading.Unit!;
        Input? input = blank.Experiment.InputOf(symbol);
        Interval[] bounds =
        [
            new(symbol.Domain == Domain.Signed ? -Huge : symbol.Admits(0) || input is { ZeroIsShutOff: true } ? 0 : Tiny, Huge),
            .. rehearsal.Groups[0].Model.Requirements.Where(each => each.Quantity == symbol).Select(each => each.Range),
            .. blank.Rig.Ranges.Where(each => each.Key == symbol).Select(each => each.Value),
        ];
        double least = bounds.Max(each => each.Low), most = bounds.Min(each => each.High);
        bool aboveZero = least is > 0 and <= Tiny;
        Interval range = new(least <= -Huge ? double.NegativeInfinity : InUnit(aboveZero ? 0 : least), most >= Huge ? double.PositiveInfinity : InUnit(most));
        RichText expected =
            double.IsFinite(range.High) ? words["template.between", range.Low, range.High]
            : !double.IsFinite(range.Low) ? words["template.any-number"]
            : aboveZero ? words["template.above", range.Low]
            : words["template.at-least", range.Low];
        RichText name = _wording.Name(heading), unitText = _wording.Unit(heading);
        RichText[] prompt =
        [
            (unitText.ToString() == "" ? name : words["template.heading", name, unitText]) + ".",
            expected,
            .. input?.Default is { } standard ? [words["template.if-blank", new Amount(standard, unit)]] : Array.Empty<RichText>(),
            .. input?.Rival is { } rival && blank.Constants.Any(line => line.Heading.Symbol == rival) ? [words["template.or", rival]] : Array.Empty<RichText>(),
        ];
        return new NumberValidation(cells, range)
        {
            ExcludesLow = aboveZero,
            Title = words.Glyph(symbol).ToString(),
            Prompt = RichText.Join(" ", prompt).ToString(),
            Complaint = words["template.unexpected", expected].ToString(),
        };

        double InUnit(double value) => Math.Round(unit.FromSi(value), 6);
    }
}

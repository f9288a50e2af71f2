using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Units;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Templates;

/// <summary>What a workbook's cells expect. No rule is strict: a cell may also hold a limit, a unit or a part of the user's own.</summary>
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
        Interval possible = Possible(symbol), range = new(InUnit(possible.Low), InUnit(possible.High));
        bool aboveZero = possible.Low is > 0 and <= Tiny;
        RichText expected =
            double.IsFinite(range.High) ? words["template.between", range.Low, range.High]
            : !double.IsFinite(range.Low) ? words["template.any-number"]
            : aboveZero ? words["template.above", range.Low]
            : words["template.at-least", range.Low];
        RichText name = _wording.WithUnit(_wording.Name(heading), heading) + ".";
        return new NumberValidation(cells, range)
        {
            ExcludesLow = aboveZero,
            Title = words.Glyph(symbol).ToString(),
            Prompt = RichText.Join(" ", [name, expected, .. Hints(blank.Experiment.InputOf(symbol), heading.Unit!)]).ToString(),
            Complaint = words["template.unexpected", expected].ToString(),
        };

        double InUnit(double end) => Math.Abs(end) >= Huge ? end * double.PositiveInfinity : Math.Round(heading.Unit!.FromSi(end), 6);
    }

    /// <summary>What the quantity can be at all, what the experiment requires of it, and what the bench can reach.</summary>
    private Interval Possible(Symbol symbol)
    {
        bool mayBeZero = symbol.Admits(0) || blank.Experiment.InputOf(symbol) is { ZeroIsShutOff: true };
        Interval[] bounds =
        [
            new(symbol.Domain == Domain.Signed ? -Huge : mayBeZero ? 0 : Tiny, Huge),
            .. rehearsal.Groups[0].Model.Requirements.Where(each => each.Quantity == symbol).Select(each => each.Range),
            .. blank.Rig.Ranges.Where(each => each.Key == symbol).Select(each => each.Value),
        ];
        return new Interval(bounds.Max(each => each.Low), bounds.Min(each => each.High));
    }

    private IEnumerable<RichText> Hints(Input? input, Unit unit)
    {
        if (input?.Default is { } standard)
        {
            yield return words["template.if-blank", new Amount(standard, unit)];
        }

        if (input?.Rival is { } rival && blank.Constants.Any(line => line.Heading.Symbol == rival))
        {
            yield return words["template.or", rival];
        }
    }
}

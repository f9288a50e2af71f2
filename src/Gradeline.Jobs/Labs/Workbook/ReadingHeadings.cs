using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>Words each heading as fully as the sheet reader still understands it, so that the workbook can be run again.</summary>
internal sealed class ReadingHeadings(Experiment experiment, Phrasebook words)
{
    private readonly HeadingParser _parser = new(experiment.Vocabulary);

    /// <param name="given">What it heads.</param>
    /// <param name="runs">Those that have it.</param>
    /// <param name="repeat">The number of a repeat, or 0.</param>
    public RichText Of(Given given, IEnumerable<Run> runs, int repeat = 0)
    {
        Symbol symbol = given.Symbol;
        RichText name = words.Name(symbol).Capitalised(), unit = Cells.Suffix(given.Unit, words);
        RichText number = repeat == 0 ? RichText.Empty : new RichText(new Span($"{repeat}", SpanStyle.Subscript));
        RichText glyph = words.Glyph(symbol) + number, code = symbol.Name + number;
        RichText[] forms =
            [name + " " + glyph + unit, name + " " + code + unit, code + unit + " (" + words.Name(symbol) + ")", code + unit];
        RichText? understood = Array.Find(forms, form =>
            Parse(form) is { Scale: 1 } heading && heading.Symbol == symbol && Cells.Agree(heading.Unit!.Factor, given.Unit.Factor));
        return (understood ?? forms[0]) + Limit(given, runs);
    }

    /// <summary>For an option, or the column of labels or of notes.</summary>
    public RichText Of(string word, RichText name) => Parse(name).Word == word ? name : word;

    /// <summary>A cell's text is its runs end to end, with nothing to mark a subscript.</summary>
    private Heading Parse(RichText text) => _parser.Parse(string.Concat(text.Spans.Select(span => span.Text)));

    /// <summary>The limit that all its readings share, as an amount or a percentage. An assumed one will be assumed again.</summary>
    private string Limit(Given given, IEnumerable<Run> runs)
    {
        (double Value, Source? Limit)[] readings =
        [
            .. runs.Select(run =>
                (run[given.Symbol], run.Estimates[given.Symbol].Budget.Select(line => line.Source)
                    .FirstOrDefault(source => source.IsLimit))),
        ];
        if (readings.Any(reading => reading.Limit is { Basis: Basis.AssumedLimit })
            || experiment.InputOf(given.Symbol) is { IsExact: true })
        {
            return "";
        }

        double[] sizes = [.. readings.Select(reading => (reading.Limit?.Limit ?? 0) / given.Unit.Factor)];
        double[] percentages = [.. readings.Zip(sizes, (reading, size) => 100 * size / Math.Abs(given.Unit.FromSi(reading.Value)))];
        return Shared(sizes) is { } amount ? $" ±{amount}" : Shared(percentages) is { } percentage ? $" ±{percentage} %" : "";
    }

    private string? Shared(double[] values) => Array.TrueForAll(values, value => Cells.Agree(value, values[0]))
        ? values[0].ToString("0.############", CultureInfo.InvariantCulture).Replace('.', words.Numbers.DecimalMark)
        : null;
}

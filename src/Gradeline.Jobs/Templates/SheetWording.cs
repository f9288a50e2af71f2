using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Templates;

/// <summary>Words a blank sheet. Each text is tried on the reader, and gives way to a plainer one if it would be misread.</summary>
internal sealed class SheetWording(BlankSheet blank, Phrasebook words)
{
    private HeadingParser Reader => field ??= new(blank.Experiment.Vocabulary);

    public RichText Name(Heading heading) =>
        (heading.Symbol is { } symbol ? words.Name(symbol) : words["setting." + heading.Word]).Capitalised();

    public RichText WithUnit(RichText name, Heading heading) =>
        heading.Unit?.Spell(words.Language) is { Length: > 0 } unit ? words["template.heading", name, unit] : name;

    /// <summary>"Volume V [L]", "Об’єм V, л".</summary>
    public RichText Title(Heading heading) =>
        Names(heading).Select(name => WithUnit(name, heading))
            .FirstOrDefault(title => Means(title.ToString(), heading) && Means(InCell(title), heading))
        ?? WithUnit(heading.Name + RepeatOf(heading), heading);

    /// <summary>A repeat's letter has its number.</summary>
    public RichText Letter(Heading heading) =>
        heading.IsRepeat
            ? words.Glyph(heading.Symbol!) + new RichText(new Span(RepeatOf(heading), SpanStyle.Subscript))
            : words.Glyph(heading.Symbol!);

    /// <summary>The ways to name it, the best first.</summary>
    public RichText[] Names(Heading heading) =>
        heading.Symbol is null ? [Name(heading)]
        : IsOneOfLine(heading) ? [Letter(heading)]
        : [Name(heading) + " " + Letter(heading), Letter(heading), Name(heading)];

    /// <summary>One of an option's words. A list is offered either all in the language, or all as a command takes it.</summary>
    public string Word(Option option, string typed)
    {
        return option.Parse(typed, null) is not string word || !option.Words.Contains(word) ? typed
            : option.Words.All(each => option.Means(Said(each), each)) ? Said(word)
            : word;

        string Said(string each) => words.Say(option.NameOf(each)).ToString();
    }

    /// <summary>A cell, with all the figures that it has.</summary>
    public RichText Shown(Heading heading, Entry entry) => entry.Reading is { } reading
        ? words.Numbers.Write(
            words.Numbers.ToPlace(heading.Unit!.FromSi(reading.Value), -SheetCells.DecimalsOf(reading.LastDigit / heading.Unit.Factor)))
        : Word(blank.OptionOf(heading), entry.Text);

    private static string RepeatOf(Heading heading) =>
        heading.IsRepeat ? string.Concat(heading.Text.SkipWhile(letter => !char.IsAsciiDigit(letter)).TakeWhile(char.IsAsciiDigit)) : "";

    /// <summary>A workbook keeps a subscript's style apart from its text, so the reader meets it with no underscore.</summary>
    private static string InCell(RichText text) => string.Concat(text.Spans.Select(span => span.Text));

    private bool Means(string text, Heading heading) =>
        Reader.Parse(text) is { Scale: 1 } read && read.IsRepeat == heading.IsRepeat
        && (read.Symbol, read.Word, read.Unit?.Factor) == (heading.Symbol, heading.Word, heading.Unit?.Factor);

    /// <summary>In a row of h1, h2, h3 the letters say all, and the same name over each would only crowd them.</summary>
    private bool IsOneOfLine(Heading heading) =>
        Limit.StemOf(heading.Symbol!) is var line && line != heading.Name
        && blank.Columns.Any(column => column.Heading == heading)
        && blank.Columns.Any(column => column.Heading.Symbol?.Family?.Name == line);
}

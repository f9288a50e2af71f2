using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Templates;

/// <summary>Words a blank sheet in one language. Each text is tried on the reader, and gives way to a plainer one if it is misread.</summary>
internal sealed class SheetWording(BlankSheet blank, Phrasebook words)
{
    private readonly HeadingParser _reader = new(blank.Experiment.Vocabulary);

    public RichText Counter => blank.Experiment.RowsAreStations ? words["template.number"] : words["template.run"];

    public RichText Name(Heading heading) => (heading.Symbol is { } symbol ? words.Name(symbol) : words["setting." + heading.Word]).Capitalised();

    /// <summary>"Volume V [L]", "Об’єм V, л".</summary>
    public RichText Title(Heading heading)
    {
        if (heading.Symbol is not { } symbol)
        {
            return _reader.Parse(Name(heading).ToString()).Word == heading.Word ? Name(heading) : heading.Word!;
        }

        string unit = Unit(heading);
        RichText letter = words.Glyph(symbol);
        RichText[] names = IsOneOfLine(heading) ? [letter] : [Name(heading) + " " + letter, letter, Name(heading)];
        return names.Select(WithUnit).FirstOrDefault(title => IsRead(title.ToString()) && IsRead(InCell(title))) ?? WithUnit(symbol.Name);

        RichText WithUnit(RichText name) => unit == "" ? name : words["template.heading", name, unit];

        bool IsRead(string text) =>
            _reader.Parse(text) is { Scale: 1, IsRepeat: false, Unit: { } read } found && found.Symbol == symbol && read.Factor == heading.Unit!.Factor;
    }

    public string Unit(Heading heading) => heading.Unit?.Spell(words.Language) ?? "";

    /// <summary>One of an option's words, by any of its spellings.</summary>
    public string Word(Option option, string typed)
    {
        if (option.Parse(typed, null) is not string word || !option.Words.Contains(word))
        {
            return typed;
        }

        // A list is offered either all in words or all in the names that a command takes.
        return option.Words.All(each => Means(option, Said(each), each)) ? Said(word) : word;

        string Said(string each) => words.Say(option.NameOf(each)).ToString();
    }

    /// <summary>In a row of h1, h2, h3 the letters say all, and the same name over each would only crowd them.</summary>
    private bool IsOneOfLine(Heading heading) =>
        blank.Columns.Any(column => column.Heading == heading && heading.Symbol is { } symbol && (symbol.Family is not null
            || blank.Columns.Any(other => other.Heading.Symbol?.Family?.Name == Limit.StemOf(symbol))));

    /// <summary>A workbook keeps a subscript's style apart from its text, so the reader meets it with no underscore.</summary>
    private static string InCell(RichText text) => string.Concat(text.Spans.Select(span => span.Text));

    private static bool Means(Option option, string text, string word)
    {
        try
        {
            return word.Equals(option.Parse(text, null));
        }
        catch (InputException)
        {
            return false;
        }
    }
}

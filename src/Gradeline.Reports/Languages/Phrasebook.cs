using System.Collections;
using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Reports.Maths;

namespace Gradeline.Reports.Languages;

/// <summary>Puts messages, symbols and amounts into one language.</summary>
/// <param name="language">The language.</param>
/// <param name="subject">The experiment or relation whose own names and letters replace the common ones.</param>
internal sealed class Phrasebook(Language language, string? subject = null)
{
    /// <summary>Longer text from a user's file is cut, so that one cell cannot flood a message.</summary>
    private const int LongestQuote = 160;

    private readonly Catalogue _catalogue = new(language);

    public Language Language => language;

    public string? Subject => subject;

    /// <summary>Whether a mend names the web page's controls, in place of the command line's options.</summary>
    public bool IsOnPage { get; init; }

    public NumberWriter Numbers { get; } = new(language);

    public RichText this[string key, params object[] arguments] => Say(new Message(key, arguments));

    /// <summary>The same language, with another experiment's own names and letters.</summary>
    public Phrasebook About(string other) => other == subject ? this : new Phrasebook(language, other) { IsOnPage = IsOnPage };

    public RichText Say(Message message)
    {
        string? forPage = IsOnPage ? _catalogue.Texts.GetValueOrDefault("page/" + message.Key) : null;
        RichText text = Fill(forPage ?? _catalogue.Find(message.Key, subject), message.Arguments);
        text = message.Sequel is { } sequel ? text + " " + Say(sequel) : text;
        return message.Place is { } place && Say(place) is { Spans.Count: > 0 } where ? where + ": " + text : text;
    }

    /// <summary>For a program to show: one line, with ordinary spaces.</summary>
    public string Plain(Message message) => Say(message).Ticked().ToString().Replace(NumberWriter.NoBreakSpace, ' ');

    public RichText Say(Place place) => RichText.Join(", ", new[]
    {
        place.File is { } file ? (RichText)file : null,
        place.Sheet is { } sheet ? this["place.sheet", sheet] : null,
        SayRow(place),
        place is { ColumnLetters: { } letters, InDocument: not { Table: null } } ? this["place.column", letters] : null,
    }.OfType<RichText>());

    private RichText? SayRow(Place place)
    {
        if (place.Row is not { } row)
        {
            return null;
        }

        return place.InDocument switch
        {
            { Line: { } line } => this["place.line", Digits(line)],
            { Table: { } table, Number: var number } => this["place.table-row", Digits(table), Digits(number)],
            { Number: var number } => this["place.paragraph", Digits(number)],
            null => this[place.IsLine ? "place.line" : "place.row", Digits(row)],
        };

        static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);
    }

    public RichText Name(Symbol symbol) =>
        symbol.Family is { } family ? this[$"name.{family.Name}#", symbol.Number] : this["name." + symbol.Name];

    public RichText Glyph(Symbol symbol) => Glyph(symbol.Family?.Name ?? symbol.Name, symbol.Number);

    /// <summary>"pipe diameter d". A comma keeps the letter from a number that ends the name.</summary>
    public RichText NameAndGlyph(Symbol symbol) => Name(symbol) + (symbol.Family is null ? " " : ", ") + Glyph(symbol);

    public string Spell(Unit unit) => unit.Spell(language).Replace(' ', NumberWriter.NoBreakSpace);

    /// <summary>The unit as it follows a number. The degree of an angle takes no space.</summary>
    public string Suffix(Unit unit) => Spell(unit) is var spelled && spelled is "" or "°" ? spelled : NumberWriter.NoBreakSpace + spelled;

    /// <summary>To its margin where it has one, else to so many significant digits.</summary>
    public RichText Say(Amount amount, int digits = 4)
    {
        string unit = Spell(amount.Unit);
        double value = amount.Unit.FromSi(amount.Value);
        RichText number = amount.Margin > 0
            ? Numbers.WithMargin(value, amount.Margin / amount.Unit.Factor, bracketed: unit != "")
            : Numbers.Write(Numbers.Significant(value, digits));
        return unit == "" ? number : number + Suffix(amount.Unit);
    }

    /// <summary>One letter is a variable, in italics. Re is an abbreviation, and upright, as is the Δ of a difference.</summary>
    private RichText Glyph(string name, int number = 0)
    {
        string glyph = _catalogue.Find("symbol." + name, subject);
        string[] parts =
            (number == 0 ? glyph : FormattableString.Invariant($"{glyph}{(glyph.Contains('_') ? ',' : '_')}{number}")).Split('_');
        Span[] letters = parts[0] switch
        {
            [_] => [new(parts[0], SpanStyle.Variable)],
            ['Δ', var letter] => [new("Δ"), new(letter.ToString(), SpanStyle.Variable)],
            _ => [new(parts[0])],
        };
        return new([.. letters, .. parts.Skip(1).Select(subscript => new Span(subscript, SpanStyle.Subscript))]);
    }

    private RichText Fill(string template, object[] arguments)
    {
        List<Span> spans = [];
        while (template.AsSpan().IndexOfAny("{`$") is >= 0 and int open)
        {
            int close = template.IndexOf(template[open] == '{' ? '}' : template[open], open + 1);
            string inside = template[(open + 1)..close];
            spans.AddRange(open == 0 ? [] : [new Span(template[..open])]);
            spans.AddRange((template[open] switch
            {
                '`' => RichText.Code(Fill(inside, arguments).ToString()),
                '$' => Glyph(inside),
                _ => Format(arguments[inside[0] - '0'], inside.Length > 1 ? inside[2..] : ""),
            }).Spans);
            template = template[(close + 1)..];
        }

        spans.AddRange(template == "" ? [] : [new Span(template)]);
        return new RichText(spans);
    }

    private RichText Format(object argument, string format) =>
        argument switch
        {
            _ when format.Contains('|', StringComparison.Ordinal) => Plural(argument, format.Split('|')),
            string text when format == "code" => RichText.Code(Quoted(text)),
            string text => Quoted(text),
            RichText text => text,
            Message message => Say(message),
            Place place => Say(place),
            Labels labels => Quoted(labels.ToString()),
            Unit unit => Spell(unit),
            Symbol symbol => format switch
            {
                "name" => Name(symbol),
                "Name" => Name(symbol).Capitalised(),
                "code" => RichText.Code(symbol.Name),
                _ => Glyph(symbol),
            },
            Expr expression => PlainMath.Rich(new Typesetter(this).Set(expression)),
            Amount amount => format == "" ? Say(amount) : Say(amount, format[0] - '0'),
            int count => Numbers.Write(Numbers.ToPlace(count, 0)),
            double share when format == "%" => Percentage(share) + $"{NumberWriter.NoBreakSpace}%",
            double number when format != "" => Numbers.Write(Numbers.Significant(number, format[0] - '0', keepZeros: true)),
            double number => Numbers.Write(Numbers.Significant(number, Math.Abs(number) < 1000 ? 3 : 4)),
            Interval range => Range(range, format),
            IEnumerable items => List([.. items.Cast<object>()], format),
            _ => throw new ArgumentException($"A message cannot hold a {argument.GetType().Name}.", nameof(argument)),
        };

    /// <summary>Where the comma is the decimal mark, semicolons keep the numbers of a list apart.</summary>
    private RichText List(object[] items, string format)
    {
        bool hasCommas = Numbers.DecimalMark == ',' && Array.Exists(items, item => item is double or Message { Arguments: [_, Amount] });
        return RichText.Join(hasCommas ? "; " : ", ", items.Select(item => Format(item, format)));
    }

    private RichText Percentage(double share) =>
        Numbers.Write(Math.Abs(share) < 0.0095 ? Numbers.Significant(100 * share, 1) : Numbers.ToPlace(100 * share, 0));

    private RichText Range(Interval range, string format)
    {
        RichText low = format == "%" ? Percentage(range.Low) : Format(range.Low, format), high = Format(range.High, format);
        return Format(range.Low, format).ToString() == high.ToString() ? high : low + "–" + high;
    }

    /// <summary>Two forms are one and several. Three are the East Slavic forms after 1, after 2 to 4, and after 5.</summary>
    private static string Plural(object counted, string[] forms)
    {
        int count = counted switch { Labels labels => labels.Count, ICollection items => items.Count, _ => (int)counted };
        return forms.Length == 2 ? forms[count == 1 ? 0 : 1]
            : count % 100 is >= 11 and <= 14 ? forms[2]
            : forms[(count % 10) switch { 1 => 0, >= 2 and <= 4 => 1, _ => 2 }];
    }

    private static string Quoted(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "…" : text;
}

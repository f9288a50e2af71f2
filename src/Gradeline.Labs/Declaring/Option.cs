using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Declaring;

/// <summary>A <c>name=value</c> that shapes the formulas instead of entering them.</summary>
internal abstract class Option(string name)
{
    public string Name => name;

    /// <summary>The words that it takes; none for a number.</summary>
    public virtual IEnumerable<string> Words => [];

    public virtual string? DefaultWord => null;

    /// <summary>Results without any of which it has no effect. None if it always has one.</summary>
    public IReadOnlyList<Symbol> Shapes { get; init; } = [];

    /// <summary>Whether a column may give each run its own.</summary>
    public virtual bool IsPerRun => false;

    /// <summary>One of its words as a report says it.</summary>
    public virtual Message NameOf(string word) => new($"{Name}.{word}");

    /// <summary>The value in its canonical form: one of <see cref="Words"/>, or a number.</summary>
    public abstract object Parse(string text, Place? place);

    /// <summary>Whether the text is a value that it takes.</summary>
    public abstract bool Takes(string text);

    /// <summary>Its one word that a longer text holds: "water" for "tap water at 20 °C". Null for none, or several.</summary>
    public virtual string? WordIn(string text)
    {
        string[] typed = [.. Aliases.Words(text).Select(Spelling.Folded)];
        int LengthIn(string alias) =>
            Aliases.Words(alias) is [_, ..] words && words.All(word => typed.Contains(Spelling.Folded(word))) ? words.Length : 0;
        var matches = Words.Select(word => new { word, Length = Aliases.Of($"{Name}.{word}").Append(word).Max(LengthIn) })
            .Where(match => match.Length > 0).ToList();
        return matches.FindAll(match => match.Length == matches.Max(each => each.Length)) is [var only] ? only.word : null;
    }

    /// <summary>Whether the text would be read as this word.</summary>
    public bool Means(string text, string word)
    {
        try
        {
            return word.Equals(Parse(text, null));
        }
        catch (InputException)
        {
            return false;
        }
    }
}

/// <summary>One of a list, by its id or by any alias.</summary>
internal sealed class Choice<T>(string name, IReadOnlyList<T> values, Func<T, string> id, T? standard = null) : Option(name)
    where T : class
{
    public override IEnumerable<string> Words => values.Select(id);

    public override string? DefaultWord => standard is null ? null : id(standard);

    /// <summary>For values whose names follow a pattern, and so have no catalogue entry each.</summary>
    public Func<T, Message?>? Naming { get; init; }

    public T this[string word] => values.First(value => id(value) == word);

    /// <exception cref="InputException">The text is none of its words or their aliases.</exception>
    public T Read(string text) => this[(string)Parse(text, null)];

    public override Message NameOf(string word) => Naming?.Invoke(this[word]) ?? base.NameOf(word);

    public override bool Takes(string text) => Find(text) is not null;

    public override object Parse(string text, Place? place)
    {
        if (Find(text) is { } found)
        {
            return found;
        }

        Message unknown = Spelling.Nearest(text, Words) is { } nearest
            ? new("option.unknown-word-near", Name, text, Words.ToList(), nearest)
            : new("option.unknown-word", Name, text, Words.ToList());
        throw new InputException(unknown.At(place));
    }

    private string? Find(string text)
    {
        string key = Aliases.Key(text);
        return Words.FirstOrDefault(word => Aliases.Of($"{Name}.{word}").Append(word).Any(alias => Aliases.Key(alias) == key));
    }
}

/// <summary>A plain number within bounds.</summary>
internal sealed class NumberOption(string name, Interval bounds) : Option(name)
{
    public override bool Takes(string text) => ValueOf(text) is not null;

    public override object Parse(string text, Place? place) =>
        ValueOf(text) ?? throw new InputException(new Message("option.out-of-bounds", Name, text, bounds.Low, bounds.High).At(place));

    private double? ValueOf(string text) =>
        TypedValue.Parse(text, NumberStyle.Unknown) is { Unit: "", Limit: null, IsAmbiguous: false, Number.Value: var value }
        && bounds.Contains(value)
            ? value
            : null;
}

/// <summary>Any text, such as the student's name.</summary>
internal sealed class TextOption(string name) : Option(name)
{
    public override Message NameOf(string word) => new("report.quote", word);

    public override bool Takes(string text) => true;

    public override object Parse(string text, Place? place) => text;
}

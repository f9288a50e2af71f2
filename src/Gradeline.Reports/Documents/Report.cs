using Gradeline.Core.Text;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Reports.Documents;

/// <summary>A report as data. Every writer works from this alone, and knows nothing of what it is about.</summary>
/// <param name="Words">Its language.</param>
/// <param name="Title">Its title.</param>
internal sealed record Report(Phrasebook Words, RichText Title)
{
    /// <summary>Lines under the title, such as the file that it was made from.</summary>
    public IReadOnlyList<RichText> Subtitles { get; init; } = [];

    /// <summary>The title block: institution, student, group and date. A value that nobody gave is empty.</summary>
    public IReadOnlyList<Particular> Particulars { get; init; } = [];

    /// <summary>Whether it is to be filled in by hand, and so keeps the empty lines of its title block.</summary>
    public bool IsForm { get; init; }

    /// <summary>The few figures to see first.</summary>
    public IReadOnlyList<Headline> Headlines { get; init; } = [];

    /// <summary>The headlines that no format may leave out, each as a line.</summary>
    public IEnumerable<RichText> Caveats => Headlines.Where(headline => headline.IsCaveat).Select(headline => headline.Line);

    /// <summary>Built on demand, since JSON needs none of them.</summary>
    public Lazy<IReadOnlyList<Section>> Sections { get; init; } = new([]);

    /// <summary>What the user should act on. These go to standard error too.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>The results for programs: SI, unrounded, and in no language.</summary>
    public DataObject Data { get; init; } = [];

    /// <summary>The report as a workbook. Without one, XLSX holds the tables of the sections.</summary>
    public Lazy<Spreadsheet>? Spreadsheet { get; init; }

    /// <summary>The rows of its CSV. Without them, that too holds the tables of the sections.</summary>
    public Lazy<IEnumerable<IReadOnlyList<TabCell>>>? Records { get; init; }

    /// <summary>By a file's extension: what writes the report's input again in that format.</summary>
    public IReadOnlyDictionary<string, Action<TextWriter>> Conversions { get; init; } = new Dictionary<string, Action<TextWriter>>();

    public RichText? Footer { get; init; }
}

internal sealed record Particular(RichText Label, string Value)
{
    public bool IsGiven => !string.IsNullOrWhiteSpace(Value);
}

internal sealed record Headline(RichText Label, RichText Value, Tone Tone = Tone.Plain)
{
    /// <summary>Whether it limits what the results are worth, and so is shown even by the formats that leave headlines out.</summary>
    public bool IsCaveat { get; init; }

    public RichText Line => Label + ": " + Value;
}

/// <summary>A warning or a note, with the points that go under it.</summary>
internal sealed record Notice(Message Message, IReadOnlyList<Message> Details, bool IsWarning)
{
    public RichText Label(Phrasebook words) => IsWarning ? words["label.warning"] : words["label.note"];

    /// <summary>A document is about one file, so its places leave the file out.</summary>
    public RichText Text(Phrasebook words) =>
        words.Say(Message.At(Message.Place is { } place ? place with { File = null } : null)).Capitalised();
}

internal sealed record Section(RichText Title, IReadOnlyList<Block> Blocks);

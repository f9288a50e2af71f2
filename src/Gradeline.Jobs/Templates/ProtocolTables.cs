using Gradeline.Core.Formulas;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Templates;

/// <summary>A protocol's tables, to be filled in by hand.</summary>
internal sealed class ProtocolTables(BlankSheet blank, Rehearsal rehearsal, Phrasebook words)
{
    /// <summary>More columns than this leave no room on A4 to write a number in each.</summary>
    private const int MostColumns = 9;

    private const int Digits = 6;
    private const string AssumedMark = "*";

    private readonly SheetWording _wording = new(blank, words);

    /// <summary>The sheet's constants and those that the formulas take from a handbook, then the spans of a line of piezometers.</summary>
    public IEnumerable<Table> Constants()
    {
        IEnumerable<Given> builtIn = rehearsal.Givens.Where(given =>
            given.Origin == Origin.Handbook || (given.Origin == Origin.Default && given.For(0)[0].Reading!.Value != 0));
        (Heading Heading, Entry? Entry)[] lines =
        [
            .. blank.Constants.Select(line => (line.Heading, line.AllEntries.FirstOrDefault())),
            .. builtIn.Select(given => (BlankSheet.HeadingOf(given.Symbol), given.For(0)[0])),
        ];
        TableColumn[] columns =
            [new(words["heading.quantity"]), new(words["protocol.letter"]), new(words["protocol.value"]), new(words["protocol.unit"])];
        if (lines.Length > 0)
        {
            yield return new Table(words["protocol.constants"], columns, [.. lines.Select(line => Line(line.Heading, line.Entry))])
            {
                IsForm = lines.Any(line => line.Entry is null),
                Note = lines.Any(line => line.Entry is { IsAssumed: true }) ? words["protocol.assumed", AssumedMark] : null,
            };
        }

        if (blank.RigHeadings.Count > 0 && !blank.HasRigRows)
        {
            string[] spans = [.. blank.Rig.Rows.Select((_, i) => FormattableString.Invariant($"{i + 1}–{i + 2}"))];
            yield return Form(words["protocol.parts"], blank.RigHeadings, spans, blank.OfRig) with { IsForm = false };
        }
    }

    public Table Readings() =>
        Form(
            words["protocol.readings"],
            [.. blank.Columns.Select(column => column.Heading)],
            [.. rehearsal.Rows.Select(row => row.Label)],
            (row, heading) => blank.Columns.First(column => column.Heading == heading).For(row));

    /// <summary>The results once each, in as few tables as fit the page.</summary>
    public IEnumerable<Table> Results()
    {
        Heading[] results =
        [
            .. rehearsal.Results.Except(blank.Columns.Select(column => column.Heading.Symbol).OfType<Symbol>())
                .Select(BlankSheet.HeadingOf),
            .. rehearsal.Groups[0].Model.Words.Where(word => word.Value.Outcomes.Count() > 1)
                .Select(word => new Heading("word." + word.Key)),
        ];
        double tables = Math.Ceiling((double)results.Length / MostColumns);
        string[] labels = [.. rehearsal.Runs.Select(run => run.Label)];
        return results.Chunk((int)Math.Ceiling(results.Length / tables)).Select((some, i) =>
            Form(i == 0 ? words["protocol.results"] : words["protocol.results-continued"], some, labels, (_, _) => []));
    }

    private Table Form(RichText caption, IReadOnlyList<Heading> headings, string[] labels, Func<int, Heading, Entry[]> known)
    {
        Entry?[][] entries = [.. labels.Select((_, row) => headings.Select(heading => known(row, heading).FirstOrDefault()).ToArray())];
        Symbol[] symbols = [.. headings.Select(heading => heading.Symbol).OfType<Symbol>().Distinct()];
        RichText legend = Legend.Of(symbols, words) + ".";
        bool assumes = entries.SelectMany(row => row).Any(entry => entry is { IsAssumed: true });
        IEnumerable<TableCell[]> rows = labels.Zip(entries, TableCell[] (label, row) => [label, .. headings.Zip(row, Cell)]);
        return new Table(caption, [new(words["template.number"]), .. headings.Select(Column)], [.. rows])
        {
            IsForm = true,
            Note = symbols.Length == 0 ? null : assumes ? legend + " " + words["protocol.assumed", AssumedMark] : legend,
        };
    }

    /// <summary>A result that is a word has its catalogue key for a heading.</summary>
    private TableColumn Column(Heading heading) =>
        heading.Symbol is not null
            ? new(_wording.Letter(heading), Align.Right, words.Spell(heading.Unit!))
            : new(heading.Word is null ? words[heading.Text] : _wording.Name(heading));

    private TableCell[] Line(Heading heading, Entry? entry) =>
        heading.Symbol is not null
            ? [_wording.Name(heading), _wording.Letter(heading), Cell(heading, entry), words.Spell(heading.Unit!)]
            : [_wording.Name(heading), TableCell.Empty, Cell(heading, entry), TableCell.Empty];

    private TableCell Cell(Heading heading, Entry? entry)
    {
        RichText value = entry switch
        {
            null => RichText.Empty,
            { Reading: { Limit: > 0 and var limit } reading } =>
                Number(heading.Unit!.FromSi(reading.Value)) + " ± " + Number(limit / heading.Unit.Factor),
            { Reading: { } reading } => Number(heading.Unit!.FromSi(reading.Value)),
            _ => Word(blank.OptionOf(heading), entry.Text),
        };
        return entry is { IsAssumed: true } ? value + AssumedMark : value;
    }

    private RichText Word(Option option, string typed) => option.Parse(typed, null) is string word ? words.Say(option.NameOf(word)) : typed;

    private RichText Number(double value) => words.Numbers.Write(words.Numbers.Significant(value, Digits));
}

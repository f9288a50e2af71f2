using Gradeline.Core.Formulas;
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

    private readonly SheetWording _wording = new(blank, words);

    /// <summary>The sheet's constants, the spans of a line of piezometers, and what the formulas take from a handbook.</summary>
    public IEnumerable<Table> Constants()
    {
        IEnumerable<Given> supplied = rehearsal.Givens.Where(given =>
            given.Origin is Origin.Handbook or Origin.Default && !blank.Constants.Any(line => line.Heading.Symbol == given.Symbol && line.IsFilled));
        List<IReadOnlyList<TableCell>> rows =
        [
            .. blank.Constants.Where(line => !supplied.Any(given => given.Symbol == line.Heading.Symbol))
                .Select(line => Line(line.Heading, line.AllEntries.FirstOrDefault())),
            .. supplied.Where(given => given.Origin == Origin.Handbook || given.For(0)[0].Reading!.Value != 0)
                .Select(given => Line(new Heading("") { Candidates = [given.Symbol], Unit = given.Unit }, given.For(0)[0])),
        ];
        TableColumn[] columns = [new(words["heading.quantity"]), new(words["protocol.letter"]), new(words["protocol.value"]), new(words["protocol.unit"])];
        return
        [
            .. rows.Count > 0 ? [new Table(words["protocol.constants"], columns, rows) { IsForm = blank.Constants.Any(line => !line.IsFilled) }] : Array.Empty<Table>(),
            .. blank.Rig.Rows.Count > 0 && !blank.HasRigRows ? [Spans()] : Array.Empty<Table>(),
        ];
    }

    public Table Readings() => Form(
        words["protocol.readings"],
        [.. blank.Columns.Select(column => column.Heading)],
        Enumerable.Range(0, blank.RowCount).Select(TableCell[] (row) =>
            [words["report.quote", row + 1], .. blank.Columns.Select(column => Cell(column.Heading, column.For(row).FirstOrDefault()))]));

    /// <summary>All that the report's tables will show and the formulas give, once each, in as few tables as fit the page.</summary>
    public IEnumerable<Table> Results()
    {
        Symbol[] computed = [.. rehearsal.Steps.Select(step => step.Target)];
        Heading[] results =
        [
            .. blank.Experiment.Tables.SelectMany(table => table.Quantities).Intersect(computed)
                .Where(symbol => !blank.Columns.Any(column => column.Heading.Symbol == symbol))
                .Select(symbol => new Heading("") { Candidates = [symbol], Unit = BlankSheet.UnitOf(symbol) }),
            .. rehearsal.Groups[0].Model.Words.Where(word => word.Value.Outcomes.Count() > 1).Select(word => new Heading("word." + word.Key)),
        ];
        int tables = (int)Math.Ceiling((double)results.Length / MostColumns);
        return results.Chunk((int)Math.Ceiling((double)results.Length / tables)).Select((some, i) => Form(
            i == 0 ? words["protocol.results"] : words["protocol.results-continued"],
            some,
            rehearsal.Runs.Select(TableCell[] (run) => [run.Label, .. some.Select(_ => TableCell.Empty)])));
    }

    private Table Spans()
    {
        Heading[] headings = [.. blank.Rig.Rows.SelectMany(row => row).Select(field => field.Heading).DistinctBy(heading => heading.Name)];
        IEnumerable<TableCell[]> rows = blank.Rig.Rows.Select(TableCell[] (row, i) =>
            [words["report.quote", i + 1], .. headings.Select(heading => Cell(heading, row.FirstOrDefault(field => field.Heading.Name == heading.Name)?.For(0)[0]))]);
        return Form(words["protocol.parts"], headings, rows) with { IsForm = false };
    }

    private Table Form(RichText caption, Heading[] headings, IEnumerable<TableCell[]> rows)
    {
        IEnumerable<RichText> legend = headings.Select(heading => heading.Symbol).OfType<Symbol>().Select(symbol => words["legend.symbol", symbol]);
        return new Table(caption, [new(words["template.number"]), .. headings.Select(Column)], [.. rows])
        {
            IsForm = true,
            Note = legend.Any() ? RichText.Join("; ", legend) + "." : null,
        };
    }

    private TableColumn Column(Heading heading) =>
        heading.Symbol is { } symbol ? new(words.Glyph(symbol), Align.Right, words.Spell(heading.Unit!))
        : new(heading.Word is null ? words[heading.Text] : _wording.Name(heading));

    private TableCell[] Line(Heading heading, Entry? entry) =>
    [
        _wording.Name(heading),
        heading.Symbol is { } symbol ? words.Glyph(symbol) : RichText.Empty,
        Cell(heading, entry),
        heading.Symbol is null ? "" : words.Spell(heading.Unit!),
    ];

    private TableCell Cell(Heading heading, Entry? entry)
    {
        RichText value = entry switch
        {
            null => RichText.Empty,
            { Reading: { Limit: > 0 and var limit } reading } => Number(heading.Unit!.FromSi(reading.Value)) + " ± " + Number(limit / heading.Unit.Factor),
            { Reading: { } reading } => Number(heading.Unit!.FromSi(reading.Value)),
            _ => blank.OptionOf(heading) is var option && option.Parse(entry.Text, null) is string word ? words.Say(option.NameOf(word)) : entry.Text,
        };
        return entry is { IsAssumed: true } ? words["protocol.assumed", value] : value;
    }

    private RichText Number(double value) => words.Numbers.Write(words.Numbers.Significant(value, Digits));
}

using Gradeline.Jobs.Results;
using Gradeline.Jobs.Templates;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Sheets;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Simulating;

/// <summary>A filled sheet, to read on a page or in a terminal.</summary>
internal sealed class ReadingsTable(BlankSheet sheet, Phrasebook words)
{
    private readonly SheetWording _wording = new(sheet, words);

    public IEnumerable<Block> Blocks() =>
    [
        .. new Listing<Field>(sheet.Constants, words)
            .Text("marking.quantity", line => _wording.Title(line.Heading))
            .Text("simulate.value", line => Cell(line, 0))
            .Table(words["simulate.constants"]),
        new Table(
            words["simulate.readings"],
            [new TableColumn(words["template.run"]), .. sheet.Columns.Select(Column)],
            [.. Enumerable.Range(0, sheet.RowCount).Select(Row)]),
    ];

    private TableColumn Column(Field column) => column.Heading is { Symbol: not null, Unit: { } unit }
        ? new(_wording.Letter(column.Heading), Align.Right, words.Spell(unit))
        : new(_wording.Name(column.Heading));

    private TableCell[] Row(int row) =>
        [new(words["headline.count", row + 1]), .. sheet.Columns.Select(column => new TableCell(Cell(column, row)))];

    private RichText Cell(Field field, int row) =>
        field.For(row) is [var entry, ..] ? _wording.Shown(field.Heading, entry) : RichText.Empty;
}

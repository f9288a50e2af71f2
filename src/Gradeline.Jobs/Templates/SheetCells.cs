using System.Globalization;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Templates;

/// <summary>Lays a blank sheet out in the clean form: a title, a line for each constant, an empty row, and the table.</summary>
internal sealed class SheetCells
{
    /// <summary>Cells are checked this far below the table, for those who make more runs.</summary>
    private const int SpareRows = 30;

    private const double NarrowestColumn = 13;

    private readonly BlankSheet _blank;
    private readonly Phrasebook _words;
    private readonly SheetWording _wording;
    private readonly CellRules _rules;
    private readonly List<IReadOnlyList<TabCell>> _rows = [];
    private readonly List<Validation> _validations = [];

    public SheetCells(BlankSheet blank, Rehearsal rehearsal, Phrasebook words, RichText title)
    {
        (_blank, _words, _wording) = (blank, words, new SheetWording(blank, words));
        _rules = new CellRules(blank, rehearsal, words);
        _rows.Add([TabCell.Of(title, CellRole.Title)]);
        foreach (Field line in blank.TitleBlock)
        {
            AddLine(line);
        }

        _rows.Add([]);
        AddRig();
        foreach (Field line in blank.Constants)
        {
            AddLine(line);
        }

        _rows.AddRange(_rows[^1].Count > 0 ? [[]] : []);
        AddTable();
    }

    public IEnumerable<IReadOnlyList<TabCell>> Records => AsText(_rows, _words);

    public Spreadsheet Workbook => new(new Tab(_words["template.tab"].ToString(), _rows) { Widths = Widths, Validations = _validations });

    /// <summary>The first column holds the constants' names. The headings of the others wrap.</summary>
    private double[] Widths =>
    [
        _rows.Where(row => row.Count > 1).Max(row => row[0].Text?.ToString().Length ?? 0) + 3,
        .. _blank.Columns.Select((column, i) =>
        {
            IEnumerable<string> unbroken = column.Heading.Word is null
                ? _wording.Title(column.Heading).ToString().Split(' ')
                : _blank.OptionOf(column.Heading).Words.Select(word => _wording.Word(_blank.OptionOf(column.Heading), word));
            return Math.Max(i == 0 ? 2 * NarrowestColumn : NarrowestColumn, unbroken.Max(text => text.Length) + 3);
        }),
        2 * NarrowestColumn,
    ];

    /// <summary>The last digit typed stands for a limit where no other is known, so it must survive.</summary>
    public static int DecimalsOf(double lastDigit) => lastDigit > 0 ? Math.Clamp((int)Math.Round(-Math.Log10(lastDigit)), 0, 15) : 0;

    public static TabCell Number(double value, int decimals) =>
        TabCell.Of(value) with { Format = decimals > 0 ? Cells.Decimals(decimals) : null };

    /// <summary>A text file has no number formats, so there a value whose last zeros count is written out.</summary>
    public static IEnumerable<IReadOnlyList<TabCell>> AsText(IEnumerable<IReadOnlyList<TabCell>> rows, Phrasebook words) =>
        rows.Select(row => row.Select(cell =>
            cell is { Number: >= 0 and var number, Format: { } format } && Text(number, format, words) is [.., '0'] text
                ? TabCell.Of(text)
                : cell).ToList());

    private void AddRig()
    {
        if (_blank.Rig.Rig is { } rig)
        {
            TabCell[] line = [TabCell.Of(_wording.Title(BlankSheet.HeadingOf(Bench.RigOption))), TabCell.Of(Path.GetFileName(rig.Name))];
            _rows.Add(rig.IsBuiltIn ? line : [.. line, TabCell.Of(_words["template.keep-beside"], CellRole.Note)]);
        }
    }

    private void AddLine(Field line)
    {
        Entry? entry = line.AllEntries.FirstOrDefault();
        TabCell[] cells = [TabCell.Of(_wording.Title(line.Heading)), Cell(line, entry)];
        _validations.AddRange(_rules.For(line.Heading, new CellRange(_rows.Count, 1)));
        _rows.Add(entry is { IsAssumed: true } ? [.. cells, TabCell.Of(_words["template.assumed"], CellRole.Note)] : cells);
    }

    private void AddTable()
    {
        RichText counter = _blank.Experiment.RowsAreStations ? _words["template.number"] : _words["template.run"];
        RichText[] headings = [counter, .. _blank.Columns.Select(Title), _words["template.note"]];
        _rows.Add([.. headings.Select(heading => TabCell.Of(heading, CellRole.Heading))]);
        _validations.AddRange(_blank.Columns.SelectMany((column, i) =>
            _rules.For(column.Heading, new CellRange(_rows.Count, i + 1, _blank.RowCount + SpareRows))));
        for (int row = 0; row < _blank.RowCount; row++)
        {
            List<object> assumed =
            [
                .. _blank.Columns.Where(column => column.For(row) is [{ IsAssumed: true }])
                    .Select(column => (object?)column.Heading.Symbol ?? _wording.Name(column.Heading)),
            ];
            _rows.Add(
            [
                TabCell.Of(row + 1, CellRole.Result),
                .. _blank.Columns.Select(column => Cell(column, column.For(row).FirstOrDefault())),
                assumed.Count > 0 ? TabCell.Of(_words["template.assumed-in-row", assumed], CellRole.Input) : TabCell.Blank(CellRole.Input),
            ]);
        }
    }

    /// <summary>A rig may give a column its limit of error.</summary>
    private RichText Title(Field column) => _wording.Title(column.Heading)
        + (column.Heading.LimitText is { } limit ? " ± " + limit.Replace('.', _words.Numbers.DecimalMark) : "");

    private TabCell Cell(Field field, Entry? entry)
    {
        if (entry?.Reading is not { } reading)
        {
            return entry is null
                ? TabCell.Blank(CellRole.Input)
                : TabCell.Of(_wording.Word(_blank.OptionOf(field.Heading), entry.Text), CellRole.Input);
        }

        double value = Math.Round(field.Heading.Unit!.FromSi(reading.Value), 12), factor = field.Heading.Unit.Factor;
        TabCell number = Number(value, DecimalsOf(reading.LastDigit / factor)) with { Role = CellRole.Input };
        if (reading.Limit is not { } limit)
        {
            return number;
        }

        string limited = $"{Text(value, number.Format ?? "0", _words)} ± {Text(limit / factor, "0.###############", _words)}";
        return TabCell.Of(limited.Replace('-', '−'), CellRole.Input);
    }

    private static string Text(double number, string format, Phrasebook words) =>
        number.ToString(format, CultureInfo.InvariantCulture).Replace('.', words.Numbers.DecimalMark);
}

using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Finds names with values among the cells that no table holds: "d [mm] | 16", "Bore | d | 16 | mm", "d = 16 mm".</summary>
/// <param name="grid">The worksheet.</param>
/// <param name="roles">Classifies the cells.</param>
/// <param name="isTaken">Whether a table holds the cell in this row and column.</param>
internal sealed class StatementFinder(Grid grid, CellRoles roles, Func<int, int, bool> isTaken)
{
    /// <summary>A name, a symbol, a formula and a unit.</summary>
    private const int MostNameCells = 4;

    /// <summary>A bound on the work for a file of noise.</summary>
    private const int MostStatements = 2000;

    private readonly List<Statement> _found = [];

    public List<Statement> Find(IEnumerable<int> rows)
    {
        foreach (int row in rows.TakeWhile(_ => _found.Count < MostStatements))
        {
            List<int> free = [.. Enumerable.Range(0, grid.Row(row).Length).Where(column => CellRoles.IsOwn(grid[row, column]) && !isTaken(row, column))];
            if (!FindValueFirst(row, free))
            {
                FindInRow(row, free);
            }
        }

        return _found;
    }

    /// <summary>"25 | mm | d | pipe diameter", or the same with the unit first. False if the row is of another form.</summary>
    private bool FindValueFirst(int row, List<int> columns)
    {
        if (columns is not [var first, var unit, _, ..] || columns.Count > MostNameCells)
        {
            return false;
        }

        // A lone Latin letter before a value is its symbol.
        if (grid[row, unit].IsValue && grid[row, first].Text is not [>= 'A' and <= 'z'] && grid[row, columns[^1]].Text.Length > 4)
        {
            (first, unit) = (unit, first);
        }

        if (!grid[row, first].IsValue || roles.Of(grid[row, unit]) != CellRole.Unit || columns.Skip(2).Any(column => !grid[row, column].IsText))
        {
            return false;
        }

        List<LabelPart> parts = [.. columns.Skip(2).Select(column => new LabelPart(grid[row, column].Text)).OrderByDescending(part => part.Text.Length)];
        Label label = LabelReader.Read(parts, UnitFinder.Tidied(Spelling.Plain(grid[row, unit].Text)) ?? "");
        Add(new Statement(label, grid[row, first], StatementForm.Cells), row, first, "");
        return true;
    }

    private void FindInRow(int row, List<int> columns)
    {
        List<int> names = [];
        for (int at = 0; at < columns.Count; at++)
        {
            int column = columns[at];
            Cell cell = grid[row, column];

            // A long name at the start of a row runs on over any number of empty cells.
            if (names.Count > 0 && column > Next(row, names[^1]) && names[0] != columns[0])
            {
                names.Clear();
            }

            if (names.Count > 0 && IsValue(cell, grid[row, names[^1]]))
            {
                int last = AddValue(row, names[^Math.Min(names.Count, MostNameCells)..], column);
                at = columns.FindLastIndex(each => each <= last);
                names.Clear();
            }
            else if (cell.IsText && cell.Text is not ("=" or ":"))
            {
                if (names.Count > 0 && column > Next(row, names[^1]) && roles.Of(cell) != CellRole.Unit && cell.Text.Length > 4)
                {
                    names.Clear();
                }

                AddText(row, column, names);
            }
        }
    }

    /// <summary>A mistyped number or an error must be refused later, and not pass for a title.</summary>
    private bool IsValue(Cell cell, Cell name) =>
        cell.IsValue || cell.Kind is CellKind.Error or CellKind.Uncached or CellKind.Date
        || (cell.Text is [>= '0' and <= '9', ..] && cell.Text.Length < 12 && roles.Of(cell) == CellRole.Text && roles.Labels.Read(name.Text).HasUnit);

    private void AddText(int row, int column, List<int> names)
    {
        Cell cell = grid[row, column], next = grid[row, Next(row, column)];
        string topic = names.Count == 1 ? grid[row, names[0]].Text : "";
        bool namesNext = next.IsValue && !CellRoles.IsStatement(cell);
        string unitAfter = roles.Of(next) == CellRole.Unit && CellRoles.IsStatement(cell) && char.IsAsciiDigit(cell.Text[^1]) ? " " + next.Text : "";

        // "Tank size | 0.5 m x 0.5 m" is one sentence.
        string text = topic != "" && char.IsAsciiDigit(cell.Text[0]) ? $"{topic} = {cell.Text}" : cell.Text + unitAfter;
        foreach (Statement statement in Prose.StatementsIn(text))
        {
            Add(namesNext && statement.Form == StatementForm.Mention ? statement with { Form = StatementForm.Heading } : statement, row, column, topic);
        }

        if (names.Count > 0 && !CellRoles.IsStatement(cell))
        {
            List<string> more = [.. grid.Row(row).Skip(column + 1).Where(each => !each.IsMergedCopy).TakeWhile(each => !each.IsEmpty).Select(each => each.Text)];
            Add(new Statement(roles.Labels.Read(grid[row, names[^1]].Text), cell, StatementForm.Words) { MoreWords = more }, row, names[^1], "");
        }

        if (CellRoles.IsStatement(cell))
        {
            names.Clear();
        }
        else
        {
            names.Add(column);
        }
    }

    /// <summary>Takes up a limit and a unit from the cells that follow. Returns the last column that it used.</summary>
    private int AddValue(int row, List<int> names, int column)
    {
        (Cell value, int last, Cell? limit, string unit, bool several) = (grid[row, column], column, null, "", false);
        while (Next(row, last) is var next && grid[row, next] is { IsEmpty: false } cell && !isTaken(row, next))
        {
            int after = Next(row, next);
            if (limit is null && Spelling.Plain(cell.Text).Replace("+/-", "±", StringComparison.Ordinal) is ['±', .. var size])
            {
                (limit, last) = size == "" ? (grid[row, after], after) : (Cell.Typed(size), next);
            }
            else if (limit is null && cell.IsValue && HeadingOver(row, next) is { } heading && (heading.Says("error") || heading.Text.Contains('±')))
            {
                (limit, last) = (cell, next);
            }
            else if (unit == "" && roles.Of(cell) == CellRole.Unit && !NamesNextValue(row, names, next))
            {
                (unit, last) = (UnitFinder.Tidied(Spelling.Plain(cell.Text)) ?? "", next);
            }
            else
            {
                several = cell.IsValue && next == column + 1 && (value.UnitText == "" || cell.UnitText != "");
                break;
            }
        }

        // Of two units that disagree, as in "d [mm] | 1.6 | cm", the one beside the number is the number's own.
        string own = value.IsValue && value.UnitText != "" ? value.UnitText : unit;
        Label label = NameOf(row, names, column, own, ExplanationAfter(row, last));
        Add(new Statement(label, value, StatementForm.Cells) { Limit = limit, HasSeveralValues = several }, row, names[0], "");
        return last;
    }

    /// <summary>Words for a quantity that end the row, and so name nothing after them.</summary>
    private string? ExplanationAfter(int row, int column)
    {
        Cell cell = grid[row, column + 1];
        bool endsRow = roles.Of(cell) == CellRole.Text && !isTaken(row, column + 1) && grid[row, Next(row, column + 1)].IsEmpty;
        return endsRow && !CellRoles.IsStatement(cell) && roles.Labels.Read(cell.Text) is { HasUnit: false } label
            && label.Words.Take(3).Any(LabelReader.NamesQuantity) ? cell.Text : null;
    }

    /// <summary>In "d [mm] | 16 | L | 1.9" the L is the next name, and no litre.</summary>
    private bool NamesNextValue(int row, List<int> names, int column) =>
        grid[row, Next(row, column)].IsValue && grid[row, column].Text is "L" or "l" or "t" or "T" or "g" or "h" or "H" or "A" or "V"
        && !names.Exists(name => roles.Labels.Read(grid[row, name].Text).Says("volume"));

    private Label NameOf(int row, List<int> names, int valueColumn, string ownUnit, string? explanation)
    {
        List<LabelPart> parts = [.. names.Select(column => new LabelPart(grid[row, column].Text))];

        // In "Length | l | 1.9 | m" the l is the symbol, and not a litre.
        int unit = names.FindLastIndex(column => roles.Of(grid[row, column]) == CellRole.Unit);
        int earlier = names.FindIndex(column => roles.Of(grid[row, column]) == CellRole.Unit);
        bool isSymbol = unit > earlier && parts[unit].Text is [>= 'A' and <= 'z'] && parts[earlier].Text is not [>= 'A' and <= 'z'];
        unit = isSymbol ? earlier : unit;
        if (parts.Count > 1 && ownUnit == "" && unit >= 0 && (isSymbol || unit == parts.Count - 1))
        {
            parts[unit] = parts[unit] with { IsUnit = true };
        }

        // A symbol may be explained after its value.
        if (explanation is { } text && !LabelReader.Read(parts, ownUnit).Words.Any(word => word is { Kind: WordKind.Word, Text.Length: > 2 }))
        {
            parts.Insert(0, new LabelPart(text));
        }

        Label label = LabelReader.Read(parts, ownUnit);
        if (!label.HasUnit && HeadingOver(row, valueColumn) is { HasUnit: true } heading && heading.Words.All(word => word.Says("value") || word.Says("size")))
        {
            label = label with { Unit = heading.Unit, Mark = UnitMark.Sure };
        }

        return label.With(ListHeading(row, names[0]).Select(word => word with { IsFar = true }));
    }

    /// <summary>The text at the top of a column of values.</summary>
    private Label? HeadingOver(int row, int column)
    {
        int above = row - 1;
        while (above > row - 30 && grid[above, column].IsValue)
        {
            above--;
        }

        return grid[above, column].IsText ? roles.Labels.Read(grid[above, column].Text) : null;
    }

    /// <summary>The words of a short line over a list of constants, such as "Collecting tank".</summary>
    private IEnumerable<Word> ListHeading(int row, int column)
    {
        int above = row - 1;
        while (above > row - 6 && grid[above, column].IsText && grid[above, Next(above, column)] is { IsEmpty: false })
        {
            above--;
        }

        return grid[above, column] is { IsText: true } line && roles.Labels.Read(line.Text).Words is { Count: <= 3 } words ? words : [];
    }

    private void Add(Statement statement, int row, int column, string topic) => _found.Add(statement with
    {
        Grid = grid,
        Row = row,
        Column = column,
        Topic = statement.Topic == "" ? topic : statement.Topic,
        IsProse = statement.Form != StatementForm.Cells && (grid.IsDocument || grid[row, column].Text.Length > SheetLimits.LongestValue),
    });

    /// <summary>The next cell with something of its own, passing over merged copies and one empty cell at most.</summary>
    private int Next(int row, int column)
    {
        int next = column + 1;
        while (grid[row, next].IsMergedCopy && grid[row, next].Text == grid[row, column].Text)
        {
            next++;
        }

        return grid[row, next].IsEmpty || grid[row, next].Text is "=" or ":" ? next + 1 : next;
    }
}

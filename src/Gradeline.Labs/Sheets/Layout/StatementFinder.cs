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

    /// <summary>A longer text is a name, and no symbol.</summary>
    private const int LongestSymbol = 4;

    /// <summary>A longer text that starts with a digit is no mistyped number.</summary>
    private const int LongestMistypedValue = 11;

    private readonly List<Statement> _found = [];
    private readonly ConstantReader _constants = new(grid, roles, isTaken);

    public List<Statement> Find(IEnumerable<int> rows)
    {
        foreach (int row in rows)
        {
            if (_found.Count >= MostStatements)
            {
                break;
            }

            bool IsFree(int column) => CellRoles.IsOwn(grid[row, column]) && !isTaken(row, column);
            List<int> free = [.. Enumerable.Range(0, grid.Row(row).Length).Where(IsFree)];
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
        bool startsWithSymbol = grid[row, first].Text is [>= 'A' and <= 'z'];
        if (grid[row, unit].IsValue && !startsWithSymbol && grid[row, columns[^1]].Text.Length > LongestSymbol)
        {
            (first, unit) = (unit, first);
        }

        IEnumerable<Cell> names = columns.Skip(2).Select(column => grid[row, column]);
        if (!grid[row, first].IsValue || roles.Of(grid[row, unit]) != CellRole.Unit || !names.All(name => name.IsText))
        {
            return false;
        }

        List<LabelPart> parts = [.. names.Select(name => new LabelPart(name.Text)).OrderByDescending(part => part.Text.Length)];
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
            bool followsGap = names.Count > 0 && column > _constants.Next(row, names[^1]);
            if (followsGap && names[0] != columns[0])
            {
                names.Clear();
            }

            if (names.Count > 0 && IsValue(cell, grid[row, names[^1]]))
            {
                List<int> nearest = names[^Math.Min(names.Count, MostNameCells)..];
                (Statement constant, int last) = _constants.Read(row, nearest, column);
                Add(constant, row, nearest[0], "");
                at = columns.FindLastIndex(each => each <= last);
                names.Clear();
            }
            else if (cell.IsText && cell.Text is not ("=" or ":"))
            {
                if (followsGap && roles.Of(cell) != CellRole.Unit && cell.Text.Length > LongestSymbol)
                {
                    names.Clear();
                }

                AddText(row, column, names);
            }
        }
    }

    /// <summary>A mistyped number or an error must be refused later, and not pass for a title.</summary>
    private bool IsValue(Cell cell, Cell name)
    {
        if (cell.IsValue || cell.Kind is CellKind.Error or CellKind.Uncached or CellKind.Date)
        {
            return true;
        }

        bool startsAsNumber = cell.Text is [>= '0' and <= '9', ..] && cell.Text.Length <= LongestMistypedValue;
        return startsAsNumber && roles.Of(cell) == CellRole.Text && roles.Labels.Read(name.Text).HasUnit;
    }

    private void AddText(int row, int column, List<int> names)
    {
        Cell cell = grid[row, column];
        AddProse(row, column, topic: names.Count == 1 ? grid[row, names[0]].Text : "");
        if (CellRoles.IsStatement(cell))
        {
            names.Clear();
            return;
        }

        if (names.Count > 0)
        {
            IEnumerable<Cell> following = grid.Row(row).Skip(column + 1).Where(each => !each.IsMergedCopy);
            List<string> more = [.. following.TakeWhile(each => !each.IsEmpty).Select(each => each.Text)];
            Label name = roles.Labels.Read(grid[row, names[^1]].Text);
            Add(new Statement(name, cell, StatementForm.Words) { MoreWords = more }, row, names[^1], "");
        }

        names.Add(column);
    }

    /// <summary>Adds the values that stand inside a cell's text.</summary>
    private void AddProse(int row, int column, string topic)
    {
        Cell cell = grid[row, column];
        Cell next = grid[row, _constants.Next(row, column)];
        string text = cell.Text;
        if (topic != "" && char.IsAsciiDigit(text[0]))
        {
            // "Tank size | 0.5 m x 0.5 m" is one sentence.
            text = $"{topic} = {text}";
        }
        else if (roles.Of(next) == CellRole.Unit && CellRoles.IsStatement(cell) && char.IsAsciiDigit(text[^1]))
        {
            text = $"{text} {next.Text}";
        }

        bool namesNext = next.IsValue && !CellRoles.IsStatement(cell);
        foreach (Statement statement in Prose.StatementsIn(text))
        {
            bool isInHeading = namesNext && statement.Form == StatementForm.Mention;
            Add(isInHeading ? statement with { Form = StatementForm.Heading } : statement, row, column, topic);
        }
    }

    private void Add(Statement statement, int row, int column, string topic) => _found.Add(statement with
    {
        Grid = grid,
        Row = row,
        Column = column,
        Topic = statement.Topic == "" ? topic : statement.Topic,
        IsProse = statement.Form != StatementForm.Cells && (grid.IsDocument || grid[row, column].Text.Length > SheetLimits.LongestValue),
    });
}

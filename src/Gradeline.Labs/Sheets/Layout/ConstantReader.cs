using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Reads a value that has a cell of its own, with the name, unit and limit that stand around it.</summary>
/// <param name="grid">The worksheet.</param>
/// <param name="roles">Classifies the cells.</param>
/// <param name="isTaken">Whether a table holds the cell in this row and column.</param>
internal sealed class ConstantReader(Grid grid, CellRoles roles, Func<int, int, bool> isTaken)
{
    /// <summary>How many rows above a value the heading of its column may stand.</summary>
    private const int ColumnHeadingReach = 30;

    /// <summary>How many rows above a name the heading of its list may stand.</summary>
    private const int ListHeadingReach = 6;

    /// <summary>Takes up a limit and a unit from the cells that follow, and says which column it used last.</summary>
    public (Statement Constant, int LastColumn) Read(int row, List<int> names, int column)
    {
        Cell value = grid[row, column];
        Cell? limit = null;
        string unit = "";
        bool hasSeveral = false;
        int last = column;
        for (int next = Next(row, last); !grid[row, next].IsEmpty && !isTaken(row, next); next = Next(row, last))
        {
            Cell cell = grid[row, next];
            if (limit is null && Spelling.Plain(cell.Text).Replace("+/-", "±", StringComparison.Ordinal) is ['±', .. var size])
            {
                last = size == "" ? Next(row, next) : next;
                limit = size == "" ? grid[row, last] : Cell.Typed(size);
            }
            else if (limit is null && cell.IsValue && IsUnderLimitHeading(row, next))
            {
                limit = cell;
                last = next;
            }
            else if (unit == "" && roles.Of(cell) == CellRole.Unit && !NamesNextValue(row, names, next))
            {
                unit = UnitFinder.Tidied(Spelling.Plain(cell.Text)) ?? "";
                last = next;
            }
            else
            {
                hasSeveral = cell.IsValue && next == column + 1 && (value.UnitText == "" || cell.UnitText != "");
                break;
            }
        }

        // Of two units that disagree, as in "d [mm] | 1.6 | cm", the one beside the number is the number's own.
        string own = value.IsValue && value.UnitText != "" ? value.UnitText : unit;
        Label label = NameOf(row, names, column, own, ExplanationAfter(row, last));
        Statement statement = new(label, value, StatementForm.Cells) { ValueColumn = column, Limit = limit, HasSeveralValues = hasSeveral };
        return (statement, last);
    }

    /// <summary>The next cell with something of its own, passing over merged copies and one empty cell at most.</summary>
    public int Next(int row, int column)
    {
        int next = column + 1;
        while (grid[row, next].IsMergedCopy && grid[row, next].Text == grid[row, column].Text)
        {
            next++;
        }

        return grid[row, next].IsEmpty || grid[row, next].Text is "=" or ":" ? next + 1 : next;
    }

    private bool IsUnderLimitHeading(int row, int column) =>
        HeadingOver(row, column) is { } heading && (heading.Says("error") || heading.Text.Contains('±'));

    /// <summary>Words for a quantity that end the row, and so name nothing after them.</summary>
    private string? ExplanationAfter(int row, int column)
    {
        Cell cell = grid[row, column + 1];
        bool endsRow = roles.Of(cell) == CellRole.Text && !isTaken(row, column + 1) && grid[row, Next(row, column + 1)].IsEmpty;
        if (!endsRow || CellRoles.IsStatement(cell))
        {
            return null;
        }

        Label label = roles.Labels.Read(cell.Text);
        return !label.HasUnit && label.Words.Take(3).Any(LabelReader.NamesQuantity) ? cell.Text : null;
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
        static bool IsFullWord(Word word) => word is { Kind: WordKind.Word, Text.Length: > 2 };
        if (explanation is not null && !LabelReader.Read(parts, ownUnit).Words.Any(IsFullWord))
        {
            parts.Insert(0, new LabelPart(explanation));
        }

        Label label = LabelReader.Read(parts, ownUnit);
        Label? heading = label.HasUnit ? null : HeadingOver(row, valueColumn);
        if (heading is { HasUnit: true } && heading.Words.All(word => word.Says("value") || word.Says("size")))
        {
            label = label with { Unit = heading.Unit, Mark = UnitMark.Sure };
        }

        return label.With(ListHeading(row, names[0]).Select(word => word with { IsFar = true }));
    }

    /// <summary>The text at the top of a column of values.</summary>
    private Label? HeadingOver(int row, int column)
    {
        int above = row - 1;
        while (above > row - ColumnHeadingReach && grid[above, column].IsValue)
        {
            above--;
        }

        return grid[above, column].IsText ? roles.Labels.Read(grid[above, column].Text) : null;
    }

    /// <summary>The words of a short line over a list of constants, such as "Collecting tank".</summary>
    private IEnumerable<Word> ListHeading(int row, int column)
    {
        int above = row - 1;
        while (above > row - ListHeadingReach && grid[above, column].IsText && grid[above, Next(above, column)] is { IsEmpty: false })
        {
            above--;
        }

        return grid[above, column] is { IsText: true } line && roles.Labels.Read(line.Text).Words is { Count: <= 3 } words ? words : [];
    }
}

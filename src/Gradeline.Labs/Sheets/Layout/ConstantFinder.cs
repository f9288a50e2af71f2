using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A name with one value, standing somewhere in a sheet.</summary>
/// <param name="Heading">The name, with its unit wherever that stood.</param>
/// <param name="Value">The value.</param>
/// <param name="Row">Its row in the grid.</param>
/// <param name="First">The first of its cells.</param>
/// <param name="Last">The last of them.</param>
internal sealed record LooseConstant(Heading Heading, Cell Value, int Row, int First, int Last)
{
    public Cell? Limit { get; init; }

    /// <summary>More numbers follow: it is a row of a table on its side, or else a value split at its decimal comma.</summary>
    public bool HasSeveralValues { get; init; }

    /// <summary>Whether it can only be a constant, so that the search for the table may pass over its cells.</summary>
    public bool IsCertain => !HasSeveralValues && (Heading.Word is not null || (Value.IsValue && Heading.IsKnown));
}

/// <summary>Finds constants: "d [mm] | 16", "d | 16 | mm", "d | mm | 16", "d = 16 mm", also several to a row or a cell.</summary>
internal sealed class ConstantFinder(HeadingParser parser)
{
    private readonly Statements _statements = new(parser);

    /// <summary>Every name followed by a value, including the names that are not known.</summary>
    public List<LooseConstant> Find(Grid grid)
    {
        List<LooseConstant> found = [];
        for (int row = 0; row < grid.Height; row++)
        {
            for (int column = 0; column < grid.Row(row).Length; column++)
            {
                if (grid[row, column] is { IsText: true, IsMergedCopy: false, Text.Length: <= SheetLimits.LongestValue })
                {
                    List<LooseConstant> here = InCell(grid, row, column) ?? Across(grid, row, column);
                    found.AddRange(here);
                    column = here is [.., { Heading.IsKnown: true } last] ? last.Last : column;
                }
            }
        }

        return found;
    }

    private List<LooseConstant>? InCell(Grid grid, int row, int column)
    {
        string text = grid[row, column].Text;
        List<LooseConstant> found =
        [
            .. _statements.In(text)
                .Select(statement => Build(statement.Name, statement.Value, "", statement.EndsCell ? grid : null, new(row, column, column)))
                .OfType<LooseConstant>(),
        ];
        return found.Count > 0 ? found : null;
    }

    private List<LooseConstant> Across(Grid grid, int row, int column)
    {
        // A long label at the start of a row runs on over any number of empty cells.
        bool leads = grid.Row(row).Take(column).All(cell => cell.IsEmpty);
        int next = leads
            ? Array.FindIndex(grid.Row(row), column + 1, cell => !cell.IsEmpty && !cell.IsMergedCopy)
            : Next(grid, row, column);
        next = grid[row, next].Text == "=" ? Next(grid, row, next) : next;
        string name = grid[row, column].Text, unit = "";

        // In "Length | l | 1.9 | m" the l is the symbol, which is read in its turn, and not a litre.
        if (
            IsUnit(grid[row, next])
            && grid[row, Next(grid, row, next)].IsValue
            && !IsUnit(grid[row, Next(grid, row, Next(grid, row, next))]))
        {
            (unit, next) = (grid[row, next].Text, Next(grid, row, next));
        }

        return !grid[row, next].IsEmpty && Build(name, grid[row, next], unit, grid, new(row, column, next)) is { } constant
            ? [constant]
            : [];
    }

    /// <summary>Takes up a limit and a unit from the cells that follow, where there is a grid to look in.</summary>
    private LooseConstant? Build(string name, Cell value, string unit, Grid? grid, Extent at)
    {
        Heading heading = parser.Parse(name);
        if (heading.Word is { } word)
        {
            // "n = 0.013 St" is no run number, but a constant whose name is not known.
            return parser.Vocabulary.Options.Contains(word) && !parser.Parse(value.Text).IsKnown
                    ? Worded(heading, value, grid, at)
                : value is { IsValue: true, UnitText: not "" } ? new(new Heading(name), value, at.Row, at.First, at.Last)
                : null;
        }

        // A mistyped number must be refused later, and not pass for a title.
        if (!value.IsValue && !(heading.IsKnown && IsMistypedNumber(value.Text)))
        {
            return null;
        }

        (int last, Cell? limit, bool several) = (at.Last, null, false);
        while (grid is not null && Next(grid, at.Row, last) is var next && grid[at.Row, next] is { IsEmpty: false } cell)
        {
            int after = Next(grid, at.Row, next);
            if (limit is null && Spelling.Plain(cell.Text).Replace("+/-", "±", StringComparison.Ordinal) is ['±', .. var size])
            {
                (limit, last) = size == "" ? (grid[at.Row, after], after) : (Cell.Typed(size), next);
            }
            else if (unit == "" && IsUnit(cell) && !(parser.Parse(cell.Text).IsKnown && grid[at.Row, after].IsValue && !Fits(name, cell)))
            {
                (unit, last) = (cell.Text, next);
            }
            else
            {
                several = cell.IsValue && last == at.Last && (value.UnitText == "" || cell.UnitText != "");
                break;
            }
        }

        string own = value.UnitText;
        heading = own != "" || unit != "" ? parser.Parse(name, own == "" ? unit : own)
            : value.Text == "0" ? parser.ParseUnitless(name)
            : heading;

        // Two units that disagree, as in "d [mm] | 1.6 | cm": the one beside the number is the number's own.
        value = own == "" && unit != "" && heading.UnitText != unit ? value with { Text = $"{value.Text} {unit}" } : value;
        return new LooseConstant(heading, value, at.Row, at.First, last) { Limit = limit, HasSeveralValues = several };
    }

    /// <summary>"Axis | Forward stroke" with t1 under the second is the top of a header.</summary>
    private bool HeadsGroup(Grid grid, Extent at) =>
        grid[at.Row + 1, at.First].IsEmpty && parser.Parse(grid[at.Row + 1, at.Last].Text).IsKnown;

    /// <summary>An option with its word, unless it heads a column. More words after it are the rest of a text, or other runs'.</summary>
    private LooseConstant? Worded(Heading heading, Cell value, Grid? grid, Extent at)
    {
        if (grid is not null && at.First != at.Last && (HeadsColumn(grid, at) || HeadsGroup(grid, at)))
        {
            return null;
        }

        Cell[] more = [.. (grid?.Row(at.Row) ?? []).Skip(at.Last + 1).Where(cell => !cell.IsMergedCopy).TakeWhile(IsPlainWord)];
        if (parser.Vocabulary.FreeText.Contains(heading.Word))
        {
            Cell whole = value with { Text = string.Join(", ", more.Prepend(value).Select(cell => cell.Text)) };
            return new(heading, whole, at.Row, at.First, at.Last + more.Length);
        }

        bool several = more.Length > 0 && parser.Vocabulary.PerRun.Contains(heading.Word);
        return new(heading, value, at.Row, at.First, at.Last) { HasSeveralValues = several };
    }

    /// <summary>It stands among the headings of quantities, above something that is no name.</summary>
    private bool HeadsColumn(Grid grid, Extent at) =>
        grid.Row(at.Row).Where((cell, column) => parser.Parse(cell.Text).Candidates.Count > 0 && !grid[at.Row, column + 1].IsValue).Any()
        && grid[at.Row + 1, at.First] is { IsEmpty: false } below
        && !parser.Parse(below.Text).IsKnown;

    private bool IsPlainWord(Cell cell) =>
        !cell.IsEmpty && parser.Parse(cell.Text) is { Candidates: [], Word: var word } && !parser.Vocabulary.Options.Contains(word);

    /// <summary>"L3 (in.)" has a digit too, but is the next heading.</summary>
    private bool IsMistypedNumber(string text) =>
        text.Any(char.IsDigit) && !parser.Parse(text).IsKnown && !(char.IsLetter(text[0]) && HeadingParser.UnitOf(text) != "");

    private bool Fits(string name, Cell unit) =>
        parser.Parse(name).Fault == HeadingFault.NoUnit && parser.Parse(name, unit.Text).Symbol is not null;

    private static bool IsUnit(Cell cell) => cell.IsText && UnitParser.IsUnit(cell.Text);

    /// <summary>The next cell with something of its own, passing over merged copies and one empty cell at most.</summary>
    private static int Next(Grid grid, int row, int column)
    {
        int next = column + 1;
        while (grid[row, next] is { IsMergedCopy: true, IsText: true })
        {
            next++;
        }

        return grid[row, next].IsEmpty ? next + 1 : next;
    }

    private sealed record Extent(int Row, int First, int Last);
}

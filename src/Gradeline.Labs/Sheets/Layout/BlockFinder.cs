using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Cuts a worksheet into tables: a few rows of headings, then rows of numbers until the next headings.</summary>
/// <param name="grid">The worksheet.</param>
/// <param name="withoutConstants">The same with its constants blanked.</param>
/// <param name="isHeading">Whether a text names a quantity.</param>
internal sealed class BlockFinder(Grid grid, Grid withoutConstants, Func<string, bool> isHeading)
{
    private const int MostHeaderRows = 4;

    private static readonly HashSet<string> Continued = Aliases.KeysOf("continued");

    private static readonly WordList CaptionWords = new(Aliases.Of("caption").SelectMany(Aliases.Of));

    private readonly List<Block> _blocks = [];

    /// <summary>The rows of words since the last row of numbers.</summary>
    private readonly List<int> _pending = [];

    private Block? Current => _blocks.Count > 0 ? _blocks[^1] : null;

    public List<Block> Find()
    {
        for (int row = 0; row < grid.Height; row++)
        {
            Cell[] cells = withoutConstants.Row(row);
            if (Array.TrueForAll(cells, cell => cell.IsEmpty))
            {
                continue;
            }

            if (!Array.Exists(cells, cell => cell.IsValue) || IsHeaderWithNumbers(row) || NumbersRepeats(row))
            {
                _pending.Add(row);
                continue;
            }

            Settle(row);
            Current!.DataRows.Add(row);
        }

        Settle(null);
        return _blocks;
    }

    /// <summary>Decides what the pending rows were, now that numbers follow them or the sheet has ended.</summary>
    private void Settle(int? dataRow)
    {
        _pending.RemoveAll(row =>
            Own(row).Take(1).SelectMany(cell => Aliases.Words(cell.Text)).Any(word => Continued.Contains(Aliases.Key(word))));
        int? caption = dataRow is not null && _pending is [.., var last] && IsCaption(last) ? last : null;
        _pending.RemoveAll(row => row == caption);
        List<int> header = _pending.Count > 0 ? Header() : [];
        bool named = header.Exists(row => CountHeadings(row) > 0);
        bool starts = Current is null
            ? dataRow is not null || named
            : header.Count > 0 && (named || (dataRow is not null && (!IsNamed(Current) || FollowsGap(header[0]))));
        bool repeatsHeader = starts && Current is not null && header.Count == _pending.Count && SameWords(header, Current.HeaderRows)
            && Enumerable.Range(Current.FirstRow, header[0] - Current.FirstRow).All(row => grid.Row(row) == withoutConstants.Row(row));
        foreach (int row in _pending.Where(row => !starts || row < header.FirstOrDefault()))
        {
            // A row of dashes or n/a inside the table is a run that failed, and must be named as one.
            (!starts && Own(row).Count() > 1 && !FollowsGap(row) ? Current?.DataRows : Current?.RemarkRows)?.Add(row);
        }

        if (starts && !repeatsHeader)
        {
            _blocks.Add(new Block(grid, withoutConstants, header));
        }

        Current?.RemarkRows.AddRange(caption is { } line ? [line] : []);
        _pending.Clear();
    }

    /// <summary>A lone "Back stroke" under headings of several columns parts the rows, and heads no column.</summary>
    private bool IsCaption(int row) =>
        Own(row).ToList() is [var only] && Aliases.Words(only.Text).Select(Spelling.Folded).Any(CaptionWords.Has)
        && _pending.Concat(Current?.HeaderRows ?? []).Any(other => CountHeadings(other) > 1);

    /// <summary>The last unbroken band of pending rows that could head columns.</summary>
    private List<int> Header()
    {
        List<int> band = [];
        for (int i = _pending.Count - 1; i >= 0 && band.Count < MostHeaderRows; i--)
        {
            int row = _pending[i];
            bool spans = Array.Exists(grid.Row(row), cell => cell.IsMergedCopy) || grid[row, 0].IsEmpty;
            bool heads = Own(row).Count(cell => cell.Text.Any(char.IsLetterOrDigit) || cell.Text is "%" or "±" or "№" or "#") > 1
                || CountHeadings(row) > 0
                || (band.Count > 0 && spans)
                || Own(row).All(cell => UnitParser.IsUnit(cell.Text));
            if (band.Count > 0 && (!heads || row != band[0] - 1))
            {
                break;
            }

            band.InsertRange(0, heads ? [row] : []);
        }

        return band;
    }

    /// <summary>Headings with a scratch number beside them, or a first row that starts with a heading.</summary>
    private bool IsHeaderWithNumbers(int row)
    {
        Cell[] cells = withoutConstants.Row(row);
        if (!Array.Exists(cells, cell => cell.IsText))
        {
            return false;
        }

        bool first = grid.IsTransposed && Current is null && _pending.Count == 0 && Own(row).FirstOrDefault() is { IsText: true };
        return first
            ? CountHeadings(row) > 0
            : cells.Count(cell => cell.IsValue) < cells.Count(cell => cell.IsText) && CountHeadings(row) > 1;
    }

    /// <summary>A row under the headings that counts 1, 2, 3: it numbers the columns that share one heading.</summary>
    private bool NumbersRepeats(int row)
    {
        if (_pending is not [.., var above] || above != row - 1)
        {
            return false;
        }

        return Numbering.Counts(Own(row), 2) && Enumerable.Range(0, grid.Width).Any(
            column => grid[row, column].Text == "2" && grid[above, column] is { IsEmpty: true } or { IsMergedCopy: true });
    }

    private IEnumerable<Cell> Own(int row) => withoutConstants.Row(row).Where(cell => !cell.IsEmpty && !cell.IsMergedCopy);

    private int CountHeadings(int row) => Own(row).Count(cell => cell.IsText && isHeading(cell.Text));

    private bool IsNamed(Block block) => block.HeaderRows.Exists(row => CountHeadings(row) > 0);

    private bool FollowsGap(int row) => row == 0 || Array.TrueForAll(withoutConstants.Row(row - 1), cell => cell.IsEmpty);

    private bool SameWords(List<int> rows, List<int> others) =>
        rows.SelectMany(Own)
            .Select(cell => Aliases.Key(cell.Text))
            .SequenceEqual(others.SelectMany(Own).Select(cell => Aliases.Key(cell.Text)));
}

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>
/// Parts a table whose columns come in like groups: a group for each fitting, pipe or flow, or a log that is wrapped over several pairs
/// of columns. Each group, with the columns that all share, is a block.
/// </summary>
internal sealed class ColumnGroups(Experiment experiment, ColumnMeanings meanings, CellRoles roles)
{
    private readonly NamedGroups _named = new(experiment, roles);
    private readonly LetteredColumns _lettered = new(meanings);

    public List<Block> Split(Table table, IReadOnlyList<Column> columns, IReadOnlyList<int> rows)
    {
        List<BlockColumn> whole = [.. columns.Select(column => meanings.Of(column, column.Label))];
        if (GroupsOf(whole) is not { } groups)
        {
            _lettered.Number(whole);
            MarkRepeatedTimings(whole);
            return [new Block(table, whole, rows, experiment, roles)];
        }

        List<BlockColumn> shared = ColumnGroup.Shared(whole, groups);
        return groups.ConvertAll(group => BlockOf(group, shared, table, rows));
    }

    /// <summary>Null for a table that stays whole.</summary>
    private List<ColumnGroup>? GroupsOf(List<BlockColumn> columns)
    {
        bool IsChosenAmongLike(BlockColumn column) =>
            column.Meanings is [{ Evidence: Evidence.Chosen }, ..] && columns.Count(other => other.Label.Key == column.Label.Key) > 1;

        // An experiment whose headings may name a direction of stroke parts its own columns.
        if (experiment.Vocabulary.HasAsides || columns.Exists(IsChosenAmongLike))
        {
            return null;
        }

        return _named.UnderCaptions(columns)
            ?? _named.ByPart(columns)
            ?? ByRepeatedHeadings(columns)
            ?? (experiment.RowsAreStations ? FlowGroups.Find(columns) : null);
    }

    private Block BlockOf(ColumnGroup group, List<BlockColumn> shared, Table table, IReadOnlyList<int> rows)
    {
        List<BlockColumn> own = [.. group.Members.Select(member => meanings.Of(member.Key, member.Value))];
        List<BlockColumn> columns = [.. shared.Concat(own).OrderBy(column => column.Column.Index)];
        _lettered.Number(columns);

        int first = own[0].Column.Index;
        int last = own[^1].Column.Index;
        Extent extent = table.Grid.IsTransposed
            ? table.Extent with { Top = first, Bottom = last }
            : table.Extent with { Left = first, Right = last };
        return new Block(table, columns, rows, experiment, roles) { Group = group.Caption, Extent = extent };
    }

    /// <summary>Neighbouring timings that nearly agree in every run are repeats, whatever their headings call them.</summary>
    private void MarkRepeatedTimings(List<BlockColumn> columns)
    {
        if (experiment.Vocabulary.HasAsides)
        {
            return;
        }

        for (int at = 1; at < columns.Count; at++)
        {
            if (AreRepeatedTimings(columns[at - 1], columns[at]))
            {
                columns[at - 1] = AsRepeat(columns[at - 1]);
                columns[at] = AsRepeat(columns[at]);
            }
        }
    }

    private bool AreRepeatedTimings(BlockColumn a, BlockColumn b) =>
        IsTiming(a) && IsTiming(b) && a.Likeliest == b.Likeliest && a.Label.Unit == b.Label.Unit
        && a.Column.Sample.Zip(b.Column.Sample).All(pair => Lookups.AreAlike([pair.First, pair.Second]));

    private bool IsTiming(BlockColumn column) =>
        column.Meanings is [{ Evidence: not Evidence.Chosen, Heading.Symbol: { } symbol }, ..] && symbol.Kind == Kind.Time
        && experiment.InputOf(symbol) is { IsRepeatable: true } && !column.Label.SaysAny("mean", "computed", "theory", "sum");

    private static BlockColumn AsRepeat(BlockColumn column)
    {
        Meaning best = column.Meanings[0];
        return column with { Meanings = [best with { Heading = best.Heading with { IsRepeat = true } }] };
    }

    /// <summary>The same two or more headings, over and over.</summary>
    private static List<ColumnGroup>? ByRepeatedHeadings(List<BlockColumn> columns)
    {
        List<string> keys = columns.ConvertAll(column => ColumnGroup.Signature([column.Label]));
        for (int start = 0; start < keys.Count - 3; start++)
        {
            int period = keys.IndexOf(keys[start], start + 1) - start;
            if (period < 2 || columns[start].Label.Text == "" || keys.Skip(start).Take(period).Distinct().Count() < period)
            {
                continue;
            }

            List<ColumnGroup> groups = [];
            List<string> pattern = keys.GetRange(start, period);
            for (int at = start; at < keys.Count && pattern.Contains(keys[at]); at++)
            {
                if (keys[at] == pattern[0])
                {
                    groups.Add(new ColumnGroup(columns[at].Column.Parts is [{ IsFar: true } top, ..] ? top.Text : ""));
                }

                groups[^1].Members[columns[at].Column] = columns[at].Label;
            }

            // A later group may lack a column or two, such as results that were not worked out.
            groups = [.. groups.TakeWhile(group => group.Members.Count >= Math.Max(2, period - 2))];
            if (groups.Count > 1 && columns.Skip(start).Take(period).Count(column => column.Column.IsNumeric) > 1)
            {
                return groups;
            }
        }

        return null;
    }
}

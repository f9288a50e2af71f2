using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Makes fields of a sheet's constants. One that differs from section to section has a value for each run.</summary>
/// <param name="experiment">What was done.</param>
/// <param name="workbook">Knows how its numbers are written.</param>
/// <param name="sections">All of them.</param>
/// <param name="sectionOfRun">For each run that is built.</param>
internal sealed class ConstantFields(Experiment experiment, Workbook workbook, Sections sections, IReadOnlyList<Section> sectionOfRun)
{
    private readonly Dictionary<Meaning, Field> _fields = new(ReferenceEqualityComparer.Instance);

    public static Field FieldOf(Statement statement, Heading heading, Workbook workbook)
    {
        Place place = statement.Place;
        if (statement.HasSeveralValues)
        {
            Entry refused = new(statement.Value.Text, Problem: new Message("value.several", heading.Text).At(place));
            return new Field(heading, Origin.SheetConstant, place, [[refused]]);
        }

        NumberStyle style = workbook.StyleOf(statement.Grid).Narrowed(statement.Value.Habits);
        Place ofValue = statement.Grid.PlaceOf(statement.Row, statement.ValueColumn ?? statement.Column);
        Entry? entry = new EntryReader(heading, style).Read(statement.Value, statement.Limit, () => ofValue);
        return new Field(heading, Origin.SheetConstant, place, [entry is null ? [] : [entry]]);
    }

    /// <summary>The columns and then the constants. Blocks that lack a column take the constant in its place.</summary>
    public List<Field> AddTo(List<Field> columns, Interpretation interpretation, Dictionary<Field, List<int>> clues)
    {
        List<Field> fields = [.. columns];
        foreach (IGrouping<string?, Stated> same in StatedIn(interpretation).GroupBy(each => each.Field.Heading.Name))
        {
            Add([.. same], fields, clues);
        }

        return fields;
    }

    private IEnumerable<Stated> StatedIn(Interpretation interpretation)
    {
        foreach ((int position, Clue clue) in interpretation.Clues.Index())
        {
            if (clue is ConstantClue constant && interpretation[position] is { } meaning)
            {
                yield return new Stated(position, constant, FieldOf(constant, meaning));
            }
        }
    }

    /// <summary>Adds the statements of one quantity or option: as constants if they hold for all runs, or else run by run.</summary>
    private void Add(List<Stated> same, List<Field> fields, Dictionary<Field, List<int>> clues)
    {
        Field first = same[0].Field;
        int column = fields.FindIndex(field => field.Heading.Name == first.Heading.Name && field.Covers?.Contains(false) == true);
        bool holdsForAll = sections.All.Count < 2
            || same.Exists(each => each.Field.Heading.IsRepeat || each.Field.Heading.Fault != HeadingFault.None);
        if (column < 0 && holdsForAll)
        {
            foreach (Stated each in same)
            {
                fields.Add(each.Field);
                clues[each.Field] = [each.Position];
            }

            return;
        }

        Dictionary<Section, Stated?> chosen = sections.All.ToDictionary(each => each, each => holdsForAll ? same[0] : For(each, same));
        List<int> positions = same.ConvertAll(each => each.Position);
        if (column >= 0)
        {
            Field partial = fields[column];
            Field completed = Gathered(partial, first, chosen) with { Remark = null };
            clues[completed] = [.. clues[partial], .. positions];
            fields[column] = completed;
            return;
        }

        bool isUniform = chosen.Values.All(each => each is not null && each.Field.HasSameValues(first));
        Field constant = (isUniform ? first : Gathered(null, first, chosen)) with { Remark = Carried(chosen) };
        fields.Add(constant);
        clues[constant] = positions;
    }

    /// <summary>A warning where a table takes from another a value that changes between tables, or the size of another part.</summary>
    private static Finding? Carried(Dictionary<Section, Stated?> chosen)
    {
        bool varies = chosen.Values.OfType<Stated>().DistinctBy(each => each.Clue.Statement.Value.Text).Count() > 1;
        foreach ((Section section, Stated? stated) in chosen)
        {
            bool IsSameTable(Section other) => other.Block == section.Block && other.Caption == section.Caption;
            bool isOfOtherPart = section.Caption != "" && stated is { Clue.IsLocal: true, Field.Heading.Name: "d" or "d1" or "d2" or "L" };
            if ((varies || isOfOtherPart) && stated?.Field.Heading.Symbol is { } symbol && !stated.Clue.Sections.Any(IsSameTable))
            {
                Place start = section.Block.Table.Upright.PlaceOf(section.Extent.Top, null);
                return Finding.Warning(new Message("read.carried", symbol, stated.Clue.Statement.Value.Text).At(start));
            }
        }

        return null;
    }

    /// <summary>A value for each run: the column's where it has one, or else the constant of the run's section.</summary>
    private Field Gathered(Field? column, Field first, Dictionary<Section, Stated?> chosen)
    {
        Field?[] constants = [.. sectionOfRun.Select(section => chosen[section]?.Field)];
        bool IsInColumn(int run) => column is not null && column.Covers![run];
        return (column ?? first with { IsGathered = true }) with
        {
            Entries = [.. constants.Select((constant, run) => IsInColumn(run) ? column!.Entries[run] : constant?.Entries[0] ?? [])],
            Covers = [.. constants.Select((constant, run) => constant is not null || IsInColumn(run))],
        };
    }

    private Field FieldOf(ConstantClue clue, Meaning meaning)
    {
        if (!_fields.TryGetValue(meaning, out Field? field))
        {
            field = FieldOf(clue.Statement, meaning.Heading, workbook);
            _fields[meaning] = field;
        }

        return field;
    }

    /// <summary>A section's own value, or else the last one above it, or else the only one that the sheet has.</summary>
    private Stated? For(Section section, List<Stated> same)
    {
        if (same.Find(each => each.Clue.Sections.Contains(section)) is { } own)
        {
            return own;
        }

        int position = sections.All.IndexOf(section);
        Stated? above = same.Where(each => !each.Clue.IsLocal && sections.All.IndexOf(each.Clue.Sections.First()) < position)
            .MaxBy(each => sections.All.IndexOf(each.Clue.Sections.First()));
        Heading heading = same[0].Field.Heading;
        bool isOfPart = IsOfOnePart(heading);
        bool isOnly = same.TrueForAll(each => each.Field.HasSameValues(same[0].Field) && !(each.Clue.IsLocal && isOfPart));
        Stated? borrowed = above ?? (isOnly ? same[0] : null);

        // A worksheet with runs and a bore of its own may be about another pipe altogether.
        bool isOtherBench = borrowed is not null && heading.Symbol == Quantities.L && !isOnly && IsOnOtherWorksheet(borrowed, section);
        return isOtherBench ? null : borrowed;
    }

    /// <summary>Whether a value that is stated for one part says nothing of the others, which may do without it.</summary>
    private bool IsOfOnePart(Heading heading)
    {
        if (heading.Word is not null)
        {
            return true;
        }

        if (experiment.InputOf(heading.Symbol) is not { IsOfPart: true } input)
        {
            return false;
        }

        bool isBore = input.Symbol == Quantities.d1 || input.Symbol == Quantities.d2;
        bool yieldsToRival = input.Rival is not null && (!isBore || input.Overrides);
        return input.IsOptional || input.StandIn is not null || yieldsToRival;
    }

    private static bool IsOnOtherWorksheet(Stated stated, Section section) => stated.Clue.Grid.Place != section.Block.Table.Grid.Place;

    private sealed record Stated(int Position, ConstantClue Clue, Field Field);
}

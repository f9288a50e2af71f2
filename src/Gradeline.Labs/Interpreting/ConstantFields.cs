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
        Entry? entry = statement.HasSeveralValues
            ? new Entry(statement.Value.Text, Problem: new Message("value.several", heading.Text).At(place))
            : new EntryReader(heading, workbook.StyleOf(statement.Grid).Narrowed(statement.Value.Habits)).Read(statement.Value, statement.Limit, () => place);
        return new Field(heading, Origin.SheetConstant, place, [entry is null ? [] : [entry]]);
    }

    /// <summary>The columns and then the constants. Where only some blocks have a column, the others take the constant in its place.</summary>
    public List<Field> AddTo(List<Field> columns, Interpretation interpretation, Dictionary<Field, List<int>> clues)
    {
        List<Field> fields = [.. columns];
        IEnumerable<Stated> all = interpretation.Clues
            .Select((clue, at) => clue is ConstantClue constant && interpretation[at] is { } meaning ? new Stated(at, constant, FieldOf(constant, meaning)) : null)
            .OfType<Stated>();
        foreach (List<Stated> same in all.GroupBy(each => each.Field.Heading.Name).Select(group => group.ToList()))
        {
            int column = fields.FindIndex(field => field.Heading.Name == same[0].Field.Heading.Name && field.Covers?.Contains(false) == true);
            bool holdsForAll = sections.All.Count < 2 || same.Exists(each => each.Field.Heading.IsRepeat || each.Field.Heading.Fault != HeadingFault.None);
            Dictionary<Section, Stated?> chosen = sections.All.ToDictionary(section => section, section => holdsForAll ? same[0] : For(section, same));
            if (column < 0 && (holdsForAll || chosen.Values.All(each => each is not null && each.Field.HasSameValues(same[0].Field))))
            {
                foreach (Stated each in holdsForAll ? same : same[..1])
                {
                    fields.Add(each.Field);
                    clues[each.Field] = holdsForAll ? [each.Position] : same.ConvertAll(other => other.Position);
                }

                continue;
            }

            Field? own = column < 0 ? null : fields[column];
            Field gathered = Gathered(own, same[0].Field, [.. sectionOfRun.Select(section => chosen[section]?.Field)]);
            gathered = gathered with { Remark = own is null ? Carried(chosen) : null };
            clues[gathered] = [.. own is null ? [] : clues[own], .. same.Select(each => each.Position)];
            fields.Remove(own!);
            fields.Insert(column < 0 ? fields.Count : column, gathered);
        }

        return fields;
    }

    /// <summary>A warning where a value changes from table to table, and one table has none of its own.</summary>
    private static Finding? Carried(Dictionary<Section, Stated?> chosen)
    {
        bool varies = chosen.Values.OfType<Stated>().DistinctBy(each => each.Clue.Statement.Value.Text).Count() > 1;
        foreach ((Section section, Stated? stated) in chosen.Where(_ => varies))
        {
            if (stated?.Field.Heading.Symbol is { } symbol && !stated.Clue.Sections.Any(own => own.Block == section.Block && own.Caption == section.Caption))
            {
                Place start = section.Block.Table.Upright.PlaceOf(section.Extent.Top, null);
                return Finding.Warning(new Message("read.carried", symbol, stated.Clue.Statement.Value.Text).At(start));
            }
        }

        return null;
    }

    private static Field Gathered(Field? column, Field first, Field?[] constants) =>
        (column ?? first with { IsGathered = true }) with
        {
            Entries = [.. constants.Select((constant, run) => column?.Covers![run] == true ? column.Entries[run] : constant?.Entries[0] ?? [])],
            Covers = [.. constants.Select((constant, run) => constant is not null || column?.Covers![run] == true)],
        };

    private Field FieldOf(ConstantClue clue, Meaning meaning) =>
        _fields.TryGetValue(meaning, out Field? field) ? field : _fields[meaning] = FieldOf(clue.Statement, meaning.Heading, workbook);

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
        bool isOfPart = heading.Word is not null || experiment.InputOf(heading.Symbol) is { IsOfPart: true } input && (input.IsOptional || input.StandIn is not null || (input.Rival is not null && input.Symbol != Quantities.d2 && input.Symbol != Quantities.d1) || (input.Overrides && input.Rival is not null));
        bool isOnly = same.TrueForAll(each => each.Field.HasSameValues(same[0].Field) && !(each.Clue.IsLocal && isOfPart));
        Stated? borrowed = above ?? (isOnly ? same[0] : null);

        // A worksheet with runs and a bore of its own may be about another pipe altogether.
        bool isOtherBench = borrowed is not null && heading.Symbol == Quantities.L && !isOnly && IsOnOtherWorksheet(borrowed, section);
        return isOtherBench ? null : borrowed;
    }

    private static bool IsOnOtherWorksheet(Stated stated, Section section) => stated.Clue.Grid.Place != section.Block.Table.Grid.Place;

    private sealed record Stated(int Position, ConstantClue Clue, Field Field);
}

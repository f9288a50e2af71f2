using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Where each row is a section with its own bore or place, like columns of heads are those of several flows.</summary>
internal static class FlowGroups
{
    /// <summary>A group for each flow. Null if the table is not of this form.</summary>
    public static List<ColumnGroup>? Find(List<BlockColumn> columns)
    {
        if (!columns.Exists(TellsSectionsApart))
        {
            return null;
        }

        List<IGrouping<string, BlockColumn>> sets =
        [
            .. columns.Where(column => column.IsQuantity)
                .GroupBy(column => SignatureWithoutFlow(column.Label))
                .Where(same => same.Count() > 1 && same.First().Label.HasUnit && !HaveDifferentNames(same)),
        ];
        if (sets.TrueForAll(same => BenchInputs.IsOfFlow(same.First().Likeliest)))
        {
            return null;
        }

        List<ColumnGroup> groups = [];
        foreach ((int flow, BlockColumn column) in sets.SelectMany(same => same.Index()))
        {
            if (flow == groups.Count)
            {
                groups.Add(new ColumnGroup(column.Column.Parts.Count > 0 ? column.Column.Parts.Last(part => !part.IsUnit).Text : ""));
            }

            groups[flow].Members[column.Column] = WithoutFlow(column.Label);
        }

        return groups.Count > 1 && groups.TrueForAll(group => group.Members.Count == groups[0].Members.Count) ? groups : null;
    }

    private static bool TellsSectionsApart(BlockColumn column) =>
        (column.Likeliest?.Name is "d" or "A" or "x" or "r" or "y_wall" && column.Varies)
        || (column.Word == Heading.RunLabel && column.Label.SaysAny("tap", "piezometer"));

    private static bool NamesFlow(Word word) =>
        word.Kind == WordKind.Number || word.Says("run") || word.Says("series") || word.Says("flow") || word.Says("'q");

    private static string SignatureWithoutFlow(Label label) =>
        ColumnGroup.Signature([label with { Words = [.. label.Words.Where(word => !NamesFlow(word) && word.Concepts.Count > 0)] }]);

    /// <summary>A column whose heading names nothing but its flow holds heads.</summary>
    private static Label WithoutFlow(Label label)
    {
        List<Word> own = [.. label.Words.Where(word => !NamesFlow(word))];
        return label with { Words = own.Exists(word => word.Concepts.Count > 0) ? own : [Word.Implied("head")], Spellings = [] };
    }

    /// <summary>meter1 and meter2 look alike, and so do h_step and h_excess. Each pair belongs to one flow.</summary>
    private static bool HaveDifferentNames(IEnumerable<BlockColumn> columns) =>
        columns.Where(column => column.Meanings is [{ Evidence: Evidence.Name }, ..])
            .DistinctBy(column => column.Likeliest?.Family ?? column.Likeliest).Count() > 1;
}

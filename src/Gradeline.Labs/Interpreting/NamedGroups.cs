using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Finds the groups of columns that a table's headings name, in a caption over each group or in each column's own words.</summary>
internal sealed class NamedGroups(Experiment experiment, CellRoles roles)
{
    /// <summary>A caption is looked for in so many of a heading's top rows.</summary>
    private const int CaptionLevels = 3;

    private static readonly string[] PlaceConcepts =
        ["first", "second", "later", "tap", "throat", "suction", "delivery", "theory", "piezometer", "manometer"];

    private RunChoice? PartChoice => experiment.Options.OfType<RunChoice>().FirstOrDefault(choice => choice.NamesPart);

    /// <summary>Groups whose headings are the same once the captions over them are left out.</summary>
    public List<ColumnGroup>? UnderCaptions(List<BlockColumn> columns)
    {
        for (int level = 0; level < CaptionLevels; level++)
        {
            List<ColumnGroup>? alike = AtLevel(columns, level)
                .GroupBy(group => ColumnGroup.Signature(group.Members.Values))
                .MaxBy(same => same.Count())?.ToList();
            if (alike is { Count: > 1 } && alike.TrueForAll(IsCaptioned) && !AreRepeats(alike, columns))
            {
                return alike;
            }
        }

        return null;
    }

    /// <summary>"Elbow Δh" beside "Bend Δh", or the fittings' names under one "Δh, mm".</summary>
    public List<ColumnGroup>? ByPart(List<BlockColumn> columns)
    {
        if (PartChoice is not { } choice)
        {
            return null;
        }

        List<ColumnGroup> groups = [];
        foreach (Column column in columns.Select(each => each.Column).Where(column => column.IsNumeric))
        {
            if (column.Parts.FirstOrDefault(part => choice.WordIn(part.Text) is not null) is not { } naming)
            {
                continue;
            }

            // What is left of the heading once its quantity is taken out names the part: "Long bend", "Gate valve".
            bool IsOfPart(Word word) =>
                word.Kind == WordKind.Word && naming.Text.Contains(word.Text, StringComparison.Ordinal) && word.Text.Length > 1
                && (choice.HasWord(word.Text) || word.Concepts.Count == 0);
            string caption = string.Join(' ', column.Label.Words.Where(IsOfPart).Select(word => word.Text));
            ColumnGroup? group = groups.Find(each => each.Caption.Equals(caption, StringComparison.OrdinalIgnoreCase));
            if (group is null)
            {
                group = new ColumnGroup(caption);
                groups.Add(group);
            }

            group.Members[column] = Reworded(column.Label, column.Label.Words.Where(word => !IsOfPart(word)));
        }

        static string Units(ColumnGroup group) => string.Join('|', group.Members.Values.Select(label => label.Unit).Distinct());
        return groups.Count > 1 && groups.TrueForAll(group => Units(group) == Units(groups[0]) && group.Caption != "") ? groups : null;
    }

    /// <summary>Neighbouring columns that have the same text in one row of their headings.</summary>
    private static List<ColumnGroup> AtLevel(List<BlockColumn> columns, int level)
    {
        List<ColumnGroup> groups = [];
        foreach (Column column in columns.Select(each => each.Column).Where(column => column.Parts.Count > level + 1))
        {
            string caption = column.Parts[level].Text;
            if (groups.Count == 0 || groups[^1].Caption != caption)
            {
                groups.Add(new ColumnGroup(caption));
            }

            groups[^1].Members[column] = column.ReadLabel([.. column.Parts.Where((_, at) => at != level)]);
        }

        return groups;
    }

    /// <summary>The label as if only these words were written in its own cell.</summary>
    private static Label Reworded(Label label, IEnumerable<Word> words)
    {
        List<Word> own = [.. words.Select(word => word with { IsFar = false })];
        IEnumerable<Word> spelled = own.Where(word => word.Kind is WordKind.Word or WordKind.Letter);
        return label with { Words = own, Spellings = [string.Join(' ', spelled.Select(word => word.Symbol ?? word.Text))] };
    }

    /// <summary>"Elbow" and "Pipe 2" are captions. "Inlet", "Time, s" and "Piezometer 2" are part of each column's name.</summary>
    private bool IsCaptioned(ColumnGroup group)
    {
        Label caption = roles.Labels.Read(group.Caption);
        bool statesValue = group.Caption.Contains('=', StringComparison.Ordinal);
        if (NamesPart(group.Caption) || (statesValue && group.Members.Values.All(label => label.Words.Count > 0)))
        {
            return true;
        }

        bool hasOwnNames = group.Members.Values.All(label => label.Words.Any(word => word.Kind != WordKind.Number));
        bool hasSeveralUnits = group.Members.Values.Select(label => label.Unit).Distinct().Count() > 1;
        bool isSeries = caption.SaysAny("series", "run", "flow") || (caption.Says("pipe") && !experiment.RowsAreStations);
        bool namesPlace = caption.Words.Any(word => word.Kind == WordKind.Word && PlaceConcepts.Any(word.Says));
        return hasOwnNames && !caption.HasUnit && (isSeries || (hasSeveralUnits && !namesPlace));
    }

    /// <summary>"Trial 1" and "Trial 2" over a volume and a time, beside one head for both, are repeats of one run.</summary>
    private bool AreRepeats(List<ColumnGroup> groups, List<BlockColumn> columns)
    {
        if (experiment.RowsAreStations || !groups.TrueForAll(group => roles.Labels.Read(group.Caption).Says("run")))
        {
            return false;
        }

        bool areSingleColumns = groups[0].Members.Count == 1;
        bool IsReadingOfRun(BlockColumn column) =>
            column.IsQuantity && (areSingleColumns || column.Varies) && experiment.InputOf(column.Likeliest) is { IsOfPart: false };
        return ColumnGroup.Shared(columns, groups).Exists(IsReadingOfRun);
    }

    /// <summary>"Before the elbow" is a place at the fitting, and no group of its own.</summary>
    private bool NamesPart(string caption)
    {
        if (PartChoice is not { } choice || choice.WordIn(caption) is null)
        {
            return false;
        }

        bool NamesPlace(Word word) =>
            word.Kind == WordKind.Word && (word.Says("first") || word.Says("second")) && !choice.HasWord(word.Text);
        return !roles.Labels.Read(caption).Words.Any(NamesPlace);
    }
}

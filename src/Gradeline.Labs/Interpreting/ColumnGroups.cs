using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>
/// Parts a table whose columns come in like groups: a group for each fitting, pipe or flow, or a log that is wrapped over several pairs
/// of columns. Each group, with the columns that all share, is a block.
/// </summary>
internal sealed class ColumnGroups(Experiment experiment, ColumnMeanings meanings, CellRoles roles)
{
    private static readonly string[] PlaceConcepts = ["first", "second", "later", "tap", "throat", "suction", "delivery", "theory", "piezometer", "manometer"];

    public List<Block> Split(Table table, IReadOnlyList<Column> columns, IReadOnlyList<int> rows)
    {
        List<BlockColumn> whole = [.. columns.Select(column => meanings.Of(column, column.Label))];

        // An experiment whose headings may name a direction of stroke parts its own columns.
        List<Group> groups = experiment.Vocabulary.HasAsides || whole.Exists(column => column.Meanings is [{ Evidence: Evidence.Chosen }, ..] && columns.Count(other => other.Label.Key == column.Label.Key) > 1)
            ? []
            : UnderCaptions(whole) ?? ByPart(whole) ?? ByRepeatedHeadings(whole) ?? ByFlow(whole) ?? [];
        if (groups.Count == 0)
        {
            return [new Block(table, WithRepeatedTimings(NumberLikeColumns(whole)), rows, experiment, roles)];
        }

        List<BlockColumn> shared = whole.FindAll(column => !groups.Exists(group => group.Members.ContainsKey(column.Column)));
        return groups.ConvertAll(group =>
        {
            List<BlockColumn> own = [.. group.Members.Select(member => meanings.Of(member.Key, member.Value))];
            (int first, int last, Extent all) = (own[0].Column.Index, own[^1].Column.Index, table.Extent);
            return new Block(table, NumberLikeColumns([.. shared.Concat(own).OrderBy(column => column.Column.Index)]), rows, experiment, roles)
            {
                Group = group.Caption,
                Extent = table.Grid.IsTransposed ? all with { Top = first, Bottom = last } : all with { Left = first, Right = last },
            };
        });
    }

    /// <summary>Neighbouring timings that nearly agree in every run are repeats, whatever their headings call them.</summary>
    private List<BlockColumn> WithRepeatedTimings(List<BlockColumn> columns)
    {
        bool IsTiming(BlockColumn column) =>
            column.Meanings is [{ Evidence: not Evidence.Chosen, Heading.Symbol: { } symbol }, ..] && symbol.Kind == Kind.Time
            && experiment.InputOf(symbol) is { IsRepeatable: true } && !column.Label.SaysAny("mean", "computed", "theory", "sum");
        bool AreRepeats(BlockColumn a, BlockColumn b) =>
            IsTiming(a) && IsTiming(b) && a.Likeliest == b.Likeliest && a.Label.Unit == b.Label.Unit
            && a.Column.Sample.Zip(b.Column.Sample, (first, second) => Lookups.AreAlike([first, second])).All(alike => alike);
        static BlockColumn AsRepeat(BlockColumn column) =>
            column with { Meanings = [column.Meanings[0] with { Heading = column.Meanings[0].Heading with { IsRepeat = true } }] };
        for (int at = 1; at < columns.Count && !experiment.Vocabulary.HasAsides; at++)
        {
            if (AreRepeats(columns[at - 1], columns[at]))
            {
                (columns[at - 1], columns[at]) = (AsRepeat(columns[at - 1]), AsRepeat(columns[at]));
            }
        }

        return columns;
    }

    private static string Signature(IEnumerable<Label> labels) => string.Join('|', labels.Select(label => $"{label.Key} {label.Unit}"));

    /// <summary>Groups whose headings are the same once the captions over them are left out.</summary>
    private List<Group>? UnderCaptions(List<BlockColumn> columns)
    {
        for (int level = 0; level < 3; level++)
        {
            List<Group> groups = [];
            foreach (Column column in columns.Select(each => each.Column).Where(column => column.Parts.Count > level + 1))
            {
                string caption = column.Parts[level].Text;
                if (groups.Count == 0 || groups[^1].Caption != caption)
                {
                    groups.Add(new Group(caption));
                }

                groups[^1].Members[column] = column.ReadLabel([.. column.Parts.Where((_, at) => at != level)]);
            }

            List<Group> alike = [.. groups.GroupBy(group => Signature(group.Members.Values)).MaxBy(same => same.Count()) ?? Enumerable.Empty<Group>()];
            if (alike.Count > 1 && alike.TrueForAll(IsCaptioned) && !AreRepeats(alike, columns))
            {
                return alike;
            }
        }

        return null;
    }

    /// <summary>"Elbow" and "Pipe 2" are captions. "Inlet", "Time, s" and "Piezometer 2" are part of each column's name.</summary>
    private bool IsCaptioned(Group group)
    {
        Label caption = roles.Labels.Read(group.Caption);
        if (NamesPart(group.Caption) || (group.Caption.Contains('=', StringComparison.Ordinal) && group.Members.Values.All(label => label.Words.Count > 0)))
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
    private bool AreRepeats(List<Group> groups, List<BlockColumn> columns) =>
        !experiment.RowsAreStations && groups.TrueForAll(group => roles.Labels.Read(group.Caption).Says("run"))
        && columns.Exists(column => !groups.Exists(group => group.Members.ContainsKey(column.Column)) && column.IsQuantity
            && (groups[0].Members.Count == 1 || column.Column.Sample.Select(cell => cell.Text).Distinct().Count() > 1) && experiment.InputOf(column.Likeliest) is { IsOfPart: false });

    /// <summary>"Before the elbow" is a place at the fitting, and no group of its own.</summary>
    private bool NamesPart(string caption) =>
        PartChoice?.WordIn(caption) is not null
        && !roles.Labels.Read(caption).Words.Any(word => word.Kind == WordKind.Word && (word.Says("first") || word.Says("second")) && !PartChoice.HasWord(word.Text));

    private RunChoice? PartChoice => experiment.Options.OfType<RunChoice>().FirstOrDefault(choice => choice.NamesPart);

    /// <summary>"Elbow Δh" beside "Bend Δh", or the fittings' names under one "Δh, mm".</summary>
    private List<Group>? ByPart(List<BlockColumn> columns)
    {
        List<Group> groups = [];
        foreach (Column column in columns.Where(column => column.Column.IsNumeric).Select(column => column.Column))
        {
            if (PartChoice is not { } choice || column.Parts.FirstOrDefault(part => choice.WordIn(part.Text) is not null) is not { } naming)
            {
                continue;
            }

            // What is left of the heading once its quantity is taken out names the part: "Long bend", "Gate valve".
            bool IsOfPart(Word word) =>
                word.Kind == WordKind.Word && naming.Text.Contains(word.Text, StringComparison.Ordinal) && word.Text.Length > 1
                && (choice.HasWord(word.Text) || word.Concepts.Count == 0);
            string caption = string.Join(' ', column.Label.Words.Where(IsOfPart).Select(word => word.Text));
            Group? group = groups.Find(each => each.Caption.Equals(caption, StringComparison.OrdinalIgnoreCase));
            if (group is null)
            {
                groups.Add(group = new Group(caption));
            }

            List<Word> rest = [.. column.Label.Words.Where(word => !IsOfPart(word)).Select(word => word with { IsFar = false })];
            group.Members[column] = column.Label with { Words = rest, Spellings = [string.Join(' ', rest.Select(word => word.Symbol ?? word.Text).Where((_, at) => rest[at].Kind is WordKind.Word or WordKind.Letter))] };
        }

        static string Units(Group group) => string.Join('|', group.Members.Values.Select(label => label.Unit).Distinct());
        return groups.Count > 1 && groups.TrueForAll(group => Units(group) == Units(groups[0]) && group.Caption != "") ? groups : null;
    }

    /// <summary>The same two or more headings, over and over.</summary>
    private static List<Group>? ByRepeatedHeadings(List<BlockColumn> columns)
    {
        List<string> keys = columns.ConvertAll(column => Signature([column.Label]));
        for (int start = 0; start < keys.Count - 3; start++)
        {
            int period = keys.IndexOf(keys[start], start + 1) - start;
            if (period < 2 || columns[start].Label.Text == "" || keys.Skip(start).Take(period).Distinct().Count() < period)
            {
                continue;
            }

            List<Group> groups = [];
            List<string> pattern = keys.GetRange(start, period);
            for (int at = start; at < keys.Count && pattern.Contains(keys[at]); at++)
            {
                if (keys[at] == pattern[0])
                {
                    groups.Add(new Group(columns[at].Column.Parts is [{ IsFar: true } top, ..] ? top.Text : ""));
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

    /// <summary>Where each row is a section with its own bore or place, like columns of heads are those of several flows.</summary>
    private List<Group>? ByFlow(List<BlockColumn> columns)
    {
        bool rowsAreSections = experiment.RowsAreStations && columns.Exists(column =>
            (column.Likeliest?.Name is "d" or "A" or "x" or "r" or "y_wall" && column.Column.Sample.Select(cell => cell.Text).Distinct().Count() > 1)
            || (column.Word == Heading.RunLabel && column.Label.SaysAny("tap", "piezometer")));
        if (!rowsAreSections)
        {
            return null;
        }

        static bool IsOfFlow(Word word) => word.Kind == WordKind.Number || word.Says("run") || word.Says("series") || word.Says("flow") || word.Says("'q");
        static Label WithoutFlow(Label label) =>
            label with { Words = [.. label.Words.Where(word => !IsOfFlow(word) && word.Concepts.Count > 0)] };
        List<Group> groups = [];
        IEnumerable<IGrouping<string, BlockColumn>> sets = columns.Where(column => column.IsQuantity)
            .GroupBy(column => Signature([WithoutFlow(column.Label)]))
            .Where(same => same.Count() > 1 && same.First().Label.HasUnit && !HaveDifferentNames(same));
        if (sets.All(same => Bench.FlowInputs.Any(input => input.Symbol == same.First().Likeliest)))
        {
            return null;
        }

        foreach ((int flow, BlockColumn column) in sets.SelectMany(same => same.Index()))
        {
            if (flow == groups.Count)
            {
                groups.Add(new Group(column.Column.Parts.Count > 0 ? column.Column.Parts.Last(part => !part.IsUnit).Text : ""));
            }

            List<Word> own = [.. column.Label.Words.Where(word => !IsOfFlow(word))];
            groups[flow].Members[column.Column] = column.Label with { Words = own.Exists(word => word.Concepts.Count > 0) ? own : [Word.Implied("head")], Spellings = [] };
        }

        return groups.Count > 1 && groups.TrueForAll(group => group.Members.Count == groups[0].Members.Count) ? groups : null;
    }

    /// <summary>meter1 and meter2 look alike, and so do h_step and h_excess. Each pair belongs to one flow.</summary>
    private static bool HaveDifferentNames(IEnumerable<BlockColumn> columns) =>
        columns.Where(column => column.Meanings is [{ Evidence: Evidence.Name }, ..])
            .DistinctBy(column => column.Likeliest?.Family ?? column.Likeliest).Count() > 1;

    /// <summary>Columns A, B, C under one heading, or "Tap A", "Tap B", are the first, second and third of a line.</summary>
    private List<BlockColumn> NumberLikeColumns(List<BlockColumn> columns)
    {
        static Word? Mark(BlockColumn column) => column.Label.Words.LastOrDefault(word => word.Text.Length == 1 && word.Kind != WordKind.Number && char.IsLetter(word.Text[0]));
        bool IsMarked(int at, int place) => at < columns.Count && Mark(columns[at])?.Text is [var letter]
            && place < 11 && (char.ToUpperInvariant(letter) == "ABCDEFGHIJK"[place] || char.ToUpperInvariant(letter) == "АБВГДЕЖЗИКЛ"[place] || (place > 7 && letter == "ABCDEFGHJKL"[place]));
        for (int start = 0; start < columns.Count; start++)
        {
            int count = Enumerable.Range(0, columns.Count).First(place => !IsMarked(start + place, place) || place == columns.Count - 1);
            count += IsMarked(start + count, count) ? 1 : 0;
            for (int place = 0; count > 1 && place < count && !meanings.Chosen.ContainsKey(columns[start + place].Column); place++)
            {
                BlockColumn column = columns[start + place];
                List<Word> words = [.. column.Label.Words.Where(word => !ReferenceEquals(word, Mark(column))), WordReader.Numbered(place + 1)];
                Label unit = column.Column.ReadLabel([.. column.Column.Parts.Where(part => part.Text.Length > 1)]);
                columns[start + place] = meanings.Of(column.Column, column.Label with { Words = words, Spellings = [], Unit = unit.Unit, Mark = unit.Mark });
            }
        }

        return columns;
    }

    private sealed record Group(string Caption)
    {
        public OrderedDictionary<Column, Label> Members { get; } = [];
    }
}

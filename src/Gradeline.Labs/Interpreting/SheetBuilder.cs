using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>A sheet, with the clues that each of its fields was made from, by their positions.</summary>
internal sealed record BuiltSheet(Sheet Sheet, Dictionary<Field, List<int>> Clues);

/// <summary>Makes the runs and fields of an interpretation: all the runs, or enough of them to judge it by.</summary>
internal sealed class SheetBuilder
{
    /// <summary>It is a multiple of most counts of sections, so that a rig's rows still pair with the sample.</summary>
    private const int SampleSize = 60;

    private readonly Experiment _experiment;
    private readonly Workbook _workbook;
    private readonly Place _place;
    private readonly List<RunOf> _runs = [];
    private readonly ConstantFields _constants;
    private readonly Dictionary<Meaning, Entry[][]> _entries = new(ReferenceEqualityComparer.Instance);

    public SheetBuilder(Experiment experiment, Workbook workbook, Sections sections, Place place, bool isSample)
    {
        (_experiment, _workbook, _place) = (experiment, workbook, place);
        foreach (Section section in sections.All)
        {
            _runs.AddRange(Enumerable.Range(section.First, section.Count).Select(run => new RunOf(section, run)));
        }

        IsWhole = !isSample || _runs.Count <= SampleSize;
        _runs = IsWhole ? _runs : experiment.RowsAreStations ? _runs[..SampleSize] : Analysis.Thinned(_runs, SampleSize / 3);
        _constants = new ConstantFields(experiment, workbook, sections, _runs.ConvertAll(run => run.Section));
        Runs = SheetRuns([.. sections.All.Select(section => section.Block).Distinct()]);
    }

    public bool IsWhole { get; }

    private List<SheetRun> Runs { get; }

    /// <param name="interpretation">What each clue is.</param>
    /// <param name="withUnread">Whether to add the columns that it leaves unread, which only a report needs.</param>
    public BuiltSheet Build(Interpretation interpretation, bool withUnread = false)
    {
        Dictionary<Field, List<int>> clues = new(ReferenceEqualityComparer.Instance);
        List<Field> columns = [];
        foreach (List<int> stack in Stacks(interpretation, withUnread))
        {
            Field field = ColumnField(interpretation, stack);
            columns.Add(field);
            clues[field] = stack;
        }

        List<Field> fields = _constants.AddTo(columns, interpretation, clues);
        return new BuiltSheet(new Sheet(_place, null, _runs.Count == 0 ? [new SheetRun("1", _place)] : WithLacks(fields), fields, []), clues);
    }

    /// <summary>Columns of one meaning in different blocks make one field.</summary>
    private static List<List<int>> Stacks(Interpretation interpretation, bool withUnread)
    {
        List<List<int>> stacks = [];
        for (int at = 0; at < interpretation.Clues.Count; at++)
        {
            if (interpretation.Clues[at] is not ColumnClue clue || (interpretation[at] is null && !withUnread))
            {
                continue;
            }

            bool IsApart(ColumnClue other) =>
                !other.Sections.Overlaps(clue.Sections) || (interpretation[at]?.Heading is { Symbol: not null, IsRepeat: false } && other.Complements(clue));
            bool Fits(List<int> stack) =>
                interpretation[at] is { } meaning && interpretation[stack[0]] is { } first && first.Name == meaning.Name && first.Heading.Fault == meaning.Heading.Fault
                && stack.TrueForAll(other => IsApart((ColumnClue)interpretation.Clues[other]));
            if (stacks.Find(Fits) is { } open)
            {
                open.Add(at);
            }
            else
            {
                stacks.Add([at]);
            }
        }

        return stacks;
    }

    private Field ColumnField(Interpretation interpretation, List<int> stack)
    {
        var first = (ColumnClue)interpretation.Clues[stack[0]];
        Meaning? meaning = interpretation[stack[0]];
        List<Entry[][]> parts = stack.ConvertAll(at => EntriesOf((ColumnClue)interpretation.Clues[at], interpretation[at]));
        Entry[][] entries = parts.Count == 1 ? parts[0] : [.. _runs.Select((_, run) => parts.Find(part => part[run].Length > 0)?[run] ?? [])];
        return new Field(meaning?.Heading ?? new Heading(first.Label.Text), Origin.Column, first.Place, entries)
        {
            IsChosen = meaning?.Evidence == Evidence.Chosen,
            Covers = [.. _runs.Select(run => stack.Exists(at => interpretation.Clues[at].Sections.Contains(run.Section)))],
        };
    }

    private Entry[][] EntriesOf(ColumnClue clue, Meaning? meaning)
    {
        if (meaning is not null && _entries.TryGetValue(meaning, out Entry[][]? known))
        {
            return known;
        }

        Heading heading = meaning?.Heading ?? new Heading(clue.Label.Text);
        Dictionary<Block, ColumnReader> readers = clue.Placements.ToDictionary(each => each.Key, each => new ColumnReader(each.Value, heading, _workbook.StyleOf(each.Value.Column.Table.Grid)));
        Entry[][] entries = [.. _runs.Select(run => readers.GetValueOrDefault(run.Section.Block)?.Read(run.Index) ?? [])];
        if (_experiment.Options.OfType<RunChoice>().FirstOrDefault(choice => choice.Name == heading.Word && !choice.TakesAnyText) is { } choice)
        {
            entries = WithKnownWords(entries, choice);
        }

        return meaning is null ? entries : _entries[meaning] = entries;
    }

    /// <summary>"Brass elbow" is an elbow, unless another part of the sheet is an elbow too.</summary>
    private static Entry[][] WithKnownWords(Entry[][] entries, RunChoice choice)
    {
        List<string> texts = [.. entries.SelectMany(cells => cells).Select(entry => entry.Text).Distinct().Take(50)];
        Dictionary<string, string> words = [];
        foreach (string text in texts.Where(text => !choice.Words.Contains(choice.Parse(text, null))))
        {
            if (choice.WordIn(text) is { } word && (!choice.NamesPart || texts.Count(other => choice.WordIn(other) == word) == 1))
            {
                words[text] = word;
            }
        }

        return words.Count == 0 ? entries : Array.ConvertAll(entries, cells => Array.ConvertAll(cells, entry => entry with { Text = words.GetValueOrDefault(entry.Text, entry.Text) }));
    }

    /// <summary>A block that has no column for a reading is computed without it, and is not missing its cells.</summary>
    private List<SheetRun> WithLacks(List<Field> fields)
    {
        List<Field> partial = fields.FindAll(field => field.Heading.Symbol is not null && field.Covers?.Contains(false) == true);
        if (partial.Count == 0)
        {
            return Runs;
        }

        bool Lacks(Field field, int run) => !fields.Exists(other => other.Heading.Symbol == field.Heading.Symbol && other.Covers?[run] != false);
        return [.. Runs.Select((run, at) => run with { Lacks = [.. partial.Where(field => Lacks(field, at)).Select(field => field.Heading.Symbol!).Distinct()] })];
    }

    private List<SheetRun> SheetRuns(List<Block> blocks)
    {
        // Each block may count its runs from 1.
        bool labelsRepeat = blocks.Count > 1 && !_experiment.RowsAreStations
            && blocks.SelectMany(block => block.Runs.Select(run => run.Label).Distinct()).CountBy(label => label).Any(count => count.Value > 1);
        bool areNumbered = blocks.TrueForAll(block => block.Labels is null);
        Dictionary<Block, SplitNumbers> splits = blocks.ToDictionary(block => block, block => new SplitNumbers(block));
        return _runs.ConvertAll(each =>
        {
            (Block block, RunRows run) = (each.Section.Block, each.Section.Block.Runs[each.Index]);
            int before = blocks.TakeWhile(other => other != block).Sum(other => other.Runs.Count);
            string label = !labelsRepeat ? run.Label : areNumbered ? FormattableString.Invariant($"{before + each.Index + 1}") : FormattableString.Invariant($"{blocks.IndexOf(block) + 1}.{run.Label}");
            return new SheetRun(label, block.Table.Grid.PlaceOf(run.Rows[0], null), splits[block].ProblemOf(run)) { Caption = each.Section.Caption == "" ? null : each.Section.Caption };
        });
    }

    private sealed record RunOf(Section Section, int Index);
}

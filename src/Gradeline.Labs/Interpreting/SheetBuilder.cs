using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Makes the runs and fields of an interpretation: all the runs, or enough of them to judge it by.</summary>
internal sealed class SheetBuilder
{
    /// <summary>It is a multiple of most counts of sections, so that a rig's rows still pair with the sample.</summary>
    private const int SampleSize = 60;

    /// <summary>Runs that pair with nothing are sampled from the whole sheet, and fewer of them are enough.</summary>
    private const int ThinnedSize = SampleSize / 3;

    /// <summary>So many different texts of a column are searched for an option's words.</summary>
    private const int MostTexts = 50;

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
        if (!IsWhole)
        {
            _runs = experiment.RowsAreStations ? _runs[..SampleSize] : Analysis.Thinned(_runs, ThinnedSize);
        }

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
        List<SheetRun> runs = _runs.Count == 0 ? [new SheetRun("1", _place)] : WithLacks(fields);
        return new BuiltSheet(new Sheet(_place, null, runs, fields, []), clues);
    }

    /// <summary>Columns of one meaning in different blocks make one field.</summary>
    private static List<List<int>> Stacks(Interpretation interpretation, bool withUnread)
    {
        List<List<int>> stacks = [];
        for (int at = 0; at < interpretation.Clues.Count; at++)
        {
            if (interpretation.Clues[at] is not ColumnClue || (interpretation[at] is null && !withUnread))
            {
                continue;
            }

            if (stacks.Find(stack => MayJoin(interpretation, at, stack)) is { } open)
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

    /// <summary>Whether a column means what those of a stack do, and gives values for other runs than theirs.</summary>
    private static bool MayJoin(Interpretation interpretation, int position, List<int> stack)
    {
        if (interpretation[position] is not { } meaning || interpretation[stack[0]] is not { } first)
        {
            return false;
        }

        var clue = (ColumnClue)interpretation.Clues[position];
        bool isSame = first.Name == meaning.Name && first.Heading.Fault == meaning.Heading.Fault;
        bool mayTakeTurns = meaning.Heading is { Symbol: not null, IsRepeat: false };
        bool IsApart(ColumnClue other) => !other.Sections.Overlaps(clue.Sections) || (mayTakeTurns && other.Complements(clue));
        return isSame && stack.TrueForAll(other => IsApart((ColumnClue)interpretation.Clues[other]));
    }

    private Field ColumnField(Interpretation interpretation, List<int> stack)
    {
        var first = (ColumnClue)interpretation.Clues[stack[0]];
        Meaning? meaning = interpretation[stack[0]];
        List<Entry[][]> parts = stack.ConvertAll(at => EntriesOf((ColumnClue)interpretation.Clues[at], interpretation[at]));
        Entry[] FirstFilled(int run) => parts.Find(part => part[run].Length > 0)?[run] ?? [];
        Entry[][] entries = parts.Count == 1 ? parts[0] : [.. Enumerable.Range(0, _runs.Count).Select(FirstFilled)];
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
        ColumnReader ReaderOf(Placement placement) => new(placement, heading, _workbook.StyleOf(placement.Column.Table.Grid));
        Dictionary<Block, ColumnReader> readers = clue.Placements.ToDictionary(each => each.Key, each => ReaderOf(each.Value));
        Entry[][] entries = [.. _runs.Select(run => readers.GetValueOrDefault(run.Section.Block)?.Read(run.Index) ?? [])];
        RunChoice? choice = _experiment.Options.OfType<RunChoice>().FirstOrDefault(each => each.Name == heading.Word && !each.TakesAnyText);
        if (choice is not null)
        {
            entries = WithKnownWords(entries, choice);
        }

        if (meaning is not null)
        {
            _entries[meaning] = entries;
        }

        return entries;
    }

    /// <summary>"Brass elbow" is an elbow, unless another part of the sheet is an elbow too.</summary>
    private static Entry[][] WithKnownWords(Entry[][] entries, RunChoice choice)
    {
        List<string> texts = [.. entries.SelectMany(cells => cells).Select(entry => entry.Text).Distinct().Take(MostTexts)];
        Dictionary<string, string> words = [];
        foreach (string text in texts.Where(text => !choice.Words.Contains(choice.Parse(text, null))))
        {
            if (choice.WordIn(text) is { } word && (!choice.NamesPart || texts.Count(other => choice.WordIn(other) == word) == 1))
            {
                words[text] = word;
            }
        }

        Entry Reworded(Entry entry) => entry with { Text = words.GetValueOrDefault(entry.Text, entry.Text) };
        return words.Count == 0 ? entries : Array.ConvertAll(entries, cells => Array.ConvertAll(cells, Reworded));
    }

    /// <summary>A block that has no column for a reading is computed without it, and is not missing its cells.</summary>
    private List<SheetRun> WithLacks(List<Field> fields)
    {
        List<Field> partial = fields.FindAll(field => field.Heading.Symbol is not null && field.Covers?.Contains(false) == true);
        if (partial.Count == 0)
        {
            return Runs;
        }

        bool IsGiven(Symbol symbol, int run) => fields.Exists(field => field.Heading.Symbol == symbol && field.Covers?[run] != false);
        List<Symbol> symbols = [.. partial.Select(field => field.Heading.Symbol!).Distinct()];
        return [.. Runs.Select((run, at) => run with { Lacks = [.. symbols.Where(symbol => !IsGiven(symbol, at))] })];
    }

    private List<SheetRun> SheetRuns(List<Block> blocks)
    {
        bool labelsRepeat = blocks.Count > 1 && !_experiment.RowsAreStations && ShareLabels(blocks);
        bool areNumbered = blocks.TrueForAll(block => block.Labels is null);
        Dictionary<Block, SplitNumbers> splits = blocks.ToDictionary(block => block, block => new SplitNumbers(block));
        return _runs.ConvertAll(each =>
        {
            Block block = each.Section.Block;
            RunRows run = block.Runs[each.Index];
            string label = labelsRepeat ? UniqueLabel(each, blocks, areNumbered) : run.Label;
            return new SheetRun(label, block.Table.Grid.PlaceOf(run.Rows[0], null), splits[block].ProblemOf(run))
            {
                Caption = each.Section.Caption == "" ? null : each.Section.Caption,
            };
        });
    }

    /// <summary>Each block may count its runs from 1.</summary>
    private static bool ShareLabels(List<Block> blocks)
    {
        List<string> labels = [.. blocks.SelectMany(block => block.Runs.Select(run => run.Label).Distinct())];
        return labels.Distinct().Count() < labels.Count;
    }

    /// <summary>Runs without labels of their own are counted through all the blocks. Others take the number of their block.</summary>
    private static string UniqueLabel(RunOf run, List<Block> blocks, bool areNumbered)
    {
        Block block = run.Section.Block;
        if (!areNumbered)
        {
            return FormattableString.Invariant($"{blocks.IndexOf(block) + 1}.{block.Runs[run.Index].Label}");
        }

        int before = blocks.TakeWhile(other => other != block).Sum(other => other.Runs.Count);
        return FormattableString.Invariant($"{before + run.Index + 1}");
    }

    private sealed record RunOf(Section Section, int Index);
}

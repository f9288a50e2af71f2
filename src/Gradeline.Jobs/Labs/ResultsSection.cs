using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Units;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Actuators;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>The experiment's own tables, and the results of the whole series.</summary>
internal sealed class ResultsSection(LabResult result, Phrasebook words)
{
    /// <summary>More parts than this share one table.</summary>
    private const int MostTables = 12;

    private readonly Analysis _analysis = result.Analysis;

    public static RichText Show(SummaryValue summary, Phrasebook words) =>
        summary.IsUpperBound ? words["report.at-most", new Amount(summary.Value.Value, summary.Symbol.Kind)] : words.Say(summary.Amount);

    public static RichText Name(SummaryValue summary, Phrasebook words) =>
        (summary.Part is { } part ? words["report.of-part", part.Name, words.Name(summary.Symbol)] : words.Name(summary.Symbol))
            .Capitalised();

    public Section Build()
    {
        IEnumerable<Table> tables =
        [
            .. _analysis.Tables.SelectMany(OfRuns),
            .. _analysis.ComputedTables.Select(table =>
                Build(table.Layout, table.Rows, words.Say(table.Layout.Caption), withMeans: false, words["heading.row"])),
            Summary(),
        ];
        return new Section(words["section.results"], [.. tables.Where(table => table.Rows.Count > 0)]);
    }

    private static Tone ToneOf(string name, string word) => (name, word) switch
    {
        (TheoryCheck.Verdict, TheoryCheck.Agrees) or (DataSheet.Verdict, DataSheet.Pass) => Tone.Good,
        (TheoryCheck.Verdict, TheoryCheck.Misses or TheoryCheck.Doubtful) or (DataSheet.Verdict, _) => Tone.Warning,
        _ => Tone.Plain,
    };

    /// <summary>Columns of one kind share a unit, so that they can be compared at a glance.</summary>
    private static Unit SharedUnit(Symbol[] columns, IReadOnlyList<Run> runs)
    {
        IEnumerable<double> values = columns.SelectMany(symbol => runs.Where(run => run.Has(symbol)).Select(run => Math.Abs(run[symbol])));
        var sizes = Interval.Around(values.Where(value => value > 0).DefaultIfEmpty());
        return columns[0].Kind.UnitFor(Math.Max(sizes.Low, sizes.High / 50));
    }

    /// <summary>A mean over different fittings would mean nothing, so each gets a table of its own, or else there are no means.</summary>
    private IEnumerable<Table> OfRuns(ResultTable declared)
    {
        IReadOnlyList<Run> Shown(IReadOnlyList<Run> runs) => declared.Needs is { } needed ? [.. runs.Where(run => run.Has(needed))] : runs;
        RichText caption = words.Say(declared.Caption);
        Part[] parts = [.. _analysis.Parts.Select(part => part with { Runs = Shown(part.Runs) }).Where(part => part.Runs.Count > 0)];
        return parts.Length == 0 ? []
            : declared.InUnits.Count > 0 ? [new UnitsTable(declared, words).Build(_analysis.Runs)]
            : declared.HasMeans && parts.Length is > 1 and <= MostTables && Array.Exists(parts, part => part.Runs.Count > 1)
                ? parts.Select(part => Build(
                    declared with { Words = [.. declared.Words.Where(word => word != result.Experiment.PartName)] },
                    part.Runs,
                    words["report.table-of-part", caption, part.Name],
                    withMeans: true))
            : [Build(declared, Shown(_analysis.Runs), caption, declared.HasMeans && parts.Length == 1)];
    }

    private Table Build(ResultTable declared, IReadOnlyList<Run> runs, RichText caption, bool withMeans, RichText? counted = null)
    {
        RunTable table = new(runs, words, withMeans, counted);
        Symbol[] known = [.. declared.Quantities.Where(symbol => table.Shown.Any(run => run.Has(symbol)))];
        string[] spoken = [.. declared.Words.Where(name => table.Shown.Any(run => run.Words.ContainsKey(name)))];
        bool Leads(string name) =>
            name == result.Experiment.PartName
                || result.Experiment.Options.Any(option => option.Name == name && option is RunChoice { IsCarriedDown: true });
        AddWords(spoken.Where(name => Leads(name) && (name != result.Experiment.PartName || _analysis.Parts.Count > 1)));
        foreach (Symbol symbol in known)
        {
            Unit unit = SharedUnit([.. known.Where(other => other.Kind == symbol.Kind)], table.Shown);
            table.AddResults(symbol, unit, withMargin: symbol == _analysis.MainResult && counted is null);
        }

        AddWords(spoken.Where(name => !Leads(name)));
        return table.Build(caption);

        void AddWords(IEnumerable<string> names)
        {
            foreach (string name in names)
            {
                table.AddWords(words["word." + name], run => run.Words.TryGetValue(name, out string? word)
                    ? new TableCell(words.Say(result.Experiment.NameOfWord(name, word)), ToneOf(name, word))
                    : RunTable.Absent);
            }
        }
    }

    private Table Summary() =>
        new(
            words["table.summary"],
            [new(words["heading.quantity"]), new(words["heading.symbol"]), new(words["heading.value-with-margin"])],
            [.. _analysis.Summary.Select(TableCell[] (value) => [Name(value, words), words.Glyph(value.Symbol), Show(value, words)])]);
}

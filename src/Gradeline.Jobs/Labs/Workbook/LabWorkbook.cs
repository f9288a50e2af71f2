using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>A lab as a live workbook. Its formulas are written from the trees that gave the results, and store those results.</summary>
internal sealed class LabWorkbook
{
    private readonly Analysis _analysis;
    private readonly ReadingsTab _readings;
    private readonly List<ResultsTab> _results = [];
    private readonly Dictionary<(string, string), string> _said = [];

    private LabWorkbook(LabResult result, Phrasebook words)
    {
        (Experiment, Words, _analysis, _readings) = (result.Experiment, words, result.Analysis, new ReadingsTab(result, words));
        (Iterations, Statistics) = (new IterationsTab(words), new StatisticsTab(words, Find));
        Caveat = UncheckedResults.HeadlineOf(result, words)?.Line;
    }

    public Experiment Experiment { get; }

    public Phrasebook Words { get; }

    /// <summary>What stands above the results, where some were taken from the sheet unchecked.</summary>
    public RichText? Caveat { get; }

    public IterationsTab Iterations { get; }

    public StatisticsTab Statistics { get; }

    public static Spreadsheet Of(LabResult result, IReadOnlyList<Notice> notices, Phrasebook words) =>
        new LabWorkbook(result, words).Build(notices);

    public Spot? Find(Run run, Symbol symbol) => _results.Find(tab => tab.Holds(run))?.Find(run, symbol);

    /// <summary>A result that is a word, such as the regime.</summary>
    public string Say(string name, string word) =>
        _said.GetValueOrDefault((name, word)) ?? (_said[(name, word)] = Words.Say(Experiment.NameOfWord(name, word)).ToString());

    private Spreadsheet Build(IReadOnlyList<Notice> notices)
    {
        Tab?[] derived =
        [
            Results(), .. _analysis.ComputedTables.Select(Computed), new SummaryTab(this, _analysis).Build(),
            Findings(notices), .. Charts(),
            Iterations.Build(), Statistics.Build(),
        ];
        return new Spreadsheet([_readings.Build(), .. derived.OfType<Tab>()]);
    }

    private Tab Results()
    {
        _results.Add(new ResultsTab(this, Words["section.results"].ToString(), _analysis.Runs, _analysis.Tables, _readings.Find));
        HashSet<Symbol> averaged = [.. _analysis.Tables.Where(table => table.HasMeans).SelectMany(table => table.Quantities)];
        RichText title = Words[$"experiment.{Experiment.Id}.title"];
        return _results[^1].Build(title, Words["heading.run"], Experiment.Budgeted, _analysis.Parts, averaged);
    }

    /// <summary>Its rows take from the runs whatever they have in common with them, such as the fluid's viscosity.</summary>
    private Tab Computed(ComputedTable table, int index)
    {
        Run worked = _analysis.WorkedRun;
        Spot? Shared(Run row, Symbol symbol) =>
            _results[0].Find(worked, symbol) is { } spot && row.Estimates[symbol] == worked.Estimates[symbol]
                ? spot with { IsShared = true }
                : null;
        _results.Add(new ResultsTab(this, Words["workbook.computed", index + 1].ToString(), table.Rows, [table.Layout], Shared));
        return _results[^1].Build(Words.Say(table.Layout.Caption), Words["heading.row"], [], [], []);
    }

    private Tab Findings(IReadOnlyList<Notice> notices)
    {
        static IEnumerable<TabCell[]> Part(RichText title, IEnumerable<RichText> lines) =>
            [[TabCell.Of(title, CellRole.Title)], .. lines.Select(TabCell[] (line) => [TabCell.Of(line, CellRole.Prose)]), []];
        IEnumerable<RichText> findings = notices.SelectMany(notice =>
            notice.Details.Select(detail => "– " + Words.Say(detail)).Prepend(notice.Label(Words) + ". " + notice.Text(Words)));
        IEnumerable<TabCell[]> rows =
        [
            .. Part(Words["section.findings"], findings.DefaultIfEmpty(Words["report.no-warnings"])),
            .. Part(Words["section.conclusions"], _analysis.Conclusions.Select((message, i) => $"{i + 1}. " + Words.Say(message))),
            .. Part(Words["workbook.about"], [Words["workbook.live"], Words["workbook.not-live"], Words["report.footer", Product.Version]]),
        ];
        return new Tab(Words["section.conclusions"].ToString(), rows) { Widths = [Cells.ProseWidth] };
    }

    private Tab[] Charts()
    {
        string dataTab = ChartTabs.DataTab(Words);
        var runs = _analysis.Runs.ToDictionary(run => run.Index);
        string? Live(int index, Symbol quantity, double value, Unit unit) =>
            runs.GetValueOrDefault(index) is { } run && Find(run, quantity) is { } spot && Cells.Agree(run[quantity], value)
                ? spot.In(unit, dataTab).Text
                : null;

        return ChartTabs.Of(_analysis.Plots?.Value ?? [], Words, Live);
    }
}

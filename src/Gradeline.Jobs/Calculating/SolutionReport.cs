using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Calculating;

/// <summary>One solved problem: what was given, the working, the results and their budget.</summary>
internal sealed class SolutionReport(Problem problem, TypedQuestion typed, Answer answer, Phrasebook words)
{
    private readonly CalcSheet _sheet = new(problem, typed, words);
    private readonly List<Symbol> _found = CalcSheet.Found(answer.First);

    private SolutionTable Table => field ??= new(answer.Solutions, _sheet.Foremost(_found), typed, words);

    public Report Build()
    {
        Message? advice = new Shortfall(problem, answer.Model, answer.First.State).Advice();
        Message[] notes = advice is not null ? [new Message("calc.more-follows") { Sequel = advice }]
            : _found.Count == 0 ? [new Message("calc.all-given")]
            : [];
        DataObject results = new()
        {
            ["values"] = ResultData.Values(answer.First),
            ["regime"] = CalcSheet.Regime(answer.First),
            ["other_solutions"] = answer.Solutions.Skip(1).Select(ResultData.Values),
        };
        return _sheet.Report(answer.Warnings, notes, results, Sections) with
        {
            Headlines = Table.Headlines,
            Records = new(Records),
            Spreadsheet = new(() => CalcWorkbook.Of(answer, typed, words)),
        };
    }

    private IEnumerable<Section> Sections()
    {
        if (_found.Count == 0)
        {
            yield break;
        }

        foreach ((int index, Candidate solution) in answer.Solutions.Index())
        {
            yield return new Section(
                answer.Solutions.Count > 1 ? words["calc.section-working-of", index + 1] : words["calc.section-working"],
                [new WorkingBlock(new WorkedSolution(solution.State, words).Steps()) { IsDetail = index > 0 }]);
        }

        TableCell[] regimes = [words["word.regime"], TableCell.Empty, .. answer.Solutions.Select(Regime)];
        yield return Table.Results(answer.Solutions.SelectMany(CalcSheet.Found), CalcSheet.Regime(answer.First) is null ? [] : [regimes]);
        foreach (Section budget in Table.Budget(Enumerable.Reverse(_found)))
        {
            yield return budget;
        }
    }

    private TableCell Regime(Candidate solution) => CalcSheet.Regime(solution) is { } regime ? words["word.regime." + regime] : "–";

    private IEnumerable<IReadOnlyList<TabCell>> Records() =>
        new ValueColumns(answer.Solutions, [.. answer.Solutions.SelectMany(solution => solution.State.Known).Distinct()], typed, words)
            .Records();
}

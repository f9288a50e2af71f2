using Gradeline.Core.Formulas;
using Gradeline.Core.Pneumatics;
using Gradeline.Core.Text;
using Gradeline.Jobs.Calculating;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Pneumatics;

/// <summary>One stroke: its results, its curves and the working around it.</summary>
internal sealed class StrokeReport(DriveSheet sheet, List<DriveSolution> solutions, TypedDrive typed, Phrasebook words)
{
    private readonly Performance _performance = solutions[0].Performance;

    public Report Build()
    {
        List<Symbol> found = sheet.Found(solutions);
        List<Message> warnings = sheet.Warnings(solutions);
        SolutionTable table = new(solutions, sheet.Foremost(found), typed, words);
        StrokeCurves curves = new(_performance, typed, words);
        DataObject results = new()
        {
            ["outcome"] = ResultData.Word(_performance.Outcome),
            ["values"] = ResultData.Values(solutions[0]),
            ["other_solutions"] = solutions.Skip(1).Select(ResultData.Values),
            ["curves"] = curves.Data,
        };
        IEnumerable<Section> Sections() =>
        [
            table.Results(found),
            .. table.Budget(found.Where(solutions[0].Has)),
            new(words["section.plots"], [new Figures(new(curves.Plots))]),
            new(words["calc.section-working"], [.. Working().Select(block => block with { IsDetail = true })]),
        ];
        return sheet.Report(warnings, results, Sections) with
        {
            Headlines = table.Headlines,
            Records = new(curves.Records),
            Spreadsheet = new(() => new Spreadsheet(
            [
                CalcWorkbook.Stored(words["section.results"].ToString(), solutions[0], typed, words),
                CalcWorkbook.Rows(words["drive.curves"].ToString(), curves.Records()),
                .. Notices.Tabs(warnings, words),
                .. ChartTabs.Of(curves.Plots(), words),
            ])),
        };
    }

    private IEnumerable<Block> Working()
    {
        Working working = new(words, _performance.Values);
        yield return new WorkingBlock([.. sheet.Drive.Preparation.Steps.Select(working.Show)]);
        if (_performance.Steps.Count > 0)
        {
            yield return new Paragraph(words["drive.after-stroke"]);
            yield return new WorkingBlock([.. _performance.Steps.Select(step => working.Show(step))]);
        }
    }
}

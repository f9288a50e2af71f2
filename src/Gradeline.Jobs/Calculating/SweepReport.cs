using Gradeline.Core.Formulas;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>A relation solved over a range or a list.</summary>
internal static class SweepReport
{
    public static Report Build(Problem problem, TypedQuestion typed, Sweep sweep, Phrasebook words)
    {
        if (!problem.Model.Has(sweep.Symbol))
        {
            throw new InputException(Statements.NotInUse(problem.Question.Relation, sweep.Symbol));
        }

        Answer? first = null;
        Solved Solve(Uncertain[] values)
        {
            Answer answer = problem.Solve(values);
            first ??= answer;
            return new Solved(answer.Solutions, answer.Warnings);
        }

        SweepResults results = new SweepResults(typed, sweep, Solve, words).SolveAll();
        CalcSheet sheet = new(problem, typed, words);
        List<Symbol> found = [.. results.Solutions.Cast<Candidate>().SelectMany(CalcSheet.Found).Distinct()];
        Message[] notes = new Shortfall(problem, first!.Model, first.First.State).Advice() is { } advice
            ? [new Message("calc.more-follows") { Sequel = advice }]
            : [];
        return results.Build(sheet.Foremost(found), found, (data, sections) => sheet.Report(results.Warnings(), notes, data, sections));
    }
}

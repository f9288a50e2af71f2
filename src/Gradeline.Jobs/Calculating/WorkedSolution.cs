using Gradeline.Core.Formulas;
using Gradeline.Core.Solving;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Jobs.Calculating;

/// <summary>The solver's steps as a person would write them out.</summary>
internal sealed class WorkedSolution(State solution, Phrasebook words)
{
    private readonly Working _working = new(words, solution);

    public List<WorkedStep> Steps() => [.. solution.Steps.SelectMany(Show)];

    private IEnumerable<WorkedStep> Show(Step step)
    {
        Block block = step.Block;
        Law[] laws = [.. block.Chain.SelectMany(link => link.From.Laws), .. block.Closings.SelectMany(closing => closing.Laws)];
        yield return step.ClosedForm is { } form
            ? Show(form, withZone: block.Chain.Length == 0)
            : _working.ShowSearch(
                [.. block.Tears.Select(tear => solution.Slots.Symbols[tear])],
                block.Chain.Length == 0 ? Reasons(laws) : [],
                [.. laws.Select(law => law.Formula)]);
        foreach (Assignment link in block.Chain)
        {
            yield return Show(link, withZone: true);
        }

        foreach (Equation closing in block.Chain.Length > 0 ? block.Closings : [])
        {
            yield return _working.ShowCheck(closing.Left, closing.Right, Reasons(closing.Laws));
        }
    }

    private WorkedStep Show(Assignment step, bool withZone)
    {
        IReadOnlyList<Law> laws = step.From.Laws;
        bool isAsWritten = step.IsAsDeclared && laws[0].Formula.Right.IsSameAs(step.Formula.Right);
        return _working.Show(step.Formula, withZone ? Reasons(laws) : [], isAsWritten ? [] : [.. laws.Select(law => law.Formula)]);
    }

    private List<Comparison> Reasons(IEnumerable<Law> laws) =>
        [.. laws.SelectMany(law => law.Conditions).Where(test => test.Symbols.All(solution.Has))];
}

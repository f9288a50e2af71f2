using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Checks;

/// <summary>Compares the sheet's own computed columns with what its readings give.</summary>
internal static class AnswerCheck
{
    /// <summary>Covers g = 9.81, π = 3.14, a handbook's water, and rounding carried from earlier steps.</summary>
    private const double Tolerance = 0.025;

    public static void Compare(Experiment experiment, IEnumerable<FieldUse> uses, Analysis analysis)
    {
        foreach (Field field in uses.Where(use => use.Use == Use.Answer).Select(use => use.Field))
        {
            Symbol symbol = field.Heading.Symbol!;
            Answer[] answers = AnswersIn(field, analysis);

            // A deviation is small beside what it is made from, so rounding alone can double it.
            Answer[] wrong = [.. answers.Where(answer => symbol.Kind != Kind.Percentage && !answer.Agrees(answer.Ours))];
            if (wrong.Length == 0)
            {
                continue;
            }

            var ratios = Interval.Around(wrong.Select(answer => answer.Theirs.Value / answer.Ours));
            if (answers.Length > 1 && double.IsFinite(ratios.Middle) && answers.All(answer => answer.Agrees(answer.Ours * ratios.Middle)))
            {
                Message? cause = experiment.ExplainAnswer(symbol, ratios.Middle, analysis);
                var finding = Finding.Warning(new Message("answer.steady-ratio", field.Heading.Text, ratios.Middle).At(field.Place));
                analysis.Findings.Add(finding with { Details = cause is null ? [] : [cause] });
                continue;
            }

            (Run run, Reading theirs, double ours) = wrong[0];
            Labels runs = Analysis.LabelsOf(wrong.Select(answer => answer.Run));
            (Amount written, Amount computed) = (new(theirs.Value, theirs.Unit), new(ours, theirs.Unit));
            analysis.Warn(new Message("answer.differs", field.Heading.Text, runs, run.Label, written, computed).At(field.Place));
        }
    }

    /// <summary>The share of a column's cells that follow from the readings. Not a number if it has none to compare.</summary>
    public static double ShareAgreeing(Field field, Analysis analysis)
    {
        Answer[] answers = AnswersIn(field, analysis);
        return (double)answers.Count(answer => answer.Agrees(answer.Ours)) / answers.Length;
    }

    /// <summary>Where a row holds several runs, its one cell is the answer to whichever it is nearest.</summary>
    private static Answer[] AnswersIn(Field field, Analysis analysis) =>
    [
        .. analysis.With(field.Heading.Symbol!).Select(run => AnswerOf(field, run)).OfType<Answer>()
            .GroupBy(answer => answer.Run.Row, (_, row) => row.MinBy(answer => Math.Abs(answer.Theirs.Value - answer.Ours))!),
    ];

    private static Answer? AnswerOf(Field field, Run run) =>
        field.For(run.Row) is [{ Reading: { } reading }]
            ? new Answer(run, reading, run[field.Heading.Symbol!])
            : null;

    private sealed record Answer(Run Run, Reading Theirs, double Ours)
    {
        public bool Agrees(double value) => Math.Abs(Theirs.Value - value) <= (Tolerance * Math.Abs(value)) + Theirs.LastDigit;
    }
}

using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Asking;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Marking;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;

namespace Gradeline.Jobs.Marking;

/// <summary>What one student is told.</summary>
/// <param name="submission">Theirs.</param>
/// <param name="hintsOnly">Whether to withhold the right values.</param>
/// <param name="words">The language.</param>
internal sealed class Feedback(Submission submission, bool hintsOnly, Phrasebook words)
{
    public RichText Verdict => submission.Standing switch
    {
        Standing.Mistakes => words["marking.found", submission.Mistakes.Count, submission.Sheet!.Cells],
        Standing.Passed => words["marking.all-right", submission.Sheet!.Cells],
        Standing.PartlyMarked => words["marking.right-so-far", submission.Sheet!.Cells],
        _ => words["status." + submission.Status].Capitalised() + ".",
    };

    /// <summary>For the likeliest cause, with the name of the next if there is one.</summary>
    public static Message Hint(Mistake mistake)
    {
        if (mistake.Causes is not [var first, ..])
        {
            return new Message("hint.unknown");
        }

        Message? next = mistake.Causes is [_, var second, ..] ? new("marking.or", new Message("cause." + second.Code)) : null;
        return new Message("hint." + first.Code, first.Site) { Sequel = next };
    }

    public static RichText NameOf(Mistake mistake, Phrasebook words) =>
        mistake.Quantity is { } symbol ? words.Name(symbol).Capitalised() + " " + words.Glyph(symbol) : words["marking.regime"];

    public IEnumerable<Block> Blocks() =>
    [
        new Paragraph(Verdict),
        .. Table(),
        .. submission.Mistakes.GroupBy(mistake => (mistake.Name, mistake.Cause)).SelectMany(Explained),
        .. Only.If(submission.Problems.Count > 0, new NoticeList(Questions.Grouped(submission.Problems, !submission.IsMarked))),
    ];

    private RichText Value(Mistake mistake, double value, string? word, int figures) => mistake.Cell is { } cell
        ? words.Say(new Amount(value, cell.Unit), figures)
        : words.Say(submission.Sheet!.Result.Experiment.NameOfWord(Bench.Regime, word!));

    private IEnumerable<Block> Table() => new Listing<Mistake>(submission.Mistakes, words)
        .Text("marking.run", each => each.Run.Label)
        .Text("marking.quantity", each => NameOf(each, words))
        .Text("marking.given", each => Value(each, each.Cell?.Value ?? 0, each.Words?.Given, 6))
        .Text("marking.expected", each => hintsOnly ? null : Value(each, each.Expected, each.Words?.Expected, 4))
        .Text("marking.cause", each => words["cause." + each.Cause])
        .Table(words["marking.table"]);

    /// <summary>The hint, and the first such step worked with the student's own numbers.</summary>
    private IEnumerable<Block> Explained(IEnumerable<Mistake> same)
    {
        Mistake first = same.First();
        RichText runs = words["marking.in-runs", Analysis.LabelsOf(same.Select(each => each.Run))];
        yield return new Paragraph(NameOf(first, words) + ", " + runs + " " + words.Say(Hint(first)));
        if (!hintsOnly && first.Working is { } way && double.IsFinite(way.Value))
        {
            Working working = new(words, way.Evaluate());
            yield return new WorkingBlock([.. way.Steps.Select(working.Show)]) { IsDetail = true };
        }
    }
}

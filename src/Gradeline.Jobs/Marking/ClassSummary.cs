using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Plots;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Marking;
using Gradeline.Labs.Running;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Marking;

/// <summary>A class at a glance: a row for each student, the commonest mistakes, all their results, and what is worth a look.</summary>
internal sealed class ClassSummary(IReadOnlyList<Submission> all, Phrasebook words)
{
    private const int MostCommon = 15, MostCauses = 3, MostPoints = 3000;

    private readonly List<Submission> _read = [.. all.Where(each => each.Sheet is not null)];

    public IReadOnlyList<List<Submission>> Alike => field ??=
        [.. ClassFacts.Alike(_read.ConvertAll(each => each.Sheet!.Result)).Select(same => same.ConvertAll(i => _read[i]))];

    public IEnumerable<Headline> Headlines() =>
    [
        new(words["marking.sheets"], words["headline.count", all.Count]),
        .. all.CountBy(each => each.Standing).OrderBy(each => each.Key != Standing.Passed).Select(each => new Headline(
            words["status." + ResultData.Word(each.Key)].Capitalised(),
            words["headline.count", each.Value],
            each.Key == Standing.Passed ? Tone.Good : Tone.Warning)),
    ];

    public IEnumerable<Section> Sections() =>
    [
        new(words["marking.section-class"], [.. Students()]),
        new(words["marking.section-common"], [.. Commonest()]),
        new(words["section.plots"], [.. Only.If(_read.Count > 0, new Figures(new(() => [.. Plot()])))]),
        new(words["marking.section-facts"], [.. Facts()]),
        new(words["marking.section-unmarked"], [.. Unmarked()]),
    ];

    /// <summary>For a workbook, where it can be sorted.</summary>
    public IEnumerable<Block> EveryMistake(bool hintsOnly) =>
        new Listing<(Submission Whose, Mistake Mistake)>(
            [.. all.SelectMany(each => each.Mistakes, (each, mistake) => (each, mistake))], words)
            .Text("marking.file", each => each.Whose.FileName)
            .Text("marking.run", each => each.Mistake.Run.Label)
            .Text("marking.quantity", each => Feedback.NameOf(each.Mistake, words))
            .Text("marking.given", each => each.Mistake.Cell is { } cell ? words.Say(new Amount(cell.Value, cell.Unit), 6) : null)
            .Text(
                "marking.expected",
                each => each.Mistake.Cell is { } cell && !hintsOnly ? words.Say(new Amount(each.Mistake.Expected, cell.Unit)) : null)
            .Text("marking.cause", each => words["cause." + each.Mistake.Cause])
            .Table(words["marking.table"]);

    private IEnumerable<Block> Students() => new Listing<Submission>(all, words)
        .Text("marking.file", each => each.FileName)
        .Text("marking.student", each => each.Student is { } name ? (RichText)name : null)
        .Number(words["marking.cells"], Unit.One, each => each.Sheet?.Cells)
        .Number(words["marking.mistakes"], Unit.One, each => each.IsMarked ? each.Mistakes.Count : null)
        .Text("marking.outcome", Outcome)
        .Table(words["marking.students"]);

    private RichText Outcome(Submission each)
    {
        IEnumerable<RichText> causes = each.Mistakes.Select(mistake => mistake.Cause).Distinct().Select(cause => words["cause." + cause]);
        return each.Standing == Standing.Mistakes ? RichText.Join("; ", causes.Take(MostCauses)) : words["status." + each.Status];
    }

    private IEnumerable<Block> Commonest()
    {
        List<(Mistake First, int Students, int Cells)> kinds =
        [
            .. all.SelectMany(each => each.Mistakes, (each, mistake) => (each.File, Mistake: mistake))
                .GroupBy(each => (each.Mistake.Name, each.Mistake.Cause))
                .Select(same => (same.First().Mistake, Students: same.DistinctBy(each => each.File).Count(), Cells: same.Count()))
                .OrderByDescending(kind => (kind.Students, kind.Cells))
                .Take(MostCommon),
        ];
        return new Listing<(Mistake First, int Students, int Cells)>(kinds, words)
            .Text("marking.quantity", each => Feedback.NameOf(each.First, words))
            .Text("marking.cause", each => words["cause." + each.First.Cause])
            .Number(words["marking.sheets"], Unit.One, each => each.Students)
            .Number(words["marking.cells"], Unit.One, each => each.Cells)
            .Table(words["marking.commonest"]);
    }

    /// <summary>The main result of every run, from its readings, against Re or else against whatever the runs vary.</summary>
    private IEnumerable<Plot> Plot()
    {
        Analysis first = _read[0].Sheet!.Result.Analysis;
        Symbol up = first.MainResult;
        Symbol? across = first.Tables.SelectMany(table => table.Quantities).OrderBy(symbol => symbol != Quantities.Re)
            .Concat(first.Givens.Select(given => given.Symbol))
            .FirstOrDefault(symbol => symbol != up && first.Has(symbol) && !first.IsSteady(symbol));
        if (across is null)
        {
            return [];
        }

        List<Run> runs = [.. _read.SelectMany(each => each.Sheet!.Result.Analysis.With(across)).Where(run => run.Has(up))];
        List<Run> shown = Analysis.Thinned(runs, MostPoints);
        Series Points(string label, int variant, Symbol y) => Chart.Measured(
            new Message(label), variant, [.. shown.Where(run => run.Has(y)).Select(run => new PlotPoint(run[across], run[y]))]);
        bool isMoody = up == Quantities.lambda;
        Series[] series = [.. Only.If(isMoody, Points("marking.theory", 1, Quantities.lambda_theory)), Points("marking.class", 0, up)];
        return runs.Count == 0
            ? []
            : [isMoody ? Chart.Logarithmic("marking.plot", across, up, series) : Chart.Linear("marking.plot", across, up, series)];
    }

    private IEnumerable<Block> Facts()
    {
        Message[] facts =
        [
            .. Alike.Select(same => new Message("marking.alike", same.ConvertAll(each => each.FileName))),
            .. from each in _read
               let share = ClassFacts.LowScatter(each.Sheet!.Result)
               where share is not null
               select new Message("marking.low-scatter", each.FileName, share),
        ];
        IEnumerable<RichText> reasons = facts.Select(fact => words[fact.Key + ".because"]).DistinctBy(text => text.ToString());
        return facts.Length == 0
            ? []
            : [new NumberedList([.. facts.Select(fact => words.Say(fact))]), new Paragraph(RichText.Join(" ", reasons))];
    }

    private IEnumerable<Block> Unmarked() => Only.If(
        all.Any(each => !each.IsMarked),
        new NumberedList([.. all.Where(each => !each.IsMarked).Select(WhyUnmarked)]));

    private RichText WhyUnmarked(Submission each)
    {
        Notice problem = each.MainProblem;
        return each.FileName + ": " + RichText.Join(" ", problem.Details.Select(words.Say).Prepend(problem.Text(words)));
    }
}

using Gradeline.Core.Text;
using Gradeline.Jobs.Asking;
using Gradeline.Jobs.Labs;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Interpreting;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Web.Pages;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Labs;

/// <summary>The grid that a lab's page posts, with all the choices that were made beside it.</summary>
internal sealed class PostedSheet(Experiment experiment, Exchange exchange)
{
    private readonly SheetFile _file = GridSheet.Read(exchange["sheet"]);

    /// <summary>The choices that say where the readings are, without those that say what they mean.</summary>
    private readonly LabRequest _bare = new()
    {
        Sheet = new SheetOptions { Rows = exchange["rows"], Decimal = exchange["decimal"], Worksheet = exchange["worksheet"] },
    };

    private LabRequest? _answered;
    private LabResult? _result;

    public LabOutcome Compute()
    {
        ColumnKeys keys = new(experiment, _file, _bare);
        var outcome = Outcome.Of(() => Run(keys));

        // A blank sheet is where everyone starts, and no fault of theirs.
        if (exchange["untouched"] is not null && outcome.Report is null)
        {
            outcome = new Outcome(null, [new Flaw(new Message("web.no-readings")) { IsMild = true }]);
        }

        List<ColumnReading> columns = ColumnReading.All(Fields(), _result?.Fields ?? [], keys);
        return new LabOutcome(experiment, outcome, columns.ConvertAll(WithChoice));
    }

    private static List<Flaw> FlawsOf(Analysis analysis)
    {
        IEnumerable<Message> leftOut = analysis.LeftOut.Where(each => !each.IsExpected).Select(each => each.Reason);
        IEnumerable<Message> warnings = analysis.Findings.Where(finding => finding.IsWarning).Select(finding => finding.Message);
        IEnumerable<Message> placed = leftOut.Concat(warnings).Where(each => each.Place?.Row is not null).DistinctBy(each => each.Place);
        return [.. placed.Select(each => new Flaw(each) { IsMild = true })];
    }

    /// <summary>Something always stands under the grid, since on a phone the question itself is out of sight.</summary>
    private static Outcome Asking(QuestionException asked)
    {
        IEnumerable<Message> reasons = Questions.ReasonsFor(asked).DefaultIfEmpty(asked.Question.Text);
        return new Outcome(null, [.. reasons.Select(reason => new Flaw(reason) { IsMild = true })]) { Question = asked.Question };
    }

    private Outcome Run(ColumnKeys keys)
    {
        var answers = KeptAnswers.Read(exchange["answers"], experiment);
        _answered = new LabRequest
        {
            Rig = exchange.Rig?.Name,
            Settings = answers.Settings,
            Sheet = _bare.Sheet with { Columns = answers.Columns },
        };

        // The list's choices come last, so that they override the answers.
        List<string> columns = [.. answers.Columns, .. ColumnReading.Chosen(exchange, keys, answers.Columns.Count > 0)];
        try
        {
            _result = LabRunner.Run(experiment, _file, _answered with { Sheet = _bare.Sheet with { Columns = columns } });
            return new Outcome(RunLab.Of(_result, exchange.Words), FlawsOf(_result.Analysis));
        }
        catch (QuestionException asked) when (Questions.CanBeAnswered(asked.Question))
        {
            return Asking(asked);
        }
    }

    private IEnumerable<Field> Fields()
    {
        try
        {
            return _result?.Fields.Select(use => use.Field) ?? LabRunner.Glance(experiment, _file, _answered ?? _bare).Fields;
        }
        catch (InputException)
        {
            // The outcome has said why.
            return [];
        }
    }

    private ColumnReading WithChoice(ColumnReading column) =>
        column with { Meant = experiment.Vocabulary.Find(exchange[column.MeaningField] ?? "") };
}

using Gradeline.Core.Text;
using Gradeline.Jobs.Asking;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Interpreting;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Reports.Terminal;

namespace Gradeline.Cli;

/// <summary>Runs one sheet, and runs it again with each answer for as long as the reader asks and a person answers.</summary>
/// <param name="streams">Where to ask.</param>
/// <param name="messages">Is told of the experiment, once that is known.</param>
/// <param name="readLine">Null where nobody can answer.</param>
internal sealed class SheetInterview(Streams streams, MessageWriter messages, Func<string?>? readLine)
{
    private readonly List<Answer> _answers = [];
    private Experiment? _chosen;
    private Experiment? _recognised;

    /// <exception cref="InputException">The sheet cannot be used, or a question was left unanswered.</exception>
    public LabResult Run(Experiment? named, SheetFile file, LabRequest request)
    {
        while (true)
        {
            try
            {
                return RunOnce(_chosen ?? named, file, _answers.Aggregate(request, (sum, answer) => answer.AddTo(sum)));
            }
            catch (QuestionException asked) when (readLine is not null && Questions.CanBeAnswered(asked.Question))
            {
                messages.WriteNote();
                if (new Dialogue(streams, readLine, messages.Words).Ask(asked, _chosen ?? named ?? _recognised) is not { } answer)
                {
                    throw;
                }

                Take(answer);
            }
        }
    }

    /// <summary>Says how to give the same answers on the command line, if there were any.</summary>
    public void TellOptions() => streams.Complain(text =>
    {
        if (_chosen is not null || _answers.Count > 0)
        {
            text.Line();
        }

        if (_chosen is not null)
        {
            text.Paragraph(messages.Words["dialogue.next-experiment", _chosen.Id].Ticked());
        }

        if (_answers.Count > 0)
        {
            // The options are no argument of the message, which would cut a long one short.
            text.Paragraph(messages.Words["dialogue.next-options"]);
            text.Line("  " + TerminalText.Safe(string.Join(' ', _answers.Select(answer => answer.Options))));
        }
    });

    private LabResult RunOnce(Experiment? experiment, SheetFile file, LabRequest request)
    {
        try
        {
            LabResult result = LabRunner.Run(experiment, file, request);
            messages.Follow(result.Experiment.Id);
            return result;
        }
        catch (Exception refusal) when (experiment is null && refusal is InputException or NoSolutionException)
        {
            // A refusal does not say which experiment the sheet was read as, so that is found again.
            var recognition = Recognition.Of(file, request);
            messages.Follow(recognition.Experiment.Id);
            messages.Note = recognition.Experiment == _recognised ? null : recognition.Note;
            _recognised = recognition.Experiment;
            throw;
        }
    }

    private void Take(Answer answer)
    {
        if (answer.Experiment is null)
        {
            _answers.Add(answer);
            return;
        }

        // The earlier answers were about another experiment's quantities.
        _answers.Clear();
        _chosen = ExperimentList.Find(answer.Experiment);
        messages.Follow(_chosen.Id);
    }
}

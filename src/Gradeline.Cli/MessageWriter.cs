using Gradeline.Core.Text;
using Gradeline.Jobs.Asking;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Cli;

/// <summary>Writes refusals to standard error, in the names and letters of the experiment that they turn out to be about.</summary>
internal sealed class MessageWriter(Streams streams, Phrasebook words)
{
    private const string Indent = "    ";

    public Phrasebook Words { get; private set; } = words;

    /// <summary>What to say before any refusal: which experiment was recognised, while no report has said so.</summary>
    public Message? Note { get; set; }

    public void Follow(string experiment) => Words = Words.About(experiment);

    public void WriteNote()
    {
        if (Note is { } note)
        {
            streams.Complain(text => text.Notice(new Notice(note, [], IsWarning: false), Words));
            Note = null;
        }
    }

    public void WriteErrors(IEnumerable<Message> problems)
    {
        WriteNote();
        streams.Complain(text =>
        {
            foreach (Notice problem in Questions.Grouped(problems))
            {
                text.Paragraph(Words.Say(problem.Message).Ticked(), $"{Words["label.error"]}: ");
                foreach (Message answer in problem.Details)
                {
                    text.Paragraph(Words.Say(answer).Ticked(), Indent);
                }
            }
        });
    }
}

namespace Gradeline.Labs.Interpreting;

/// <summary>The one thing that keeps a sheet from being read.</summary>
/// <param name="Text">The question itself.</param>
/// <param name="Answers">The likeliest first. None where a value is wanted.</param>
internal sealed record Question(Message Text, IReadOnlyList<Answer> Answers)
{
    /// <summary>The quantity that the sheet lacks, whose value is to be typed with its unit.</summary>
    public Symbol? Wanted { get; init; }

    /// <summary>The question and its numbered answers, for a host that cannot ask.</summary>
    public IEnumerable<Message> AsMessages()
    {
        IEnumerable<Message> answers = Answers.Select((answer, at) => answer.Experiment is { } id
            ? new Message("ask.choice-experiment", at + 1, answer.Text, id)
            : new Message("ask.choice", at + 1, answer.Text, answer.Options));
        return Answers.Count == 0 ? [] : answers.Prepend(Text);
    }
}

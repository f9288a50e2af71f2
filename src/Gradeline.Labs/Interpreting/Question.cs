using Gradeline.Labs.Running;

namespace Gradeline.Labs.Interpreting;

/// <summary>One answer to a question, as what it adds to the request. Each has been tried before it is offered.</summary>
/// <param name="Text">What it says, with a sample of the values that it is about.</param>
internal sealed record Answer(Message Text)
{
    /// <summary>Each as <c>--column</c> takes it.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Each as "d=16mm".</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>The id of the experiment to run instead, if the answer is one.</summary>
    public string? Experiment { get; init; }

    /// <summary>What to add to a command.</summary>
    public string Options => string.Join(' ', [.. Settings.Select(Quoted), .. Columns.Select(column => $"--column \"{column}\"")]);

    public LabRequest AddTo(LabRequest request) => request with
    {
        Settings = [.. request.Settings, .. Settings],
        Sheet = request.Sheet with { Columns = [.. request.Sheet.Columns, .. Columns] },
    };

    private static string Quoted(string setting) => setting.AsSpan().ContainsAny(" *()^") ? $"\"{setting}\"" : setting;
}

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

/// <summary>A refusal that one answer would lift. A host that can ask does so, and any other shows the problems.</summary>
/// <param name="question">What to ask.</param>
/// <param name="reasons">Why, where the question does not say so itself.</param>
internal sealed class QuestionException(Question question, IReadOnlyList<Message> reasons) : InputException([.. reasons, .. question.AsMessages()])
{
    public Question Question => question;

    public IReadOnlyList<Message> Reasons => reasons;
}

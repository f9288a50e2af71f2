namespace Gradeline.Labs.Interpreting;

/// <summary>A refusal that one answer would lift. A host that can ask does so, and any other shows the problems.</summary>
/// <param name="question">What to ask.</param>
/// <param name="reasons">Why, where the question does not say so itself.</param>
internal sealed class QuestionException(Question question, IReadOnlyList<Message> reasons)
    : InputException([.. reasons, .. question.AsMessages()])
{
    public Question Question => question;

    public IReadOnlyList<Message> Reasons => reasons;
}

namespace Gradeline.Core.Text;

/// <summary>Input that cannot be used. Each problem names its place, its cause and its mend.</summary>
internal class InputException(params IReadOnlyList<Message> problems) : Exception(problems[0].Key)
{
    public IReadOnlyList<Message> Problems { get; } = problems;
}

namespace Gradeline.Labs;

/// <summary>Something that the reader of a report should know. A warning asks them to act; a note only informs.</summary>
internal sealed record Finding(Message Message, bool IsWarning)
{
    /// <summary>Points that go under it, such as what would explain it.</summary>
    public IReadOnlyList<Message> Details { get; init; } = [];

    public static Finding Warning(Message message) => new(message, IsWarning: true);

    public static Finding Note(Message message) => new(message, IsWarning: false);
}

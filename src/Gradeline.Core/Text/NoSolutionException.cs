namespace Gradeline.Core.Text;

/// <summary>Input that is well formed, but that nothing physical satisfies. The reasons say why.</summary>
internal sealed class NoSolutionException(params IReadOnlyList<Message> reasons) : Exception(reasons[0].Key)
{
    public IReadOnlyList<Message> Reasons { get; } = reasons;
}

namespace Gradeline.Core.Text;

/// <summary>Something to tell the user, not yet in any language: a catalogue's key and the values for its gaps.</summary>
/// <param name="Key">Also the <c>code</c> that JSON shows, so a released key keeps its spelling.</param>
/// <param name="Arguments">Text, numbers, symbols, units, amounts, other messages, or lists of these.</param>
internal sealed record Message(string Key, params object[] Arguments)
{
    public Place? Place { get; init; }

    /// <summary>A further sentence, such as the cause or the mend.</summary>
    public Message? Sequel { get; init; }

    public Message At(Place? place) => this with { Place = place };
}

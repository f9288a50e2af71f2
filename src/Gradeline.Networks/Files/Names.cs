namespace Gradeline.Networks.Files;

/// <summary>The ids of a network's nodes or links, and their positions.</summary>
/// <param name="unknown">The catalogue key of what to say of an id that is not among them.</param>
internal sealed class Names(string unknown)
{
    /// <summary>Among more ids than this, looking for a near one would take too long.</summary>
    private const int MostCompared = 30_000;

    private readonly Dictionary<string, int> _positions = new(StringComparer.Ordinal);
    private int _suggested;

    /// <summary>Explains two names that look the same.</summary>
    public static Message? Alphabets(string typed, string known) =>
        Spelling.Latinised(typed) == Spelling.Latinised(known) ? new Message("network.alphabets") : null;

    /// <summary>False if it is there already.</summary>
    public bool Add(string id) => _positions.TryAdd(id, _positions.Count);

    public int? Find(string id) => _positions.TryGetValue(id, out int position) ? position : null;

    public Message Unknown(string id) => new(unknown, id)
    {
        Sequel = _positions.Count <= MostCompared && _suggested++ < 20 && id.Length < 100
            && Nearest(id, [.. _positions.Keys.Where(known => known != id)]) is { } near
            ? new Message("network.did-you-mean", near) { Sequel = Alphabets(id, near) }
            : null,
    };

    /// <summary>A Cyrillic А is the likeliest slip for a Latin one.</summary>
    private static string? Nearest(string id, List<string> others) =>
        others.Find(known => Spelling.Folded(known) == Spelling.Folded(id)) ?? Spelling.Nearest(id, others);
}

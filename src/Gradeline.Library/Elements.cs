using System.Collections.Immutable;

namespace Gradeline;

/// <summary>Nodes or links in their order, by id. A change makes a new list, which shares nearly all of the old one's memory.</summary>
internal sealed class Elements<T>(string kind, ImmutableList<T> items, ImmutableDictionary<string, int> positions, Func<T, string> idOf)
{
    public Elements(string kind, IReadOnlyList<T> items, Func<T, string> idOf)
        : this(kind, [.. items], items.Index().ToImmutableDictionary(each => idOf(each.Item), each => each.Index), idOf)
    {
    }

    public IReadOnlyList<T> Items => items;

    public IReadOnlyList<string> Ids => field ??= [.. items.Select(idOf)];

    public T this[string id] => items[PositionOf(id)];

    public int PositionOf(string id) =>
        positions.TryGetValue(id, out int position) ? position : throw new KeyNotFoundException($"The system has no {kind} “{id}”.");

    public Elements<T> Add(T item) => string.IsNullOrWhiteSpace(idOf(item)) || positions.ContainsKey(idOf(item))
        ? throw new ArgumentException($"A new {kind} needs an id of its own, not “{idOf(item)}”.")
        : new(kind, items.Add(item), positions.Add(idOf(item), items.Count), idOf);

    /// <param name="id">Whose.</param>
    /// <param name="what">The name of the value that changes.</param>
    /// <param name="change">Gives null for an element that has no such value.</param>
    public Elements<T> Change(string id, string what, Func<T, T?> change) =>
        new(kind, items.SetItem(PositionOf(id), change(this[id]) ?? throw Lacks(id, what)), positions, idOf);

    private ArgumentException Lacks(string id, string what) => new($"The {kind} “{id}” has no {what}.");
}

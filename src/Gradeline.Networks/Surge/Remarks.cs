namespace Gradeline.Networks.Surge;

/// <summary>What was assumed or simplified, with the elements of each kind named together.</summary>
internal sealed class Remarks
{
    private readonly OrderedDictionary<string, List<string>> _named = [];

    public List<Message> Others { get; } = [];

    public IEnumerable<Message> All => _named.Select(each => new Message(each.Key, new Labels(each.Value))).Concat(Others);

    public void Name(string key, string id, bool when = true)
    {
        if (when)
        {
            _named.TryAdd(key, []);
            _named[key].Add(id);
        }
    }
}

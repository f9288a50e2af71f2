namespace Gradeline.Networks.Files;

/// <summary>All that is wrong with a file, so that it can be told at once.</summary>
internal sealed class Faults
{
    private const int MostListed = 50;

    private readonly List<Message> _listed = [];
    private int _count;

    public void Add(Message fault)
    {
        if (_count++ < MostListed)
        {
            _listed.Add(fault);
        }
    }

    /// <summary>Notes a refusal instead of passing it on, and then returns null.</summary>
    public T? Catch<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException refusal)
        {
            refusal.Problems.ToList().ForEach(Add);
            return null;
        }
    }

    /// <summary>In the order of their lines.</summary>
    public List<Message> Listed() =>
    [
        .. _listed.OrderBy(fault => fault.Place?.Row ?? int.MaxValue),
        .. _count > MostListed ? [new Message("network.more-faults", _count - MostListed)] : Array.Empty<Message>(),
    ];
}

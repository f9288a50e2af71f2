namespace Gradeline.Networks.Files;

/// <summary>All that is wrong with a file, so that it can be told at once.</summary>
internal sealed class Faults
{
    private const int MostListed = 50;

    private readonly List<Message> _listed = [];
    private int _count;

    public bool IsEmpty => _count == 0;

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

    /// <exception cref="InputException">With the faults in the order of their lines, if there are any.</exception>
    public void Refuse()
    {
        if (!IsEmpty)
        {
            IEnumerable<Message> more = _count > MostListed ? [new Message("network.more-faults", _count - MostListed)] : [];
            throw new InputException([.. _listed.OrderBy(fault => fault.Place?.Row ?? int.MaxValue), .. more]);
        }
    }
}

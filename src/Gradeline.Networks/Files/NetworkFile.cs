using Gradeline.Networks.Epanet;
using Gradeline.Networks.Surge;
using Gradeline.Networks.Systems;

namespace Gradeline.Networks.Files;

/// <summary>A file that has been read.</summary>
/// <param name="Network">What it describes.</param>
internal sealed record NetworkFile(Network Network)
{
    public const int MostMegabytes = 400;

    /// <summary>With any, the network has stand-ins for what could not be read, and must not be solved.</summary>
    public IReadOnlyList<Message> Faults { get; init; } = [];

    /// <summary>What can be solved as it stands, but was hardly meant so.</summary>
    public IReadOnlyList<Message> Doubts { get; init; } = [];

    /// <summary>What was read past, or assumed.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>What it holds that the network does not, so that a converted file will lack it.</summary>
    public IReadOnlyList<Message> Unread { get; init; } = [];

    /// <summary>What its question mark asks. The network then has a mere stand-in for that value.</summary>
    public Unknown? Unknown { get; init; }

    /// <summary>What it says should happen in a transient.</summary>
    public Scenario Scenario { get; init; } = new();

    /// <summary>The nodes along which to draw the grade lines, if it names any.</summary>
    public IReadOnlyList<int> Path { get; init; } = [];

    /// <summary>The unit that it first gave each kind of quantity in, for the report to use too.</summary>
    public IReadOnlyDictionary<Kind, Unit> Units { get; init; } = new Dictionary<Kind, Unit>();

    /// <exception cref="InputException">With every fault that it has.</exception>
    public static NetworkFile Load(string path, string? encoding, Catalogues catalogues) =>
        Read(TextOf(path, encoding), new Place(path), catalogues).Sound();

    public static string TextOf(string path, string? encoding)
    {
        const int Start = 1 << 20;
        byte[] content = InputFile.Read(path, MostMegabytes, new Message("network.too-large", MostMegabytes));

        // Only an EPANET file may be this large, which shows near its start, and its text would take twice the memory again.
        return content.Length > SystemReader.MostMegabytes << 20 && !InpText.Recognises(TextDecoder.Decode(content[..Start], encoding))
            ? throw new InputException(new Message("network.too-large", SystemReader.MostMegabytes).At(new Place(path)))
            : TextDecoder.Decode(content, encoding);
    }

    /// <summary>As much as can be read. The format is told by the content, since mail and editors add .txt to a name.</summary>
    /// <exception cref="InputException">None of it can.</exception>
    public static NetworkFile Read(string text, Place place, Catalogues catalogues) =>
        InpText.Recognises(text) ? InpReader.Read(InpText.Plain(text), place)
        : SystemReader.Recognises(text) ? SystemReader.Read(text, place, catalogues)
        : throw new InputException(new Message("network.not-a-system").At(place));

    /// <exception cref="InputException">With its faults, if it has any.</exception>
    public NetworkFile Sound() => Faults.Count == 0 ? this : throw new InputException(Faults);
}

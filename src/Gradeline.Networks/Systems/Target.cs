using Gradeline.Networks.Files;
using Gradeline.Networks.Results;

namespace Gradeline.Networks.Systems;

/// <summary>What the unknown of a system file must bring about.</summary>
/// <param name="Name">flow or velocity in a link; head, pressure or level at a node.</param>
/// <param name="Element">Its position.</param>
/// <param name="Value">In SI, with a pressure as a head.</param>
internal sealed record Target(string Name, int Element, double Value)
{
    /// <summary>The nominal sizes of ISO 6708, in millimetres.</summary>
    private static readonly int[] Nominal =
        [
            6, 8, 10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1100,
            1200, 1400, 1500, 1600, 1800, 2000
        ];

    public long Time { get; private init; }

    /// <summary>The bores to round up to, rising. None if the answer is to stand as it is.</summary>
    public IReadOnlyList<double> Sizes { get; private init; } = [];

    public bool IsOfLink => Name is "flow" or "velocity";

    /// <summary>Null where the file has none, or where it is at fault.</summary>
    public static Target? Read(Entry file, Names nodes, Names links)
    {
        List<Question> questions = [.. file.Values.Questions];
        Target? target = file.Part("target", entry => Read(entry, nodes, links, questions));
        if (file.Values.Questions.Skip(questions.Count).FirstOrDefault() is { } inTarget)
        {
            file.Refuse(new Message("system.found-anyway", inTarget.Name), inTarget.Item);
        }
        else if (questions.Count > 0 == file["target"] is null)
        {
            file.Refuse(new Message(questions.Count > 0 ? "system.no-target" : "system.no-unknown"), file["target"] ?? questions[0].Item);
        }

        if (questions.Find(other => (other.Name, other.Kind) != (questions[0].Name, questions[0].Kind)) is { } second)
        {
            file.Refuse(new Message("system.two-unknowns"), second.Item);
        }

        return target;
    }

    public double In(Readings readings) => Name switch
    {
        "flow" => readings.Flow(Element),
        "velocity" => readings.Velocity(Element),
        "head" => readings.Head(Element),
        "level" => readings.Level(Element),
        _ => readings.PressureHead(Element),
    };

    private static Target? Read(Entry entry, Names nodes, Names links, List<Question> questions)
    {
        bool isLink = entry["link"] is not null;
        (string owner, Names names, string[] choices) = isLink
            ? ("link", links, ["flow", "velocity"])
            : ("node", nodes, (string[])["head", "pressure", "level"]);
        if (entry.Text(owner) is not { } id || Array.FindAll(choices, each => entry[each] is not null) is not [var name])
        {
            _ = (entry["flow"], entry["velocity"], entry["head"], entry["pressure"], entry["level"], entry["sizes"], entry["at"]);
            entry.Refuse(new Message("system.target-form"));
            return null;
        }

        if (names.Find(id) is null)
        {
            entry.Refuse(names.Unknown(id));
        }

        if (entry["sizes"] is not null && questions is [{ Name: not "diameter" }, ..])
        {
            entry.Refuse(new Message("system.sizes-of-bores"));
        }

        double value = isLink ? entry.Required(name, name == "flow" ? Kind.Flow : Kind.Velocity, Bounds.Any) : entry.Head(name)!.Value;
        IEnumerable<double> sizes = entry["sizes"]?.Text == "standard"
            ? Nominal.Select(size => size / 1e3)
            : entry.List("sizes").Select(item => entry.Values.Read(item, entry.Id, "sizes", Kind.Length, Bounds.Positive));
        return new Target(name, names.Find(id) ?? 0, value) { Time = entry.Time("at") ?? 0, Sizes = [.. sizes.Order()] };
    }
}

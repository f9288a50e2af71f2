using System.Globalization;

namespace Gradeline.Networks.Files;

/// <summary>What a number in a control or a rule measures.</summary>
internal enum Measure
{
    Plain,
    Length,

    /// <summary>Inside, a head of the network's liquid.</summary>
    Pressure,
    Flow,

    /// <summary>Inside, a fraction.</summary>
    Percentage,
}

/// <summary>How a format writes such numbers: EPANET's without units, and ours with them.</summary>
internal interface INumberFormat
{
    /// <summary>The seconds in a time that has no unit, or zero if it must have one.</summary>
    long BareTime { get; }

    /// <summary>Null if the text is no such value.</summary>
    double? Read(string text, Measure measure);

    string Write(double value, Measure measure);

    /// <summary>How close two values must be for a rule to call them equal.</summary>
    double Tolerance(Measure measure);
}

/// <summary>The words of EPANET's controls and rules, which a system file uses too, and how they are written.</summary>
internal static class ControlSyntax
{
    public static readonly (string Word, Watched Watched)[] Attributes =
    [
        ("DEMAND", Watched.Demand), ("HEAD", Watched.Head), ("GRADE", Watched.Head), ("LEVEL", Watched.Level),
        ("PRESSURE", Watched.Pressure),
        ("FILLTIME", Watched.FillTime), ("DRAINTIME", Watched.DrainTime), ("FLOW", Watched.Flow), ("STATUS", Watched.Status),
        ("SETTING", Watched.Setting), ("TIME", Watched.Time), ("CLOCKTIME", Watched.ClockTime),
    ];

    public static readonly (string Word, Test Test)[] Tests =
    [
        ("=", Test.Equal), ("<>", Test.Unequal), ("<=", Test.AtMost), (">=", Test.AtLeast), ("<", Test.Less), (">", Test.Greater),
        ("IS", Test.Equal), ("NOT", Test.Unequal), ("BELOW", Test.Less), ("ABOVE", Test.Greater),
    ];

    public static readonly (string Word, LinkState State)[] States =
        [("OPEN", LinkState.Open), ("CLOSED", LinkState.Closed), ("ACTIVE", LinkState.Active)];

    /// <summary>EPANET knows a keyword by how it starts, in any case.</summary>
    public static bool Says(this string word, string keyword) => word.StartsWith(keyword, StringComparison.OrdinalIgnoreCase);

    public static T? Find<T>(this (string Word, T Meaning)[] table, string word)
        where T : struct => Array.FindIndex(table, entry => word.Says(entry.Word)) is >= 0 and int at ? table[at].Meaning : null;

    public static string WordFor<T>(this (string Word, T Meaning)[] table, T meaning)
        where T : struct => Array.Find(table, entry => entry.Meaning.Equals(meaning)).Word;

    /// <summary>Apart by blanks, unless in double quotes.</summary>
    public static string[] Words(ReadOnlySpan<char> line)
    {
        List<string> words = [];
        while ((line = line.TrimStart()) is [var first, ..])
        {
            ReadOnlySpan<char> rest = first == '"' ? line[1..] : line;
            int end = (first == '"' ? rest.IndexOf('"') : rest.IndexOfAny(' ', '\t')) is >= 0 and int at ? at : rest.Length;
            words.Add(rest[..end].ToString());
            line = rest[Math.Min(end + 1, rest.Length)..];
        }

        return [.. words];
    }

    public static string Quoted(string id) => id.AsSpan().ContainsAny(' ', '\t') ? $"\"{id}\"" : id;

    public static string Digits(double value) => value.ToString("G12", CultureInfo.InvariantCulture);

    public static Measure SettingOf(Link link) => (link as Valve)?.Kind switch
    {
        ValveKind.Reducing or ValveKind.Sustaining or ValveKind.Breaker => Measure.Pressure,
        ValveKind.Flow => Measure.Flow,
        ValveKind.Positional => Measure.Percentage,
        _ => Measure.Plain,
    };

    public static Measure LevelOf(Node node) => node is Junction ? Measure.Pressure : Measure.Length;

    public static Measure MeasureOf(Watched watched, Link? link) => watched switch
    {
        Watched.Demand or Watched.Flow or Watched.SystemDemand => Measure.Flow,
        Watched.Pressure => Measure.Pressure,
        Watched.Setting => SettingOf(link!),
        _ => Measure.Length,
    };
}

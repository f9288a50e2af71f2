namespace Gradeline.Core.Text;

/// <summary>Reads the tables that are compiled into an assembly: lines of "key = value", and comments that start with #.</summary>
internal static class DataFile
{
    public static string Text(Type owner, string name)
    {
        using StreamReader reader = new(owner.Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name));
        return reader.ReadToEnd();
    }

    public static IEnumerable<Entry> Entries(Type owner, string name) => Text(owner, name)
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Where(line => line[0] != '#')
        .Select(line => line.Split('=', 2, StringSplitOptions.TrimEntries))
        .Select(halves => new Entry(halves[0], halves[1]));

    /// <summary>The entries of every table whose name starts so, in the order of the names.</summary>
    public static IEnumerable<Entry> EntriesOfAll(Type owner, string start) =>
        Names(owner, start).SelectMany(name => Entries(owner, name));

    public static IEnumerable<string> Names(Type owner, string start) =>
        owner.Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(start, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    internal sealed record Entry(string Key, string Value)
    {
        /// <summary>The value as a list of numbers.</summary>
        public double[] Numbers =>
            Array.ConvertAll(Value.Split(", "), number => double.Parse(number, System.Globalization.CultureInfo.InvariantCulture));
    }
}

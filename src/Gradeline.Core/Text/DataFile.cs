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

    internal sealed record Entry(string Key, string Value);
}

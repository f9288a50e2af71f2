namespace Gradeline.Labs.Interpreting;

/// <summary>A data file whose lines an experiment may replace with its own: "outflow/d" comes before "d".</summary>
internal sealed class SubjectTable(string fileName)
{
    private readonly Dictionary<string, string> _lines =
        DataFile.Entries(typeof(SubjectTable), fileName).ToDictionary(entry => entry.Key, entry => entry.Value);

    public string? Find(string key, string? subject = null)
    {
        if (subject is null)
        {
            return _lines.GetValueOrDefault(key);
        }

        return _lines.GetValueOrDefault($"{subject}/{key}") ?? Find(key, Subjects.Wider(subject));
    }

    /// <summary>One of a numbered line, such as h3, takes the line of its family.</summary>
    public string? Find(Symbol symbol, string subject, string suffix = "") => Find((symbol.Family ?? symbol).Name + suffix, subject);

    public string[] List(string key) => Find(key)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];
}

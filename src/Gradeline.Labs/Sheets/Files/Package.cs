using System.IO.Compression;
using System.Xml;
using Gradeline.Labs.Sheets.Files.Markup;

namespace Gradeline.Labs.Sheets.Files;

/// <summary>A link from one part of an Office file to another.</summary>
/// <param name="Id">What the linking part calls it.</param>
/// <param name="Kind">The last word of its type, such as "worksheet", which Strict files share with the usual ones.</param>
/// <param name="Path">The linked part.</param>
internal sealed record PartLink(string Id, string Kind, string Path);

/// <summary>The XML parts of a zipped Office or OpenDocument file.</summary>
internal sealed class Package
{
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    public Package(ZipArchive archive)
    {
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            _parts.TryAdd(entry.FullName.Replace('\\', '/').TrimStart('/'), entry);
        }
    }

    public bool Has(string path) => _parts.ContainsKey(path);

    /// <summary>A reader that stands on the part's root element.</summary>
    /// <exception cref="InvalidDataException">There is no such part.</exception>
    public XmlReader Open(string path)
    {
        ZipArchiveEntry entry = _parts.GetValueOrDefault(path) ?? throw new InvalidDataException();
        var xml = XmlReader.Create(entry.Open(), XmlWalk.Settings);
        xml.MoveToContent();
        return xml;
    }

    /// <param name="path">The linking part; empty for the package itself.</param>
    public List<PartLink> LinksOf(string path)
    {
        string folder = path[..(path.LastIndexOf('/') + 1)];
        string listPath = $"{folder}_rels/{path[folder.Length..]}.rels";
        List<PartLink> links = [];
        if (!Has(listPath))
        {
            return links;
        }

        using XmlReader xml = Open(listPath);
        for (int depth = xml.Enter(); xml.NextElementInside(depth);)
        {
            if (xml.Attribute("Id") is { } id && xml.Attribute("Type") is { } type && xml.Attribute("Target") is { } target)
            {
                links.Add(new PartLink(id, type[(type.LastIndexOf('/') + 1)..], Resolve(folder, target)));
            }
        }

        return links;
    }

    private static string Resolve(string folder, string target)
    {
        string whole = target.StartsWith('/') ? target : folder + target;
        List<string> steps = [];
        foreach (string step in whole.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step != ".")
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }
}

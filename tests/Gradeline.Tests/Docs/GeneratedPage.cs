using Gradeline.Tests.Support;

namespace Gradeline.Tests.Docs;

/// <summary>A page of docs/ that is written from the declarations. With GRADELINE_WRITE_DOCS=1 its test rewrites it.</summary>
internal static class GeneratedPage
{
    public static void AssertCurrent(string name, IEnumerable<string> lines)
    {
        string path = Repository.PathOf("docs/" + name), page = string.Join('\n', lines).Replace('\u00A0', ' ') + "\n";
        if (Environment.GetEnvironmentVariable("GRADELINE_WRITE_DOCS") == "1")
        {
            File.WriteAllText(path, page);
        }

        Assert.Equal(page, File.ReadAllText(path).ReplaceLineEndings("\n"));
    }
}

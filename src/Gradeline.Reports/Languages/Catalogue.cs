using Gradeline.Core.Text;

namespace Gradeline.Reports.Languages;

/// <summary>One language's texts, from the files in its folder. README.md, beside them, describes the format.</summary>
internal sealed class Catalogue(Language language)
{
    private static readonly string[] Codes = ["en", "uk", "ru"];

    /// <summary>Each is read when it is first spoken, since a program that only computes needs none.</summary>
    private static readonly Lazy<Dictionary<string, string>>[] All = Array.ConvertAll(Codes, code => new Lazy<Dictionary<string, string>>(
        () => DataFile.EntriesOfAll(typeof(Catalogue), code + ".").ToDictionary(entry => entry.Key, entry => entry.Value)));

    public IReadOnlyDictionary<string, string> Texts => All[(int)language].Value;

    public static string CodeOf(Language language) => Codes[(int)language];

    /// <summary>The language of a code or a locale, such as uk or uk_UA.UTF-8; null for any other.</summary>
    public static Language? LanguageOf(string locale)
    {
        string code = locale.Split('-', '_', '.')[0].ToLowerInvariant();
        return Array.IndexOf(Codes, code == "ua" ? "uk" : code) is >= 0 and int index ? (Language)index : null;
    }

    /// <summary>The subject's own wording of a text, where it has one.</summary>
    public string Find(string key, string? subject) =>
        subject is null ? Texts[key]
        : Texts.TryGetValue($"{subject}/{key}", out string? own) ? own
        : Find(key, Subjects.Wider(subject));
}

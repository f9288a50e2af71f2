using Gradeline.Core.Text;

namespace Gradeline.Reports.Office;

internal static class Proofing
{
    /// <summary>The tag by which Office chooses a dictionary. The English texts are spelled the British way.</summary>
    public static string TagOf(Language language) =>
        language switch { Language.Ukrainian => "uk-UA", Language.Russian => "ru-RU", _ => "en-GB" };
}

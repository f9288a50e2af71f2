namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>The Symbol font draws Greek letters for Latin ones, so a file stores Δp as "Dp" and λ as "l".</summary>
internal static class SymbolFont
{
    private const string Stored =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz\u00A2\u00A3\u00B2\u00B3\u00B4\u00B8\u00B9\u00BB\u00C6\u00D6\u00D7\u00E5";

    private const string Drawn = "ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖαβχδεφγηιφκλμνοπθρστυϖωξψζ′≤″≥×÷≠≈∅√·Σ";

    /// <summary>Word moves a symbol's code to this page of the private use area.</summary>
    private const int PrivatePage = 0xF000;

    public static bool IsNamed(string? font) => string.Equals(font, "Symbol", StringComparison.OrdinalIgnoreCase);

    public static string ToUnicode(string text) => string.Concat(text.Select(ToUnicode));

    public static char ToUnicode(char stored)
    {
        char code = (stored & 0xFF00) == PrivatePage ? (char)(stored - PrivatePage) : stored;
        int index = Stored.IndexOf(code, StringComparison.Ordinal);
        return index >= 0 ? Drawn[index] : code;
    }
}

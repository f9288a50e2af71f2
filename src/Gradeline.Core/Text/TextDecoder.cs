using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace Gradeline.Core.Text;

/// <summary>Turns a text file's bytes into text: by its byte-order mark, else as UTF-8, else in a Windows code page.</summary>
internal static class TextDecoder
{
    private const int Cyrillic = 1251;
    private const int DosCyrillic = 866;
    private const int Koi8 = 21866;
    private const int Western = 1252;

    private static readonly string[] OtherFormats = ["<!doctype", "<html", "<table", "<?xml", "{", "%PDF"];

    /// <summary>Old programs end a file with Ctrl+Z or pad it with zeros, which are left out.</summary>
    public static string Decode(byte[] bytes, string? encodingName)
    {
        Encoding encoding = encodingName is null ? Detect(bytes) : Named(encodingName);
        using StreamReader reader = new(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().TrimEnd('\x1A', '\0');
    }

    /// <exception cref="InputException">It is binary, or a document of some other kind.</exception>
    public static string DecodePlain(byte[] bytes, string? encodingName, Place file)
    {
        string text = Decode(bytes, encodingName);
        return IsPlain(text) ? text : throw new InputException(new Message("file.not-a-sheet").At(file));
    }

    public static bool IsPlain(string text) =>
        !text.AsSpan().ContainsAnyInRange('\0', '\b')
        && !Array.Exists(OtherFormats, start => text.AsSpan().TrimStart().StartsWith(start, StringComparison.OrdinalIgnoreCase));

    private static Encoding Detect(ReadOnlySpan<byte> bytes)
    {
        // In UTF-16 every other byte is 0 for a Latin letter, and 4 for a Cyrillic one.
        int even = 0, odd = 0, sample = Math.Min(bytes.Length, 4096);
        for (int i = 0; i + 1 < sample; i += 2)
        {
            even += bytes[i] is 0 or 4 ? 1 : 0;
            odd += bytes[i + 1] is 0 or 4 ? 1 : 0;
        }

        return Math.Abs(odd - even) > sample / 8 ? (odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode)
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : CodePagesEncodingProvider.Instance.GetEncoding(CodePageOf(bytes))!;
    }

    private static int CodePageOf(ReadOnlySpan<byte> bytes) =>
        LooksDos(bytes) && !LooksKoi8(bytes) ? DosCyrillic : !LooksCyrillic(bytes) ? Western : LooksKoi8(bytes) ? Koi8 : Cyrillic;

    /// <summary>KOI8 has its capitals where Windows has its small letters, so there its words would read as "дИАМЕТР".</summary>
    private static bool LooksKoi8(ReadOnlySpan<byte> bytes)
    {
        int votes = 0;
        for (int i = 0; i + 2 < bytes.Length; i++)
        {
            votes += (bytes[i] >> 5, bytes[i + 1] >> 5, bytes[i + 2] >> 5) switch { (7, 6, 6) => 1, (6, 7, 7) => -1, _ => 0 };
        }

        return votes > 0;
    }

    /// <summary>Excel's "CSV (MS-DOS)" puts half its letters where the Windows code pages have rare signs.</summary>
    private static bool LooksDos(ReadOnlySpan<byte> bytes)
    {
        int votes = 0;
        foreach (byte letter in bytes)
        {
            votes += letter switch
            {
                (>= 0x80 and <= 0x8F) or (> 0xA0 and <= 0xAF and not 0xAB) => 1,
                (>= 0xC0 and <= 0xDF) or (>= 0xF2 and not 0xF8) => -1,
                _ => 0,
            };
        }

        return votes > 2;
    }

    /// <summary>Cyrillic letters keep each other's company; a Western accent stands among plain letters. It tells m³ from mі.</summary>
    private static bool LooksCyrillic(ReadOnlySpan<byte> bytes)
    {
        const byte FirstLetter = 0xC0;
        int votes = 0;
        for (int i = 1; i + 1 < bytes.Length; i++)
        {
            if (bytes[i] >= FirstLetter)
            {
                votes += char.IsAsciiLetter((char)bytes[i - 1]) || char.IsAsciiLetter((char)bytes[i + 1]) ? -1 : 1;
            }
        }

        return votes > 0;
    }

    private static Encoding Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        string plain = name.ToLowerInvariant();
        try
        {
            return int.TryParse(plain.Replace("cp", "", StringComparison.Ordinal), CultureInfo.InvariantCulture, out int page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(plain == "utf8" ? "utf-8" : plain);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(new Message("option.unknown-encoding", name));
        }
    }
}

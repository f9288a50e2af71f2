using System.Text.RegularExpressions;

namespace Gradeline.Labs.Sheets.Wording;

/// <summary>Recognises the few formulas that people write in place of a name.</summary>
internal static partial class FormulaReader
{
    /// <summary>Turns the formulas that stand for a name into words: p/ρg is a piezometer's head, and h1 − h2 a difference.</summary>
    public static string WithoutFormulas(string name, List<Word> words)
    {
        if (!name.AsSpan().ContainsAny("=/-*"))
        {
            return name;
        }

        string text = name;
        if (Difference().Match(text) is { Success: true } difference)
        {
            words.Add(Word.Implied("difference"));
            text = $"{text[..difference.Index]} {difference.Groups["letter"].Value} {text[(difference.Index + difference.Length)..]}";
        }

        // "Q = V/t" names Q.
        text = text.Split('=')[0];
        bool hasKinetic = VelocityHead().IsMatch(text);
        Match pressure = PressureHead().Match(text);
        if (hasKinetic || pressure.Success)
        {
            string kind = (hasKinetic, pressure.Success) switch
            {
                (true, true) => "energy",
                (true, false) => "dynamic",
                _ => "piezometer",
            };
            words.AddRange([Word.Implied("head"), Word.Implied(kind)]);
            text = PressureHead().Replace(VelocityHead().Replace(text, " "), " ${number} ");
        }

        return SectionPair().Replace(text, "$1").Replace("U-tube", "utube", StringComparison.OrdinalIgnoreCase);
    }

    [GeneratedRegex(@"(?<!\p{L})(?<letter>[hHpPрРнН])_?\w{1,4} *- *\k<letter>_?\w{1,4}")]
    private static partial Regex Difference();

    [GeneratedRegex(@"\+? *α?[·*]? *[vVυuUcϑ]\w{0,2}\^?2 */ *\(?2[·*]?g\)?")]
    private static partial Regex VelocityHead();

    [GeneratedRegex(@"(?:[zZ]\w? *\+ *)?\(?[pPрР]_?(?<number>[0-9]*)i? */ *\(?(?:(?:ρ|rho|p)[·* ]?g|γ|gamma|w)\)?(?: *\+ *[zZ])?")]
    private static partial Regex PressureHead();

    /// <summary>Russian and Ukrainian courses call the second section "2-2".</summary>
    [GeneratedRegex(@"(?<![0-9])([0-9]+|[IV]+) ?- ?\1(?![0-9IV])")]
    private static partial Regex SectionPair();
}

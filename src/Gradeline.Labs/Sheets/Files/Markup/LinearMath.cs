namespace Gradeline.Labs.Sheets.Files.Markup;

/// <summary>Writes powers and fractions on one line, in the form that the number and unit parsers read.</summary>
internal static class LinearMath
{
    /// <summary>"^3" for a raised 3. A raised o or 0 is how people type a degree sign.</summary>
    /// <param name="raised">The superscript's text.</param>
    /// <param name="before">The text that it follows.</param>
    public static string Superscript(string raised, ReadOnlySpan<char> before)
    {
        string text = raised.Trim().Replace('−', '-').Replace('–', '-');
        bool isPowerOfTen = before is [.., '·' or '×' or '*' or '⋅', '1', '0'] or [.., '·' or '×' or '*' or '⋅', ' ', '1', '0'];
        if (text is "o" or "о" or "O" or "О" or "°" or "∘" || (text == "0" && !isPowerOfTen))
        {
            return "°";
        }

        if (text is "" or "*" or "'" or "′" or "st" or "nd" or "rd" or "th")
        {
            return text;
        }

        return "^" + Grouped(text.Replace(" ", "", StringComparison.Ordinal));
    }

    /// <summary>A space keeps the fraction of "1 1/2" apart from its whole part.</summary>
    public static string Fraction(string numerator, string denominator, ReadOnlySpan<char> before)
    {
        string gap = before is [.., >= '0' and <= '9'] ? " " : "";
        return $"{gap}{Grouped(numerator.Trim())}/{Grouped(denominator.Trim())}";
    }

    /// <summary>Brackets a sum or a quotient. A sign at the start, in an exponent or in brackets does not make one.</summary>
    private static string Grouped(string term)
    {
        int depth = 0;
        for (int i = 0; i < term.Length; i++)
        {
            if (term[i] is '(' or ')')
            {
                depth += term[i] == '(' ? 1 : -1;
            }
            else if (term[i] is '+' or '-' or '−' or '/' && depth == 0 && i > 0 && term[i - 1] != '^')
            {
                return $"({term})";
            }
        }

        return term;
    }
}

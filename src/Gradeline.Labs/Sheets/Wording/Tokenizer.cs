namespace Gradeline.Labs.Sheets.Wording;

/// <summary>Cuts a name into the pieces that may each be a word, a symbol or a number.</summary>
internal static class Tokenizer
{
    /// <summary>Runs of letters and digits. A token keeps the dot of an abbreviation, the star of h*, and the underscore of h_in.</summary>
    public static List<string> Tokens(string text)
    {
        List<string> tokens = [];
        for (int at = 0; at < text.Length; at++)
        {
            int start = at;
            while (at < text.Length && (char.IsLetterOrDigit(text[at]) || (at > start && text[at] is '\'' or '_' or '*')))
            {
                at++;
            }

            if (at > start)
            {
                bool isCutShort = at < text.Length && text[at] == '.';
                tokens.AddRange(Unjoined(text[start..(isCutShort ? at + 1 : at)]));
            }
            else if (text[at] is '⌀' or '∅' or '№' or '#')
            {
                tokens.Add(text[at] is '№' or '#' ? "nr" : "dia");
            }
        }

        return tokens;
    }

    /// <summary>flow_rate and FlowRate are two words each, while p_in is one symbol.</summary>
    private static string[] Unjoined(string token)
    {
        if (token.Contains('_', StringComparison.Ordinal))
        {
            string[] parts = token.Split('_', StringSplitOptions.RemoveEmptyEntries);
            return parts is [[_], var subscript, .. var rest] ? [$"{parts[0]}_{subscript}", .. rest] : parts;
        }

        for (int at = 3; at < token.Length - 2; at++)
        {
            if (char.IsLower(token[at - 1]) && char.IsUpper(token[at]) && char.IsLower(token[at + 1]))
            {
                return [token[..at], .. Unjoined(token[at..])];
            }
        }

        return [token];
    }
}

namespace Gradeline.Labs.Sheets.Files;

/// <summary>What can be told about a spreadsheet's formula without evaluating it.</summary>
internal static class CellFormula
{
    /// <summary>False for =612-580 or =PI()/4, where a reading was merely typed as arithmetic.</summary>
    public static bool RefersToCells(string formula)
    {
        bool isQuoted = false;
        for (int at = 0; at < formula.Length; at++)
        {
            if (formula[at] == '"')
            {
                isQuoted = !isQuoted;
            }

            // The E of 1E-6 starts no name.
            bool followsNumber = at > 0 && char.IsAsciiDigit(formula[at - 1]);
            if (isQuoted || followsNumber || !char.IsLetter(formula[at]))
            {
                continue;
            }

            while (at < formula.Length && (char.IsLetterOrDigit(formula[at]) || formula[at] is '.' or '_'))
            {
                at++;
            }

            bool isFunction = at < formula.Length && formula[at] == '(';
            if (!isFunction)
            {
                return true;
            }
        }

        return false;
    }

    public static Cell Uncached(string formula) => new("=" + formula, CellKind.Uncached) { IsFormula = RefersToCells(formula) };
}

using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>What a cell could be in a table.</summary>
internal enum CellRole
{
    Empty,
    Value,

    /// <summary>It stands where a value should: a dash, n/a, an error, a date.</summary>
    Gap,
    Unit,
    Text,
}

/// <summary>Classifies cells by what they hold, without deciding what they belong to.</summary>
internal sealed class CellRoles(LabelReader labels)
{
    private readonly Dictionary<string, CellRole> _ofText = [];

    public LabelReader Labels => labels;

    /// <summary>Whether the text gives something a value, as "d = 16 mm" does.</summary>
    public static bool IsStatement(Cell cell)
    {
        int sign = cell.IsText ? cell.Text.AsSpan().LastIndexOfAny('=', ':') : -1;
        return sign > 0 && cell.Text.AsSpan(sign + 1).TrimStart(" +-_") is [>= '0' and <= '9', ..] rest && !rest.Contains("/Re", StringComparison.Ordinal);
    }

    /// <summary>Whether it has content of its own, and is not the copy that a merge made.</summary>
    public static bool IsOwn(Cell cell) => !cell.IsEmpty && !cell.IsMergedCopy;

    public CellRole Of(Cell cell)
    {
        if (cell.IsValue)
        {
            return cell.Kind == CellKind.TypedValue && ReadsAsUnit(cell.Text) ? CellRole.Unit : CellRole.Value;
        }

        if (!cell.IsText)
        {
            return cell.IsEmpty ? CellRole.Empty : CellRole.Gap;
        }

        if (!_ofText.TryGetValue(cell.Text, out CellRole role))
        {
            _ofText[cell.Text] = role = OfText(cell);
        }

        return role;
    }

    public bool IsWording(Cell cell) => Of(cell) is CellRole.Text or CellRole.Unit;

    /// <summary>Whether it could head a column of readings or name a constant.</summary>
    public bool IsLabel(Cell cell) =>
        Of(cell) == CellRole.Unit || (Of(cell) == CellRole.Text && labels.Read(cell.Text) is var label && (label.HasUnit || LabelReader.NamesQuantity(label)));

    /// <summary>Whether it starts a row that sums up the others: "Mean", "Итого", "avg Cd".</summary>
    public bool IsSummary(Cell cell) =>
        Of(cell) == CellRole.Text && cell.Text.Length < 40 && labels.Read(cell.Text) is { HasUnit: false, Words: var words }
        && words.Take(2).Any(word => word.Kind == WordKind.Word && (word.Says("mean") || word.Says("sum")))
        && !words.Any(word => word.Says("flow") || word.Says("head") || word.Says("pipe") || word.Says("load") || word.Says("diameter"));

    private static CellRole OfText(Cell cell)
    {
        if (EntryReader.IsPlaceholder(cell))
        {
            return CellRole.Gap;
        }

        string plain = cell.Text.Length > 40 ? "" : Spelling.Plain(cell.Text);
        bool isNumbered = plain is ['h' or 'H' or 'p' or 'P' or 't' or 'T' or 'V' or 'L' or 'l' or 'A' or 'F' or 'S' or 'W' or 'Н' or 'Р', >= '1' and <= '9'];
        return !isNumbered && UnitFinder.Tidied(plain) is not null ? CellRole.Unit : CellRole.Text;
    }

    /// <summary>"10^-3 m3/s" and "0C" also read as values.</summary>
    private static bool ReadsAsUnit(string text) =>
        text is "0C" or "0С" || (text is ['1', '0', '^' or '⁻' or '³' or '⁴' or '⁶', ..] && UnitParser.IsUnit(text));
}

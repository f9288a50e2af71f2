using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>Classifies cells by what they hold, without deciding what they belong to.</summary>
internal sealed class CellRoles(LabelReader labels)
{
    /// <summary>A text longer than this is a sentence, and neither a unit nor the name of a total.</summary>
    private const int LongestShortText = 40;

    private readonly Dictionary<string, CellRole> _ofText = [];

    public LabelReader Labels => labels;

    /// <summary>Whether the text gives something a value, as "d = 16 mm" does.</summary>
    public static bool IsStatement(Cell cell)
    {
        int sign = cell.IsText ? cell.Text.AsSpan().LastIndexOfAny('=', ':') : -1;
        if (sign <= 0)
        {
            return false;
        }

        ReadOnlySpan<char> value = cell.Text.AsSpan(sign + 1).TrimStart(" +-_");
        return value is [>= '0' and <= '9', ..] && !value.Contains("/Re", StringComparison.Ordinal);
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
            role = OfText(cell);
            _ofText[cell.Text] = role;
        }

        return role;
    }

    public bool IsWording(Cell cell) => Of(cell) is CellRole.Text or CellRole.Unit;

    /// <summary>Whether it names something with a unit and gives it no value, as "d [mm]" does.</summary>
    public bool IsNameWithUnit(Cell cell) => Of(cell) == CellRole.Text && labels.Read(cell.Text).HasUnit && !IsStatement(cell);

    /// <summary>Whether it could head a column of readings or name a constant.</summary>
    public bool IsLabel(Cell cell)
    {
        CellRole role = Of(cell);
        if (role != CellRole.Text)
        {
            return role == CellRole.Unit;
        }

        Label label = labels.Read(cell.Text);
        return label.HasUnit || LabelReader.NamesQuantity(label);
    }

    /// <summary>Whether it starts a row that sums up the others: "Mean", "Итого", "avg Cd".</summary>
    public bool IsSummary(Cell cell)
    {
        if (Of(cell) != CellRole.Text || cell.Text.Length >= LongestShortText)
        {
            return false;
        }

        Label label = labels.Read(cell.Text);
        return !label.HasUnit && label.Words.Take(2).Any(SumsUp) && !label.Words.Any(NamesSubject);
    }

    private static bool SumsUp(Word word) => word.Kind == WordKind.Word && (word.Says("mean") || word.Says("sum"));

    /// <summary>"Total head" and "mean diameter" name quantities, and sum up no rows.</summary>
    private static bool NamesSubject(Word word) =>
        word.Says("flow") || word.Says("head") || word.Says("pipe") || word.Says("load") || word.Says("diameter");

    private static CellRole OfText(Cell cell)
    {
        if (EntryReader.IsPlaceholder(cell))
        {
            return CellRole.Gap;
        }

        string plain = cell.Text.Length > LongestShortText ? "" : Spelling.Plain(cell.Text);
        bool isNumbered = plain is [var letter, >= '1' and <= '9'] && "hHpPtTVLlAFSWНР".Contains(letter, StringComparison.Ordinal);
        return !isNumbered && UnitFinder.Tidied(plain) is not null ? CellRole.Unit : CellRole.Text;
    }

    /// <summary>"10^-3 m3/s" and "0C" also read as values.</summary>
    private static bool ReadsAsUnit(string text) =>
        text is "0C" or "0С" || (text is ['1', '0', '^' or '⁻' or '³' or '⁴' or '⁶', ..] && UnitParser.IsUnit(text));
}

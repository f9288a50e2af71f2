using Gradeline.Reports.Office;
using static Gradeline.Reports.Html.Markup;

namespace Gradeline.Reports.Spreadsheets;

/// <summary>The validations of one workbook.</summary>
internal sealed class ValidationXml
{
    private const int LongestTitle = 32, LongestText = 255;
    private const string ListsName = "_lists";

    private readonly List<IReadOnlyList<string>> _lists = [];

    /// <summary>The lists that were too long to stand in their rule, or held its separator: a row for each.</summary>
    public Tab? Lists =>
        _lists.Count == 0
            ? null
            : new Tab(ListsName, _lists.Select(list => list.Select(word => TabCell.Of(word)).ToList())) { IsHidden = true };

    public string Write(IReadOnlyList<Validation> all) =>
        all.Count == 0 ? "" : $"<dataValidations>{string.Concat(all.Select(Write))}</dataValidations>";

    private static string Text(string name, string text, int longest) =>
        text == "" ? "" : $" {name}=\"{Escape(text.Length > longest ? text[..(longest - 1)] + "…" : text)}\"";

    private static (string Kind, string[] Formulas) Rule(NumberValidation rule)
    {
        // The largest number that can be typed in a cell is just short of 1E+308.
        const double Unbounded = 1e307;
        string low = OfficeXml.Number(Math.Max(rule.Range.Low, -Unbounded)), high = OfficeXml.Number(Math.Min(rule.Range.High, Unbounded));
        return double.IsFinite(rule.Range.High)
            ? ("type=\"decimal\"", [low, high])
            : ($"type=\"decimal\" operator=\"{(rule.ExcludesLow ? "greaterThan" : "greaterThanOrEqual")}\"", [low]);
    }

    private string Write(Validation rule)
    {
        (string kind, string[] formulas) =
            rule is WordValidation list ? ("type=\"list\"", [Source(list.Words)]) : Rule((NumberValidation)rule);
        return $"<dataValidation {kind} errorStyle=\"{(rule.IsStrict ? "stop" : "warning")}\" allowBlank=\"1\" showInputMessage=\"1\""
            + $" showErrorMessage=\"1\"{Text("errorTitle", rule.Title, LongestTitle)}{Text("error", rule.Complaint, LongestText)}"
            + $"{Text("promptTitle", rule.Title, LongestTitle)}{Text("prompt", rule.Prompt, LongestText)} sqref=\"{rule.Cells}\">"
            + string.Concat(formulas.Select((formula, i) => $"<formula{i + 1}>{Escape(formula)}</formula{i + 1}>")) + "</dataValidation>";
    }

    private string Source(IReadOnlyList<string> words)
    {
        string inline = $"\"{string.Join(',', words)}\"";
        if (inline.Length <= LongestText && !words.Any(word => word.AsSpan().ContainsAny(",;\"")))
        {
            return inline;
        }

        _lists.Add(words);
        return CellRange.Prefix(ListsName) + new CellRange(_lists.Count - 1, 0, Columns: words.Count).Absolute;
    }
}

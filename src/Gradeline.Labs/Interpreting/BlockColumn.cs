using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>A column as one block sees it: under a group's caption, its label has only its own words.</summary>
internal sealed record BlockColumn(Column Column, Label Label, List<Meaning> Meanings)
{
    /// <summary>The quantity that it most likely is, if anything speaks for one.</summary>
    public Symbol? Likeliest => Meanings is [{ Score: > 0, Heading.Candidates: [var symbol, ..] }, ..] ? symbol : null;

    public string? Word => Meanings.FirstOrDefault()?.Heading.Word;

    public bool IsQuantity => Word is null && (Column.IsNumeric || Likeliest is not null);

    /// <summary>Whether its first cells are not all the same.</summary>
    public bool Varies => Column.Sample.DistinctBy(cell => cell.Text).Count() > 1;
}

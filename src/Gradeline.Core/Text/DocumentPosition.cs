namespace Gradeline.Core.Text;

/// <summary>Where the author of a document would look for a paragraph or a table's row. All numbers count from 1.</summary>
/// <param name="Table">Which table; absent for a paragraph.</param>
/// <param name="Number">The row within that table, or the paragraph among those outside tables.</param>
/// <param name="Line">The line of the file, in a format that is edited as text.</param>
internal sealed record DocumentPosition(int? Table, int Number, int? Line);

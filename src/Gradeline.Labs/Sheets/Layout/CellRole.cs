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

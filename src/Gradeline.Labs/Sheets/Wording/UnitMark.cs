namespace Gradeline.Labs.Sheets.Wording;

/// <summary>How surely a piece of a heading is its unit.</summary>
internal enum UnitMark
{
    None,

    /// <summary>A lone letter that is as often a symbol: the V of "Volume V".</summary>
    Doubtful,
    Sure,
}

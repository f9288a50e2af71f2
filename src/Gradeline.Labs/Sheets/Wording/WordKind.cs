namespace Gradeline.Labs.Sheets.Wording;

internal enum WordKind
{
    Word,

    /// <summary>A symbol's letter. Its concept is the small letter after an apostrophe: 'h.</summary>
    Letter,
    Subscript,

    /// <summary>A number that tells like things apart, as in h3 or "piezometer 3".</summary>
    Number,
}

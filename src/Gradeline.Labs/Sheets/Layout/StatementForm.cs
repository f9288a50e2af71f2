namespace Gradeline.Labs.Sheets.Layout;

/// <summary>How a statement gives its value.</summary>
internal enum StatementForm
{
    /// <summary>In a cell of its own, after its name.</summary>
    Cells,

    /// <summary>After a sign: "d = 16 mm".</summary>
    Equation,

    /// <summary>In passing: "a pipe 16 mm wide".</summary>
    Mention,

    /// <summary>Inside a heading: "Time to collect 5 L".</summary>
    Heading,

    /// <summary>In a table that is not one of runs.</summary>
    Lookup,

    /// <summary>As words after a name: "fluid: air".</summary>
    Words,
}

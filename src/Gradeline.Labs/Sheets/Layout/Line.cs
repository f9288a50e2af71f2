using Gradeline.Labs.Sheets.Files;

namespace Gradeline.Labs.Sheets.Layout;

/// <summary>A line of text outside the tables.</summary>
internal sealed record Line(string Text, Grid Grid, int Row, int Column);

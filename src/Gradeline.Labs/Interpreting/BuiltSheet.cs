using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Interpreting;

/// <summary>A sheet, with the clues that each of its fields was made from, by their positions.</summary>
internal sealed record BuiltSheet(Sheet Sheet, Dictionary<Field, List<int>> Clues);

using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Jobs.Labs;

/// <summary>What the sheet's author wrote beside the runs.</summary>
internal static class RunNotes
{
    /// <summary>The sheet's columns of notes that have any.</summary>
    public static IEnumerable<Field> Columns(LabResult result) =>
        result.Fields.Where(use => use is { Use: Use.Notes, Field: { Origin: Origin.Column, IsFilled: true } }).Select(use => use.Field);

    /// <summary>For each of those, what it says of a run.</summary>
    public static Func<Run, string>[] Of(LabResult result) =>
        [.. Columns(result).Select(Func<Run, string> (notes) => run => string.Join(", ", notes.For(run.Row).Select(entry => entry.Text)))];
}

using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Jobs.Labs.Workbook;

internal static class RunNotes
{
    /// <summary>For each of the sheet's columns of notes that has any, what it says of a run.</summary>
    public static Func<Run, string>[] Of(LabResult result) =>
    [
        .. result.Fields.Where(use => use is { Use: Use.Notes, Field: { Origin: Origin.Column, IsFilled: true } })
            .Select(Func<Run, string> (use) => run => string.Join(", ", use.Field.For(run.Row).Select(entry => entry.Text))),
    ];
}

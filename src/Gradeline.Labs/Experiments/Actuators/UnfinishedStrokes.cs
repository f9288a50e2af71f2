using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Experiments.Actuators.Robot;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>Tells a stroke that did not finish from a row that was never filled in.</summary>
internal static class UnfinishedStrokes
{
    /// <summary>
    /// A word such as "stalled", or a zero, in place of any of a row's times clears them all. A row with no times and no word counts as
    /// unfinished too, with a warning, provided that it has a pressure or a load of its own.
    /// </summary>
    public static Arranger Mark(Arranger arranger)
    {
        Sheet sheet = arranger.Sheet;
        Field[] Columns(string name) => [.. sheet.Fields.Where(field => field.Heading.Name == name && field.Origin == Origin.Column)];
        (Field[] timings, Field[] remarks) = (Columns(duration.Name), Columns(ActuatorPressure.Observed.Name));
        Field[] settings = [.. Columns(p_supply.Name), .. Columns(load.Name)];
        if (!Array.Exists(timings, field => field.AllEntries.Any(entry => entry.Reading is not null)))
        {
            return arranger;
        }

        bool IsFilled(Field[] columns, int row) => Array.Exists(columns, field => field.For(row).Length > 0);
        bool[] stalled = [.. sheet.Runs.Select((_, row) => timings.SelectMany(field => field.For(row)).Any(SaysStalled))];
        bool[] silent = [.. sheet.Runs.Select((_, row) => !IsFilled(timings, row) && !IsFilled(remarks, row))];
        SheetRun[] runs =
        [
            .. sheet.Runs.Select((run, row) =>
                silent[row] && !IsFilled(settings, row)
                    ? run with { Problem = run.Problem ?? new Message("run.no-reading", duration) } : run),
        ];
        Labels assumed = new(runs.Where((run, row) => silent[row] && run.Problem is null).Select(run => run.Label));
        IEnumerable<Field> cleared = timings.Select(field => field with
        {
            Entries = [.. field.Entries.Select((cells, row) => stalled[row] ? [] : cells)],
            Sources = field.Sources,
            Remark = assumed.Count > 0 ? Finding.Warning(new Message("supply.no-time", assumed)) : null,
        });
        Arranger marked = arranger.Over(sheet with { Runs = runs }).Replacing(timings, [.. cleared]);
        return stalled.Contains(true) ? marked.Replacing(remarks.Take(1), WithStalls(remarks.FirstOrDefault(), stalled)) : marked;
    }

    /// <summary>The word moves from the times to the remarks, unless the row has one already.</summary>
    private static Field WithStalls(Field? remarks, bool[] stalled)
    {
        string name = ActuatorPressure.Observed.Name;
        remarks ??= new Field(new Heading(name) { Word = name }, Origin.Column, null, [[]]);
        return remarks with
        {
            Entries = [.. stalled.Select((says, row) => says && remarks.For(row) is [] ? [new Entry("stalled")] : remarks.For(row))],
            Sources = remarks.Sources,
        };
    }

    private static bool SaysStalled(Entry cell) =>
        cell.Problem is not null
        && (TypedValue.Parse(cell.Text, NumberStyle.Unknown) is { Number.Value: 0 }
            || cell.Text.StartsWith('>')
            || ActuatorPressure.Observed.Parse(cell.Text, null) is "stalled");
}

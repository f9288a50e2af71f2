using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.FlowMeasurement;

namespace Gradeline.Labs.Experiments.Pumping;

/// <summary>With the valve shut nothing is collected and nothing is timed, so those cells hold dashes or nothing.</summary>
internal static class ShutOffRow
{
    /// <summary>Gives an untimed first or last row a time of zero, if its flow is zero or its delivery the highest.</summary>
    public static Arranger Mark(Arranger arranger)
    {
        Field[] timings = [.. arranger.Sheet.Fields.Where(field => field.Heading.Symbol == time && field.Entries.Count > 2)];
        int last = arranger.Sheet.Runs.Count - 1;
        bool IsUntimed(int row) => Array.TrueForAll(timings, field => field.For(row) is [] or [{ Text: "∞" or "inf" }]);
        if (timings.Length == 0 || new[] { 0, last }.Where(row => IsUntimed(row) && IsShut(arranger.Sheet, row)).ToList() is not [var shut])
        {
            return arranger;
        }

        Finding remark = Finding.Note(new Message("pump.untimed-shut-off", arranger.Sheet.Runs[shut].Label));
        Field Zeroed(Field field) => field with
        {
            Entries = [.. field.Entries.Select((cells, row) => row == shut ? [new Entry("0")] : cells)],
            Sources = field.Sources,
            Remark = remark,
        };
        return arranger.Replacing(timings, Array.ConvertAll(timings, Zeroed));
    }

    private static bool IsShut(Sheet sheet, int row)
    {
        Field? Column(params Symbol[] symbols) =>
            sheet.Fields.FirstOrDefault(field => symbols.Contains(field.Heading.Symbol) && field.Entries.Count > 1);
        double? ValueOf(Field? field, int at) => field?.For(at).FirstOrDefault()?.Reading?.Value;
        if (ValueOf(Column(Quantities.Q), row) is { } flow)
        {
            return flow == 0;
        }

        // A pump's curve may rise a little before it falls.
        Field? delivery = Column(Pump.p_out, Pump.h_out, Pump.p_out_div);
        double? highest = Enumerable.Range(0, sheet.Runs.Count).Max(at => ValueOf(delivery, at));
        return ValueOf(delivery, row) >= 0.95 * highest;
    }
}

using System.Globalization;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>The <c>--runs</c> option: "1-3,5", by the labels that the report shows.</summary>
internal static class RunSelection
{
    /// <summary>The positions of the chosen runs.</summary>
    public static List<int> Choose(string? option, Sheet sheet)
    {
        string[] parts = option?.Split(',', StringSplitOptions.TrimEntries) ?? [];
        Interval?[] ranges = Array.ConvertAll(parts, SheetOptions.ParseRange);
        for (int part = 0; part < parts.Length; part++)
        {
            if (!sheet.Runs.Any(run => Matches(run, part)))
            {
                throw new InputException(
                    new Message("option.no-such-run", parts[part], new Labels(sheet.Runs.Select(run => run.Label))).At(sheet.Place));
            }
        }

        return
        [
            .. Enumerable
                .Range(0, sheet.Runs.Count)
                .Where(run => option is null || Enumerable.Range(0, parts.Length).Any(part => Matches(sheet.Runs[run], part))),
        ];

        bool Matches(SheetRun run, int part) =>
            run.Label == parts[part]
            || (int.TryParse(run.Label, CultureInfo.InvariantCulture, out int number) && ranges[part]?.Contains(number) == true);
    }
}

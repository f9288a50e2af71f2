using System.Globalization;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Virtual;

/// <summary>One person's work at a virtual bench: the sheet that they bring back, and the truth behind it.</summary>
internal sealed class Visit
{
    /// <exception cref="InputException">Such a bench could not work.</exception>
    public Visit(Programme programme, Chance chance, IReadOnlyList<Fault> faults)
    {
        (Stand stand, Faults) = (programme.Stand, faults);
        VirtualBench bench = new(stand, chance, faults);
        Sheet = Fill(programme, bench, (heading, isLine) => bench.Read(heading) is var entry && isLine && entry?.Reading is { } reading
            ? entry with { Reading = stand.Stated(heading.Symbol!, reading) }
            : entry);

        // A fault of the piezometers is no part of the truth, and a fouled pipe is.
        VirtualBench sound = new(stand, chance, [.. faults.Where(fault => fault == Fault.Fouled)]);
        BlankSheet exact = Fill(programme, sound, (heading, _) => sound.Exactly(heading), sound.Truth.Of);
        IEnumerable<Field> tabled =
            from each in sound.Tabled
            let heading = BlankSheet.HeadingOf(each.Key)
            select new Field(heading, Origin.CommandLine, null, [[TrueValues.Exactly(heading, each.Value)]]);
        Place nowhere = new(null);
        Sheet truth = new(
            nowhere,
            null,
            [.. Enumerable.Range(1, exact.RowCount).Select(row => new SheetRun(row.ToString(CultureInfo.InvariantCulture), nowhere))],
            [.. tabled, .. exact.Constants.Concat(exact.Columns).Where(field => field.IsFilled)],
            []);
        RigSetup rig = exact.Rig with { Constants = [], Rows = [.. exact.Rig.Rows.Select(row => exact.HasRigRows ? row : [.. row.Select(sound.Truth.Of)])] };
        Truth = LabRunner.Compute(stand.Experiment, truth, exact.HasRigRows ? rig with { Rows = [] } : rig).Analysis;
        if (Truth.LeftOut.Any(each => !each.IsExpected))
        {
            throw new InputException(
                [new Message("simulate.impossible"), .. ReadingChecks.DescribeLeftOut(Truth.LeftOut).Select(each => each.Message)]);
        }
    }

    public IReadOnlyList<Fault> Faults { get; }

    public BlankSheet Sheet { get; }

    /// <summary>What perfect instruments would have given.</summary>
    public Analysis Truth { get; }

    private static BlankSheet Fill(
        Programme programme, VirtualBench bench, Func<Heading, bool, Entry?> read, Func<Field, Field>? stated = null)
    {
        BlankSheet blank = programme.Stand.Sheet;
        Entry[] Cell(Heading heading, bool isLine) => read(heading, isLine) is { } entry ? [entry] : [];
        programme.Apply(programme.Steps[0], bench);
        Field[] lines =
        [
            .. blank.Constants.Select(
                line => line.IsFilled ? stated?.Invoke(line) ?? line : line with { Entries = [Cell(line.Heading, true)] }),
        ];
        List<Entry[][]> rows = [];
        foreach (Step step in programme.Steps)
        {
            programme.Apply(step, bench);
            rows.Add([.. blank.Columns.Select(column => Cell(column.Heading, false))]);
        }

        return blank with
        {
            Constants = [.. lines.Where(line => line.IsFilled)],
            Columns =
            [
                .. blank.Columns.Select(
                    (column, i) => column with { Entries = rows.ConvertAll(row => row[i]) }).Where(column => column.IsFilled),
            ],
            RowCount = rows.Count,
        };
    }
}

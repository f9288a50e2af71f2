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
        BlankSheet read = Read(new VirtualBench(stand, chance, faults), programme.Steps);
        Sheet = read with { Columns = [.. read.Columns.Where(column => column.IsFilled)] };

        // A fault of the piezometers is no part of the truth, and a fouled pipe is.
        VirtualBench sound = new(stand, chance, [.. faults.Where(fault => fault == Fault.Fouled)]);
        BlankSheet exact = Fill(sound, programme.Steps, (heading, _) => sound.Exactly(heading), sound.Truth.Of);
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
        RigSetup rig = exact.Rig with
        {
            Constants = [],
            Rows = exact.HasRigRows ? [] : [.. exact.Rig.Rows.Select(row => row.Select(sound.Truth.Of).ToList())],
        };
        Truth = LabRunner.Compute(stand.Experiment, truth, rig).Analysis;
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

    /// <summary>Takes each step, and writes down what the instruments show. A line that is read states its limit.</summary>
    public static BlankSheet Read(VirtualBench bench, IReadOnlyList<Step> steps) => Fill(bench, steps, (heading, isLine) =>
        bench.Read(heading) is var entry && isLine && entry?.Reading is { } reading
            ? entry with { Reading = bench.Stand.Stated(heading.Symbol!, reading) }
            : entry);

    private static BlankSheet Fill(
        VirtualBench bench, IReadOnlyList<Step> steps, Func<Heading, bool, Entry?> read, Func<Field, Field>? stated = null)
    {
        BlankSheet blank = bench.Stand.Sheet;
        Entry[] Cell(Heading heading, bool isLine) => read(heading, isLine) is { } entry ? [entry] : [];
        bench.Take(steps[0]);
        Field[] lines =
        [
            .. blank.Constants.Select(
                line => line.IsFilled ? stated?.Invoke(line) ?? line : line with { Entries = [Cell(line.Heading, true)] }),
        ];
        List<Entry[][]> rows = [];
        foreach (Step step in steps)
        {
            bench.Take(step);
            rows.Add([.. blank.Columns.Select(column => Cell(column.Heading, false))]);
        }

        return blank with
        {
            Constants = [.. lines.Where(line => line.IsFilled)],
            Columns = [.. blank.Columns.Select((column, i) => column with { Entries = rows.ConvertAll(row => row[i]) })],
            RowCount = rows.Count,
        };
    }
}

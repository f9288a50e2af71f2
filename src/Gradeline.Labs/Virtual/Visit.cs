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
        Faults = faults;
        BlankSheet read = Read(new VirtualBench(programme.Stand, chance, faults), programme.Steps);
        Sheet = read with { Columns = [.. read.Columns.Where(column => column.IsFilled)] };

        // A fault of the piezometers is no part of the truth, and a fouled pipe is.
        VirtualBench sound = new(programme.Stand, chance, [.. faults.Where(fault => fault == Fault.Fouled)]);
        Truth = TruthOf(sound, programme.Steps);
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
    public static BlankSheet Read(VirtualBench bench, IReadOnlyList<Step> steps)
    {
        Entry? ReadLine(Heading heading)
        {
            Entry? entry = bench.Read(heading);
            return entry?.Reading is { } reading ? entry with { Reading = bench.Stand.WithLimit(heading.Symbol!, reading) } : entry;
        }

        return Fill(bench, steps, stated: line => line, ReadLine, bench.Read);
    }

    private static Analysis TruthOf(VirtualBench bench, IReadOnlyList<Step> steps)
    {
        BlankSheet exact = Fill(bench, steps, bench.Truth.Of, bench.Exactly, bench.Exactly);
        IEnumerable<Field> tabled =
            from each in bench.Tabled
            let heading = BlankSheet.HeadingOf(each.Key)
            select new Field(heading, Origin.CommandLine, null, [[TrueValues.Exactly(heading, each.Value)]]);
        Sheet sheet = exact.AsRead([.. tabled, .. exact.Constants.Concat(exact.Columns).Where(field => field.IsFilled)]);
        RigSetup rig = exact.Rig with
        {
            Constants = [],
            Rows = exact.HasRigRows ? [] : [.. exact.Rig.Rows.Select(row => row.Select(bench.Truth.Of).ToList())],
        };
        return LabRunner.Compute(exact.Experiment, sheet, rig).Analysis;
    }

    /// <param name="bench">Is taken through the steps.</param>
    /// <param name="steps">One for each row.</param>
    /// <param name="stated">What becomes of a line that is filled in already.</param>
    /// <param name="readLine">Gives each of the other lines, at the first step.</param>
    /// <param name="readCell">Gives each cell of the table.</param>
    private static BlankSheet Fill(
        VirtualBench bench,
        IReadOnlyList<Step> steps,
        Func<Field, Field> stated,
        Func<Heading, Entry?> readLine,
        Func<Heading, Entry?> readCell)
    {
        BlankSheet blank = bench.Stand.Sheet;
        static Entry[] Cell(Entry? entry) => entry is null ? [] : [entry];
        bench.Take(steps[0]);
        Field[] lines =
            [.. blank.Constants.Select(line => line.IsFilled ? stated(line) : line with { Entries = [Cell(readLine(line.Heading))] })];
        List<Entry[][]> rows = [];
        foreach (Step step in steps)
        {
            bench.Take(step);
            rows.Add([.. blank.Columns.Select(column => Cell(readCell(column.Heading)))]);
        }

        return blank with
        {
            Constants = [.. lines.Where(line => line.IsFilled)],
            Columns = [.. blank.Columns.Select((column, i) => column with { Entries = rows.ConvertAll(row => row[i]) })],
            RowCount = rows.Count,
        };
    }
}

using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Labs.Experiments.Actuators.Robot;

namespace Gradeline.Labs.Experiments.Actuators;

/// <summary>The ways in which people lay out a robot's timings, brought to a run for each stroke.</summary>
internal static class RobotSheet
{
    /// <summary>Manuals print the forward and the back stroke side by side in one row, each with its own t1, t2, t3.</summary>
    /// <exception cref="InputException">There are two such groups, and nothing says which is which.</exception>
    public static Arranger WithStrokesApart(this Arranger arranger)
    {
        Field[] timings = [.. arranger.Sheet.Fields.Where(field => field is { Origin: Origin.Column } && field.Heading.Symbol == duration)];
        var sides = timings.GroupBy(DirectionOf).ToList();
        if (sides.Select(Doubled).OfType<Field>().FirstOrDefault() is { } second)
        {
            throw new InputException(new Message("robot.two-groups", second.Heading.Text).At(second.Place));
        }

        if (sides.TrueForAll(side => side.Key is null))
        {
            return arranger;
        }

        // Saving as text leaves a column of means without the group's heading.
        sides.RemoveAll(side => side.Key is null && !side.Any(field => field.Heading.IsRepeat));
        (Field Times, Field Word)[] strokes = [.. sides.Select(side => (Together([.. side]), Word(side)))];
        List<Slot> slots =
        [
            .. arranger.Rows.SelectMany(_ => Enumerable.Range(0, strokes.Length), (row, side) =>
                row with { Label = strokes.Length > 1
                    ? FormattableString.Invariant($"{row.Label}.{side + 1}") : row.Label, Series = side }),
        ];
        return arranger.Over(arranger.Into(
            slots, [new(duration.Name, slot => strokes[slot.Series].Times), new(Direction.Name, slot => strokes[slot.Series].Word)]));
    }

    /// <summary>A column of strokes may hold a rotary axis's 120° among its millimetres.</summary>
    public static Arranger WithTurnsApart(this Arranger arranger)
    {
        EntryReader reader = new(new Heading(angle.Name) { Candidates = [angle] }, NumberStyle.Unknown);
        Entry? AsTurn(Entry cell) => cell.Problem is null ? null : reader.Read(Cell.Typed(cell.Text), null, () => null);
        Field? mixed = arranger.Own(stroke.Name);
        List<Entry[]> turns =
            [.. from cells in mixed?.Entries
                ?? [] select cells.Select(AsTurn).OfType<Entry>().Where(turn => turn.Problem is null).ToArray()];
        if (mixed is null || turns.TrueForAll(cells => cells.Length == 0))
        {
            return arranger;
        }

        Heading degrees = mixed.Heading with { Candidates = [angle], Unit = turns.First(cells => cells.Length > 0)[0].Reading!.Unit };
        return arranger.Replacing(
            [mixed],
            mixed with { Entries = [.. mixed.Entries.Zip(turns, (cells, turn) => turn.Length > 0 ? [] : cells)], Sources = mixed.Sources },
            mixed with { Heading = degrees, Entries = turns, Sources = mixed.Sources });
    }

    /// <summary>The direction that a heading, or the group above it, speaks of.</summary>
    private static string? DirectionOf(Field column)
    {
        string[] typed = [.. Aliases.Words(column.Heading.Text).Select(Spelling.Folded)];
        return Direction.Words.Where(word => typed.Any(new WordList(Aliases.Of("side." + word)).Has)).ToList() is [var only] ? only : null;
    }

    /// <summary>A second t1 on one side.</summary>
    private static Field? Doubled(IEnumerable<Field> side) =>
        side.Where(field => field.Heading.IsRepeat).GroupBy(field => string.Concat(field.Heading.Text.Where(char.IsAsciiDigit)))
            .SelectMany(same => same.Skip(1)).FirstOrDefault();

    /// <summary>Beside numbered repeats, a column without a number is their mean.</summary>
    private static Field Together(Field[] columns)
    {
        Field[] used = Array.FindAll(columns, field => field.Heading.IsRepeat) is [_, _, ..] numbered ? numbered : columns;
        return used[0] with
        {
            Entries = [.. used[0].Entries.Select(Entry[] (_, row) => [.. used.SelectMany(field => field.For(row))])],
            Sources = used
        };
    }

    /// <exception cref="InputException">Numbered times stand beside those of one direction, and have none.</exception>
    private static Field Word(IGrouping<string?, Field> side) => side.Key is { } word
        ? new Field(new Heading(Direction.Name) { Word = Direction.Name }, Origin.Column, side.First().Place, [[new Entry(word)]])
        : throw new InputException(new Message("robot.two-groups", side.First().Heading.Text).At(side.First().Place));
}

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
            return arranger.WithSections();
        }

        // Saving as text leaves a column of means without the group's heading.
        sides.RemoveAll(side => side.Key is null && !side.Any(field => field.Heading.IsRepeat));
        (Field Times, Field Word)[] strokes = [.. sides.Select(side => (Together([.. side]), Word(side)))];
        string Label(Slot row, int side) => strokes.Length > 1 ? FormattableString.Invariant($"{row.Label}.{side + 1}") : row.Label;
        List<Slot> slots =
            [.. arranger.Rows.SelectMany(row => strokes.Select((_, side) => row with { Label = Label(row, side), Series = side }))];
        return arranger.Over(arranger.Into(
            slots, [new(duration.Name, slot => strokes[slot.Series].Times), new(Direction.Name, slot => strokes[slot.Series].Word)]));
    }

    /// <summary>A column of strokes may hold a rotary axis's 120° among its millimetres.</summary>
    public static Arranger WithTurnsApart(this Arranger arranger)
    {
        EntryReader reader = new(new Heading(angle.Name) { Candidates = [angle] }, NumberStyle.Unknown);
        Entry? AsTurn(Entry cell) => cell.Problem is null ? null : reader.Read(Cell.Typed(cell.Text), null, () => null);
        Field? mixed = arranger.Own(stroke.Name);
        Entry[] TurnsAmong(Entry[] cells) => [.. cells.Select(AsTurn).OfType<Entry>().Where(turn => turn.Problem is null)];
        List<Entry[]> turns = [.. mixed?.Entries.Select(TurnsAmong) ?? []];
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

    /// <summary>What was seen is as often written under "Notes", and a dropped load changes the verdict.</summary>
    public static Arranger WithNotesObserved(this Arranger arranger)
    {
        string name = ActuatorPressure.Observed.Name;
        Field[] Columns(string word) =>
            [.. arranger.Sheet.Fields.Where(field => field.Heading.Word == word && field.Origin == Origin.Column)];
        Field[] remarks = [.. Columns(name), .. Columns(Heading.Note)];
        if (!Array.Exists(Columns(Heading.Note), field => field.IsFilled))
        {
            return arranger;
        }

        bool IsGrave(Entry cell) => cell.Text.Length > 2 && ActuatorPressure.Observed.Parse(cell.Text, null) is "dropped" or "stalled";
        Entry[] Gravest(Slot slot) => [.. remarks.SelectMany(field => field.For(slot.Row)).OrderByDescending(IsGrave).Take(1)];
        Field first = remarks[0];
        return arranger.Replacing(
            remarks, first with
            {
                Heading = first.Heading with { Word = name },
                Entries = [.. arranger.Rows.Select(Gravest)],
                Sources = remarks
            });
    }

    /// <summary>The direction that a heading, or the group above it, speaks of.</summary>
    private static string? DirectionOf(Field column) => DirectionIn(column.Heading.Text);

    private static string? DirectionIn(string text)
    {
        string[] typed =
            [.. Aliases.Words(text).Select(word => Spelling.Folded(word is ['t', 'п' or 'з' or 'о', _, ..] ? word[1..] : word))];
        return Direction.Words.Where(word => typed.Any(new WordList(Aliases.Of("side." + word)).Has)).ToList() is [var only] ? only : null;
    }

    /// <summary>A line of its own, such as "Back stroke", gives the direction of the rows under it.</summary>
    private static Arranger WithSections(this Arranger arranger)
    {
        Sheet sheet = arranger.Sheet;
        string?[] words = [.. sheet.Runs.Select(run => run.Caption is null ? null : DirectionIn(run.Caption))];
        if (Array.TrueForAll(words, word => word is null) || arranger.Own(Direction.Name) is not null)
        {
            return arranger;
        }

        Heading heading = new(Direction.Name) { Word = Direction.Name };
        return arranger.Replacing(
            [], new Field(heading, Origin.Column, null, [.. words.Select(Entry[] (word) => word is null ? [] : [new(word)])]));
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

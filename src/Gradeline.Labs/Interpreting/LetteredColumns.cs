using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Columns A, B, C under one heading, or "Tap A", "Tap B", are the first, second and third of a line.</summary>
internal sealed class LetteredColumns(ColumnMeanings meanings)
{
    /// <summary>Alphabets of one length. Benches often skip the letter I, which looks like a 1.</summary>
    private const string Latin = "ABCDEFGHIJK", LatinWithoutI = "ABCDEFGHJKL", Cyrillic = "АБВГДЕЖЗИКЛ";

    /// <summary>Replaces each column of such a line with one that has a number for its letter.</summary>
    public void Number(List<BlockColumn> columns)
    {
        for (int start = 0; start < columns.Count; start++)
        {
            int count = 0;
            while (start + count < columns.Count && HasLetterOf(columns[start + count], count))
            {
                count++;
            }

            if (count < 2)
            {
                continue;
            }

            for (int place = 0; place < count && !meanings.Chosen.ContainsKey(columns[start + place].Column); place++)
            {
                columns[start + place] = Numbered(columns[start + place], place + 1);
            }
        }
    }

    private static Word? LetterOf(BlockColumn column) =>
        column.Label.Words.LastOrDefault(word => word.Text.Length == 1 && word.Kind != WordKind.Number && char.IsLetter(word.Text[0]));

    private static bool HasLetterOf(BlockColumn column, int place)
    {
        if (place >= Latin.Length || LetterOf(column)?.Text is not [var letter])
        {
            return false;
        }

        char capital = char.ToUpperInvariant(letter);
        return capital == Latin[place] || capital == Cyrillic[place] || letter == LatinWithoutI[place];
    }

    private BlockColumn Numbered(BlockColumn column, int number)
    {
        Word? letter = LetterOf(column);
        List<Word> words = [.. column.Label.Words.Where(word => !ReferenceEquals(word, letter)), WordReader.Numbered(number)];

        // The letter may have been taken for a unit, as A is.
        Label unit = column.Column.ReadLabel([.. column.Column.Parts.Where(part => part.Text.Length > 1)]);
        return meanings.Of(column.Column, column.Label with { Words = words, Spellings = [], Unit = unit.Unit, Mark = unit.Mark });
    }
}

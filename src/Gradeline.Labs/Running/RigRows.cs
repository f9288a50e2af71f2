using System.Globalization;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>Finds which of a rig's rows, or of the sections that numbered constants describe, each row of a sheet is about.</summary>
internal sealed class RigRows(Experiment experiment, Arranger arranger)
{
    private static readonly string[] Roman = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];

    /// <summary>What to tell the user where nothing but their order pairs the rows.</summary>
    public Finding? Remark { get; private set; }

    /// <summary>The rig's rows that have a run's word. A run without a word must give a size that only one of them has.</summary>
    public int?[] ByPart(Option choice)
    {
        OptionValues values = new(experiment, arranger.Sheet);
        object?[] words =
        [
            .. Enumerable.Range(0, arranger.RigRows)
                .Select(station => arranger.OfRig(choice.Name, station) is { } word ? choice.Parse(word.Entries[0][0].Text, null) : null),
        ];
        return [.. arranger.Rows.Select(slot => Find(slot.Row))];

        int? Find(int row)
        {
            object? word = values.Shared.Concat(values.Of(row)).FirstOrDefault(setting => setting.Option == choice)?.Value;
            int[] named = [.. Enumerable.Range(0, words.Length).Where(station => word is null || word.Equals(words[station]))];
            int[] fitting = Array.FindAll(named, station => !Contradicts(station, row));
            bool isOnlyPart = words.Length == 1 && !experiment.Inputs.Any(input => input.IsCoefficient);
            return word is null && !isOnlyPart
                ? (fitting is [var only] ? only : null)
                : fitting.Concat(named).Cast<int?>().FirstOrDefault();
        }
    }

    /// <summary>By a position that the sheet gives, else by labels that number the stations, else in order. Null if none fits.</summary>
    /// <param name="count">How many stations there are.</param>
    /// <param name="position">What locates a station, such as x.</param>
    /// <param name="mayRepeat">Whether the rows may go through the stations several times.</param>
    public int?[]? ByPlace(int count, Symbol? position, bool mayRepeat)
    {
        Slot[] rows = [.. arranger.Rows];
        if (position is not null && arranger.Own(position.Name) is { } own && arranger.OfRig(position.Name, 0) is not null)
        {
            int?[] found = Array.ConvertAll(rows, row => Enumerable.Range(0, arranger.RigRows).Cast<int?>()
                .FirstOrDefault(station => Differ(own.For(row.Row), arranger.OfRig(position.Name, station)) == false));
            if (Array.TrueForAll(found, station => station is not null))
            {
                return found;
            }
        }

        bool labelled = arranger.Sheet.Fields.Any(field => field.Heading.Word == Heading.RunLabel);
        int?[] numbered = Array.ConvertAll(rows, row => NumberOf(row.Label) is { } number && number <= count ? number - 1 : (int?)null);
        if (labelled && Array.TrueForAll(numbered, station => station is not null) && numbered.Distinct().Count() == count)
        {
            return numbered;
        }

        Remark = Finding.Note(new Message("rig.rows-in-order"));
        return rows.Length == count || (mayRepeat && rows.Length % count == 0) ? [.. rows.Select(row => (int?)(row.Row % count))] : null;
    }

    /// <summary>Whether the sheet gives this row a value that the station has otherwise.</summary>
    public bool Contradicts(int station, int row) =>
        arranger.RigNames.Any(name => arranger.Own(name) is { } own && Differ(own.For(row), arranger.OfRig(name, station)) == true);

    /// <summary>Null where either is blank.</summary>
    private static bool? Differ(Entry[] cells, Field? ofRig) =>
        cells is [{ Reading: { } own }, ..] && ofRig?.Entries[0][0].Reading is { } rig
            ? Math.Abs(own.Value - rig.Value) > (Math.Max(own.LastDigit, rig.LastDigit) / 2.001) + 1e-12
            : null;

    /// <summary>The 2 of "2", "2-2" or "II".</summary>
    private static int? NumberOf(string label)
    {
        string first = Spelling.Latinised(Spelling.Plain(label)).Split('-')[0].Trim();
        int number =
            int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int parsed) ? parsed : Array.IndexOf(Roman, first) + 1;
        return number > 0 ? number : null;
    }
}

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>The value of each option: one for the sheet, or one for each run.</summary>
internal sealed class OptionValues
{
    /// <summary>A column with more different words than this holds something else, such as remarks.</summary>
    private const int MostWords = 50;

    private const int MostRemarks = 500;

    private readonly List<Setting> _shared = [];
    private readonly Dictionary<Option, Setting?[]> _perRun = [];

    public OptionValues(Experiment experiment, Sheet sheet)
    {
        foreach (Option option in experiment.AllOptions)
        {
            Field[] winners = Field.Winners(sheet.Fields.Where(field => field.Heading.Word == option.Name));
            Used.AddRange(winners);
            if (winners.SelectMany(field => field.AllEntries).FirstOrDefault(entry => entry.Problem is not null) is { } bad)
            {
                throw new InputException(bad.Problem!);
            }

            if (option is RunChoice choice && winners is [{ Entries.Count: > 1 } column, ..])
            {
                _perRun[choice] = Words(choice, column);
            }
            else if (experiment.PartOptions.Contains(option) && winners is [var only] && Varies(option, only))
            {
                _perRun[option] = OfParts(option, only);
            }
            else
            {
                _shared.AddRange(Single(option, winners) is { } setting ? [setting] : []);
            }
        }

        Findings =
            [.. _shared.Concat(_perRun.Values.SelectMany(column => column.OfType<Setting>().Distinct())).Select(Unknown).OfType<Finding>()];
    }

    public IReadOnlyList<Setting> Shared => _shared;

    public List<Field> Used { get; } = [];

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The run's own words.</summary>
    public IEnumerable<Setting> Of(int run) => _perRun.Values.Select(column => column[run]).OfType<Setting>();

    /// <summary>Whether the run tests the same fitting or nozzle as the one before it.</summary>
    public bool ContinuesPart(int run) =>
        _perRun.All(column => column.Key is not RunChoice { NamesPart: true } || column.Value[run] == column.Value[run - 1]);

    private static bool Varies(Option option, Field column) =>
        column.AllEntries.Select(entry => entry.Text).Distinct().Select(text => option.Parse(text, column.Place)).Distinct().Count() > 1;

    /// <summary>A blank repeats the value above.</summary>
    private static Setting?[] OfParts(Option option, Field column)
    {
        Dictionary<string, Setting> parsed = [];
        var settings = new Setting?[column.Entries.Count];
        Setting? current = null;
        for (int run = 0; run < settings.Length; run++)
        {
            if (column.Entries[run] is [{ Text: var text }, ..] && !parsed.TryGetValue(text, out current))
            {
                current = new Setting(option, option.Parse(text, column.Place), column.Origin) { VariesByRun = true };
                parsed[text] = current;
            }

            settings[run] = current;
        }

        return settings;
    }

    private static Setting? Single(Option option, Field[] winners)
    {
        IEnumerable<object> parsed = winners.SelectMany(field =>
            field.AllEntries.Select(entry => entry.Text).Distinct().Select(text => option.Parse(text, field.Place)));

        // A logger's column of dates gives the day on which it started.
        object[] values = [.. option is TextOption ? parsed.Take(1) : parsed.Distinct()];
        return values switch
        {
            [] => option.DefaultWord is { } word ? new Setting(option, word, Origin.Default) : null,
            [var value] => new Setting(option, value, winners[0].Origin),
            _ => throw new InputException(new Message("sheet.option-varies", option.Name, values).At(winners[^1].Place)),
        };
    }

    private static Setting?[] Words(RunChoice choice, Field column)
    {
        Dictionary<string, Setting> parsed = [];
        int most = choice.TakesAnyText ? MostRemarks : MostWords;
        var words = new Setting?[column.Entries.Count];
        for (int run = 0; run < words.Length; run++)
        {
            if (column.Entries[run] is not [{ Text: var text }, ..])
            {
                words[run] = choice.IsCarriedDown && run > 0 ? words[run - 1] : null;
            }
            else if (!parsed.TryGetValue(text, out words[run]))
            {
                words[run] = parsed[text] = parsed.Count < most
                    ? new Setting(choice, choice.Parse(text, column.Place), column.Origin)
                    : throw new InputException(new Message("sheet.too-many-words", column.Heading.Text, most).At(column.Place));
            }
        }

        return words;
    }

    private static Finding? Unknown(Setting setting)
    {
        if (setting is not { Option: RunChoice { TakesAnyText: false } choice, Value: string word } || choice.Words.Contains(word))
        {
            return null;
        }

        if (choice.NamesPart && Part.IsNumber(word))
        {
            return null;
        }

        List<string> known = [.. choice.Words];
        return Spelling.Nearest(word, known) is { } nearest ? Finding.Warning(new Message("sheet.word-near", choice.Name, word, nearest))
            : choice.NamesPart ? Finding.Note(new Message("sheet.own-part", choice.Name, word, known))
            : Finding.Warning(new Message("sheet.word-ignored", choice.Name, word, known));
    }
}

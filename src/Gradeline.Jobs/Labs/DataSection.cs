using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>What went in: how each column was read, the constants with their origin, and the readings.</summary>
internal sealed class DataSection(LabResult result, Phrasebook words)
{
    private const int MostColumns = 60;
    private const int MostRepeats = 12;

    private readonly Analysis _analysis = result.Analysis;
    private readonly GivenText _givens = new(result, words);

    public Section Build()
    {
        Table[] tables = [Columns(), new ConstantsTable(result, words).Build(), Readings(), Repeats()];
        return new(words["section.data"], [.. tables.Where(table => table.Rows.Count > 0)]);
    }

    private Table Columns()
    {
        FieldUse[] listed =
        [
            .. result.Fields.Where(use =>
                use.Field.Origin == Origin.Column || (use.Use != Use.Used && use.Field is { Place: not null, IsFilled: true })),
        ];
        return new Table(
            words["table.columns"],
            [new(words["heading.place"]), new(words["heading.in-sheet"]), new(words["heading.read-as"]), new(words["heading.limit"])],
            [.. listed.Take(MostColumns).Select(ColumnRow)])
        {
            Note = listed.Length > MostColumns ? words["table.more-columns", listed.Length - MostColumns] : null,
        };
    }

    private TableCell[] ColumnRow(FieldUse use)
    {
        (Field field, Symbol? symbol) = (use.Field, use.Field.Heading.Symbol);
        RichText meaning = symbol is null ? (field.Heading.Word is { } word ? NameOfWord(word) : RichText.Empty)
            : words.NameAndGlyph(symbol) + (words.Spell(field.Heading.Unit!) is { Length: > 0 } unit ? ", " + unit : "")
                + Conversion(field.Heading);
        Given? given = use.Use == Use.Used
            ? _analysis.Givens.FirstOrDefault(given =>
                symbol is not null
                    && Limit.StemOf(given.Symbol) == Limit.StemOf(symbol)
                    && given.Fields.Any(used => used.Sources.Contains(field)))
            : null;
        return
        [
            _givens.Address(field.Place!),
            words["report.quote", field.Heading.Text],
            use.Use == Use.Used ? meaning : new TableCell(words["use." + ResultData.Word(use.Use), meaning], Tone.Muted),
            given is null ? TableCell.Empty : _givens.LimitOf(given),
        ];
    }

    private RichText Conversion(Heading heading)
    {
        if (heading.Division is { } value)
        {
            return " " + words["use.from-divisions", value];
        }

        return heading.Scale == 1 ? RichText.Empty : " " + words["use.scaled", heading.Scale];
    }

    private Table Readings()
    {
        RunTable table = new(_analysis.Runs, words);
        IEnumerable<Option> varying = result.Experiment.Options.Where(option => option.IsPerRun && _analysis.Settings.Find(option) is null);
        foreach (Option option in varying.Where(option => _analysis.Runs.Any(run => run.Word(option) is not null)))
        {
            table.AddWords(
                words["word." + option.Name], run => run.Word(option) is { } word ? words.Say(option.NameOf(word)) : RunTable.Absent);
        }

        foreach (Given given in _analysis.Givens.Where(given => !_givens.IsConstant(given)))
        {
            table.AddReadings(
                given.Symbol,
                given.Unit,
                run => run.StartsFrom(given.Symbol) ? _givens.AsTyped(given, run[given.Symbol]) : RunTable.Absent);
        }

        foreach (Field notes in RunNotes.Columns(result))
        {
            table.AddWords(words["heading.note"], run => words["report.quote", notes.For(run.Row).Select(entry => entry.Text).ToList()]);
        }

        return table.Build(words["table.readings"]) with { IsDetail = true };
    }

    private Table Repeats() =>
        new(
            words["table.repeats"],
            [
                new(words["heading.run"]),
                new(words["heading.quantity"]),
                new(words["heading.repeats"]),
                new(words["heading.mean"], Align.Decimal),
                new(words["heading.scatter"], Align.Decimal),
                new(words["heading.mean-and-scatter"], Align.Right),
            ],
            [
                .. RunTable.Thinned(_analysis.Runs).SelectMany(run => run.Repeats.Select(repeats => RepeatsRow(run, repeats))),
            ])
        {
            IsDetail = true,
        };

    private TableCell[] RepeatsRow(Run run, Repeats repeats)
    {
        Given given = _analysis.Givens.First(given => given.Symbol == repeats.Quantity);
        Unit unit = given.Unit;
        double mean = unit.FromSi(repeats.Mean), scatter = repeats.Scatter / unit.Factor;
        int place = NumberWriter.LastPlace(mean, scatter, scatter == 0 ? 4 : 6);
        RichText Shown(double value) => words.Numbers.Write(words.Numbers.ToPlace(value, place));
        return
        [
            run.Label,
            words.Glyph(repeats.Quantity!) + ", " + words.Spell(unit),
            RichText.Join("; ", repeats.Observations.Take(MostRepeats).Select(value => _givens.AsTyped(given, value)))
                + (repeats.Count > MostRepeats ? "; …" : ""),
            Shown(mean),
            Shown(scatter),
            Shown(mean - scatter) + " … " + Shown(mean + scatter),
        ];
    }

    private RichText NameOfWord(string word) =>
        result.Experiment.AllOptions.Any(option => option.Name == word) ? words["setting." + word] : RichText.Empty;
}

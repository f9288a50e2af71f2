using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Labs;

/// <summary>What went in: how each column was read, the constants with their origin, and the readings.</summary>
internal sealed class DataSection(LabResult result, Phrasebook words)
{
    private const int MostColumns = 60;
    private const int MostRepeats = 12;
    private const int MostTypedDigits = 7;

    private readonly Analysis _analysis = result.Analysis;

    public Section Build() =>
        new(words["section.data"], [.. new[] { Columns(), Constants(), Readings(), Repeats() }.Where(table => table.Rows.Count > 0)]);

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
                + (field.Heading.Scale == 1 ? RichText.Empty : " " + words["use.from-radius"]);
        Given? given = use.Use == Use.Used
            ? _analysis.Givens.FirstOrDefault(given => symbol is not null && given.Fields.Any(used => used.Sources.Contains(field)))
            : null;
        return
        [
            Address(field.Place!),
            words["report.quote", field.Heading.Text],
            use.Use == Use.Used ? meaning : new TableCell(words["use." + LabData.Word(use.Use), meaning], Tone.Muted),
            given is null ? TableCell.Empty : LimitOf(given),
        ];
    }

    private Table Constants()
    {
        Run run = _analysis.WorkedRun;
        Given[] constants = [.. _analysis.Givens.Where(IsConstant)];
        Calculation varying = run.Working.Following([.. _analysis.Givens.Except(constants).Select(given => given.Symbol)]);
        IEnumerable<TableCell[]> derived = run.Working.Steps.Except(varying.Steps)
            .Where(step => varying.Steps.Count > 0 && !run.Links.ContainsKey(step.Target) && _analysis.IsSteady(step.Target))
            .Select(
                TableCell[] (step) =>
                    [
                        words.NameAndGlyph(step.Target).Capitalised(),
                        words.Say(new Amount(run[step.Target], step.Target.Kind)),
                        TableCell.Empty,
                        step.Choose(run.Estimates) is { IsLookup: true, Law: { } source }
                            ? words["law." + source]
                            : words["origin.computed"],
                    ]);
        IEnumerable<Setting> settings =
            _analysis.Settings.All.Where(setting => result.Experiment.Options.Contains(setting.Option) && Matters(setting));
        return new Table(
            words["table.constants"],
            [new(words["heading.quantity"]), new(words["heading.value"]), new(words["heading.limit"]), new(words["heading.origin"])],
            [.. constants.Select(ConstantRow), .. derived, .. RigRow(), .. settings.Select(SettingRow)]);
    }

    /// <summary>One that some runs take by default, and others from the sheet, is shown with the readings.</summary>
    private bool IsConstant(Given given) =>
        _analysis.IsSteady(given.Symbol)
            || (given.IsConstant && _analysis.Samples.All(run => !run.Has(given.Symbol) || run[given.Symbol] == ValueOf(given)));

    private double ValueOf(Given constant) => _analysis.Samples.First(run => run.Has(constant.Symbol))[constant.Symbol];

    private TableCell[] ConstantRow(Given given)
    {
        RichText origin = OriginOf(given.Origin, given.Fields is [var field, ..] ? field : null);
        return
        [
            words.NameAndGlyph(given.Symbol).Capitalised(),
            given.LastDigit > 0
                ? AsTyped(given, ValueOf(given)) + Suffix(given.Unit)
                : words.Say(new Amount(ValueOf(given), given.Unit), MostTypedDigits),
            LimitOf(given),
            result.Rig.Assumes(given) ? new TableCell(words["origin.assumed", origin], Tone.Warning) : origin,
        ];
    }

    private IEnumerable<TableCell[]> RigRow() =>
        result.Rig.Rig is { } rig
            ? [[words["setting.rig"].Capitalised(), words.Say(rig.Title), TableCell.Empty, RichText.Code(Path.GetFileName(rig.Name))]]
            : [];

    /// <summary>A default that none of the formulas felt would only puzzle the reader.</summary>
    private bool Matters(Setting setting) =>
        setting.Origin != Origin.Default || setting.Option.Shapes.Count == 0 || setting.Option.Shapes.Any(_analysis.HasAnywhere);

    private TableCell[] SettingRow(Setting setting) =>
    [
        words["setting." + setting.Option.Name].Capitalised(),
        setting.Value is string word ? words.Say(setting.Option.NameOf(word)) : words["report.quote", setting.Value],
        TableCell.Empty,
        OriginOf(setting.Origin, result.Fields.Select(use => use.Field).FirstOrDefault(field => field.Heading.Word == setting.Option.Name)),
    ];

    private RichText OriginOf(Origin origin, Field? field) => origin is Origin.Column or Origin.SheetConstant && field?.Place is { } place
        ? words["origin.sheet", Address(place)]
        : words["origin." + LabData.Word(origin)];

    private TableCell LimitOf(Given given)
    {
        Source[] limits =
        [
            .. Analysis
                .Thinned(_analysis.With(given.Symbol), 1000)
                .SelectMany(run => run.Estimates[given.Symbol].Budget)
                .Select(line => line.Source)
                .Where(source => source.IsLimit),
        ];
        if (limits.Length == 0)
        {
            return new TableCell(words["limit.exact"], Tone.Muted);
        }

        var sizes = Interval.Around(limits.Select(source => source.Limit / given.Unit.Factor));
        string unit = Suffix(given.Unit);
        return limits.Any(source => source.Basis == Basis.AssumedLimit) || result.AssumedLimits.Contains(given.Symbol)
            ? words["limit.assumed", sizes, unit]
            : words["limit.stated", sizes, unit];
    }

    private Table Readings()
    {
        RunTable table = new(_analysis.Runs, words);
        foreach (
            Option option in result.Experiment.Options.Where(option =>
                option.IsPerRun && _analysis.Settings.Find(option) is null && _analysis.Runs.Any(run => run.Word(option) is not null)))
        {
            table.AddWords(
                words["word." + option.Name], run => run.Word(option) is { } word ? words.Say(option.NameOf(word)) : RunTable.Absent);
        }

        foreach (Given given in _analysis.Givens.Where(given => !IsConstant(given)))
        {
            table.AddReadings(given.Symbol, given.Unit, run => run.Has(given.Symbol) ? AsTyped(given, run[given.Symbol]) : RunTable.Absent);
        }

        foreach (
            Field notes in result.Fields.Where(use => use.Use == Use.Notes && use.Field.Origin == Origin.Column).Select(use => use.Field))
        {
            if (notes.Entries.Any(cells => cells.Length > 0))
            {
                table.AddWords(words["heading.note"], run =>
                    words["report.quote", notes.For(run.Row).Select(entry => entry.Text).ToList()]);
            }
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
            RichText.Join("; ", repeats.Observations.Take(MostRepeats).Select(value => AsTyped(given, value)))
                + (repeats.Count > MostRepeats ? "; …" : ""),
            Shown(mean),
            Shown(scatter),
            Shown(mean - scatter) + " … " + Shown(mean + scatter),
        ];
    }

    /// <summary>In the unit and to the digit in which it was typed, so that 16.0 stays 16.0.</summary>
    private RichText AsTyped(Given given, double value)
    {
        double shown = given.Unit.FromSi(value);
        int typed = given.LastDigit > 0 ? (int)Math.Floor(Math.Log10(given.LastDigit / given.Unit.Factor) + 1e-6) : int.MinValue;
        int place = Math.Max(typed, NumberWriter.LastPlace(shown, 0, MostTypedDigits));
        return words.Numbers.Write(words.Numbers.ToPlace(shown, place, NumberWriter.ExponentFor(shown)));
    }

    private RichText NameOfWord(string word) =>
        result.Experiment.AllOptions.Any(option => option.Name == word) ? words["setting." + word] : RichText.Empty;

    private string Address(Place place) => place.Sheet == result.Sheet.Place.Sheet ? place.Address : $"{place.Sheet}!{place.Address}";

    private string Suffix(Unit unit) => words.Spell(unit) is { Length: > 0 } spelled ? NumberWriter.NoBreakSpace + spelled : "";
}

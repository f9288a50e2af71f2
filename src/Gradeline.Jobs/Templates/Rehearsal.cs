using Gradeline.Core.Formulas;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics;
using Gradeline.Labs.Sheets;

namespace Gradeline.Jobs.Templates;

/// <summary>The runs of one kind, and how they will be computed.</summary>
internal sealed record PlannedRuns(Settings Settings, Model Model, Plan Plan);

/// <summary>
/// Plans a blank sheet as <c>lab run</c> will once it is filled in, with a stand-in in every blank. So a protocol prints the very
/// formulas that will check it, and a sheet that could never be computed is refused before anyone fills it in.
/// </summary>
internal sealed class Rehearsal
{
    /// <summary>With no rig to say which parts there are, a short list is shown whole, and a long one by its first few.</summary>
    private const int MostKinds = 6, FewKinds = 2;

    private readonly BlankSheet _blank;

    public Rehearsal(BlankSheet blank)
    {
        _blank = blank;
        Experiment experiment = blank.Experiment;
        Sheet filled = blank.AsRead([.. WithoutRivals(blank.Constants.Concat(blank.Columns)).Select(Filled)]);
        Rows = filled.Runs;
        Sheet sheet = experiment.Arrange(new Arranger(experiment, filled, blank.Rig.Rows, experiment.Vocabulary));
        OptionValues options = new(experiment, sheet);
        Givens givens = new(experiment, sheet.Fields, options, experiment.Vocabulary);
        Runs = sheet.Runs;
        Groups =
        [
            .. from kind in RunGroup.Sort(experiment, givens, options, sheet, Enumerable.Range(0, Runs.Count))
               let model = blank.Rig.AddTo(experiment.Model(kind.Settings), givens)
               select new PlannedRuns(kind.Settings, model, Plan.Make(experiment, model, givens, kind, sheet)),
        ];
        Givens = [.. Groups.SelectMany(kind => kind.Plan.Givens).DistinctBy(given => given.Symbol)];
        Setup = new(Givens, [.. Runs.Select((run, row) => new SetupRow(each => Known(each, row), each => Word(each, row), run.Slot))]);

        double? Known(Symbol symbol, int row) =>
            givens.Supplied.GetValueOrDefault(symbol)?.For(row) is [{ Text: not "", Reading: { } reading }, ..] ? reading.Value : null;

        string? Word(Option option, int row) => new Settings([.. options.Shared, .. options.Of(row)]).Word(option);
    }

    /// <summary>The rows of readings.</summary>
    public IReadOnlyList<SheetRun> Rows { get; }

    /// <summary>One for each row of results, of which a row of readings may give several.</summary>
    public IReadOnlyList<SheetRun> Runs { get; }

    public IReadOnlyList<PlannedRuns> Groups { get; }

    public IReadOnlyList<Given> Givens { get; }

    public Setup Setup { get; }

    /// <summary>All that is computed and that the report's tables will show.</summary>
    public IEnumerable<Symbol> Results =>
        _blank.Experiment.Tables.SelectMany(table => table.Quantities)
            .Intersect(Groups.SelectMany(kind => kind.Plan.Calculation.Steps).Select(step => step.Target));

    public IEnumerable<SeriesStep> SeriesSteps => _blank.Experiment.SeriesSteps(Groups[0].Settings);

    /// <summary>Of two blanks that give the same thing, such as a notch's angle and its width, only one will be filled.</summary>
    private IEnumerable<Field> WithoutRivals(IEnumerable<Field> fields) =>
        fields.Where((field, i) =>
            field.IsFilled || _blank.Experiment.InputOf(field.Heading.Symbol)?.Rival is not { } rival
            || !fields.Take(i).Any(earlier => earlier.Heading.Symbol == rival));

    private Field Filled(Field field) =>
        field.IsFilled ? field : field with { Entries = [.. field.Entries.Select((_, row) => StandIn(field, row))] };

    private Entry[] StandIn(Field field, int row)
    {
        if (field.Heading.Unit is { } unit && field.Heading.Symbol is not null)
        {
            return [new Entry("", new Reading(unit.ToSi(1), 0, null, unit))];
        }

        Option option = _blank.OptionOf(field.Heading);
        string[] words = [.. option.Words.DefaultIfEmpty("1")];
        return option.IsPerRun ? [new Entry(words[row % (words.Length > MostKinds ? FewKinds : words.Length)])] : [];
    }
}

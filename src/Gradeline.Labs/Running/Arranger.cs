using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>Where a new run's cells for one quantity stand.</summary>
/// <param name="Name">The quantity or option.</param>
/// <param name="From">The field, which is read in the run's own row.</param>
internal sealed record Pick(string Name, Func<Slot, Field?> From)
{
    /// <summary>For cells that stand in another row than the run's own.</summary>
    public int RowsDown { get; init; }

    /// <summary>What to tell the user if it is used.</summary>
    public Finding? Remark { get; init; }
}

/// <summary>Makes new runs from a sheet's rows, where a row holds several, and lays the rig's rows beside them.</summary>
internal sealed class Arranger(Experiment experiment, Sheet sheet, IReadOnlyList<IReadOnlyList<Field>> rigRows, Vocabulary vocabulary)
{
    /// <summary>A longer label is a phrase, and its row goes by its number.</summary>
    private const int LongestLabel = 6;

    private readonly Dictionary<string, Field?> _named = [];

    public Sheet Sheet => sheet;

    public int RigRows => rigRows.Count;

    public IEnumerable<string> RigNames => rigRows.SelectMany(row => row).Select(each => each.Heading.Name!).Distinct();

    /// <summary>A slot for each of the sheet's rows as they stand.</summary>
    public IEnumerable<Slot> Rows => sheet.Runs.Select((run, row) => new Slot(run.Label, row));

    /// <summary>The field that counts for this name.</summary>
    /// <exception cref="InputException">Its unit is wrong, or it has a rival.</exception>
    public Field? Named(string name)
    {
        if (!_named.TryGetValue(name, out Field? found))
        {
            Field[] winners = Field.Winners(sheet.Fields.Where(field => field.Heading.Name == name));
            _named[name] = found = winners switch
            {
                [{ Heading.Fault: not HeadingFault.None } field, ..] =>
                    throw new InputException(HeadingProblems.Describe(field.Heading, field.Origin, vocabulary).At(field.Place)),
                [{ Heading.Symbol: { } symbol } first, var second, ..] when !first.HasSameValues(second) =>
                    throw new InputException(Givens.Rivalry(symbol, first, second)),
                _ => winners.FirstOrDefault(),
            };
        }

        return found;
    }

    /// <inheritdoc cref="Named(string)"/>
    public Field? Named(Symbol quantity) => Named(quantity.Name);

    /// <summary>The same, if it is the user's and not the rig's.</summary>
    public Field? Own(string name) => Named(name) is { Origin: < Origin.Rig } field ? field : null;

    /// <summary>One of a numbered line, such as h3 for the station 2.</summary>
    public Field? Numbered(Symbol family, int station) => Named(FormattableString.Invariant($"{family.Name}{station + 1}"));

    /// <summary>The highest number that any of these families has in the sheet.</summary>
    public int LengthOf(params IReadOnlyList<Symbol> families) =>
        Enumerable.Range(1, Bench.MostStations).LastOrDefault(number => families.Any(family => Numbered(family, number - 1) is not null));

    public Field? OfRig(string name, int? station) =>
        rigRows.ElementAtOrDefault(station ?? -1)?.FirstOrDefault(field => field.Heading.Name == name);

    /// <summary>Each row unfolded into a run for each station: 1, 2, 3, or 1.1, 1.2 and 2.1, 2.2 where there are several rows.</summary>
    public List<Slot> Unfolded(IReadOnlyList<int> stations) =>
        [
            .. Rows.SelectMany(row =>
                stations.Select(station => row with { Label = Label(row, station), Station = station, Series = row.Row })),
        ];

    public RigRows Matcher() => new(experiment, this);

    /// <summary>Lays beside each run the rig's row for its fitting or nozzle.</summary>
    public Sheet WithRigRows() =>
        rigRows.Count == 0 ? sheet
        : experiment.Options.FirstOrDefault(option => option.IsPerRun && RigNames.Contains(option.Name)) is { } choice
            ? WithRigRows(Matcher().ByPart(choice), null)
        : WithRigRows(position: null);

    /// <summary>Lays beside each run the rig's row for its place.</summary>
    public Sheet WithRigRows(Symbol? position)
    {
        RigRows matcher = Matcher();
        return rigRows.Count > 0 && matcher.ByPlace(rigRows.Count, position, mayRepeat: position is null) is { } stations
            ? WithRigRows(stations, matcher.Remark)
            : Unmatched(sheet);
    }

    /// <summary>If something turns out to be missing, the user should know why the rig's rows did not give it.</summary>
    public Sheet Unmatched(Sheet arranged) =>
        rigRows.Count == 0 ? arranged : arranged with { Hint = new Message("missing.rig-rows", rigRows.Count, RigNames.ToList()) };

    /// <summary>The same sheet with some fields taken for other quantities.</summary>
    public Arranger Renaming(params IEnumerable<(Field Field, Symbol Meant)> changes)
    {
        var meant = changes.ToDictionary();
        Field Renamed(Field field) =>
            meant.TryGetValue(field, out Symbol? symbol)
                ? field with { Heading = field.Heading with { Candidates = [symbol] }, Sources = [field] }
                : field;
        return Over(sheet with { Fields = [.. sheet.Fields.Select(Renamed)] });
    }

    public Arranger Replacing(IEnumerable<Field> old, params Field[] replacements) =>
        Over(sheet with { Fields = [.. sheet.Fields.Except(old), .. replacements] });

    /// <summary>For a further arrangement of what an earlier one has made.</summary>
    public Arranger Over(Sheet arranged) => new(experiment, arranged, rigRows, vocabulary);

    /// <summary>The sheet with these runs. Picked fields replace those that they are made from, and the rest are copied.</summary>
    public Sheet Into(IReadOnlyList<Slot> slots, IEnumerable<Pick> picks)
    {
        Field[] made = [.. picks.Select(pick => Gather(slots, pick)).OfType<Field>()];
        IEnumerable<Field> others = sheet.Fields
            .Where(field => !made.Any(each => each.Heading.Name == field.Heading.Name || each.Sources.Contains(field)))
            .Select(field =>
                field.Entries.Count == 1
                    ? field
                    : field with { Entries = [.. slots.Select(slot => field.For(slot.Row))], Sources = field.Sources });
        return sheet with
        {
            Runs = [.. slots.Select(slot => sheet.Runs[slot.Row] with { Label = slot.Label, Slot = slot })],
            Fields = [.. made, .. others],
        };
    }

    private Sheet WithRigRows(int?[] stations, Finding? remark)
    {
        // The rig's coefficient is for its own fitting, and not for one of another size.
        RigRows matcher = Matcher();
        Field? At(string name, int row) =>
            stations[row] is { } station
                && !(experiment.InputOf(vocabulary.Find(name)) is { IsCoefficient: true } && matcher.Contradicts(station, row))
                ? OfRig(name, station) ?? Named(name)
                : null;
        List<Slot> slots = [.. Rows];
        IEnumerable<Field> laid = RigNames.Where(name => Own(name) is null)
            .Select(name => Gather(slots, new Pick(name, slot => At(name, slot.Row)) { Remark = remark }))
            .OfType<Field>();
        Sheet whole = sheet with { Fields = [.. laid, .. sheet.Fields] };
        return stations.Contains(null) ? Unmatched(whole) : whole;
    }

    private string Label(Slot row, int station) =>
        sheet.Runs.Count == 1 ? FormattableString.Invariant($"{station + 1}")
        : FormattableString.Invariant($"{(row.Label.Length <= LongestLabel ? row.Label : row.Row + 1)}.{station + 1}");

    private Field? Gather(IReadOnlyList<Slot> slots, Pick pick)
    {
        Field?[] fields = [.. slots.Select(pick.From)];
        Field[] sources = [.. fields.OfType<Field>().Distinct()];
        if (sources.MinBy(field => field.Origin) is not { } best)
        {
            return null;
        }

        Heading heading = vocabulary.Find(pick.Name) is { } symbol
            ? best.Heading with { Candidates = [symbol] }
            : new(best.Heading.Text) { Word = pick.Name };
        return new Field(heading, best.Origin, best.Place, [.. slots.Select((slot, i) => fields[i]?.For(slot.Row + pick.RowsDown) ?? [])])
        {
            Sources = [.. sources.SelectMany(field => field.Sources)],
            IsGathered = true,
            Remark = pick.Remark,
        };
    }
}

using System.Globalization;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Blanks;

/// <summary>
/// What a blank sheet holds, in no language: the experiment's usual form, with what the rig and the command line know written in.
/// Its lines and columns are fields, as the reader will give them back.
/// </summary>
internal sealed record BlankSheet
{
    /// <summary>Where each row holds a whole line of piezometers, fewer rows give as many runs.</summary>
    private const int RowsOfLines = 3;

    /// <param name="experiment">Its experiment.</param>
    /// <param name="rig">What the rig gives.</param>
    /// <param name="typed">The command line's settings, which override the rig's.</param>
    public BlankSheet(Experiment experiment, RigSetup rig, IReadOnlyList<Field> typed)
    {
        Experiment = experiment;
        Rig = rig = rig with { Rows = [.. rig.Rows.Where(row => !row.Any(field => IsOtherPart(field, typed)))] };
        bool IsRestated(Field field) => Gives(typed, field.Heading) || rig.Rows.Any(row => Gives(row, field.Heading));
        List<Field> known = [.. typed, .. rig.Constants.Where(field => !IsRestated(field))];
        TitleBlock = [.. Bench.TitleBlock.Select(part => known.Find(field => field.Heading.Word == part.Name) ?? Line(HeadingOf(part)))];
        known.RemoveAll(field => TitleBlock.Contains(field) || field.Heading.Word == Bench.RigOption.Name);

        RigHeadings = [.. rig.Rows.SelectMany(row => row).Select(field => field.Heading).DistinctBy(heading => heading.Name)];
        HasRigRows = RigHeadings.Count > 0 && rig.Columns?.Any(IsThirdTap) != true;
        RowCount = HasRigRows ? rig.Rows.Count * Repeats : RigHeadings.Count > 0 ? RowsOfLines : experiment.Form.Rows;
        Columns = [.. ColumnHeadings(known).Where(heading => !Gives(typed, heading)).OrderBy(Rank).Select(Column)];
        Constants = [.. known.Concat(Unknown([.. known, .. Columns]).Select(Line)).OrderBy(Position)];
    }

    public Experiment Experiment { get; }

    public RigSetup Rig { get; }

    public IReadOnlyList<Field> TitleBlock { get; init; }

    /// <summary>The lines above the table, filled or not.</summary>
    public IReadOnlyList<Field> Constants { get; init; }

    public IReadOnlyList<Field> Columns { get; init; }

    public int RowCount { get; init; }

    /// <summary>All that the rig's rows give.</summary>
    public IReadOnlyList<Heading> RigHeadings { get; }

    /// <summary>Whether the rig's sections or parts are the table's rows. The spans of a line of piezometers are not.</summary>
    public bool HasRigRows { get; }

    /// <summary>Each fitting or nozzle gets its share of the usual runs. A section is passed once.</summary>
    private int Repeats => Experiment.RowsAreStations ? 1 : (int)Math.Ceiling((double)Experiment.Form.Rows / Rig.Rows.Count);

    public static bool IsFlow(Symbol? symbol) => Bench.FlowInputs.Any(input => input.Symbol == symbol);

    /// <summary>A quantity in the unit that it is asked for in, unless a rig says otherwise.</summary>
    public static Heading HeadingOf(Symbol symbol) =>
        new(symbol.Name)
        {
            Candidates = [symbol],
            Unit = Unit.Of(symbol == FlowMeasurement.A_tank ? "m2" : symbol == FlowMeasurement.mass ? "kg" : symbol.ExampleUnit),
        };

    public static Heading HeadingOf(Option option) => new(option.Name) { Word = option.Name };

    public Option OptionOf(Heading heading) => Experiment.AllOptions.First(option => option.Name == heading.Word);

    /// <summary>Its rows with these fields, as the reader would give them back from a file.</summary>
    public Sheet AsRead(IReadOnlyList<Field> fields)
    {
        Place nowhere = new(null);
        IEnumerable<string> labels = Enumerable.Range(1, RowCount).Select(row => row.ToString(CultureInfo.InvariantCulture));
        return new Sheet(nowhere, null, [.. labels.Select(label => new SheetRun(label, nowhere))], fields, []);
    }

    /// <summary>What one of the rig's rows has under a heading.</summary>
    public Entry[] OfRig(int row, Heading heading) =>
        Rig.Rows[row].FirstOrDefault(field => field.Heading.Name == heading.Name)?.For(0) ?? [];

    private static bool IsThirdTap(Heading heading) =>
        heading.Symbol is { Number: 3, Family: var line } && (line == Quantities.h || line == Quantities.p);

    private static Field Line(Heading heading) => new(heading, Origin.SheetConstant, null, [[]]);

    /// <summary>With <c>nozzle=external</c>, the rig's other nozzles must not lend their diameters to it.</summary>
    private bool IsOtherPart(Field listed, IEnumerable<Field> typed) =>
        listed.Heading.Word is not null
        && typed.Any(own => own.Heading.Word == listed.Heading.Word && !Value(own).Equals(Value(listed)));

    private object Value(Field word) => OptionOf(word.Heading).Parse(word.For(0)[0].Text, null);

    private bool Gives(IEnumerable<Field> fields, Heading wanted) => fields.Any(field => Gives(field.Heading, wanted));

    /// <summary>Whether one gives the other, or will do in its place, as an area does for a bore or a material for a roughness.</summary>
    private bool Gives(Heading had, Heading wanted) =>
        had.Name == wanted.Name
        || (had.Symbol is not null && Experiment.InputOf(wanted.Symbol)?.Rival == had.Symbol)
        || (had.Word == Bench.MaterialOption.Name && wanted.Symbol == Quantities.k);

    /// <summary>A rig that names the columns is taken at its word. Of the usual ones, any that is a known constant is left out.</summary>
    private IEnumerable<Heading> ColumnHeadings(List<Field> known)
    {
        IEnumerable<Heading> usual = [.. Experiment.Form.Words.Select(HeadingOf), .. Experiment.Form.Columns.SelectMany(Repeated)];
        IEnumerable<Heading> asked = Rig.Columns?.Where(IsInput) ?? usual.Where(heading => !Gives(known, heading));
        return HasRigRows ? [.. RigHeadings, .. asked.Where(heading => !RigHeadings.Any(listed => Gives(listed, heading)))] : asked;

        // Every sheet has its runs' numbers and its notes, whether or not a rig asks for them.
        static bool IsInput(Heading heading) => heading.Word is not (Heading.RunLabel or Heading.Note or Heading.Limit);
    }

    private IEnumerable<Heading> Repeated(Symbol reading) => Experiment.Form.Timings > 1 && Experiment.InputOf(reading)!.IsRepeatable
        ? reading.Numbered(1, Experiment.Form.Timings).Select(each => HeadingOf(reading) with { Text = each.Name, IsRepeat = true })
        : [HeadingOf(reading)];

    /// <summary>What is tested comes first, then the readings, then what was seen.</summary>
    private int Rank(Heading heading) => heading.Word is null ? 1 : OptionOf(heading) is RunChoice { IsCarriedDown: true } ? 0 : 2;

    private Field Column(Heading heading)
    {
        string[] turns = Experiment.Form.Alternating is { } option && option.Name == heading.Word ? [.. option.Words] : [];
        IEnumerable<Entry[]> cells = Enumerable.Range(0, RowCount).Select(row =>
            HasRigRows && OfRig(row / Repeats, heading) is [_, ..] listed ? listed
            : turns.Length > 0 ? [new Entry(turns[row % turns.Length])]
            : []);
        return new Field(heading, Origin.Column, null, [.. cells]);
    }

    /// <summary>The constants that the student has to fill in.</summary>
    private IEnumerable<Heading> Unknown(List<Field> had)
    {
        IReadOnlyList<Symbol> usual = Experiment.Form.Constants;
        Symbol[] symbols = [.. had.Select(field => field.Heading.Symbol).OfType<Symbol>()];
        Formula[] indirect = [.. Bench.IndirectReadings.Where(formula => formula.Inputs.All(symbols.Contains))];
        symbols = [.. symbols, .. indirect.Select(formula => formula.Target)];
        bool hasOtherFlow = symbols.Except(usual).Any(IsFlow);

        // A tank's rise is of no use without its area, nor a gauge's divisions without its scale. A time could go with any way.
        IEnumerable<Symbol> companions =
            from way in FlowMeasurement.Ways.Concat(HeadMeasurement.Ways)
            where way.Inputs.Intersect(symbols).Any(read => read != FlowMeasurement.time && Experiment.InputOf(read) is { IsFixed: false })
            from input in way.Inputs
            where Experiment.InputOf(input) is { IsFixed: true, Default: null, Overrides: false }
            select input;
        IEnumerable<Symbol> board = Only.If(symbols.Contains(HeadMeasurement.p_receiver), HeadMeasurement.h_receiver);
        return usual.Where(symbol => !(hasOtherFlow && IsFlow(symbol))).Union(companions).Union(board).Except(symbols)
            .Select(HeadingOf).Where(heading => !Gives(had, heading));
    }

    /// <summary>Quantities in the order of the declaration, then words.</summary>
    private int Position(Field field) => Experiment.PositionOf(field.Heading.Symbol);
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Jobs.Templates;

/// <summary>
/// What a blank sheet holds, in no language: the experiment's usual form, with what the rig and the command line know written in.
/// Its lines and columns are fields, as the reader would give them back.
/// </summary>
internal sealed class BlankSheet
{
    /// <summary>Where each row holds a whole line of piezometers, fewer rows give as many runs.</summary>
    private const int RowsOfLines = 3;

    /// <param name="experiment">Its experiment.</param>
    /// <param name="rig">What the rig gives.</param>
    /// <param name="typed">The command line's settings, which override the rig's.</param>
    public BlankSheet(Experiment experiment, RigSetup rig, IReadOnlyList<Field> typed)
    {
        (Experiment, Rig) = (experiment, rig);
        Form form = experiment.Form;
        List<Field> known = [.. typed.Concat(rig.Constants.Where(field => !typed.Any(own => Displaces(own, field.Heading))))];
        TitleBlock = [.. Bench.TitleBlock.Select(option => known.Find(field => field.Heading.Word == option.Name) ?? Line(Headed(option)))];
        known.RemoveAll(field => TitleBlock.Contains(field) || field.Heading.Word == Bench.RigOption.Name);

        List<Heading> asked = [.. rig.Columns ?? [.. form.Words.Select(Headed), .. form.Columns.Select(Headed)]];
        List<Heading> listed = [.. rig.Rows.SelectMany(row => row).Select(field => field.Heading).DistinctBy(heading => heading.Name)];
        HasRigRows = listed.Count > 0 && !asked.Exists(heading => heading.Symbol is { Number: > 2, Family: var line } && IsTap(line));
        RowCount = HasRigRows ? rig.Rows.Count * Repeats : listed.Count > 0 ? RowsOfLines : form.Rows;
        IEnumerable<Heading> headings = (HasRigRows ? listed : []).Concat(asked.Where(heading => !HasRigRows || !listed.Exists(each => Rivals(each, heading))))
            .Where(heading => !typed.Any(own => Displaces(own, heading)))
            .Where(heading => HasRigRows && listed.Contains(heading) || rig.Columns is not null || !known.Exists(own => Displaces(own, heading)));
        Columns = [.. headings.OrderBy(heading => heading.Word is null || !IsPart(heading) ? heading.Word is null ? 1 : 2 : 0).Select(Column)];

        List<Field> have = [.. known, .. Columns];
        bool hasFlow = have.Exists(field => IsFlow(field.Heading.Symbol) && !form.Constants.Contains(field.Heading.Symbol));
        IEnumerable<Symbol> open = form.Constants.Where(symbol => !(hasFlow && IsFlow(symbol))).Union(Companions(have))
            .Where(symbol => !have.Exists(field => Displaces(field, Headed(symbol))));
        Constants = [.. known.Concat(open.Select(symbol => Line(Headed(symbol)))).OrderBy(Position)];
    }

    public Experiment Experiment { get; }

    public RigSetup Rig { get; }

    public IReadOnlyList<Field> TitleBlock { get; }

    /// <summary>The lines above the table, filled or not.</summary>
    public IReadOnlyList<Field> Constants { get; }

    public IReadOnlyList<Field> Columns { get; }

    public int RowCount { get; }

    /// <summary>Whether the rig's sections or parts are the table's rows. Its spans of a line of piezometers are not.</summary>
    public bool HasRigRows { get; }

    /// <summary>Each fitting or nozzle gets its share of the usual runs. A section is passed once.</summary>
    private int Repeats => Experiment.RowsAreStations ? 1 : (int)Math.Ceiling((double)Experiment.Form.Rows / Rig.Rows.Count);

    public static bool IsFlow(Symbol? symbol) => Bench.FlowInputs.Any(input => input.Symbol == symbol);

    /// <summary>The unit that a quantity is asked for in, unless a rig says otherwise.</summary>
    public static Unit UnitOf(Symbol symbol) =>
        Unit.Of(symbol == FlowMeasurement.A_tank ? "m2" : symbol == FlowMeasurement.mass ? "kg" : symbol.ExampleUnit);

    public Option OptionOf(Heading heading) => Experiment.AllOptions.First(option => option.Name == heading.Word);

    private static bool IsTap(Symbol? line) => line == Quantities.h || line == Quantities.p;

    private static Heading Headed(Symbol symbol) => new(symbol.Name) { Candidates = [symbol], Unit = UnitOf(symbol) };

    private static Heading Headed(Option option) => new(option.Name) { Word = option.Name };

    private static Field Line(Heading heading) => new(heading, Origin.SheetConstant, null, [[]]);

    private bool IsPart(Heading heading) => OptionOf(heading) is RunChoice { NamesPart: true };

    private bool Displaces(Field field, Heading heading) => Rivals(field.Heading, heading);

    /// <summary>Whether they give the same thing, as a bore and its area do, or a roughness and a material.</summary>
    private bool Rivals(Heading one, Heading other) =>
        one.Name == other.Name
        || (one.Symbol is not null && Experiment.InputOf(other.Symbol)?.Rival == one.Symbol)
        || (one.Word == Bench.MaterialOption.Name && other.Symbol == Quantities.k);

    private Field Column(Heading heading)
    {
        IEnumerable<Entry[]> cells = Enumerable.Range(0, RowCount).Select(row =>
            HasRigRows ? Rig.Rows[row / Repeats].FirstOrDefault(field => field.Heading.Name == heading.Name)?.For(0) ?? [] : []);
        return new Field(heading, Origin.Column, null, [.. cells]);
    }

    /// <summary>The constants without which a reading is of no use: a tank's area for its rise, a gauge's scale for its divisions.</summary>
    private IEnumerable<Symbol> Companions(List<Field> have) =>
        from way in FlowMeasurement.Ways.Concat(HeadMeasurement.Ways)
        where way.Inputs.Any(input => Experiment.InputOf(input) is { IsFixed: false } && input != FlowMeasurement.time && have.Exists(field => field.Heading.Symbol == input))
        from input in way.Inputs
        where Experiment.InputOf(input) is { IsFixed: true, Default: null, Overrides: false }
        select input;

    /// <summary>Quantities in the order of the declaration, then words.</summary>
    private int Position(Field field) => Experiment.Inputs.TakeWhile(input => input.Symbol != field.Heading.Symbol).Count();
}

using System.Globalization;
using Gradeline.Labs.Blanks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual;

/// <summary>
/// One experiment on one rig, as every seed finds it. What the rig leaves open is that of a usual bench, and is written into the sheet,
/// so that <c>lab run</c> needs nothing else.
/// </summary>
internal sealed class Stand
{
    private readonly RigSetup _usual;

    /// <param name="experiment">What is done there.</param>
    /// <param name="rig">None for the usual bench.</param>
    /// <param name="typed">The command line's constants.</param>
    public Stand(Experiment experiment, Rig? rig, IReadOnlyList<Field> typed)
    {
        HeadingParser parser = new(experiment.Vocabulary);
        RigSetup own = rig is null ? RigSetup.None : SeededRigs.SetUp(rig, experiment, parser, typed);
        _usual = Rig.Usual.SetUp(experiment, parser);
        BlankSheet blank = new(experiment, own, typed);
        BlankSheet lent = new(experiment, own with { Rows = UsualRows(experiment, own, typed) }, typed);

        // Filled and Limited look up the limits of this sheet's rig.
        Sheet = blank.Rig.Rows.Count == 0 && lent.HasRigRows ? lent : blank;
        Sheet = Sheet with { Constants = [.. Sheet.Constants.Select(Filled)], Columns = [.. Sheet.Columns.Select(Limited)] };

        Control OnRig(Control control) => own.Ranges.TryGetValue(control.Symbol, out Interval? range) ? control.Over(range) : control;
        Controls = [.. experiment.Apparatus.Controls(Sheet).Where(control => !Gives(control.Symbol)).Select(OnRig)];
        foreach ((Symbol symbol, Reading reading) in Readings(typed).Where(each => own.Ranges.ContainsKey(each.Symbol)))
        {
            new Control(symbol, reading.Unit, own.Ranges[symbol], []).Check(reading.Value);
        }
    }

    public Experiment Experiment => Sheet.Experiment;

    /// <summary>With its constants, and without its readings.</summary>
    public BlankSheet Sheet { get; }

    public IReadOnlyList<Control> Controls { get; }

    /// <summary>The words that a run is made with in turn, such as the directions of a stroke. Just null where there are none.</summary>
    public IReadOnlyList<string?> Turns =>
        Experiment.Form.Alternating is { } option && Sheet.Columns.Any(column => column.Heading.Word == option.Name)
            ? [.. option.Words]
            : [null];

    /// <summary>The values of a usual bench, by name, for what the sheet does not hold.</summary>
    public IReadOnlyDictionary<string, double> Spare =>
        field ??= Readings(_usual.Constants).ToDictionary(each => each.Symbol.Name, each => each.Reading.Value);

    /// <summary>Those that the rig can give, and that its calibrated instrument can show.</summary>
    public Interval Flows
    {
        get
        {
            double most = Sheet.Rig.Ranges.GetValueOrDefault(Q)?.High ?? double.PositiveInfinity;
            Interval shown = Sheet.Rig.Calibration is { } table && table.Target == Q
                ? Interval.Around(table.Points.Select(point => point.Y))
                : new(0, double.PositiveInfinity);
            return shown with { High = Math.Min(most, shown.High) };
        }
    }

    /// <summary>The value of a constant that the sheet has, or else that of the rig's first row.</summary>
    public static double? ConstantOf(BlankSheet sheet, Symbol symbol)
    {
        IEnumerable<Field> stated = sheet.Constants.Concat(sheet.Rig.Rows.SelectMany(row => row));
        return Readings(stated).FirstOrDefault(each => each.Symbol == symbol).Reading?.Value;
    }

    public static IEnumerable<(Symbol Symbol, Reading Reading)> Readings(IEnumerable<Field> fields) =>
        from field in fields
        from entry in field.AllEntries
        where entry.Reading is not null
        select (field.Heading.Symbol!, entry.Reading!);

    public bool Asks(Symbol symbol) => Sheet.Constants.Concat(Sheet.Columns).Any(field => field.Heading.Symbol == symbol);

    /// <summary>The usual bench's constant, where a column of dimensions has no row of the rig to fill it.</summary>
    public Field? UsualFor(Heading heading) => _usual.Constants.FirstOrDefault(field => field.Heading.Name == heading.Name);

    /// <summary>In the order in which <c>lab run</c> will look for it: in the heading, and then on the rig.</summary>
    public Limit? LimitOf(Symbol symbol)
    {
        Heading? column = Sheet.Columns.Select(field => field.Heading).FirstOrDefault(heading => heading.Symbol == symbol);
        if (column?.LimitText is not { } text || TypedValue.Parse(text, NumberStyle.Unknown) is not { } size)
        {
            return Limits.Find(Sheet.Rig.Limits, symbol) ?? (column is null && Asks(symbol) ? Lent(symbol) : null);
        }

        if (size.Unit == "%")
        {
            return new Limit(symbol.Name, size.Number.Value * 0.01, IsRelative: true);
        }

        Unit unit = (size.Unit == "" ? null : symbol.Kind.Read(size.Unit)) ?? column.Unit!;
        return new Limit(symbol.Name, size.Number.Value * unit.Factor, IsRelative: false);
    }

    /// <summary>With its limit written beside it, if that is not the rig's.</summary>
    public Reading WithLimit(Symbol symbol, Reading reading)
    {
        if (reading.Limit is not null || reading.Value == 0 || Lent(symbol) is not { } limit)
        {
            return reading;
        }

        Unit unit = reading.Unit;
        return reading with { Limit = unit.Factor * (double)TwoFigures(limit.Of(reading.Value - unit.Offset) / unit.Factor) };
    }

    private static decimal TwoFigures(double size) =>
        decimal.Parse(size.ToString("G2", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);

    /// <summary>The usual bench's parts or sections, without the values that the rig or the command line gives.</summary>
    private List<List<Field>> UsualRows(Experiment experiment, RigSetup own, IReadOnlyList<Field> typed)
    {
        Heading[] had = [.. typed.Concat(own.Constants).Select(field => field.Heading)];
        bool IsOpen(Field field) => !had.Any(each => each.Symbol is not null && each.Name == field.Heading.Name);

        // A bench that names its one part, or gives the number for which a part's name stands, has no use for the usual parts.
        bool Replaces(Heading heading, string word) =>
            experiment.InputOf(heading.Symbol) is { Overrides: true } input && input.StandIn?.Name == word;
        bool IsNamed(Field field) => field.Heading.Word is { } word
            && (own.Constants.Any(line => line.Heading.Word == word) || had.Any(each => Replaces(each, word)));
        return [.. _usual.Rows.Where(row => !row.Any(IsNamed)).Select(row => row.Where(IsOpen).ToList())];
    }

    private bool Gives(Symbol symbol) => Sheet.Constants.Any(line => line.IsFilled && line.Heading.Symbol == symbol);

    /// <summary>The usual bench's limit, where the rig has none.</summary>
    private Limit? Lent(Symbol symbol) =>
        Limits.Find(Sheet.Rig.Limits, symbol) is null && Experiment.InputOf(symbol) is not { IsExact: true }
            ? Limits.Find(_usual.Limits, symbol)
            : null;

    private Field Filled(Field line)
    {
        Field filled = line.IsFilled ? line : UsualFor(line.Heading) ?? line;
        return filled.For(0) is [{ Reading: { } reading } entry]
            ? filled with { Entries = [[entry with { Reading = WithLimit(filled.Heading.Symbol!, reading) }]] }
            : filled;
    }

    private Field Limited(Field column)
    {
        if (column.Heading is not { LimitText: null, Symbol: { } symbol, Unit: { } unit } || Lent(symbol) is not { } limit)
        {
            return column;
        }

        string size = TwoFigures(limit.IsRelative ? 100 * limit.Size : limit.Size / unit.Factor).ToString(CultureInfo.InvariantCulture);
        return column with { Heading = column.Heading with { LimitText = limit.IsRelative ? size + " %" : size } };
    }
}

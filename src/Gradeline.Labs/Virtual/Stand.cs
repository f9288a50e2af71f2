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
        RigSetup own = rig?.SetUp(experiment, parser) ?? RigSetup.None;
        _usual = Rig.Usual.SetUp(experiment, parser);
        bool IsOpen(Field field) =>
            !typed.Concat(own.Constants).Any(had => had.Heading.Symbol is not null && had.Heading.Name == field.Heading.Name);
        BlankSheet blank = new(experiment, own, typed);

        // A bench that names its one part, or gives the number for which a part's name stands, has no use for the usual parts.
        bool IsNamed(Field field) => field.Heading.Word is { } word
            && (own.Constants.Any(had => had.Heading.Word == word)
                || typed.Concat(own.Constants).Any(had => experiment.InputOf(had.Heading.Symbol) is { Overrides: true } input
                    && input.StandIn?.Name == word));
        List<List<Field>> rows = [.. _usual.Rows.Where(row => !row.Any(IsNamed)).Select(row => row.Where(IsOpen).ToList())];
        BlankSheet lent = new(experiment, own with { Rows = rows }, typed);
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

    /// <inheritdoc cref="Scene(Experiment, IReadOnlyList{Rule}, IReadOnlyDictionary{string, double})" path="/param[@name='spare']"/>
    public IReadOnlyDictionary<string, double> Spare =>
        field ??= Readings(_usual.Constants).ToDictionary(each => each.Symbol.Name, each => each.Reading.Value);

    public double MostFlow => Math.Min(
        Sheet.Rig.Ranges.TryGetValue(Q, out Interval? range) ? range.High : double.PositiveInfinity,
        Sheet.Rig.Calibration is { } table && table.Target == Q ? table.Points.Max(point => point.Y) : double.PositiveInfinity);

    /// <summary>The least that a calibrated instrument can show.</summary>
    public double LeastFlow => Sheet.Rig.Calibration is { } table && table.Target == Q ? table.Points.Min(point => point.Y) : 0;

    /// <summary>The value of a constant that the sheet has, or else that of the rig's first row.</summary>
    public static double? ConstantOf(BlankSheet sheet, Symbol symbol) =>
        Readings(
            sheet.Constants.Concat(sheet.Rig.Rows.SelectMany(row => row))).FirstOrDefault(each => each.Symbol == symbol).Reading?.Value;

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
        return column?.LimitText is { } text && TypedValue.Parse(text, NumberStyle.Unknown) is { } size
            ? new Limit(
                symbol.Name,
                size.Number.Value * (
                    size.Unit == "%" ? 0.01 : (symbol.Kind.Read(size.Unit) is { } unit && size.Unit != "" ? unit : column.Unit!).Factor),
                size.Unit == "%")
            : Limits.Find(Sheet.Rig.Limits, symbol) ?? (column is null && Asks(symbol) ? Lent(symbol) : null);
    }

    /// <summary>With its limit written beside it, if that is not the rig's.</summary>
    public Reading Stated(Symbol symbol, Reading reading) => reading.Limit is null && reading.Value != 0 && Lent(symbol) is { } limit
        ? reading with
        {
            Limit = reading.Unit.Factor * (double)TwoFigures(limit.Of(reading.Value - reading.Unit.Offset) / reading.Unit.Factor),
        }
        : reading;

    private static decimal TwoFigures(double size) =>
        decimal.Parse(size.ToString("G2", CultureInfo.InvariantCulture), NumberStyles.Float, CultureInfo.InvariantCulture);

    private bool Gives(Symbol symbol) => Sheet.Constants.Any(line => line.IsFilled && line.Heading.Symbol == symbol);

    private Limit? Lent(Symbol symbol) =>
        Limits.Find(Sheet.Rig.Limits, symbol) is null && Experiment.InputOf(symbol) is not { IsExact: true }
            ? Limits.Find(_usual.Limits, symbol)
            : null;

    private Field Filled(Field line) =>
        (line.IsFilled ? line : UsualFor(line.Heading) ?? line) is var filled && filled.For(0) is [{ Reading: { } reading } entry]
        ? filled with { Entries = [[entry with { Reading = Stated(filled.Heading.Symbol!, reading) }]] }
        : filled;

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

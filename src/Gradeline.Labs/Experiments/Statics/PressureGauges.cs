using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Hydrostatics;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Statics;

/// <summary>Readings of pressure and vacuum gauges, as absolute pressures and in the usual units.</summary>
internal sealed class PressureGauges : Experiment
{
    public static readonly Symbol accuracy_class = new("accuracy_class", Kind.Number);
    private static readonly Symbol[] Gauges = [p, p_vac, Bench.p_div];
    private static readonly Unit[] Units = [.. "Pa kPa MPa bar kgf/cm2 mH2O mmHg".Split(' ').Select(Unit.Of)];

    /// <summary>The weather moves a barometer by a few per cent, and a town in the mountains by a third.</summary>
    private static readonly Interval Barometric = new(55e3, 110e3);

    public override string Id => "pressure-gauges";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        new(p) { MayBeBlank = true },
        Input.Optional(p_vac),
        new(Bench.p_div) { MayBeBlank = true },
        .. Bench.GaugeScale,
        Input.Fixed(accuracy_class) with { IsExact = true, IsOptional = true },
        Input.Fixed(p_atm) with { Default = UnitTable.StandardAtmosphere, WhenDefaulted = Finding.Note(new Message("assumed.atmosphere")) },
    ];

    public override IReadOnlyList<Option> Options => [];

    public override IReadOnlyList<Symbol> Results { get; } = [p, p_abs];

    public override IReadOnlyList<Symbol> Essentials { get; } = [p_abs];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [p_abs];

    public override IReadOnlyList<ResultTable> Tables { get; } = [new(new Message("table.pressures"), [p, p_abs]) { InUnits = Units }];

    public override Form Form { get; } = new([p_atm], [p, p_vac, accuracy_class, full_scale], Rows: 6);

    public override Schematic Schematic => GaugesBench.Draw;

    public override Apparatus Apparatus => new GaugesApparatus();

    /// <summary>A row with both a pressure and a vacuum holds two gauges' readings. A gauge's class gives its limit.</summary>
    public override Sheet Arrange(Arranger arranger)
    {
        Field?[] gauges = Array.ConvertAll(Gauges, gauge => WithClass(arranger, arranger.Named(gauge)));
        int[] Filled(Slot row) => [.. Enumerable.Range(0, gauges.Length).Where(gauge => gauges[gauge]?.For(row.Row).Length > 0)];
        List<Slot> slots =
        [
            .. arranger.Rows.SelectMany(row => Filled(row) is [_, _, ..] both
                ? both.Select(gauge => row with { Label = FormattableString.Invariant($"{row.Label}.{gauge + 1}"), Station = gauge })
                : [row]),
        ];
        return arranger.Into(
            slots,
            Gauges.Select((symbol, gauge) => new Pick(symbol.Name, slot => (slot.Station ?? gauge) == gauge ? gauges[gauge] : null)));
    }

    public override Model Model(Settings settings) => new()
    {
        Rules = [Vacuum, OnGauge(p, Bench.p_div), Absolute],
        Fallbacks = [Absolute.For(p)],
        Needs = [p, p_atm],
        Requirements =
            [Bench.AboveVacuum(p_abs), new(p_atm, Barometric, value => new Message("gauges.odd-atmosphere", new Amount(value, p.Kind)))],
    };

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckVacuumSign(analysis);
        Run[] shown = [.. analysis.Runs.Where(run => run[p] != 0)];
        var span = Chart.Span(analysis.Runs, p_abs);
        Unit unit = p.Kind.UnitFor(span.Low);
        analysis.Conclude("gauges.range", analysis.WorkedRun.Amount(p_atm), new Amount(span.Low, unit), new Amount(span.High, unit));
        if (shown.MaxBy(Share) is { } worst && Share(worst) > 0)
        {
            analysis.Conclude("gauges.least-accurate", worst.Label, new Amount(worst.Estimates[p].LimitError, p.Kind), Share(worst));
        }

        static double Share(Run run) => run.Estimates[p].LimitError / Math.Abs(run[p]);
    }

    private static Field? WithClass(Arranger arranger, Field? gauge)
    {
        if (gauge is null || arranger.Named(accuracy_class) is not { } grade
            || arranger.Named(gauge.Heading.Symbol == Bench.p_div ? divisions : full_scale) is not { } scale)
        {
            return gauge;
        }

        Entry Limited(Entry entry, int row) =>
            entry.Reading is not { } reading ? entry
            : Math.Abs(reading.Value) > 1.05 * Above(scale, row)
                ? new Entry(entry.Text, Problem: new Message("gauges.off-scale", entry.Text))
            : entry with { Reading = reading with { Limit = reading.Limit ?? (Above(grade, row) / 100 * Above(scale, row)) } };
        IEnumerable<Entry[]> entries =
            arranger.Rows.Select(slot => Array.ConvertAll(gauge.For(slot.Row), entry => Limited(entry, slot.Row)));

        // The number of divisions stays in the sheet, since the pressure is computed from it.
        return gauge with
        {
            Sources = gauge.Heading.Symbol == Bench.p_div ? [gauge, grade] : [gauge, grade, scale],
            Entries = [.. entries],
        };

        // A blank repeats the cell above it.
        static double? Above(Field field, int row) =>
            Enumerable.Range(0, row + 1).Reverse().Select(field.For).FirstOrDefault(cells => cells.Length > 0)?[0].Reading?.Value;
    }
}

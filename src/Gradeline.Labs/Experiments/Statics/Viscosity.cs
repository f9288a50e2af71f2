using Gradeline.Core.Fluids;
using Gradeline.Core.Plots;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Fluids.Viscometry;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Statics;

/// <summary>An oil timed through an Engler viscometer at several temperatures.</summary>
internal sealed class Viscosity : Experiment
{
    /// <summary>Over fewer kelvins than this, the slope of Walther's line is mostly noise.</summary>
    private const double LeastSpan = 5;

    private static readonly Symbol time = FlowMeasurement.time;
    public static readonly Symbol time_water = new("time_water", Kind.Time);
    private static readonly Symbol nu50 = new("nu50", Kind.KinematicViscosity);
    private static readonly Symbol nu40 = new("nu40", Kind.KinematicViscosity);
    private static readonly Symbol iso_grade = new("iso_grade", Kind.Number);

    /// <summary>Hydraulic drives by their oil's viscosity at 50 °C, in cSt.</summary>
    private static readonly (Interval Centistokes, string Conclusion)[] Uses =
    [
        (new(0, 20), "viscosity.use-fast"),
        (new(20, 40), "viscosity.use-low-pressure"),
        (new(40, 60), "viscosity.use-high-pressure"),
        (new(110, 150), "viscosity.use-presses"),
    ];

    public override string Id => "viscosity";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        new(temp) { IsRepeatable = true },
        new(time) { IsRepeatable = true },
        Input.Fixed(time_water) with { Default = 51, IsRepeatable = true },
        Input.Fixed(rho50) with { IsOptional = true },
        Input.Fixed(beta) with { Default = 0.00075 },
    ];

    public override IReadOnlyList<Option> Options => [];

    public override IReadOnlyList<Symbol> Results { get; } = [temp, engler, nu, rho, mu];

    public override IReadOnlyList<Symbol> Essentials { get; } = [temp, nu];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [mu, nu];

    public override IReadOnlyList<ResultTable> Tables { get; } = [new(new Message("table.viscosity"), [temp, engler, nu, rho, mu])];

    public override Form Form { get; } = new([time_water, rho50], [temp, time], Rows: 5);

    public override Schematic Schematic => _ => ViscometerBench.Draw();

    public override Apparatus Apparatus => new ViscometerApparatus();

    public override Model Model(Settings settings) => new()
    {
        Rules = [engler.Is(time / time_water), Ubbelohde, Expansion, Fluid.KinematicViscosity.For(mu)],
        Requirements =
        [
            new(engler, new(1, double.MaxValue), degrees => new Message("viscosity.thinner-than-water", degrees)),
            new(temp, Fluid.CelsiusRange(-60, 250), value => new Message("viscosity.odd-temperature", new Amount(value, temp.Kind))),
        ],
    };

    public override void Analyse(Analysis analysis)
    {
        Run[] warming = [.. Analysis.Thinned(analysis.Runs, Statistic.MostFitted).OrderBy(run => run[temp])];
        HashSet<Run> thicker = [.. warming.Skip(1).Where((run, i) => IsWarmerYetThicker(run, warming[i]))];
        analysis.WarnOf(thicker.Contains, "viscosity.thickens");
        if (warming[^1][temp] - warming[0][temp] < LeastSpan
            || Statistic.Line(WaltherOrdinate, WaltherAbscissa, warming) is not var (intercept, slope))
        {
            analysis.Conclude("viscosity.one-temperature", analysis.WorkedRun.Amount(temp), analysis.WorkedRun.Amount(nu));
            return;
        }

        analysis.Summarise(walther_a, intercept);
        analysis.Summarise(walther_b, slope);
        SummaryValue at50 = analysis.Summarise(Walther(nu50, UnitTable.IcePoint + 50));
        SummaryValue at40 = analysis.Summarise(Walther(nu40, UnitTable.IcePoint + 40));
        (Run cold, Run hot) = (warming[0], warming[^1]);
        analysis.Headlines = [nu50, nu40];
        analysis.Conclude("viscosity.range", cold.Amount(temp), hot.Amount(temp), cold.Amount(nu), hot.Amount(nu));
        ConcludeUse(analysis, at40, at50);
        if (cold[temp] > UnitTable.IcePoint + 45 || hot[temp] < UnitTable.IcePoint + 45)
        {
            analysis.Note(new Message("viscosity.extrapolated"));
        }

        Values line = new(analysis.WorkedRun.Estimates) { [walther_a] = intercept.Value.Value, [walther_b] = slope.Value.Value };
        Plot Against(string caption, Symbol viscosity) => Draw(analysis, line, caption, viscosity);
        analysis.Draw(() =>
            analysis.Has(mu) ? [Against("plot.kinematic", nu), Against("plot.dynamic", mu)] : [Against("plot.kinematic", nu)]);
    }

    private static bool IsWarmerYetThicker(Run run, Run colder) =>
        run[temp] > colder[temp] + 1 && TheoryCheck.Surpasses(run, nu, colder.Estimates[nu]);

    private static Plot Draw(Analysis analysis, Values line, string caption, Symbol viscosity)
    {
        Calculation steps = new Calculation([Walther(nu, Fluid.Kelvins), Expansion, Fluid.KinematicViscosity.For(mu)]).LeadingTo(viscosity);
        Series measured = Chart.Measured(analysis.Runs, temp, viscosity);
        if (viscosity == mu && !analysis.IsComputed(rho))
        {
            // Densities that were typed run by run give no curve between the runs.
            return Chart.Linear(caption, temp, viscosity, measured);
        }

        Series fit =
            Chart.Fit(Chart.Span(analysis.Runs, temp), kelvins => steps.Evaluate(new Values(line) { [temp] = kelvins })[viscosity]);
        return Chart.Linear(caption, temp, viscosity, fit, measured);
    }

    private static void ConcludeUse(Analysis analysis, SummaryValue at40, SummaryValue at50)
    {
        Unit centistokes = Unit.Of("cSt");
        double cool = centistokes.FromSi(at40.Value.Value), warm = centistokes.FromSi(at50.Value.Value);
        int grade = IsoGrades.MinBy(each => Math.Abs(Math.Log(cool / each)));
        analysis.Summarise(iso_grade, grade);
        analysis.Conclude(Math.Abs((cool / grade) - 1) <= 0.1 ? "viscosity.in-grade" : "viscosity.near-grade", at40.Amount, grade);
        analysis.Conclude(Array.Find(Uses, use => use.Centistokes.Contains(warm)).Conclusion ?? "viscosity.use-none", at50.Amount);
    }
}

using Gradeline.Core.Plots;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Friction;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Profiles;

/// <summary>Reynolds's experiment: a thread of dye in a glass pipe, beside the Reynolds number.</summary>
internal sealed class FlowRegimes : Experiment
{
    /// <summary>The verdict on dye that held together past the critical Reynolds number.</summary>
    public const string Delayed = "delayed";

    public static readonly RunChoice Observed = new("observed", "laminar", "transitional", "turbulent");

    /// <summary>With a calm tank and a rounded inlet, Reynolds kept a flow laminar up to here.</summary>
    private const double UpperCritical = 13_800;

    private const double Schiller = 2320;

    private static readonly Symbol Re_laminar = new("Re_laminar", Kind.Number);
    private static readonly Symbol Re_disturbed = new("Re_disturbed", Kind.Number);
    private static readonly Symbol v_crit = new("v_crit", Kind.Velocity);

    public override string Id => "flow-regimes";

    public override IReadOnlyList<Input> Inputs { get; } = [Input.Fixed(d), .. Bench.FlowInputs, .. Bench.FluidInputs];

    public override IReadOnlyList<Option> Options { get; } = [Observed, Bench.FluidOption, Bench.CriticalReynoldsOption];

    public override IReadOnlyList<Symbol> Results { get; } = [Q, A, v, Re];

    public override IReadOnlyList<Symbol> Essentials { get; } = [Re];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Q, Re];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [new(new Message("table.flow"), [Q, v, Re], Bench.Regime, Observed.Name, TheoryCheck.Verdict)];

    public override Form Form { get; } = new([d, temp], [volume, time], Rows: 6) { Words = [Observed] };

    public override Schematic Schematic => RegimesBench.Draw;

    public override Apparatus Apparatus => new RegimesApparatus();

    public override Model Model(Settings settings) => Bench.WithFlow(settings, new Model
    {
        Rules = [PipeFlow.Area, PipeFlow.MeanVelocity, PipeFlow.Reynolds],
        Words = new Dictionary<string, Decision<string>> { [Bench.Regime] = PipeFlow.Regime(Critical(settings)) },
    });

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        double critical = Critical(analysis.Settings);
        analysis.Conclude("regimes.range", Chart.Span(analysis.Runs, Re), BenchChecks.CountRegimes(analysis));
        if (analysis.Has(d) && analysis.IsSteady(nu))
        {
            ConcludeCriticalVelocity(analysis, critical);
        }

        Run[] seen = [.. analysis.Runs.Where(run => Observed.Words.Contains(run.Word(Observed)))];
        Array.ForEach(seen, run => run.Words[TheoryCheck.Verdict] = Judge(run, critical));
        analysis.NoteOf(run => run.Words.GetValueOrDefault(TheoryCheck.Verdict) == Delayed, "regimes.delayed");
        analysis.WarnOf(run => TheoryCheck.IsOff(run) && run[Re] < critical, "regimes.early");
        analysis.WarnOf(run => TheoryCheck.IsOff(run) && run[Re] >= critical, "regimes.late");
        Bracket(analysis, [.. seen.Where(run => !TheoryCheck.IsOff(run))]);
        analysis.Draw(() => [Draw(analysis, critical)]);
    }

    public static double Critical(Settings settings) => settings.Get(Bench.CriticalReynoldsOption) ?? Schiller;

    /// <summary>The critical Reynolds number is the same in every pipe, but its velocity is each bore's own.</summary>
    private static void ConcludeCriticalVelocity(Analysis analysis, double critical)
    {
        Formula velocity = v_crit.Is(critical * nu / d);
        List<Part> pipes = Pipes.Of(analysis.Runs);
        if (pipes.Count == 1)
        {
            analysis.Conclude("regimes.critical-velocity", critical, analysis.Summarise(velocity).Amount);
            return;
        }

        foreach (Part pipe in pipes)
        {
            SummaryValue own = analysis.Summarise(v_crit, Statistic.Mean(velocity.Right, [pipe.Runs[0]]), pipe);
            analysis.Conclusions.Add(pipe.Captioned(new Message("regimes.critical-velocity", critical, own.Amount)));
        }
    }

    private static string Judge(Run run, double critical)
    {
        double low = run[Re] - run.Estimates[Re].Margin, high = run[Re] + run.Estimates[Re].Margin;
        string seen = run.Word(Observed)!;
        bool brokeEarly = seen != "laminar" && high < Math.Min(critical, PipeFlow.SurelyLaminarBelow);
        bool isInItsRange = seen == "turbulent" || low < (seen == "laminar" ? critical : PipeFlow.TurbulentFrom);
        return brokeEarly ? TheoryCheck.Misses
            : isInItsRange ? TheoryCheck.Agrees
            : low <= UpperCritical ? Delayed
            : TheoryCheck.Misses;
    }

    private static void Bracket(Analysis analysis, Run[] seen)
    {
        Run? calm = seen.Where(run => run.Word(Observed) == "laminar").MaxBy(run => run[Re]);
        Run? broken = seen.Where(run => run.Word(Observed) != "laminar").MinBy(run => run[Re]);
        if (calm is not null && broken is not null)
        {
            analysis.Summarise(Re_laminar, Statistic.Mean(Re, [calm]));
            analysis.Summarise(Re_disturbed, Statistic.Mean(Re, [broken]));
            analysis.Headlines = [Re_laminar, Re_disturbed];
            analysis.Conclude(calm[Re] < broken[Re] ? "regimes.bracket" : "regimes.overlap", calm[Re], broken[Re]);
        }
        else if (seen.Length > 0)
        {
            analysis.Conclude("regimes.no-bracket");
        }
    }

    private static Plot Draw(Analysis analysis, double critical)
    {
        Message Label(string? word) => word is null ? new Message("plot.measured") : Observed.NameOf(word);
        IEnumerable<Series> points = analysis.Runs.GroupBy(run => run.Word(Observed)).Take(Chart.MostVariants)
            .Select((same, variant) => Chart.Measured(Label(same.Key), variant, Chart.Points(same, Re, v)));
        Plot plot = Chart.Logarithmic("plot.regimes", Re, v, points);
        return plot with
        {
            X = PlotAxis.Logarithmic(Re, analysis.Runs.Select(run => run[Re]).Concat([critical, PipeFlow.TurbulentFrom])),
            Band = new Band(new Interval(critical, PipeFlow.TurbulentFrom), new Message("plot.transition")),
        };
    }
}

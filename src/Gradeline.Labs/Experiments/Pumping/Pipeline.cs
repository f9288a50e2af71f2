using Gradeline.Core.Friction;
using Gradeline.Core.Plots;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Pumps;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Pumping;

/// <summary>The head that a pipeline asks for, and where one pump, two in parallel and two in series meet it.</summary>
internal sealed class Pipeline(Analysis analysis, PumpCurves pump)
{
    private const int TableRows = 6;

    /// <summary>A parabola means nothing this many times past the largest measured flow.</summary>
    private const double FarthestReach = 2;

    private static readonly Dictionary<string, double[]> Variants =
        DataFile.Entries(typeof(Pipeline), "variants.txt").ToDictionary(row => row.Key, row => row.Numbers);

    public static readonly Choice<string> Variant =
        new("variant", [.. Variants.Keys], word => word) { Naming = word => new Message("report.quote", word) };

    private static readonly Symbol H_system = new("H_system", Kind.Length, Domain.Signed);
    private static readonly Symbol K_parallel = new("K_parallel", Kind.Number);
    private static readonly Symbol K_series = new("K_series", Kind.Number);
    private static readonly Symbol[] Described = [H_static, L, d, zeta];

    private static readonly Layout Single =
        new("plot.one-pump", 1, 1, new("Q_single", Kind.Flow), new("H_single", Kind.Length, Domain.Signed));
    private static readonly Layout Parallel =
        new("plot.parallel", 2, 1, new("Q_parallel", Kind.Flow), new("H_parallel", Kind.Length, Domain.Signed));
    private static readonly Layout InSeries =
        new("plot.series", 1, 2, new("Q_series", Kind.Flow), new("H_series", Kind.Length, Domain.Signed));

    private readonly FrictionMethod _method = Bench.Method(analysis.Settings);
    private readonly List<PlotPoint> _points = [];

    public static IEnumerable<Input> Inputs =>
    [
        Input.Fixed(H_static) with { Default = 0, IsExact = true },
        Input.Fixed(L) with { IsExact = true },
        Input.Fixed(d) with { IsExact = true },
        Input.Fixed(zeta) with { Default = 0, IsExact = true },
        Input.Fixed(k) with { Default = 0, IsExact = true, WhenDefaulted = Bench.SmoothAssumed },
    ];

    private Calculation Flowing => field ??= new(Rules(_method));

    public static IEnumerable<SeriesStep> Steps(Settings settings) =>
        Needs(settings).Any() ? Rules(Bench.Method(settings)).Select(rule => new SeriesStep(rule)) : [];

    private static Rule[] Rules(FrictionMethod method) =>
    [
        PipeFlow.Area,
        PipeFlow.MeanVelocity,
        PipeFlow.Reynolds,
        PipeFlow.RelativeRoughness,
        method.Rule.Renamed(new((lambda_theory, lambda))),
        PipelineLoss,
        H_system.Is(H_static + h_loss),
    ];

    /// <summary>Nothing, unless the user describes a pipeline.</summary>
    public static IEnumerable<Symbol> Needs(Settings settings) =>
        settings.Find(Variant) is not null || settings.HasAny(H_static, L, zeta) ? [.. Described, k, nu, g] : [];

    public static IEnumerable<HandbookValue> OfVariant(Settings settings) =>
        settings.Find(Variant) is { } variant
            ? Described.Zip(Variants[settings.Get(Variant)], (symbol, value) => symbol == d ? value / 1000 : value)
                .Select((value, i) => new HandbookValue(Described[i], new Interval(value, value), variant.Origin))
            : [];

    public void Conclude()
    {
        ResultTable layout = new(new Message("table.pipeline"), [Q, v, Re, lambda, h_loss, H_system], "law");
        IEnumerable<Run> rows = Enumerable.Range(0, TableRows).Select(row => At(2 * pump.Measured.High * row / (TableRows - 1), row));
        analysis.ComputedTables.Add(new ComputedTable("pipeline", layout, [.. rows]));
        if (pump.Head is null)
        {
            return;
        }

        (bool single, bool parallel, bool series) = (Meet(Single), Meet(Parallel), Meet(InSeries));
        if (single && parallel && series)
        {
            Amount flowGain = analysis.Summarise(K_parallel.Is(Parallel.Flow / Single.Flow)).Amount;
            analysis.Conclude("pipeline.gains", flowGain, analysis.Summarise(K_series.Is(InSeries.Head / Single.Head)).Amount);
            analysis.Conclude(_points[2].X > _points[1].X ? "pipeline.series-better" : "pipeline.parallel-better");
        }
    }

    public IEnumerable<Plot> Draw()
    {
        if (pump.Head is not { } head)
        {
            return [];
        }

        Series Pumping(Layout layout, int variant)
        {
            Series curve = Chart.Fit(new(0, layout.Across * pump.Measured.High), flow => layout.HeadAt(head, flow));
            return curve with { Label = new Message(layout.Name), Variant = variant };
        }

        Series found = new(SeriesRole.Found, new Message("plot.operating-point"), _points);
        Series[] pumps = [Pumping(Single, 0), Pumping(Parallel, 1), Pumping(InSeries, 2), pump.HeadPoints.Beside(0), found];

        // The pipeline's curve is cut off where it leaves the pumps' far below.
        Plot frame = Chart.FromZero("plot.operating-points", Q, H, pumps);
        double reach = Search.First(flow => Needed(flow) > frame.Y.Range.High, 0, frame.X.Range.High) ?? frame.X.Range.High;
        Series line = new(SeriesRole.Theory, new Message("plot.pipeline"), Chart.Curve(new(0, reach), Needed));
        Interval heads = frame.Y.Range with { Low = Math.Min(frame.Y.Range.Low, Needed(0)) };
        return [frame with { Series = [line, .. frame.Series], Y = frame.Y with { Range = heads } }];
    }

    private double Needed(double flow) =>
        flow == 0 ? analysis.WorkedRun[H_static] : Flowing.Evaluate(new Values(analysis.WorkedRun.Estimates) { [Q] = flow })[H_system];

    private Run At(double flow, int index = 0)
    {
        Calculation steps = flow > 0 ? Flowing : new([H_system.Is(H_static)]);
        Run row = new(FormattableString.Invariant($"{index + 1}"), index, new Procedure([], steps, steps));
        foreach (Symbol input in steps.Inputs.Append(Q))
        {
            row.Estimates[input] = input == Q ? flow : analysis.WorkedRun.Estimates[input];
        }

        row.Estimates.Propagate(steps);
        if (flow > 0)
        {
            row.Words["law"] = _method.Laws.Decide(row.Estimates).Id;
        }

        return row;
    }

    private bool Meet(Layout layout)
    {
        PolynomialFit curve = pump.Head!;
        double Surplus(double flow) => layout.HeadAt(curve, flow) - Needed(flow);
        double reach = FarthestReach * layout.Across * pump.Measured.High;
        if (Search.First(flow => Surplus(flow) > 0, 0, reach) is not { } lifting
            || Search.First(flow => Surplus(flow) <= 0, lifting, reach) is not { } root)
        {
            analysis.Warn(new Message(Surplus(0) > 0 ? "pipeline.no-crossing" : "pipeline.too-high", new Message(layout.Name)));
            return false;
        }

        // One Newton step carries the uncertainty of both curves to their crossing. It looks back, to stay within one friction law.
        Uncertain surplus = (layout.Along * curve.At(root / layout.Across)) - At(root).Estimates[H_system];
        double slope = (Surplus(0.999 * root) - Surplus(0.998 * root)) / (0.001 * root);
        Uncertain flow = root - ((surplus - surplus.Value) / slope), head = layout.Along * curve.At(flow / layout.Across);
        _points.Add(new PlotPoint(root, head.Value));
        Amount delivered = analysis.Summarise(layout.Flow, flow).Amount;
        analysis.Conclude("pipeline.point", new Message(layout.Name), delivered, analysis.Summarise(layout.Head, head).Amount);
        if (!pump.Measured.Contains(root / layout.Across))
        {
            analysis.Warn(new Message("pipeline.extrapolated", new Message(layout.Name), new Amount(root / layout.Across, Q.Kind)));
        }

        return true;
    }

    /// <summary>So many pumps side by side, and so many one after another.</summary>
    private sealed record Layout(string Name, int Across, int Along, Symbol Flow, Symbol Head)
    {
        public double HeadAt(PolynomialFit onePump, double flow) => Along * onePump.ValueAt(flow / Across);
    }
}

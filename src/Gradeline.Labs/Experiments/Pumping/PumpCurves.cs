using Gradeline.Core.Plots;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Pumps;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Pumping;

/// <summary>The curves fitted to a pump's runs, all brought to one speed, and the best point on them.</summary>
internal sealed class PumpCurves
{
    /// <summary>The working range is where the efficiency is within this of its best.</summary>
    private const double NearBest = 0.03;

    private static readonly Symbol H_shutoff = new("H_shutoff", Kind.Length, Domain.Signed);
    private static readonly Symbol H_linear = new("H_linear", new Kind("s/m2", "m*s/L"), Domain.Signed);
    private static readonly Symbol H_quadratic = new("H_quadratic", new Kind("s2/m5", "m*s2/L2"), Domain.Signed);
    private static readonly Symbol P_shutoff = new("P_shutoff", Kind.Power, Domain.Signed);
    private static readonly Symbol P_linear = new("P_linear", new Kind("Pa", "W*s/L"), Domain.Signed);
    private static readonly Symbol P_quadratic = new("P_quadratic", new Kind("Pa*s/m3", "W*s2/L2"), Domain.Signed);
    private static readonly Symbol Q_best = new("Q_best", Kind.Flow);
    private static readonly Symbol H_best = new("H_best", Kind.Length);
    private static readonly Symbol P_best = new("P_best", Kind.Power);
    private static readonly Symbol eta_best = new("eta_best", Kind.Percentage);
    private static readonly Symbol Q_low = new("Q_low", Kind.Flow);
    private static readonly Symbol Q_high = new("Q_high", Kind.Flow);

    private readonly Analysis _analysis;
    private readonly PolynomialFit? _power;
    private readonly Symbol _flow, _head, _shaft;
    private readonly bool _isAtOneSpeed;
    private double? _best;
    private Interval? _working;

    public PumpCurves(Analysis analysis)
    {
        _analysis = analysis;
        _isAtOneSpeed = Array.TrueForAll([speed, Pump.speed_nominal, Pump.Q_nominal, Pump.H_nominal], analysis.Has);
        (_flow, _head, _shaft) = _isAtOneSpeed ? (Pump.Q_nominal, Pump.H_nominal, Pump.P_nominal) : (Q, H, P_shaft);
        Measured = Chart.Span(analysis.Runs, _flow);
        Head = Fit(_head, 0, 1, 2) ?? Fit(_head, 0, 2);
        _power = Fit(_shaft, 0, 1, 2) ?? Fit(_shaft, 0, 1);
    }

    /// <summary>Null where all the runs have one flow.</summary>
    public PolynomialFit? Head { get; }

    public Interval Measured { get; }

    public Series HeadPoints => Chart.Measured(_analysis.Runs, _flow, _head);

    public void Conclude()
    {
        if (_isAtOneSpeed && _analysis.Runs.All(run => run[speed] == run[Pump.speed_nominal]))
        {
            _analysis.Tables.RemoveAll(table => table.Needs == Pump.H_nominal);
        }
        else if (_isAtOneSpeed)
        {
            _analysis.Note(new Message("pump.one-speed", _analysis.WorkedRun.Amount(Pump.speed_nominal)));
        }

        if (Head is null)
        {
            _analysis.Warn(new Message("pump.one-flow"));
            return;
        }

        Summarise(Head, H_shutoff, H_linear, H_quadratic);
        _analysis.Conclude("pump.head", HeadAt(Measured.Low), Flow(Measured.Low), HeadAt(Measured.High), Flow(Measured.High));
        _analysis.WarnOf(IsOffCurve, "pump.off-curve");
        if (Head.ValueAt(Measured.High) > Head.ValueAt(Measured.Low))
        {
            _analysis.Warn(new Message("pump.head-rises"));
        }

        if (_power is null)
        {
            _analysis.Note(new Message("pump.no-power"));
            return;
        }

        Summarise(_power, P_shutoff, P_linear, P_quadratic);
        FindBest(Head, _power);
    }

    public IEnumerable<Plot> Draw() =>
    [
        Against("plot.pump-head", _head, Head is null ? null : Head.ValueAt),
        Against("plot.pump-efficiency", eta, _best is null ? null : Efficiency),
        Against("plot.pump-power", _shaft, _power is null ? null : _power.ValueAt),
    ];

    private static Amount Flow(double flow) => new(flow, Q.Kind);

    private Plot Against(string caption, Symbol y, Func<double, double>? curve)
    {
        List<Series> series = [Chart.Measured(_analysis.Runs, _flow, y)];
        if (curve is not null)
        {
            series.Insert(0, Chart.Fit(Measured, curve));
            series.Add(new Series(SeriesRole.Found, new Message("plot.best-point"), _best is { } flow ? [new(flow, curve(flow))] : []));
        }

        Band? band = _working is { } range ? new Band(range, new Message("plot.working-range")) : null;
        return Chart.FromZero(caption, _flow, y, series) with { Band = band };
    }

    private Amount HeadAt(double flow) => new(Head!.ValueAt(flow), H.Kind);

    private PolynomialFit? Fit(Symbol y, params int[] powers)
    {
        List<Run> runs = Analysis.Thinned(_analysis.With(y), Statistic.MostFitted);
        return PolynomialFit.Through(runs.ConvertAll(run => run.Estimates[_flow]), runs.ConvertAll(run => run.Estimates[y]), powers);
    }

    private void Summarise(PolynomialFit fit, params Symbol[] byPower)
    {
        foreach ((int power, Uncertain coefficient) in fit.Powers.Zip(fit.Coefficients))
        {
            _analysis.Summarise(byPower[power], coefficient);
        }
    }

    /// <summary>By more than a tenth of the largest head, and more than its own errors of head and flow allow.</summary>
    private bool IsOffCurve(Run run)
    {
        double margin = run.Estimates[_head].Margin + Math.Abs(Head!.SlopeAt(run[_flow]) * run.Estimates[_flow].Margin);
        return Math.Abs(run[_head] - Head.ValueAt(run[_flow])) > Math.Max(0.1 * Head.ValueAt(Measured.Low), margin);
    }

    /// <summary>From the two fitted curves, so that all three agree with each other.</summary>
    private double Efficiency(double flow)
    {
        Values point = new(_analysis.WorkedRun.Estimates) { [Q] = flow, [H] = Head!.ValueAt(flow), [P_shaft] = _power!.ValueAt(flow) };
        return new Calculation([HydraulicPower, Pumps.Efficiency]).Evaluate(point)[eta];
    }

    private void FindBest(PolynomialFit head, PolynomialFit power)
    {
        double best = Search.Minimum(flow => -Efficiency(flow), Measured.Low, Measured.High), floor = Efficiency(best) - NearBest;
        bool atEnd = best <= Measured.Low || best >= Measured.High;
        (_best, _working) = (best, new Interval(Edge(Measured.Low), Edge(Measured.High)));

        // At the top, the slope of ln η is zero. One Newton step on that carries the curves' uncertainty to the flow.
        double step = 1e-4 * Measured.High;
        Uncertain Logarithm(double flow) => Uncertain.Ln(flow * head.At(flow) / power.At(flow));
        Uncertain slope = (Logarithm(best + step) - Logarithm(best - step)) / (2 * step);
        double curvature = (Logarithm(best + step).Value - (2 * Logarithm(best).Value) + Logarithm(best - step).Value) / (step * step);
        Uncertain found = atEnd ? best : best - ((slope - slope.Value) / curvature);

        Amount flow = _analysis.Summarise(Q_best, found).Amount, lift = _analysis.Summarise(H_best, head.At(found)).Amount;
        _analysis.Summarise(P_best, power.At(found));
        Amount efficiency = _analysis.Summarise(eta_best.Is(HydraulicPower.With((Q, Q_best), (H, H_best)).Right / P_best)).Amount;
        _analysis.Summarise(Q_low, _working.Low);
        _analysis.Summarise(Q_high, _working.High);
        _analysis.Headlines = [eta_best, Q_best];
        _analysis.Conclude("pump.best", efficiency, flow, lift, Flow(_working.Low), Flow(_working.High));
        _analysis.Findings.AddRange(atEnd ? [Finding.Warning(new Message("pump.best-at-end"))] : []);

        double Edge(double end) => Search.First(each => Efficiency(each) < floor, best, end) ?? end;
    }
}

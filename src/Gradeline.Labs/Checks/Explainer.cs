using Gradeline.Labs.Running;

namespace Gradeline.Labs.Checks;

/// <summary>One thing that might be wrong with a bench, with one number to fit.</summary>
/// <param name="Range">Where to look for that number.</param>
/// <param name="Ratio">A run's measured over predicted value, if the number were so.</param>
/// <param name="Describe">What to say of the best number, given the scatter that it leaves.</param>
internal sealed record Cause(Interval Range, Func<Run, double, double> Ratio, Func<double, double, Message> Describe);

/// <summary>Tries each possible cause of a miss on the runs, and keeps those that would remove most of it.</summary>
internal sealed class Explainer
{
    private const int MostRuns = 40;
    private const int MostCauses = 3;

    /// <summary>A slipped unit is suspected only when the runs are this far off, and accepted only if it brings them this near.</summary>
    private const double FarOff = 0.4, Near = 0.2;

    /// <summary>Causes whose scatters differ by less than this fit equally well.</summary>
    private const double Negligible = 0.02;

    private static readonly string[][] ConfusableUnits =
    [
        ["mm", "cm", "m", "in"], ["mL", "L", "m3"], ["s", "min"], ["g", "kg"], ["cm2", "m2"],
        ["mL/s", "mL/min", "L/s", "L/min", "L/h", "m3/h", "m3/s"], ["Pa", "kPa", "MPa", "bar", "psi", "kgf/cm2", "mmH2O", "inH2O"],
        ["m2/s", "St", "cSt"], ["Pa*s", "P", "mPa*s"], ["kg/m3", "g/cm3"], ["N", "kgf"],
    ];

    private readonly TheoryCheck _check;
    private readonly List<Run> _runs;
    private readonly double[] _weights;

    public Explainer(TheoryCheck check, IReadOnlyList<Run> runs)
    {
        (_check, _runs) = (check, Analysis.Thinned(runs, MostRuns));
        _weights = [.. _runs.Select(run => TheoryCheck.Weight(check.LogRatio(run)))];
        Misfit = Scatter(run => check.Ratio(run.Estimates));
    }

    /// <summary>The weighted root mean square of ln(measured/theory), as the runs stand.</summary>
    private double Misfit { get; }

    /// <summary>The ratio of measured to theory once a run's symbols have been changed and all that follows from them redone.</summary>
    public Func<Run, double, double> Changing(IReadOnlyList<Symbol> symbols, Func<Run, Symbol, double, double> change)
    {
        var following = _check.Analysis.Samples.ToDictionary(run => run.Working, run => run.Procedure.Calculation.Following(symbols));
        return (run, amount) =>
        {
            Values values = new(run.Estimates);
            foreach (Symbol symbol in symbols.Where(run.Has))
            {
                values[symbol] = change(run, symbol, amount);
            }

            return _check.Ratio(following[run.Working].Evaluate(values));
        };
    }

    public Func<Run, double, double> Scaling(params IReadOnlyList<Symbol> symbols) =>
        Changing(symbols, (run, symbol, factor) => run[symbol] * factor);

    /// <summary>A radius given for a diameter, or a bore that is not the stated one.</summary>
    public IEnumerable<Cause> Bores(Symbol bore)
    {
        if (!_runs.TrueForAll(run => run.Has(bore) && run[bore] == _runs[0][bore]))
        {
            return [];
        }

        Amount Times(double factor) => new(_runs[0][bore] * factor, Kind.Length.UnitFor(_runs[0][bore]));
        return
        [
            new(new(2, 2), Scaling(bore), (_, left) => new Message("explain.radius", Times(1), left)),
            new(new(0.55, 1.8), Scaling(bore), (factor, left) => new Message("explain.bore", Times(factor), Times(1), left)),
        ];
    }

    /// <summary>The causes that fit, best first. A cause whose range is a single number is a slip, with nothing to fit.</summary>
    public List<Message> Explain(IEnumerable<Cause> causes, Message? otherwise = null)
    {
        List<Fitted> fits = [.. (Misfit > FarOff ? UnitSlips() : []).Concat(causes).Select(Fit).OfType<Fitted>()];

        // A slip explains without a free number, so it displaces a fit that does only somewhat better.
        fits = [.. fits.OrderBy(fit => fit.IsSlip ? fit.Scatter / 2 : fit.Scatter)];
        List<Message> best =
        [
            .. fits.Where(fit => fit.Scatter <= (2 * fits[0].Scatter) + Negligible && (fit.IsSlip || !fits[0].IsSlip))
                .Take(MostCauses)
                .Select(fit => fit.Message),
        ];
        return best.Count switch
        {
            0 => [otherwise ?? new Message("explain.none")],
            1 => best,
            _ => [.. best, new Message("explain.several")],
        };
    }

    private Fitted? Fit(Cause cause)
    {
        bool slip = cause.Range.HalfWidth == 0;
        double best = slip
            ? cause.Range.Low
            : Search.Minimum(amount => Scatter(run => cause.Ratio(run, amount)), cause.Range.Low, cause.Range.High);
        double left = Scatter(run => cause.Ratio(run, best));
        bool fits = slip
            ? Misfit > FarOff && left < Near
            : left < Misfit / 2 && left < 1.5 * Near && best > cause.Range.Low && best < cause.Range.High;
        return fits ? new Fitted(cause.Describe(best, left), left, slip) : null;
    }

    /// <summary>Each reading in each unit that it is often mistaken for. Twins such as h1 and h2 slip together.</summary>
    private IEnumerable<Cause> UnitSlips() =>
        from twins in _check.Analysis.Givens.Where(given => given.Fields.Count > 0).GroupBy(given => given.Symbol.Name.TrimEnd('1', '2'))
        let typed = twins.First().Unit
        let symbols = twins.Select(given => given.Symbol).ToList()
        from other in ConfusableUnits.SelectMany(family => family).Select(Unit.Of)
        where other.Dimension == typed.Dimension && other.Factor != typed.Factor
        let factor = other.Factor / typed.Factor
        select new Cause(new Interval(factor, factor), Scaling(symbols), (_, left) =>
            new Message("explain.unit", symbols, other, typed, left));

    private double Scatter(Func<Run, double> ratio)
    {
        double squares = 0, total = 0;
        for (int i = 0; i < _runs.Count; i++)
        {
            squares += _weights[i] * Math.Pow(Math.Log(ratio(_runs[i])), 2);
            total += _weights[i];
        }

        return Math.Sqrt(squares / total);
    }

    private sealed record Fitted(Message Message, double Scatter, bool IsSlip);
}

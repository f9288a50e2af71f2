using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;

namespace Gradeline.Core.Pneumatics;

/// <summary>A drive's performance, with the uncertainty of each of its values.</summary>
internal sealed record DriveSolution(Performance Performance, IEnumerable<Symbol> Known, Estimates Estimates) : ISolution
{
    public Uncertain this[Symbol symbol] => Estimates[symbol];

    public bool Has(Symbol symbol) => Estimates.Has(symbol);
}

/// <summary>Solves a drive for its stroke, or for the one input that makes the stroke take a wanted time.</summary>
/// <param name="drive">With the sought input among those named.</param>
/// <param name="given">The inputs that have numbers, and the wanted time if one is sought.</param>
/// <param name="sought">One of <see cref="Sizable"/>, or null.</param>
internal sealed class DriveSolver(Drive drive, IReadOnlyList<Symbol> given, Symbol? sought)
{
    public static readonly IReadOnlyList<Symbol> Sizable = [d, d_in, d_out, C_in, C_out, bore, p_supply, load, force, d_cushion, damper];

    /// <summary>A slope is taken over this share of a standard uncertainty, which stays well above the integrator's noise.</summary>
    private const double Nudge = 0.1;

    private const double LongestWantedTime = StrokeLimits.Hour / 4;

    private readonly Simulator _simulator = new();

    /// <summary>Whether to find the peaks of speed and pressure too.</summary>
    public bool WithPeaks { get; init; }

    /// <param name="numbers">One for each of the givens.</param>
    /// <exception cref="InputException">A value is impossible.</exception>
    /// <exception cref="NoSolutionException">No size gives the wanted time.</exception>
    public List<DriveSolution> Solve(IReadOnlyList<Uncertain> numbers)
    {
        Estimates inputs = new();
        foreach ((Symbol symbol, Uncertain value) in given.Zip(numbers))
        {
            inputs[symbol] = value;
        }

        Check(inputs);
        List<Performance> found = sought is null ? [Perform(inputs)] : Size(inputs).ConvertAll(size => Perform(With(inputs, size)));
        return found.ConvertAll(each => Propagate(each, inputs));
    }

    private Values With(IValues inputs, double size) => new(inputs) { [sought!] = size };

    private Performance Perform(IValues inputs)
    {
        Performance performance = new(drive, inputs, _simulator);
        return WithPeaks ? performance.WithPeaks() : performance;
    }

    private void Check(IValues inputs)
    {
        List<Message> problems = DriveChecks.OfValues(drive, sought is null ? inputs : With(inputs, Trial(inputs)));
        problems.RemoveAll(problem => problem.Arguments is [Message { Arguments: [var about, ..] }] && about == sought);
        if (sought is not null && inputs[time_stroke] is not (> 0 and <= LongestWantedTime) and var wanted)
        {
            Amount Shown(double value) => new(value, time_stroke.Kind);
            problems.Add(DriveChecks.Impossible(
                new Message("calc.outside-span", time_stroke, Shown(wanted), Shown(0), Shown(LongestWantedTime))));
        }

        if (problems.Count > 0)
        {
            throw new InputException(problems);
        }
    }

    /// <summary>A size with which the other values can be checked, and which is itself no fault.</summary>
    private double Trial(IValues inputs) => sought == bore ? RangeOf(inputs).High : RangeOf(inputs).Low;

    private Interval RangeOf(IValues inputs)
    {
        double widest = DriveChecks.WithinBore.Intersect(given).Select(each => inputs[each]).Append(0).Max();
        return sought == bore ? new(Math.Max(2e-3, 1.02 * widest), 1)
            : sought == p_supply ? new(1e3, 2.5e6)
            : sought == C_in || sought == C_out ? new(1e-13, 1e-5)
            : sought == load ? new(1e-3, 1e4)
            : sought == force || sought == damper ? new(0.01, 1e6)
            : new(inputs[bore] / 2000, 0.9 * inputs[bore]);
    }

    private double TimeAt(IValues inputs, double size, double horizon) =>
        _simulator.TimeOf(drive.Build(drive.Prepare(With(inputs, size))), new StrokeLimits { Horizon = horizon });

    private List<double> Size(IValues inputs)
    {
        (Interval range, double wanted) = (RangeOf(inputs), inputs[time_stroke]);
        Sizing sizing = new((size, horizon) => TimeAt(inputs, size, horizon), range);
        if (sizing.Solve(wanted) is [_, ..] sizes && !_simulator.IsSpent)
        {
            return sizes;
        }

        Amount Size(double value) => new(value, sought!.Kind);
        Amount Time(double value) => new(value, time_stroke.Kind);
        Message why = sizing.Nearest(wanted) is { } nearest
            ? new Message(nearest.Y > wanted ? "drive.quickest" : "drive.slowest", Time(nearest.Y), sought!, Size(nearest.X))
            : new Message("drive.never-finishes");
        throw new NoSolutionException(_simulator.IsSpent
            ? new Message("drive.too-much-work")
            : new Message("drive.no-size", sought!, Size(range.Low), Size(range.High), Time(wanted)) { Sequel = why });
    }

    /// <summary>By the change of each result over a small change of each input (GUM 5.1.4).</summary>
    private DriveSolution Propagate(Performance central, Estimates inputs)
    {
        (Uncertain Input, double Step, Performance Moved)[] moves =
        [
            .. from symbol in given
               where !inputs[symbol].IsExact
               let step = Nudge * inputs[symbol].StandardUncertainty
               let moved = Moved(central, new Values(inputs) { [symbol] = inputs[symbol].Value + step })
               select (inputs[symbol], step, moved),
        ];
        Estimates estimates = new();
        Symbol[] known =
        [
            .. drive.Named, .. drive.Defaults.Select(each => each.Symbol), .. drive.Preparation.Steps.Select(step => step.Target),
            .. central.Results,
        ];
        foreach (Symbol symbol in known)
        {
            double value = central.Values[symbol];
            double Slope(Performance moved, double step) =>
                central.Has(symbol) && !moved.Has(symbol) ? 0 : (moved.Values[symbol] - value) / step;
            var shifts = moves.Select(move => (move.Input, Slope: Slope(move.Moved, move.Step))).Where(shift => shift.Slope != 0).ToList();
            estimates[symbol] = inputs.Has(symbol)
                ? inputs[symbol]
                : Uncertain.Linear(value, [.. shifts.Select(shift => shift.Input)], [.. shifts.Select(shift => shift.Slope)]);
        }

        return new DriveSolution(central, known, estimates);
    }

    /// <summary>The same solution for slightly other inputs. A sought size follows by one step of Newton's method.</summary>
    private Performance Moved(Performance central, IValues inputs)
    {
        if (sought is null)
        {
            return Perform(inputs);
        }

        double size = central.Values[sought], time = TimeAt(inputs, size, StrokeLimits.Hour);
        double slope = (TimeAt(inputs, 1.001 * size, StrokeLimits.Hour) - time) / (0.001 * size);
        double moved = size - ((time - inputs[time_stroke]) / slope);
        return Perform(With(inputs, double.IsFinite(moved) && moved > 0 ? moved : size));
    }
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;

namespace Gradeline.Networks.Laws;

/// <summary>A conduit's loss coefficients, on its own velocity.</summary>
internal static class LocalLosses
{
    /// <summary>For a bend's formula, where the network's own gives no friction factor.</summary>
    public const double UsualLambda = 0.02;

    /// <summary>Their sum, for a valve at its first setting.</summary>
    public static double Of(Conduit conduit, Network network, double lambda = UsualLambda) => conduit switch
    {
        Orifice orifice => 1 / (orifice.Discharge * orifice.Discharge),
        Valve valve => Of(valve, valve.State == LinkState.Active ? valve.Setting : double.NaN),
        Pipe pipe =>
            pipe.Zeta + (EndsInJet(pipe, network) ? 1 : 0) + (pipe.Fittings.Count == 0 ? 0 : OfFittings(pipe, pipe.Lambda ?? lambda)),
        _ => conduit.Zeta,
    };

    /// <param name="valve">Any valve. One that regulates loses this only when it is wide open.</param>
    /// <param name="setting">Not a number for a valve that is fixed open.</param>
    public static double Of(Valve valve, double setting) => valve.Kind switch
    {
        _ when double.IsNaN(setting) => valve.Zeta,
        ValveKind.Throttle => setting,
        ValveKind.Positional => valve.Zeta / Math.Pow(Math.Clamp(Capacity(valve.Curve, setting), 1e-6, 1), 2),
        _ => valve.Zeta,
    };

    /// <summary>Whether a jet takes away a velocity head that the pipe's fittings do not already count, as an exit.</summary>
    public static bool EndsInJet(Pipe pipe, Network network) =>
        network.RunsToAir(pipe) && !pipe.Fittings.Any(fitting => fitting.Name == "exit");

    /// <summary>The coefficient of one such fitting, and the formula that gave it.</summary>
    public static (double Zeta, Formula By) Of(Fitting fitting, Pipe pipe, double lambda)
    {
        Values values = new() { [Quantities.d] = pipe.Diameter, [Quantities.lambda_theory] = lambda };
        foreach ((Symbol symbol, double value) in fitting.Shape)
        {
            values[symbol] = value;
        }

        Formula formula = fitting.Rule.Choose(values);
        return (formula.Solve(values), formula);
    }

    private static double OfFittings(Pipe pipe, double lambda) =>
        pipe.Fittings.Sum(fitting => fitting.Count * Of(fitting, pipe, lambda).Zeta);

    /// <summary>Beyond its points, a curve runs straight to shut and to wide open.</summary>
    private static double Capacity(Curve? curve, double opening) =>
        curve is null || opening is <= 0 or >= 1 ? opening
        : opening < curve.X[0] ? opening / curve.X[0] * curve.Y[0]
        : opening > curve.X[^1] ? double.Lerp(curve.Y[^1], 1, (opening - curve.X[^1]) / (1 - curve.X[^1]))
        : curve.Within(opening);
}

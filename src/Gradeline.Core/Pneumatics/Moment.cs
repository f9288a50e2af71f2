using Gradeline.Core.Formulas;

namespace Gradeline.Core.Pneumatics;

/// <summary>The cylinder at one instant, with the mass of air that it has drawn so far.</summary>
internal sealed record Moment(double Time, double X, double V, double P1, double P2, double T1, double T2, double Air) : IValues
{
    public double this[Symbol symbol] => symbol.Name switch
    {
        "time" => Time,
        "x" => X,
        "v" => V,
        nameof(P1) => P1,
        nameof(P2) => P2,
        nameof(T1) => T1,
        nameof(T2) => T2,
        _ => throw new KeyNotFoundException($"No value for {symbol}."),
    };
}

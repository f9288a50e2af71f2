using Gradeline.Core.Numbers;
using Gradeline.Core.Pneumatics;

namespace Gradeline.Networks.Surge;

/// <summary>The air that an air valve has let in. It stays at the valve, and at the atmosphere's temperature.</summary>
internal sealed class AirPocket(AirValve valve, Joint joint, Liquid liquid, double step) : Device(valve, joint, liquid.Gravity)
{
    private const double Kappa = GasFlow.AirKappa, GasFactor = GasFlow.AirConstant * GasFlow.FreeAirTemperature;

    private static readonly double Choking = Math.Pow(2 / (Kappa + 1), Kappa / (Kappa - 1));

    private double _volume, _mass;

    /// <summary>The mass flow through a unit of effective area, by <see cref="GasFlow.Isentropic"/>.</summary>
    public static double Flux(double upstream, double downstream)
    {
        double ratio = Math.Max(downstream / upstream, Choking), root = Math.Pow(ratio, 1 / Kappa);
        return upstream * Math.Sqrt(2 * Kappa / (Kappa - 1) * root * Math.Max(0, root - ratio) / GasFactor);
    }

    public override void Prepare(double time) => Most = _volume / step;

    public override (double Loss, double Slope) At(double flow)
    {
        double volume = (Most - flow) * step, pressure = PressureAt(volume), nudge = 1e-6 * pressure;
        double yielding = (Excess(pressure + nudge, volume) - Excess(pressure, volume)) / nudge;
        double head = From.Elevation + ((pressure - liquid.Atmosphere) / liquid.Weight);
        return (head, step * pressure / (GasFactor * yielding * liquid.Weight));
    }

    public override void Commit(double time)
    {
        double volume = (Most - Flow) * step;
        (_mass, _volume) = (PressureAt(volume) * volume / GasFactor, volume);
        Note(volume);
    }

    /// <summary>The air that such a pocket would hold, beyond what there is at the step's end. It grows with the pressure.</summary>
    private double Excess(double pressure, double volume)
    {
        double leaving = pressure > liquid.Atmosphere
            ? EffectiveArea(valve.Outlet) * Flux(pressure, liquid.Atmosphere)
            : -EffectiveArea(valve.Inlet) * Flux(liquid.Atmosphere, pressure);
        return (pressure * volume / GasFactor) - _mass + (step * leaving);
    }

    private double PressureAt(double volume)
    {
        if (volume == 0 && _mass == 0)
        {
            return liquid.Atmosphere;
        }

        Sample At(double pressure) => new(pressure, Excess(pressure, volume));
        (Sample low, Sample high) = (At(0), At(liquid.Atmosphere));
        while (high.Y < 0)
        {
            (low, high) = (high, At(2 * high.X));
        }

        return Bracket.Root(pressure => Excess(pressure, volume), low, high);
    }
}

using Gradeline.Core.Pneumatics;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Drives;

namespace Gradeline.Tests.Core.Pneumatics;

/// <summary>The laws of conservation. The flows are summed here, along the trace, and the states come from the integrator.</summary>
public class BalanceTests
{
    private const double Cv = R / 0.4, Cp = 1.4 * Cv;

    [Theory]
    [InlineData("")]
    [InlineData("model=isothermal")]
    [InlineData("d_leak=0.4mm")]
    [InlineData("model=isothermal d_leak=0.4mm back=vented")]
    [InlineData("direction=retract axis=vertical mass=40kg d_in=0.5mm")]
    public void The_air_that_came_in_less_that_which_left_is_in_the_chambers(string changes)
    {
        (Cylinder cylinder, IReadOnlyList<Moment> trace) = Follow(changes);
        double Held(Moment at) => (at.P1 * Volume1(cylinder, at) / (R * at.T1)) + (at.P2 * Volume2(cylinder, at) / (R * at.T2));
        double drawn = Sum(trace, at => Inflow(cylinder, at)), lost = Sum(trace, at => Outflow(cylinder, at));
        Near.Relative(drawn, trace[^1].Air, 1e-6);
        Near.Relative(Held(trace[0]) + drawn, Held(trace[^1]) + lost, 1e-6);
    }

    [Theory]
    [InlineData("")]
    [InlineData("heat_transfer=0W/(m2*K) back=vented force=20N")]
    [InlineData("heat_transfer=300W/(m2*K) d_leak=0.4mm axis=vertical")]
    [InlineData("direction=retract acting=double spring=0.2N/mm preload=10N")]
    [InlineData("axis=lever radius=130mm inertia=0.2kg*m2 torque=3N*m")]
    public void The_thermal_model_closes_its_balance_of_energy(string changes)
    {
        (Cylinder cylinder, IReadOnlyList<Moment> trace) = Follow(changes);
        Moment end = trace[^1];
        double Internal(Moment at) => Cv / R * ((at.P1 * Volume1(cylinder, at)) + (at.P2 * Volume2(cylinder, at)));
        double Heat(Chamber chamber, double volume, double temperature) =>
            cylinder.HeatTransfer * ((2 * chamber.Area) + (chamber.Perimeter * volume / chamber.Area)) * (Room - temperature);

        double brought = Sum(trace, at => Cp * Inflow(cylinder, at) * (Inflow(cylinder, at) > 0 ? Room : at.T1));
        double taken = Sum(trace, at => Cp * Outflow(cylinder, at) * (Outflow(cylinder, at) > 0 ? at.T2 : Room));
        double heat =
            Sum(trace, at => Heat(cylinder.Driving, Volume1(cylinder, at), at.T1) + Heat(cylinder.Emptying, Volume2(cylinder, at), at.T2));
        double rubbed = Sum(trace, at => (30 * Math.Abs(at.V)) + (60 * at.V * at.V));
        double stored = ((cylinder.Load + (cylinder.Spring * Length / 2)) * Length) + (3 * end.V * end.V / 2);
        double room = Atmosphere * (cylinder.Driving.Area - cylinder.Emptying.Area) * Length;
        double halfTurn = Math.Asin(0.1 / 0.13), turning = end.V / (0.13 * Math.Cos(halfTurn));
        double shaft = cylinder.Shaft is null ? 0 : (3 * 2 * halfTurn) + (0.2 * turning * turning / 2);

        // The mechanical terms are a tenth of the enthalpy, and the kinetic ones a thousandth, so the tolerance must be this tight.
        Near.Relative(brought + heat, taken + Internal(end) - Internal(trace[0]) + rubbed + stored + room + shaft, 1e-6);
    }

    private static (Cylinder, IReadOnlyList<Moment>) Follow(string changes)
    {
        Cylinder cylinder = Build(changes);
        double time = new Stroke(cylinder, StrokeLimits.Usual).End.Time;
        Stroke stroke = new(cylinder, new StrokeLimits { TraceStep = time / 20_000, Tolerance = 1e-9 });
        Assert.Equal(Ending.Finished, stroke.Ending);
        return (cylinder, stroke.Trace);
    }

    private static double Sum(IReadOnlyList<Moment> trace, Func<Moment, double> rate) =>
        trace.Zip(trace.Skip(1), (a, b) => (rate(a) + rate(b)) / 2 * (b.Time - a.Time)).Sum();

    private static double Volume1(Cylinder cylinder, Moment at) => Dead + (cylinder.Driving.Area * at.X);

    private static double Volume2(Cylinder cylinder, Moment at) => Dead + (cylinder.Emptying.Area * (Length - at.X));

    private static double Inflow(Cylinder cylinder, Moment at) => cylinder.Driving.Port!.Flow(Supply, Room, at.P1, at.T1);

    private static double Outflow(Cylinder cylinder, Moment at) => cylinder.Emptying.Port!.Flow(at.P2, at.T2, Atmosphere, Room);
}

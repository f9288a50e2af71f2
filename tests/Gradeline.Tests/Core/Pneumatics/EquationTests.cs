using Gradeline.Core.Formulas;
using Gradeline.Core.Pneumatics;
using Gradeline.Tests.Support;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Core.Pneumatics.GasFlow;

namespace Gradeline.Tests.Core.Pneumatics;

/// <summary>The inner loop restates the laws on plain numbers. These tie it to the equations that a report prints.</summary>
public class EquationTests
{
    private static readonly Symbol[] StateOrder = [x, velocity, P1, P2, air_used, T1, T2];

    [Fact]
    public void The_integrator_solves_the_printed_equations_and_their_dimensions_balance()
    {
        Random random = new(3);
        for (int i = 0; i < 300; i++)
        {
            (Drive drive, Values values) = Drives.Describe(Drives.Random(random));
            CylinderEquations equations = new(drive);
            double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
            double Warmth() => drive.Options.IsThermal ? Between(230, 380) : values[temp];
            double[] state = [Between(0, values[stroke]), Between(-1, 1), Between(5e4, 1.2e6), Between(5e4, 1.2e6), 0, Warmth(), Warmth()];
            StateOrder.Zip(state).ToList().ForEach(each => values[each.First] = each.Second);
            (values[G_in], values[T_in]) = Flow(equations, values, (d_in, C_in, b_in), (drive.Source, temp), (P1, T1));
            (values[G_out], values[T_out]) =
                Flow(equations, values, drive.Has(C_out) ? (null, C_out, b_out) : (d_out, null, null), (P2, T2), (p_atm, temp));
            (values[G_leak], values[T_leak]) =
                drive.Has(d_leak) ? Flow(equations, values, (d_leak, null, null), (P1, T1), (P2, T2)) : (0, 0);
            new Calculation(equations.Auxiliaries).Evaluate(values);

            double[] slope = new double[state.Length];
            new CylinderOde(drive.Build(values)) { Direction = Math.Sign(values[velocity]) }.Slope(state, slope);
            foreach (Rate rate in equations.Rates)
            {
                Near.Relative(rate.Is.Evaluate(values), slope[Array.IndexOf(StateOrder, rate.Of)], 1e-9);
                Assert.Equal(Dimensions.Of(rate.Of / time), Dimensions.Of(rate.Is));
            }

            Assert.All(
                [.. drive.Preparation.Steps, .. equations.Auxiliaries, .. equations.Flows], rule => Assert.True(Dimensions.Balance(rule)));
        }
    }

    [Theory]
    [InlineData("isentropic", 0.1)]
    [InlineData("isentropic", 0.8)]
    [InlineData("simple", 0.1)]
    [InlineData("simple", 0.99)]
    public void A_throttle_passes_what_the_calculator_says(string law, double pressures)
    {
        double said = Calc.Json(
            FormattableString.Invariant($"gas-throttle model={law} A=1mm2 Cd=1 p1_abs=1MPa ratio={pressures} temp=300K")).Value("m_dot");
        var throttle = Throttle.Nozzle(1e-6, AirConstant, law == "simple" ? null : AirKappa);
        Near.Relative(said, throttle.Flow(1e6, 300, pressures * 1e6, 250));
        Near.Relative(-said, throttle.Flow(pressures * 1e6, 250, 1e6, 300));
    }

    [Fact]
    public void The_smoothing_near_equal_pressures_joins_the_law_in_value_and_slope()
    {
        var throttle = Throttle.Nozzle(1e-6, AirConstant, AirKappa);
        double At(double drops) => throttle.Flow(1e6, 300, 1e6 * (1 - (drops * Throttle.SmoothedDrop)), 300);
        Near.Relative(At(1.001) - At(1), At(1) - At(0.999), 3e-3);
        Assert.Equal(0, At(0));
    }

    /// <summary>The signed flow by the printed laws, and the temperature that it comes from.</summary>
    private static (double, double) Flow(
        CylinderEquations equations, Values values, (Symbol? Hole, Symbol? Valve, Symbol? Critical) port, (Symbol P, Symbol T) from,
            (Symbol P, Symbol T) to)
    {
        bool isBack = values[from.P] < values[to.P];
        (from, to) = isBack ? (to, from) : (from, to);
        Values flow = new(values) { [p1_abs] = values[from.P], [p2_abs] = values[to.P], [temp] = values[from.T] };
        if (port.Hole is { } hole)
        {
            flow[d] = values[hole];
            Rule[] laws = [.. equations.Flows.Except([ByConductance])];
            new Calculation([.. laws.Where(law => law.Target == ratio_crit), .. laws]).Evaluate(flow);
        }
        else
        {
            (flow[conductance], flow[ratio_crit]) = (values[port.Valve!], values[port.Critical!]);
            new Calculation([Ratio, Choking, ByConductance]).Evaluate(flow);
        }

        return (isBack ? -flow[m_dot] : flow[m_dot], flow[temp]);
    }
}

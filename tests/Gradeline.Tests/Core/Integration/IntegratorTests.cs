using Gradeline.Core.Integration;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Core.Integration;

public class IntegratorTests
{
    [Theory]
    [InlineData(false, 5)]
    [InlineData(true, 4)]
    public void Each_method_has_its_order(bool isImplicit, int order)
    {
        // The circle of radius 1 attracts, and on it the solution is (cos t, sin t).
        Ode circle = new(y => [-y[1] + (y[0] * (1 - (y[0] * y[0]) - (y[1] * y[1]))), y[0] + (y[1] * (1 - (y[0] * y[0]) - (y[1] * y[1])))]);
        double Error(int steps)
        {
            Stepper method = isImplicit ? new Rosenbrock(circle, [1, 1]) : new DormandPrince(circle, [1, 1]);
            double[] state = [1, 0], slope = [0, 1];
            for (int i = 0; i < steps; i++)
            {
                method.Prepare(state, slope);
                method.Step(state, slope, 2.0 / steps);
                (state, slope) = ([.. method.Next], [.. method.NextSlope]);
            }

            return double.Hypot(state[0] - Math.Cos(2), state[1] - Math.Sin(2));
        }

        Assert.InRange(Math.Log2(Error(40) / Error(80)), order - 0.3, order + 1);
    }

    [Fact]
    public void An_event_is_located_as_exactly_as_the_solution_is_known()
    {
        Ode spring = new(y => [y[1], -y[0]], y => y[0] - 0.5);
        Integrator integrator = new(spring, [1, 0], [1, 1], 1e-11);
        Assert.Equal(0, integrator.RunToEvent(10));
        Near.Relative(Math.PI / 3, integrator.Time, 1e-10);
        Near.Relative(0.5, integrator.State[0], 1e-11);
    }

    [Fact]
    public void Of_two_events_in_one_step_the_earlier_is_met_even_if_the_step_passed_over_it()
    {
        // A ball thrown up at 10 m/s under 10 m/s² tops out at 5 m, and is above 4.99 m for only 0.09 s.
        Ode ball = new(y => [y[1], -10], y => y[1], y => 4.99 - y[0]);
        Integrator integrator = new(ball, [0, 10], [1, 1], 1e-6);
        Assert.Equal(1, integrator.RunToEvent(10));
        Near.Relative(1 - Math.Sqrt(0.002), integrator.Time, 1e-10);
    }

    [Fact]
    public void A_guard_that_starts_from_zero_is_met_only_when_it_comes_back()
    {
        Integrator integrator = new(new Ode(y => [y[1], -10], y => y[0]), [0, 1e-5], [1, 1], 1e-6);
        Assert.Equal(0, integrator.RunToEvent(10));
        Near.Relative(2e-6, integrator.Time, 1e-9);
    }

    [Theory]
    [InlineData(1e4)]
    [InlineData(1e9)]
    public void Stiff_equations_take_few_steps(double rate)
    {
        // Prothero and Robinson's problem: the solution is sin t, however fast its neighbours fall onto it.
        Ode stiff = new(y => [1, (-rate * (y[1] - Math.Sin(y[0]))) + Math.Cos(y[0])]);
        Integrator integrator = new(stiff, [0, 0], [1, 1], 1e-7);
        Assert.Null(integrator.RunToEvent(10));
        Near.Relative(Math.Sin(10), integrator.State[1], 1e-6);
        Assert.InRange(integrator.Steps, 1, 600);
    }

    [Fact]
    public void Equations_that_blow_up_use_up_their_steps_and_no_more()
    {
        Integrator integrator = new(new Ode(y => [y[0] * y[0]]), [1], [1], 1e-7) { MostSteps = 5000 };
        Assert.Null(integrator.RunToEvent(2));
        Near.Relative(1, integrator.Time, 1e-5);
        Assert.Equal(5000, integrator.Steps);
    }

    private sealed class Ode(Func<double[], double[]> rates, params Func<double[], double>[] guards) : IOde
    {
        public int Guards => guards.Length;

        public void Slope(ReadOnlySpan<double> state, Span<double> slope) => rates(state.ToArray()).CopyTo(slope);

        public double Guard(int index, ReadOnlySpan<double> state) => guards[index](state.ToArray());
    }
}

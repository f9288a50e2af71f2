using Gradeline.Tests.Support;

namespace Gradeline.Tests.Library;

public class LibraryTests
{
    [Fact]
    public void Other_solutions_and_warnings_are_told()
    {
        Solution channel = Calculator.Solve("hydraulic-diameter", "shape=v-channel", "b=1m", "A=0.25m2");
        Near.Relative(150, channel.OtherSolutions.Single().In("angle", "deg"));
        Assert.Equal("calc.several", channel.Warnings.Single().Code);
        Assert.False(channel.Has("Re"));
        Assert.Throws<KeyNotFoundException>(() => channel["Re"]);
    }

    [Fact]
    public void Bad_input_is_an_exception_with_the_mend()
    {
        CalculationException failure = Assert.Throws<CalculationException>(() => Calculator.Solve("reynolds", "d=10"));
        Assert.False(failure.IsNoSolution);
        Assert.Contains("d=10mm", failure.Message);
        Assert.Throws<CalculationException>(() => new Calculator("reynolds", ["d"], "v=1m/s").Solve(double.NaN));
        Assert.Throws<CalculationException>(() => FluidState.Of("water", 20));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Calculator("reynolds", ["d"]).Solve(1, 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => FrictionFactor.Colebrook.At(0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => FrictionFactor.Of("shifrinson").At(1e5, 0));
    }

    [Fact]
    public void One_calculator_serves_many_threads()
    {
        Calculator flow = new("pipe-friction", ["Re"], "d=100mm", "k=1mm", "nu=1cSt");
        Parallel.For(1, 500, i => Near.Relative(
            i * 100 < 2300 ? 0.64 / i : Reference.Colebrook(i * 100, 0.01), flow.Solve(i * 100.0)["lambda"], 1e-10));
    }

    [Fact]
    public void Spans_of_roughness_pair_with_spans_of_flow()
    {
        double[] factors = new double[2];
        FrictionFactor.Colebrook.At([1e4, 1e6], [0.001, 0.02], factors);
        Near.Relative(Reference.Colebrook(1e4, 0.001), factors[0]);
        Near.Relative(Reference.Colebrook(1e6, 0.02), factors[1]);
    }
}

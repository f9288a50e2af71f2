using System.Text.RegularExpressions;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Library;

/// <summary>The examples of docs/library.md, word for word, each followed by a check of what its comments claim.</summary>
public class DocExampleTests
{
    [Fact]
    public void Every_example_in_the_docs_stands_here()
    {
        static string Bare(string code) => Regex.Replace(code, @"\s+", " ");
        string here = Bare(File.ReadAllText(Repository.PathOf("tests/Gradeline.Tests/Library/DocExampleTests.cs")));
        MatchCollection examples =
            Regex.Matches(File.ReadAllText(Repository.PathOf("docs/library.md")), "```csharp(.*?)```", RegexOptions.Singleline);
        Assert.Equal(6, examples.Count);
        Assert.All(examples, example => Assert.Contains(Bare(example.Groups[1].Value), here));
    }

    [Fact]
    public void Solving_once()
    {
        Solution meter = Calculator.Solve("venturi", "d1=100mm", "d2=50mm", "dh=1±0.01m");
        double flow = meter["Q"];                           // 0.00898 m³/s
        double litres = meter.In("Q", "L/min");             // 538.9
        double doubt = meter.StandardUncertainty("Q");      // 2.6e-5 m³/s

        Near.Relative(Math.PI * 0.025 * 0.025 * Math.Sqrt(2 * 9.80665 * 16 / 15), flow);
        Near.Relative(60_000 * flow, litres);
        Near.Relative(flow * 0.005 / Math.Sqrt(3), doubt);
    }

    [Fact]
    public void Solving_many_times()
    {
        Calculator sizing = new("pipeline", ["Q", "H"], "L=150m", "zeta=4.5", "k=0.1mm", "nu=1.3cSt");
        double[] heads = [2, 4, 8];
        double[] bores = [.. heads.Select(head => sizing.Solve(0.01, head)["d"])];

        foreach ((double head, double bore) in heads.Zip(bores))
        {
            double speed = 0.04 / (Math.PI * bore * bore);
            Near.Relative(
                head, ((Reference.Colebrook(speed * bore / 1.3e-6, 1e-4 / bore) * 150 / bore) + 4.5) * speed * speed / (2 * 9.80665), 1e-9);
        }
    }

    [Fact]
    public void Failing()
    {
        string? code = null;
        try
        {
            Calculator.Solve("pipeline", "H=5m", "dz=10m");
        }
        catch (CalculationException failure) when (failure.IsNoSolution)
        {
            code = failure.Code;                            // "calc.impossible-result"
        }

        Assert.Equal("calc.impossible-result", code);
    }

    [Fact]
    public void Pipe_systems()
    {
        PipeSystem system = PipeSystem.Create(FluidState.Of("water", 293.15))
            .AddReservoir("upper", level: 6)
            .AddReservoir("lower", level: 0)
            .AddJunction("tee", elevation: 0)
            .AddPipe("first", "upper", "tee", length: 50, diameter: 0.1, roughness: 0.2e-3)
            .AddPipe("second", "tee", "lower", length: 150, diameter: 0.1, roughness: 0.2e-3);
        double flow = system.Solve().Flow("first");                                             // 0.01216 m³/s

        PipeSystem looped = system.AddPipe("loop", "tee", "lower", 150, 0.1, 0.2e-3);
        double head = looped.Solve().Head("tee");                                               // 2.613 m

        double[] bores = [0.08, 0.1, 0.125];
        double[] flows = [.. bores.AsParallel().AsOrdered().Select(bore => looped.WithDiameter("loop", bore).Solve().Flow("first"))];

        // The textbook's figures are for a viscosity of 1 mm²/s.
        Near.Relative(0.0121590, flow, 2e-4);
        Near.Relative(2.61317, head, 2e-4);
        Near.Relative(0.0184078, flows[1], 2e-4);
        Assert.Equal(flows.Order(), flows);
    }

    [Fact]
    public void Fluids_and_units()
    {
        var water = FluidState.Of("water", UnitConverter.Convert(20, "degC", "K"));
        double density = water.Density;                     // 998.2 kg/m³
        double viscosity = water.KinematicViscosity;        // 1.003e-6 m²/s

        Near.Relative(998.207, density, 1e-5);
        Near.Relative(1.0034e-6, viscosity, 1e-4);
    }

    [Fact]
    public void Friction_factors()
    {
        double one = FrictionFactor.Colebrook.At(reynolds: 1e5, relativeRoughness: 0.01);       // 0.03850
        double[] reynolds = [1e3, 1e4, 1e5], factors = new double[3];
        FrictionFactor.Of("altshul-10").At(reynolds, 0.0, factors);                             // 0.064, 0.03164, 0.01779

        Near.Relative(Reference.Colebrook(1e5, 0.01), one);
        Assert.Equal([0.064, 0.03164, 0.01779], factors.Select(factor => Math.Round(factor, 5)));
    }
}

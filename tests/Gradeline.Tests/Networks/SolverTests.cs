using System.Numerics;
using Gradeline.Core.Numbers;
using Gradeline.Networks.Sparse;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Pipework;

namespace Gradeline.Tests.Networks;

public class SolverTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 25)];

    [Fact]
    public void Logarithms_and_powers_agree_with_the_frameworks()
    {
        Random random = new(1);
        double[] numbers = [1, Math.Sqrt(2), .. Enumerable.Range(0, 5000).Select(_ => Math.Pow(10, (45 * random.NextDouble()) - 30))];
        foreach (double number in numbers)
        {
            Assert.Equal(Math.Log2(number), BaseTwo.Log(new Vector<double>(number))[0], 1e-13);
            Near.Relative(Math.Pow(number, 0.852), BaseTwo.Power(new Vector<double>(number), 0.852)[0], 1e-13);
        }
    }

    /// <summary>Dense enough for supernodes, with conductances over six decades.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_factors_solve_their_equations(int seed)
    {
        Random random = new(seed);
        int size = 5 * seed;
        (int From, int To)[] pairs =
            [.. Enumerable.Range(1, 4 * size).Select(i => i < size ? (random.Next(i), i) : (random.Next(size), random.Next(size)))];
        int[] ranks = MinimumDegree.Ranks(new Graph(size, [.. pairs.Select(pair => pair.From)], [.. pairs.Select(pair => pair.To)]));
        int[] from = [.. pairs.Select(pair => ranks[pair.From])], to = [.. pairs.Select(pair => ranks[pair.To])];
        double[] conductances =
            [.. pairs.Select(_ => Math.Pow(10, (6 * random.NextDouble()) - 3))], heads = [.. ranks.Select(_ => random.NextDouble())];
        double[] flows = new double[size];
        flows[0] = 7 * heads[0];
        foreach ((int edge, double conductance) in conductances.Index())
        {
            flows[from[edge]] += conductance * (heads[from[edge]] - heads[to[edge]]);
            flows[to[edge]] -= conductance * (heads[from[edge]] - heads[to[edge]]);
        }

        Laplacian matrix = new(size, from, to);
        matrix.Ground[0] = 7;
        matrix.Factor(conductances);
        matrix.Solve(flows);

        Assert.Equal(Enumerable.Range(0, size), ranks.Order());
        Assert.All(heads.Index(), each => Assert.Equal(each.Item, flows[each.Index], 1e-9));
    }

    /// <summary>Trees, chains, loops and parallel pipes, with flows from laminar to rough.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_network_keeps_its_mass_and_obeys_darcys_law(int seed)
    {
        Random random = new(seed);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        const int Nodes = 30;
        PipeSystem system = PipeSystem.Create().WithLiquid(1000, 1e-6).AddReservoir("0", 100).AddReservoir("1", Between(80, 100));
        system =
            Enumerable.Range(2, Nodes - 2).Aggregate(system, (sum, i) => sum.AddJunction($"{i}", 0, i % 3 == 0 ? 0 : Between(1e-6, 3e-3)));
        for (int i = 1; i < Nodes + seed; i++)
        {
            int to = i < Nodes ? i : random.Next(1, Nodes);
            system = system.AddPipe($"P{i}", $"{random.Next(to)}", $"{to}", Between(5, 500), Between(0.05, 0.4), 1e-4, zeta: 2);
        }

        SystemResults results = system.Solve();

        foreach (string node in system.Nodes.Skip(2))
        {
            double Into(string link) =>
                system.Ends(link).To == node ? results.Flow(link) : system.Ends(link).From == node ? -results.Flow(link) : 0;
            Assert.Equal(system.Demand(node), system.Links.Sum(Into), 1e-9);
        }

        foreach (string link in system.Links)
        {
            (double bore, double flow) = (system.Diameter(link), results.Flow(link));
            double reynolds = Math.Max(1e-9, results.Velocity(link) * bore / 1e-6);
            double Loss(double lambda) => ((lambda * system.Length(link) / bore) + 2) * VelocityHead(flow, bore);
            double laminar = Loss(64 / reynolds), turbulent = Loss(Reference.Colebrook(Math.Max(2300, reynolds), 1e-4 / bore));
            Assert.InRange(
                Math.Sign(flow) * results.HeadLoss(link), (reynolds < 2300.01 ? laminar : turbulent) - 2e-6, (
                    reynolds < 2299.99 ? laminar : turbulent) + 2e-6);
        }
    }

    /// <summary>At Re = 2300 this pipe loses 0.075 m if laminar, and 0.128 m if turbulent.</summary>
    [Fact]
    public void A_head_within_the_jump_between_two_laws_leaves_the_flow_at_their_border()
    {
        Outcome run = Solve("""
            viscosity: 1 cSt
            reservoirs: {A: {level: 0.1 m}, B: {level: 0 m}}
            pipes: {P: {from: A, to: B, L: 10 m, d: 10 mm, k: 0 mm}}
            """);

        Near.Relative(2300, run.Link("P", "Re"), 1e-5);
        Near.Relative(0.1, run.Link("P", "friction_loss"), 1e-6);
        Assert.Contains("hazard.in-jump", run.Warnings);
    }

    /// <summary>Dunlop's cubic must meet both laws, or Newton's method would stall at its ends.</summary>
    [Theory]
    [InlineData(2000.001, 0.032)]
    [InlineData(3999.999, 0.040551)]
    public void Epanets_factor_is_continuous(double reynolds, double lambda) => Near.Relative(
        lambda,
        Solve(FormattableString.Invariant($$"""
            method: epanet
            viscosity: 1 cSt
            reservoirs: {R: {level: 10 m} }
            junctions: {A: {demand: {{reynolds * Math.PI * 0.01 / 4 * 1e-3:0.000000000000}} L/s} }
            pipes: {P: {from: R, to: A, L: 10 m, d: 10 mm, k: 0 mm} }
            """)).Link("P", "lambda"),
        1e-4);
}

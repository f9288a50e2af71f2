using System.Text;
using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hammer;

namespace Gradeline.Tests.Networks.Transients;

/// <summary>Whatever meets at a node, a run starts in balance and keeps its footing.</summary>
public class RobustnessTests
{
    private static readonly string[] Frictions = ["steady", "quasi-steady", "unsteady"];

    /// <summary>The last has two check valves that a passing swing of the steady solver would close by turns.</summary>
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("GRADELINE_SEEDS"), out int more) ? more : 40), 318];

    public static MatrixTheoryData<string, string> ExamplesWithEveryFriction => new(
        [.. Pipework.Examples.Select(row => "systems/" + row.Data), .. Hammer.Examples.Select(row => "surge/" + row.Data)], Frictions);

    [Theory]
    [MemberData(nameof(ExamplesWithEveryFriction))]
    public void With_no_event_an_example_stays_flat(string example, string friction)
    {
        string text = File.ReadAllText(Repository.PathOf("examples/" + example)).Split("\nsurge:")[0].Replace("gas: ?", "gas: 1");

        Assert.InRange(Surge(text, $"--until 2s --friction {friction}").LargestSwing(), 0, 1e-6);
    }

    [Theory]
    [InlineData("H-W", 100)]
    [InlineData("D-W", 0.1)]
    [InlineData("C-M", 0.011)]
    public void With_no_event_every_kind_of_epanet_element_stays_flat(string formula, double roughness)
    {
        string pipes =
            "1 A B 900 300 # 2|2 B T 400 200 #|3 B C 0.2 200 # 0 CV|4 T B 50 100 # 0 CV|5 D E 300 100 # 0 CLOSED|6 G low 200 80 #|"
            + "7 H low 200 80 #|8 I low 200 80 #|9 K low 200 80 #|10 L low 200 80 #|11 D F 700 150 #|12 M low 100 80 #|";
        string network = Pipework.Inp(
            $"Headloss {formula}|Demand Model PDA|Required Pressure 45|[RESERVOIRS]|R 10|low 0|[TANKS]|T 50 3 0 5 2 0|"
            + "[JUNCTIONS]|A 0|B 10 5|C 10 -1|D 0 2|E 0 1|F 5 3|G 0|H 0|I 0|K 0|L 0|M 0|[EMITTERS]|F 0.3|[LEAKAGE]|1 20 1|"
            + "[PUMPS]|U R A HEAD big|W R A POWER 10|weak R A HEAD small|[CURVES]|big 80 50|small 5 10|loss 0 0|loss 50 40|"
            + "[VALVES]|prv C D 150 PRV 30|psv C G 80 PSV 42|fcv C H 80 FCV 3|pbv C I 80 PBV 20|tcv C K 80 TCV 90|gpv C L 80 GPV loss|"
            + "pcv C M 80 PCV 30 5|[PIPES]|" + pipes.Replace("#", FormattableString.Invariant($"{roughness}")));

        Assert.All(Frictions, friction => Assert.InRange(Surge(network, $"--until 3s --friction {friction}").LargestSwing(), 0, 1e-6));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_system_is_flat_at_rest_and_finite_after_its_events(int seed)
    {
        (string system, string events) = Random(seed);
        string arguments = $"--until 6s --dt 0.02s --friction {Frictions[seed % 3]}";

        Outcome run = Surge(system + events, arguments);

        Assert.InRange(Surge(system, arguments).LargestSwing(), 0, 1e-5);
        Assert.InRange(run.LargestSwing(), 1e-4, 5000);
        Assert.All(run.Json["nodes"]!.AsObject(), node => Assert.False((double?)node.Value!["head_min"] < -11, node.Key));
    }

    /// <summary>A thousandth more of any input moves the extremes by less than a hundredth of the swing.</summary>
    [Theory]
    [InlineData("valve.yaml", "over: 2 s", "over: 2.002 s")]
    [InlineData("valve.yaml", "L: 600 m", "L: 600.6 m")]
    [InlineData("vessel.yaml", "60 m]", "60.06 m]")]
    [InlineData("vessel.yaml", "inertia: 0.9", "inertia: 0.9009")]
    [InlineData("surge-tank.yaml", "30 %", "30.03 %")]
    [InlineData("column-separation.yaml", "level: 22 m", "level: 22.02 m")]
    public void Nearby_inputs_give_nearby_results(string example, string value, string nearby)
    {
        string text = Example(example).Replace("gas: ?", "gas: 0.05");
        (Outcome one, Outcome other) = (Surge(text), Surge(text.Replace(value, nearby)));

        foreach (string node in one.Json["nodes"]!.AsObject().Select(each => each.Key))
        {
            Assert.Equal(one.At($"nodes.{node}.head_max"), other.At($"nodes.{node}.head_max"), 0.01 * one.LargestSwing());
            Assert.Equal(one.At($"nodes.{node}.head_min"), other.At($"nodes.{node}.head_min"), 0.01 * one.LargestSwing());
        }
    }

    /// <summary>Two pumps feed a mesh of long and short pipes, valves and check valves, with devices heaped on a few nodes.</summary>
    private static (string System, string Events) Random(int seed)
    {
        Random random = new(seed);
        string Size(double low, double high) => FormattableString.Invariant($"{low * Math.Pow(high / low, random.NextDouble()):F4}");
        string Node() => $"N{random.Next(random.Next(1, 9))}";
        StringBuilder pipes = new($"  last: {{from: N7, to: top, L: {Size(50, 900)} m, d: 200 mm}}\n");
        StringBuilder valves = new($"  V: {{from: N7, to: air, d: 80 mm, zeta: {Size(30, 300)}}}\n");
        for (int i = 1; i < 12; i++)
        {
            int to = i < 8 ? i : random.Next(1, 8), kind = random.Next(5);
            string link = $"  L{i}: {{from: N{random.Next(to)}, to: N{to}, d: {Size(120, 300)} mm, ";
            _ = kind == 0
                ? valves.Append(link + $"zeta: {(i % 2 == 0 ? "0" : Size(0.1, 20))}}}\n")
                : pipes.Append(link + $"L: {(kind == 1 ? Size(0.1, 8) : Size(30, 1500))} m, check_valve: {(kind == 2 ? "yes" : "no")}}}\n");
        }

        string Maybe(string device) => random.Next(2) == 0 ? device : "";
        string system = $$"""
            wave_speed: 1100 m/s
            k: 0.1 mm
            reservoirs: {sump: {level: 0 m}, top: {level: 45 m} }
            outlets: {air: {} }
            junctions: { {{string.Join(", ", Enumerable.Range(0, 8).Select(i => $"N{i}: {{z: {Size(1, 25)} m, q: {i % 3} L/s}}"))}} }
            pumps:
              U: {from: sump, to: N0, curve: [40 L/s, 60 m], check_valve: {{(seed % 4 == 0 ? "no" : "yes")}} }
              W: {from: sump, to: N0, curve: [[10 L/s, 70 m], [30 L/s, 60 m], [40 L/s, 45 m], [50 L/s, 20 m]]}
            pipes:
            {{pipes}}valves:
            {{valves}}{{Maybe($"surge_tanks: {{S: {{at: {Node()}, d: {Size(0.05, 2)} m, inlet: {Size(20, 200)} mm}}}}")}}
            {{Maybe($"air_vessels: {{A: {{at: {Node()}, gas: {Size(0.1, 500)} L}}}}")}}
            {{Maybe($"relief_valves: {{X: {{at: {Node()}, setting: 85 m, d: {Size(10, 150)} mm}}}}")}}
            air_valves: {Y: {at: {{Node()}}, inlet: {{Size(5, 150)}} mm, outlet: {{Size(1, 100)}} mm}, Z: {at: {{Node()}}, d: 50 mm} }

            """;
        string[] events =
        [
            $"{{trip: U, start: {Size(0.1, 2)} s}}",
            Maybe($"{{trip: W, over: {Size(0.01, 2)} s}}"),
            Maybe($"{{close: V, over: {Size(0.01, 2)} s, start: {Size(0.1, 2)} s}}"),
            Maybe($"{{close: L{random.Next(1, 8)}, over: {Size(0.01, 2)} s, type: ball}}"),
            Maybe($"{{burst: {Node()}, d: {Size(10, 200)} mm, start: 1 s}}"),
            $"{{demand: {Node()}, to: 5 L/s, start: 3 s}}",
        ];
        return (system, $"surge: {{events: [{string.Join(", ", events.Where(each => each != ""))}]}}");
    }
}

using Gradeline.Networks.Files;
using Gradeline.Networks.Laws;
using static Gradeline.Networks.Files.ControlSyntax;

namespace Gradeline.Networks.Systems;

/// <summary>Writes a network as a system file, an element to a line.</summary>
internal sealed class SystemWriter(Network network, TextWriter file)
{
    private readonly Quantifier _numbers = new();

    /// <summary>What the file will not say as the network does.</summary>
    public static IEnumerable<Message> Losses(Network network) =>
        new Labels(network.Links.Where(link => link is Pipe { Fittings.Count: > 0 }).Select(link => link.Id)) is { Count: > 0 } fitted
            ? [new Message("loss.fitting-shapes", fitted)]
            : [];

    public void Write()
    {
        foreach (string line in Settings().OfType<string>())
        {
            file.WriteLine(line);
        }

        Section("patterns", network.Patterns.Select(pattern => $"{Text(pattern.Id)}: {List(pattern.Factors.Select(Digits))}"));
        Nodes<Reservoir>("reservoirs", each => each.IsOutlet
            ? null
            :
            [
                Metres("level", each.Elevation), Unless0(each.GasHead, Metres("pressure", each.GasHead)), Follows(each.Pattern),
                each.Intake is { } intake ? Metres("intake", intake) : null,
            ]);
        Nodes<Tank>("tanks", Describe);
        Nodes<Junction>("junctions", Describe);
        Nodes<Reservoir>("outlets", each => each.IsOutlet ? [Metres("elevation", each.Elevation)] : null);
        Links<Pipe>("pipes", Describe);
        Links<Orifice>("orifices", each =>
        [
            Bore(each), each.Type is null ? null : "type: " + each.Type, "cd: " + Digits(each.Discharge),
            Unless0(each.Fall, Metres("fall", each.Fall)),
        ]);
        Links<Pump>("pumps", Describe);
        Links<Valve>("valves", Describe);
        ControlWriter controls = new(network, _numbers, node => Quoted(network.Nodes[node].Id), link => Quoted(network.Links[link].Id));
        Section("controls", network.Controls.Select(control => "- " + Text(controls.Write(control))));
        Section("rules", network.Rules.Select((rule, i) =>
            $"{Text(network.Rules.Count(other => other.Id == rule.Id) > 1 || rule.Id == "" ? $"{rule.Id} ({i + 1})" : rule.Id)}:"
            + string.Concat(controls.Write(rule).Select(line => $"{file.NewLine}    - {Text(line)}"))));
    }

    /// <summary>In quotes, unless YAML is sure to take it for plain text.</summary>
    private static string Text(string text) =>
        text is [var first, ..] && char.IsLetterOrDigit(first) && text[^1] != ' '
            && text.All(letter => char.IsLetterOrDigit(letter) || " -_./<>=".Contains(letter))
            ? text
            : $"'{string.Concat(text.Select(letter => char.IsControl(letter) ? " " : letter == '\'' ? "''" : $"{letter}"))}'";

    private static string List(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static string Braced(params IEnumerable<string?> values) => $"{{{string.Join(", ", values.OfType<string>())}}}";

    private static string? Unless0(double value, string text) => value == 0 ? null : text;

    private static string Metres(string name, double value) => $"{name}: {Digits(value)} m";

    private static string Litres(string name, double value) => $"{name}: {Digits(1e3 * value)} L/s";

    private static string Bore(Conduit conduit) => $"d: {Digits(1e3 * conduit.Diameter)} mm";

    private static string? Follows(Pattern? pattern) => pattern is null ? null : "pattern: " + Text(pattern.Id);

    private static string Point(MapPoint point) => List([Digits(point.X), Digits(point.Y)]);

    private static string?[] Describe(Tank tank) =>
    [
        Metres("elevation", tank.Elevation), Metres("level", tank.Level), Metres("min_level", tank.Lowest),
        Metres("max_level", tank.Highest),
        tank.Volumes is { } curve
            ? "volumes: " + List(curve.X.Zip(curve.Y, (x, y) => $"[{Digits(x)} m, {Digits(y)} m3]"))
            : Metres("d", tank.Diameter),
        tank.Overflows ? "overflow: yes" : null, Unless0(tank.GasHead, Metres("pressure", tank.GasHead)),
    ];

    private string?[] Settings()
    {
        (Liquid liquid, Schedule time) = (network.Liquid, network.Schedule);
        (string Name, long Seconds)[] times =
        [
            ("duration", time.Duration), ("step", time.Step), ("pattern_step", time.PatternStep), ("pattern_start", time.PatternStart),
            ("report_step", time.ReportStep), ("report_start", time.ReportStart), ("rule_step", time.RuleStep), ("clock", time.Clock),
        ];
        return
        [
            $"format: {SystemReader.Format}",
            network.Title == "" ? null : "title: " + Text(network.Title),
            $"density: {Digits(liquid.Density)} kg/m3",
            $"viscosity: {Digits(1e6 * liquid.Viscosity)} mm2/s",
            liquid.VapourPressure is { } boiling ? $"vapour_pressure: {Digits(boiling)} Pa" : null,
            Unless0(liquid.Gravity - UnitTable.StandardGravity, $"gravity: {Digits(liquid.Gravity)} m/s2"),
            Unless0(liquid.Atmosphere - UnitTable.StandardAtmosphere, $"atmosphere: {Digits(liquid.Atmosphere)} Pa"),
            "method: " + (network.Formula == LossFormula.Darcy ? network.Method.Id : SystemSettings.Formulas[(int)network.Formula - 1]),
            network.CountsVelocityHeads ? null : "velocity_heads: no",
            network.Accuracy == Accuracy.Municipal ? "accuracy: municipal" : null,
            Unless0(network.EmitterExponent - 0.5, "emitter_exponent: " + Digits(network.EmitterExponent)),
            network.EmittersTakeIn && network.Nodes.Any(node => node is Junction { Emitter: > 0 }) ? "emitter_backflow: yes" : null,
            network.PressureDriven is { } driven
                ? "pressure_driven: "
                    + Braced(Metres("minimum", driven.Least), Metres("required", driven.Required), "exponent: " + Digits(driven.Exponent))
                : null,
            time == new Schedule() ? null
                : "time: " + Braced(times.Where(each => each.Seconds > 0 || each.Name == "duration")
                    .Select(each => $"{each.Name}: '{Clock.Text(each.Seconds)}'")),
        ];
    }

    private string?[] Describe(Junction junction)
    {
        Demand[] demands = Array.FindAll(junction.Demands, demand => demand.Flow != 0);
        return
        [
            Metres("z", junction.Elevation),
            .. demands switch
            {
                [] => [],
                [var only] => [Litres("demand", only.Flow), Follows(only.Pattern)],
                _ => new string?[] { "demands: " + List(demands.Select(each => Braced(Litres("flow", each.Flow), Follows(each.Pattern)))) },
            },
            Unless0(junction.Emitter, "emitter: " + Braced(Litres("flow", junction.Emitter), "pressure: 1 m")),
        ];
    }

    private string?[] Describe(Pipe pipe)
    {
        string Fixed(Fitting fitting) =>
            Braced(
                "name: " + Text(fitting.Name),
                $"count: {fitting.Count}",
                "zeta: " + Digits(LocalLosses.Of(fitting, pipe, pipe.Lambda ?? LocalLosses.UsualLambda).Zeta));
        return
        [
            Metres("L", pipe.Length), Bore(pipe),
            pipe.Lambda is { } lambda ? "lambda: " + Digits(lambda)
                : network.Formula is LossFormula.Darcy or LossFormula.EpanetDarcy ? $"k: {Digits(1e3 * pipe.Roughness)} mm"
                : "roughness: " + Digits(pipe.Roughness),
            Unless0(pipe.Zeta, "zeta: " + Digits(pipe.Zeta)),
            Unless0(pipe.Fittings.Count, "fittings: " + List(pipe.Fittings.Select(Fixed))),
            pipe.HasCheckValve ? "check_valve: yes" : null,
            pipe.Leakage is { } cracks
                ? $"leakage: {{area: {Digits(1e8 * cracks.Area)} mm2, growth: {Digits(1e8 * cracks.Expansion)} mm2}}"
                : null,
        ];
    }

    private string?[] Describe(Pump pump) =>
    [
        pump.Curve switch
        {
            ConstantPowerCurve constant => $"power: {Digits(constant.HeadTimesFlow * network.Liquid.Weight / 1e3)} kW",
            { Points: { } points } => (pump.Curve.IsFitted ? "measured: " : "curve: ") + Points(points, Measure.Flow, Measure.Length),
            _ => Metres("head", pump.Curve.Shutoff),
        },
        Unless0(pump.Speed - 1, "speed: " + Digits(pump.Speed)), Follows(pump.Pattern),
        pump.Npsh is { } npsh ? Metres("npsh", npsh) : null, pump.Efficiency is { } share ? "efficiency: " + Digits(share) : null,
        pump.HasCheckValve ? null : "check_valve: no", pump.RatedSpeed is { } rated ? $"rated_speed: {Digits(rated)} rad/s" : null,
    ];

    private string?[] Describe(Valve valve) =>
    [
        "type: " + SystemLinks.ValveWords[(int)valve.Kind], Bore(valve),
        valve.Kind == ValveKind.General ? null : "setting: " + _numbers.Write(valve.Setting, SettingOf(valve)),
        Unless0(valve.Zeta, "zeta: " + Digits(valve.Zeta)), Follows(valve.Pattern),
        valve.Curve is not { } curve ? null
            : "curve: " + (valve.Kind == ValveKind.General
                ? Points(curve, Measure.Flow, Measure.Length)
                : Points(curve, Measure.Percentage, Measure.Percentage)),
        valve is { State: LinkState.Open, Kind: not ValveKind.General } ? "status: open" : null,
    ];

    private string Points(Curve curve, Measure across, Measure up) =>
        List(curve.X.Zip(curve.Y, (x, y) => List([_numbers.Write(x, across), _numbers.Write(y, up)])));

    private void Nodes<T>(string name, Func<T, string?[]?> describe)
        where T : Node => Section(
            name,
            from node in network.Nodes.OfType<T>()
            let values = describe(node)
            where values is not null
            select $"{Text(node.Id)}: {Braced([.. values, node.Position is { } point ? "position: " + Point(point) : null])}");

    private void Links<T>(string name, Func<T, string?[]> describe)
        where T : Link => Section(name, network.Links.OfType<T>().Select(link => $"{Text(link.Id)}: " + Braced(
        [
            "from: " + Text(network.Nodes[link.From].Id), "to: " + Text(network.Nodes[link.To].Id), .. describe(link),
            link.State == LinkState.Closed ? "status: closed" : null,
            Unless0(link.Vertices.Count, "vertices: " + List(link.Vertices.Select(Point))),
        ])));

    private void Section(string name, IEnumerable<string> lines)
    {
        foreach ((int index, string line) in lines.Index())
        {
            file.WriteLine(index == 0 ? $"{file.NewLine}{name}:{file.NewLine}  {line}" : "  " + line);
        }
    }
}

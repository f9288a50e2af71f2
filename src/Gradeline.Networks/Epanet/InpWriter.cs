using Gradeline.Networks.Files;
using static Gradeline.Networks.Files.ControlSyntax;

namespace Gradeline.Networks.Epanet;

/// <summary>Writes an EPANET 2.3 input file, in litres and metres.</summary>
internal sealed class InpWriter(InpTranslation translation, TextWriter file)
{
    private static readonly InpUnits Units = new("LPS");

    private readonly Network _network = translation.Network;
    private readonly List<object[]> _curves = [];

    private bool IsDarcy => _network.Formula is LossFormula.Darcy or LossFormula.EpanetDarcy;

    public void Write()
    {
        Section("TITLE", _network.Title == ""
            ? []
            : [[string.Concat(_network.Title.TrimStart('[').Select(letter => char.IsControl(letter) ? ' ' : letter))]]);
        WriteNodes();
        WriteLinks();
        Section("CURVES", _curves);
        Section("PATTERNS", _network.Patterns.SelectMany(
            pattern => pattern.Factors.Chunk(6).Select(object[] (some) => [Name(pattern), .. some.Cast<object>()])));
        ControlWriter controls = new(_network, Units, node => _network.Nodes[node].Id, link => _network.Links[link].Id);
        Section("CONTROLS", _network.Controls.Select(object[] (control) => [controls.Write(control)]));
        Section("RULES", _network.Rules.SelectMany(rule => controls.Write(rule).Prepend("RULE " + rule.Id.Replace(' ', '_')))
            .Select(object[] (line) => [line]));
        Section("TIMES", Times(_network.Schedule).Select(object[] (each) => [each.Name, Clock.Text(each.Seconds)]));
        Section("OPTIONS", Options());
        Section("COORDINATES", _network.Nodes.Where(node => node.Position is not null)
            .Select(object[] (node) => [node.Id, node.Position!.Value.X, node.Position.Value.Y]));
        Section("VERTICES", _network.Links.SelectMany(link => link.Vertices.Select(object[] (point) => [link.Id, point.X, point.Y])));
        file.WriteLine("[END]");
    }

    private static (string Name, long Seconds)[] Times(Schedule time) =>
    [
        ("Duration", time.Duration), ("Hydraulic Timestep", time.Step), ("Pattern Timestep", time.PatternStep),
        ("Pattern Start", time.PatternStart),
        ("Report Timestep", time.ReportStep), ("Report Start", time.ReportStart), ("Rule Timestep", time.RuleStep),
        ("Start ClockTime", time.Clock),
    ];

    private void WriteNodes()
    {
        IEnumerable<Junction> junctions = _network.Nodes.OfType<Junction>();
        Section("JUNCTIONS", junctions.Select(object[] (each) => [each.Id, each.Elevation]));
        Section("RESERVOIRS", _network.Nodes.OfType<Reservoir>().Select(object[] (each) => [each.Id, each.Elevation, Name(each.Pattern)]));
        Section("TANKS", _network.Nodes.OfType<Tank>().Select(object[] (tank) =>
            [tank.Id, tank.Elevation, tank.Level, tank.Lowest, tank.Highest, tank.Diameter > 0
                ? tank.Diameter
                : 1.0, 0.0, Add(tank.Volumes, 1, 1) ?? "*", tank.Overflows ? "YES" : "NO"]));
        Section("DEMANDS", junctions.SelectMany(junction =>
            junction.Demands.Where(each => each.Flow != 0)
                .Select(object[] (each) => [junction.Id, each.Flow / Units.Flow, Name(each.Pattern)])));
        Section("EMITTERS", junctions.Where(each => each.Emitter > 0).Select(object[] (each) => [each.Id, each.Emitter / Units.Flow]));
    }

    private void WriteLinks()
    {
        object[] Ends(Link link) => [link.Id, _network.Nodes[link.From].Id, _network.Nodes[link.To].Id];
        IEnumerable<Pipe> pipes = _network.Links.OfType<Pipe>();
        Section("PIPES", pipes.Select(object[] (pipe) =>
        [
            .. Ends(pipe), pipe.Length, pipe.Diameter / Units.Diameter, pipe.Roughness * (IsDarcy ? 1e3 : 1), pipe.Zeta,
            pipe.State == LinkState.Closed ? "CLOSED" : pipe.HasCheckValve ? "CV" : "OPEN",
        ]));
        Section("PUMPS", _network.Links.OfType<Pump>().Select(object[] (pump) =>
        [
            .. Ends(pump),
            pump.Curve is ConstantPowerCurve constant
                ? "POWER " + Digits(constant.HeadTimesFlow / Units.Power)
                : "HEAD " + Add(pump.Curve.Points, Units.Flow, 1),
            pump.Speed is 1 or 0 ? "" : "SPEED " + Digits(pump.Speed), pump.Pattern is null ? "" : "PATTERN " + Name(pump.Pattern),
        ]));
        Section("VALVES", _network.Links.OfType<Valve>().Select(object[] (valve) =>
        [
            .. Ends(valve), valve.Diameter / Units.Diameter, InpLinks.ValveWords[(int)valve.Kind],
            valve.Kind == ValveKind.General ? Add(valve.Curve, Units.Flow, 1)! : Units.Write(valve.Setting, SettingOf(valve)), valve.Zeta,
            (valve.Kind == ValveKind.Positional ? Add(valve.Curve, 0.01, 0.01) : null) ?? "",
        ]));
        Section("STATUS", _network.Links.Where(
            link => link is Pump { State: LinkState.Closed } or Pump { Speed: 0 } or Valve { State: not LinkState.Active })
            .Select(object[] (link) => [link.Id, link is Pump ? "CLOSED" : States.WordFor(link.State)]));
        Section("LEAKAGE", pipes.Where(pipe => pipe.Leakage is not null)
            .Select(object[] (pipe) => [pipe.Id, 1e8 * pipe.Leakage!.Area, 1e8 * pipe.Leakage.Expansion]));
    }

    /// <summary>The default pattern is one that does not exist, so that a demand without a pattern stays steady.</summary>
    private IEnumerable<object[]> Options() =>
    [
        ["Units", Units.FlowName], ["Headloss", IsDarcy ? "D-W" : _network.Formula == LossFormula.Manning ? "C-M" : "H-W"],
        ["Specific Gravity", _network.Liquid.Weight / InpUnits.WaterWeight],
        ["Viscosity", _network.Liquid.Viscosity / InpUnits.WaterViscosity],
        ["Trials", 200.0], ["Accuracy", 1e-4], ["Pattern", "~none~"], ["Emitter Exponent", _network.EmitterExponent],
        .. _network.EmittersTakeIn || !_network.Nodes.Any(node => node is Junction { Emitter: > 0 })
            ? []
            : (object[][])[["Backflow Allowed", "NO"]],
        .. _network.PressureDriven is not { } driven ? [] : (object[][])
            [
                ["Demand Model", "PDA"],
                ["Minimum Pressure", driven.Least],
                ["Required Pressure", driven.Required],
                ["Pressure Exponent", driven.Exponent]
            ],
    ];

    private string Name(Pattern? pattern) => pattern is null ? "" : translation.PatternId(pattern.Id);

    /// <summary>Puts a curve among those to be written, and returns its id.</summary>
    private string? Add(Curve? curve, double unitOfX, double unitOfY)
    {
        string id = FormattableString.Invariant($"C{_curves.Count + 1}");
        _curves.AddRange(curve?.X.Zip(curve.Y, object[] (x, y) => [id, x / unitOfX, y / unitOfY]) ?? []);
        return curve is null ? null : id;
    }

    private void Section(string name, IEnumerable<object[]> rows)
    {
        bool isOpen = false;
        foreach (object[] row in rows)
        {
            string line =
                string.Join('\t', row.Select(value => value is double number ? Digits(number) : (string)value).Where(text => text != ""));
            file.WriteLine(isOpen ? line : $"[{name}]{file.NewLine}{line}");
            isOpen = true;
        }

        file.Write(isOpen ? file.NewLine : "");
    }
}

using static Gradeline.Networks.Files.ControlSyntax;

namespace Gradeline.Networks.Files;

/// <summary>Writes controls and rules in the words that <see cref="ControlReader"/> reads.</summary>
/// <param name="network">Whose they are.</param>
/// <param name="numbers">How the format writes values.</param>
/// <param name="nodeId">What the file calls a node.</param>
/// <param name="linkId">What it calls a link.</param>
internal sealed class ControlWriter(Network network, INumberFormat numbers, Func<int, string> nodeId, Func<int, string> linkId)
{
    public string Write(Control control)
    {
        string side = control.Trigger == Trigger.Above ? "ABOVE" : "BELOW";
        string when = control.Node is { } node
            ? $"IF NODE {nodeId(node)} {side} {numbers.Write(control.Value, LevelOf(network.Nodes[node]))}"
            : $"AT {(control.Trigger == Trigger.Time ? "TIME" : "CLOCKTIME")} {Clock.Text((long)control.Value)}";
        return $"LINK {linkId(control.Command.Link)} {ValueOf(control.Command)} {when}{(control.IsEnabled ? "" : " DISABLED")}";
    }

    /// <summary>The lines after its name.</summary>
    public IEnumerable<string> Write(OperatingRule rule) =>
    [
        .. rule.If.Select((premise, i) => $"{(i == 0 ? "IF" : premise.IsAlternative ? "OR" : "AND")} {Write(premise)}"),
        .. Write("THEN", rule.Then),
        .. Write("ELSE", rule.Else),
        .. rule.Priority != 0 ? ["PRIORITY " + Digits(rule.Priority)] : Array.Empty<string>(),
        .. rule.IsEnabled ? Array.Empty<string>() : ["DISABLED"],
    ];

    private IEnumerable<string> Write(string first, IEnumerable<Command> commands) => commands.Select((command, i) =>
        $"{(i == 0 ? first : "AND")} LINK {linkId(command.Link)} {(command.Setting is null ? "STATUS" : "SETTING")} IS {ValueOf(command)}");

    private string ValueOf(Command command) =>
        command.Setting is { } setting ? numbers.Write(setting, SettingOf(network.Links[command.Link])) : States.WordFor(command.State);

    private string Write(Premise premise)
    {
        string subject = premise.IsOfNode
            ? "NODE " + nodeId(premise.Element)
            : premise.IsOfLink ? "LINK " + linkId(premise.Element) : "SYSTEM";
        string value = premise.Watched switch
        {
            Watched.Status => States.WordFor((LinkState)premise.Value),
            Watched.Time or Watched.ClockTime => Clock.Text((long)premise.Value),
            Watched.FillTime or Watched.DrainTime =>
                numbers.BareTime > 0 ? Digits(premise.Value / numbers.BareTime) : Clock.Text((long)premise.Value),
            _ => Threshold(premise, MeasureOf(premise.Watched, premise.IsOfLink ? network.Links[premise.Element] : null)),
        };
        string attribute = Attributes.WordFor(premise.Watched == Watched.SystemDemand ? Watched.Demand : premise.Watched);
        return $"{subject} {attribute} {Tests.WordFor(premise.Test)} {value}";
    }

    /// <summary>A test leans by a thousandth of its file's unit. In other units it is moved, so as to pass at the same value.</summary>
    private string Threshold(Premise premise, Measure measure)
    {
        int lean = premise.Test switch { Test.Less or Test.AtLeast => 1, Test.Greater or Test.AtMost => -1, _ => 0 };
        return numbers.Write(premise.Value + (lean * (premise.Tolerance - numbers.Tolerance(measure))), measure);
    }
}

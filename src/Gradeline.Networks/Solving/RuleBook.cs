namespace Gradeline.Networks.Solving;

/// <summary>Tests the operating rules between two solutions, as EPANET does.</summary>
internal sealed class RuleBook(HydraulicState state, IReadOnlyDictionary<int, TankLevel> tanks, Func<int, double> demandAt, Demands demands)
{
    private readonly OperatingRule[] _rules = [.. state.Network.Rules.Where(rule => rule.IsEnabled)];
    private readonly Dictionary<int, (Command Command, double Priority)> _chosen = [];

    public bool IsEmpty => _rules.Length == 0;

    /// <summary>Whether any link was changed at the end of these seconds.</summary>
    public bool Apply(long after, long upTo)
    {
        _chosen.Clear();
        foreach (OperatingRule rule in _rules)
        {
            IReadOnlyList<Command> commands = Holds(rule, after, upTo) ? rule.Then : rule.Else;
            for (int i = 0; i < commands.Count; i++)
            {
                if (!_chosen.TryGetValue(commands[i].Link, out (Command, double Priority) rival) || rule.Priority > rival.Priority)
                {
                    _chosen[commands[i].Link] = (commands[i], rule.Priority);
                }
            }
        }

        bool changed = false;
        foreach ((Command command, _) in _chosen.Values)
        {
            Switch link = state.SwitchOf[command.Link];
            bool isNews = command.Setting is { } setting
                ? setting != link.Setting
                : command.State == (link.IsShut ? LinkState.Open : LinkState.Closed);
            if (isNews)
            {
                link.Obey(command);
                changed = true;
            }
        }

        return changed;
    }

    /// <summary>EPANET leans the strict tests towards yes and the others towards no, and files rely on that at a tank's limits.</summary>
    private static bool Compare(double value, Premise premise) => premise.Test switch
    {
        Test.Equal => Math.Abs(value - premise.Value) <= premise.Tolerance,
        Test.Unequal => Math.Abs(value - premise.Value) > premise.Tolerance,
        Test.Less => value < premise.Value + premise.Tolerance,
        Test.Greater => value > premise.Value - premise.Tolerance,
        Test.AtMost => value <= premise.Value - premise.Tolerance,
        _ => value >= premise.Value + premise.Tolerance,
    };

    private bool Holds(OperatingRule rule, long after, long upTo)
    {
        bool holds = true;
        for (int i = 0; i < rule.If.Count && (holds || rule.If[i].IsAlternative); i++)
        {
            holds = (holds && rule.If[i].IsAlternative) || Holds(rule.If[i], after, upTo);
        }

        return holds;
    }

    private bool Holds(Premise premise, long after, long upTo)
    {
        if (premise.Watched is not (Watched.Time or Watched.ClockTime))
        {
            return Compare(ValueOf(premise), premise);
        }

        // A time is equal if it has been passed since the last test.
        bool isClock = premise.Watched == Watched.ClockTime;
        long now = isClock ? (upTo + state.Network.Schedule.Clock) % Schedule.Day : upTo;
        double ago = isClock ? (now - premise.Value + Schedule.Day) % Schedule.Day : now - premise.Value;
        return premise.Test is Test.Equal or Test.Unequal
            ? (ago >= 0 && ago < upTo - after) == (premise.Test == Test.Equal)
            : Compare(now, premise);
    }

    /// <summary>Not a number where it has no meaning, which fails every test.</summary>
    private double ValueOf(Premise premise)
    {
        Switch? link = premise.IsOfLink ? state.SwitchOf[premise.Element] : null;
        TankLevel? tank = premise.IsOfNode ? tanks.GetValueOrDefault(premise.Element) : null;
        return premise.Watched switch
        {
            Watched.Demand => demandAt(premise.Element),
            Watched.Head => state.HeadOf(premise.Element),
            Watched.Level or Watched.Pressure => tank?.Level ?? state.PressureHeadOf(premise.Element),
            Watched.FillTime => tank is { Inflow: > 0 } ? tank.TimeToLimit : double.NaN,
            Watched.DrainTime => tank is { Inflow: < 0 } ? tank.TimeToLimit : double.NaN,
            Watched.Flow => Math.Abs(state.Flows[link!.Edge]),
            Watched.Status =>
                (double)(link!.IsShut ? LinkState.Closed : link.State == LinkState.Active ? LinkState.Active : LinkState.Open),
            Watched.Setting => link!.Setting,
            _ => demands.Total,
        };
    }
}

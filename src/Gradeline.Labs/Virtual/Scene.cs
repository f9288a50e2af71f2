using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;

namespace Gradeline.Labs.Virtual;

/// <summary>
/// The true state of a bench. What has not been set follows from the experiment's own formulas, run forwards or backwards, so a bench
/// that knows its flow can show it on whatever a rig measures it with.
/// </summary>
/// <param name="experiment">Whose inputs have the defaults.</param>
/// <param name="rules">Its formulas, with these settings.</param>
/// <param name="spare">The values of a usual bench, by name, for what the sheet does not hold.</param>
internal sealed class Scene(Experiment experiment, IReadOnlyList<Rule> rules, IReadOnlyDictionary<string, double> spare) : IValues
{
    /// <summary>A pressure from a head, and a gauge's divisions from that pressure.</summary>
    private const int MostBackwards = 2;

    private Dictionary<string, double> _set = [], _derived = [];

    public required Settings Settings { get; init; }

    /// <summary>Decides what this bench has for good.</summary>
    public required Chance Own { get; init; }

    /// <summary>Decides what is new each time that a control is moved.</summary>
    public required Chance Now { get; init; }

    public required IReadOnlyList<Fault> Faults { get; init; }

    /// <summary>Those that the rig gives and measures.</summary>
    public required Interval Flows { get; init; }

    /// <summary>For a bench whose sections or fittings stand in one line: the scene at each.</summary>
    public IReadOnlyList<Scene> Line { get; set; } = [];

    /// <summary>Which of the rig's rows it is at.</summary>
    public int Station { get; init; }

    /// <summary>What an onlooker would note, by option.</summary>
    public Dictionary<string, string> Seen { get; } = [];

    /// <summary>The instruments that are not read in this state.</summary>
    public HashSet<Symbol> Idle { get; } = [];

    /// <summary>The limit of a gauge whose class the sheet gives.</summary>
    public Limit? GaugeLimit { get; set; }

    /// <exception cref="InputException">The rig lacks something that it takes.</exception>
    public double this[Symbol symbol]
    {
        get => Find(symbol) ?? throw new InputException(new Message("simulate.lacks", symbol, symbol.Name));
        set => Set(symbol.Name, value);
    }

    public void Set(string name, double value)
    {
        _set[name] = value;
        _derived.Clear();
    }

    public bool IsSet(Symbol symbol) => _set.ContainsKey(symbol.Name);

    /// <summary>Sets it unless the rig or the user has.</summary>
    public void Assume(Symbol symbol, double value) => this[symbol] = _set.GetValueOrDefault(symbol.Name, value);

    /// <summary>A trial state, which leaves this one as it is.</summary>
    public Scene With(Symbol symbol, double value)
    {
        var trial = (Scene)MemberwiseClone();
        (trial._set, trial._derived) = (new(_set) { [symbol.Name] = value }, []);
        return trial;
    }

    /// <summary>Null if nothing leads to it.</summary>
    public double? Find(Symbol symbol) => Forwards(symbol, []);

    /// <summary>The same, or else from a formula whose result and other inputs are known.</summary>
    public double? Infer(Symbol symbol, int depth = MostBackwards)
    {
        double? Through(Formula law) =>
            law.Inputs.All(input => input == symbol || Forwards(input, [symbol.Name]) is not null)
                && Infer(law.Target, depth - 1) is { } result
                ? Algebra.Isolate(symbol, law.Left, law.Right)?.Evaluate(With(law.Target, result))
                : null;
        bool HasIt(Formula law) => depth > 0 && !law.IsImplicit && law.Inputs.Contains(symbol);
        return Find(symbol) ?? rules.OfType<Formula>().Where(HasIt).Select(Through).FirstOrDefault(value => value is not null);
    }

    private double? Forwards(Symbol symbol, HashSet<string> sought)
    {
        string name = symbol.Name;
        if (_set.TryGetValue(name, out double known) || _derived.TryGetValue(name, out known))
        {
            return known;
        }

        if (!sought.Add(name))
        {
            return null;
        }

        Rule? way = rules.FirstOrDefault(rule => rule.Target.Name == name && rule.Inputs.All(input => Forwards(input, sought) is not null));
        sought.Remove(name);
        double? found = way?.Evaluate(this) ?? experiment.InputOf(symbol)?.Default ?? (spare.TryGetValue(name, out known) ? known : null);
        return found is { } value ? _derived[name] = value : null;
    }
}

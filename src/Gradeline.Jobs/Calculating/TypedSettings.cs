using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;

namespace Gradeline.Jobs.Calculating;

/// <summary>The <c>name=value</c> words of a command that computes from typed values. Its options are its own affair.</summary>
internal abstract class TypedSettings(VariableNames names, CalcRequest request)
{
    private readonly Dictionary<Symbol, Unit> _units = [];
    private readonly List<Unit> _preferred = [];
    private NumberStyle _style = NumberStyle.Unknown;

    /// <summary>The variables that have numbers.</summary>
    public List<Symbol> Given { get; } = [];

    /// <summary>One for each of those. That of a sweep is its first.</summary>
    public List<Uncertain> Values { get; } = [];

    /// <summary>The variables marked with a question mark.</summary>
    public List<Symbol> Asked { get; } = [];

    public Sweep? Sweep { get; private set; }

    /// <summary>The title block of a document: the student's name, and the like.</summary>
    public Dictionary<string, string> Particulars { get; } = [];

    protected abstract IEnumerable<string> OptionNames { get; }

    /// <summary>The unit in which the variable was typed or asked for, if any.</summary>
    public Unit? UnitOf(Symbol symbol) =>
        _units.GetValueOrDefault(symbol) ?? _preferred.FindLast(unit => symbol.Kind.NeedsUnit && symbol.Kind.Accept(unit) is not null);

    public Unit UnitOf(Symbol symbol, double value) => UnitOf(symbol) ?? symbol.Kind.UnitFor(value);

    /// <summary>False if no option has that name.</summary>
    protected abstract bool ReadOption(string name, string text);

    /// <exception cref="InputException">With every fault that there is in them.</exception>
    protected void ReadAll(IEnumerable<string> settings)
    {
        List<string> joined = Joined(settings);
        _style = TypedQuantity.StyleOf(joined.Select(setting => setting.Split('=', 2)[^1]));
        List<Message> problems = [];
        Action[] readings =
            [.. joined.Select(Action (setting) => () => Read(setting)), .. request.Units.Select(Action (unit) => () => Prefer(unit))];
        foreach (Action read in readings)
        {
            try
            {
                read();
            }
            catch (InputException refusal)
            {
                problems.AddRange(refusal.Problems);
            }
        }

        if (problems.Count == 0 && Sweep is null && (request.Points is not null || request.IsLogarithmic))
        {
            problems.Add(new Message("calc.no-range"));
        }

        if (problems.Count > 0)
        {
            throw new InputException(problems);
        }
    }

    protected virtual Symbol Find(string name, string text) =>
        names.Find(name, text) ?? throw new InputException(names.Unknown(name, OptionNames));

    /// <summary>A variable that has not been named before.</summary>
    protected Symbol Named(string name, string text) =>
        Find(name, text) is var symbol && (Given.Contains(symbol) || Asked.Contains(symbol))
            ? throw new InputException(new Message("calc.given-twice", symbol))
            : symbol;

    /// <summary>A shell splits d = 16 mm into four words. A word with no equals sign belongs to the setting before it.</summary>
    private static List<string> Joined(IEnumerable<string> words)
    {
        List<string> settings = [];
        string[] all = [.. words];
        foreach ((int i, string word) in all.Index())
        {
            bool starts = word.IndexOf('=') > 0 || (i + 1 < all.Length && all[i + 1].StartsWith('='));
            if (starts || settings.Count == 0)
            {
                settings.Add(word);
            }
            else
            {
                settings[^1] += " " + word;
            }
        }

        return settings;
    }

    private void Read(string setting)
    {
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [[_, ..] name, [_, ..] text])
        {
            throw new InputException(new Message("calc.setting-form", setting));
        }

        if (Bench.TitleBlock.Any(line => line.Name == name))
        {
            Particulars[name] = text;
        }
        else if (!ReadOption(name, text))
        {
            Read(Named(name, text), text);
        }
    }

    private void Read(Symbol symbol, string text)
    {
        if (text.StartsWith('?'))
        {
            Asked.Add(symbol);
            Show(symbol, text[1..].Trim());
            return;
        }

        var sweep = Sweep.Read(symbol, text, _style, request);
        if (sweep is not null && Sweep is not null)
        {
            throw new InputException(new Message("calc.two-ranges", Sweep.Symbol, symbol));
        }

        Sweep ??= sweep;
        TypedQuantity typed = sweep is null ? TypedQuantity.Read(symbol, text, _style) : new TypedQuantity(sweep.Values[0], sweep.Unit);
        Given.Add(symbol);
        Values.Add(typed.Value);
        _units[symbol] = typed.Unit;
    }

    private void Show(Symbol symbol, string unit)
    {
        if (unit != "")
        {
            _units[symbol] = symbol.Kind.Read(unit) ?? throw new InputException(TypedQuantity.WrongUnit(symbol, unit));
        }
    }

    /// <summary>A unit for one variable, as in Q=L/min, or for all that it can measure.</summary>
    private void Prefer(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var unit])
        {
            Show(Find(name, ""), unit);
            return;
        }

        _preferred.Add(
            names.All.Where(symbol => symbol.Kind.NeedsUnit).Select(symbol => symbol.Kind.Read(text))
                .FirstOrDefault(each => each is not null)
            ?? throw new InputException(new Message("calc.unit-unused", text)));
    }
}

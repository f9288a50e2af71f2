using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Declaring;

/// <summary>An option that has a value: a word or a number.</summary>
internal sealed record Setting(Option Option, object Value, Origin Origin)
{
    /// <summary>It comes from a column that has other values for other runs.</summary>
    public bool VariesByRun { get; init; }
}

/// <summary>All that decides which formulas apply to a run: the options' values, and which readings it has.</summary>
internal sealed record Settings(IReadOnlyList<Setting> All)
{
    public IReadOnlySet<Symbol> Given { get; init; } = new HashSet<Symbol>();

    /// <summary>The readings that the sheet has, and that these runs leave blank.</summary>
    public IReadOnlyList<Symbol> Blank { get; init; } = [];

    /// <summary>Whether a timing of zero says that nothing flowed.</summary>
    public bool IsShutOff { get; init; }

    public Setting? Find(Option option) => All.FirstOrDefault(setting => setting.Option == option);

    /// <summary>For a choice that has a default, or is known to be set.</summary>
    public T Get<T>(Choice<T> option)
        where T : class => option[Word(option)!];

    public double? Get(NumberOption option) => (double?)Find(option)?.Value;

    public string? Word(Option option) => Find(option)?.Value as string;

    public bool HasAny(params IEnumerable<Symbol> readings) => readings.Any(Given.Contains);

    /// <summary>The formulas that have at least one of their inputs given. This keeps rare ways out of lists of what is missing.</summary>
    public IEnumerable<Formula> Begun(params IEnumerable<Formula> formulas) => formulas.Where(formula => HasAny(formula.Inputs));
}

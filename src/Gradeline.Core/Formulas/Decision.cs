namespace Gradeline.Core.Formulas;

/// <summary>A tree of inequalities with an outcome at each leaf: which law applies, or what a regime is called.</summary>
internal sealed class Decision<T>
    where T : class
{
    private readonly T? _outcome;
    private readonly Fork? _fork;

    public Decision(T outcome) => _outcome = outcome;

    public Decision(Comparison test, Decision<T> then, Decision<T> otherwise) => _fork = new Fork(test, then, otherwise);

    public IEnumerable<T> Outcomes => _fork is null ? [_outcome!] : _fork.Then.Outcomes.Concat(_fork.Otherwise.Outcomes);

    public IEnumerable<Comparison> Tests => _fork is null ? [] : [_fork.Test, .. _fork.Then.Tests, .. _fork.Otherwise.Tests];

    public static implicit operator Decision<T>(T outcome) => new(outcome);

    public T Decide(IValues values) => _fork is null ? _outcome! : (_fork.Test.Holds(values) ? _fork.Then : _fork.Otherwise).Decide(values);

    /// <summary>The inequalities that hold on the way to the outcome.</summary>
    public IEnumerable<Comparison> Reasons(IValues values) =>
        _fork is null ? []
        : _fork.Test.Holds(values) ? [_fork.Test, .. _fork.Then.Reasons(values)]
        : [_fork.Test.Opposite, .. _fork.Otherwise.Reasons(values)];

    /// <summary>Every outcome, with the inequalities that lead to it.</summary>
    public IEnumerable<(IReadOnlyList<Comparison> Conditions, T Outcome)> Cases(params IReadOnlyList<Comparison> soFar) =>
        _fork is null
            ? [(soFar, _outcome!)]
            : _fork.Then.Cases([.. soFar, _fork.Test]).Concat(_fork.Otherwise.Cases([.. soFar, _fork.Test.Opposite]));

    /// <summary>Turned into one value from its leaves up, such as a formula of nested IFs.</summary>
    public TResult Fold<TResult>(Func<T, TResult> leaf, Func<Comparison, TResult, TResult, TResult> fork) =>
        _fork is null ? leaf(_outcome!) : fork(_fork.Test, _fork.Then.Fold(leaf, fork), _fork.Otherwise.Fold(leaf, fork));

    /// <summary>The same tests with other outcomes. A test whose two sides now agree is dropped.</summary>
    public Decision<TOther> Select<TOther>(Func<T, TOther> map, Func<Comparison, Comparison>? reword = null)
        where TOther : class
    {
        if (_fork is null)
        {
            return map(_outcome!);
        }

        Decision<TOther> then = _fork.Then.Select(map, reword), otherwise = _fork.Otherwise.Select(map, reword);
        return then._outcome?.Equals(otherwise._outcome) == true ? then : new(reword?.Invoke(_fork.Test) ?? _fork.Test, then, otherwise);
    }

    private sealed record Fork(Comparison Test, Decision<T> Then, Decision<T> Otherwise);
}

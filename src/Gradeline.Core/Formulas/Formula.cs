namespace Gradeline.Core.Formulas;

/// <summary>An equation with the symbol that it gives. Its value, slopes and printed form all come from the one tree.</summary>
internal sealed class Formula : Rule
{
    private readonly Func<IValues, double>? _solver;

    public Formula(Symbol target, Expr right)
        : this(target, target, right, null)
    {
    }

    private Formula(Symbol target, Expr left, Expr right, Func<IValues, double>? solver)
        : base(target)
    {
        (Left, Right, _solver) = (left, right, solver);
        Inputs = solver is null ? [.. right.Symbols.Distinct()] : [.. left.Symbols.Concat(right.Symbols).Except([target])];
    }

    public Expr Left { get; }

    public Expr Right { get; }

    public override IReadOnlyList<Symbol> Inputs { get; }

    public bool IsImplicit => _solver is not null;

    /// <summary>The catalogue key of a law that goes by a name, such as Blasius's.</summary>
    public string? Law { get; private init; }

    /// <summary>A fit to tabulated data, which a report names but does not print.</summary>
    public bool IsLookup { get; private init; }

    /// <summary>The outcome of a simulation, which has no equation to print or to put in a cell.</summary>
    public bool IsSimulated => IsLookup && IsImplicit;

    /// <summary>∂target/∂input for each of <see cref="Inputs"/>. An implicit formula's slopes contain the target.</summary>
    /// <remarks>A simulation's are not numbers, so that chords are taken in their place.</remarks>
    public IReadOnlyList<Expr> Slopes => field ??= [.. Inputs.Select(SlopeAgainst)];

    /// <summary>An equation that cannot be rearranged for its target. A test must tie the solver to the equation.</summary>
    public static Formula Implicit(Symbol target, Expr left, Expr right, Func<IValues, double> solver) => new(target, left, right, solver);

    /// <summary>Its right side does nothing but list the inputs.</summary>
    public static Formula Simulated(Symbol target, IEnumerable<Symbol> inputs, Func<IValues, double> simulation, string name) =>
        new Formula(target, target, Expr.Sum(inputs), simulation).LookedUp(name);

    public Formula Named(string law) => new(Target, Left, Right, _solver) { Law = law };

    public Formula LookedUp(string source) => new(Target, Left, Right, _solver) { Law = source, IsLookup = true };

    /// <summary>The same equation rearranged for another of its symbols, which must stand in it exactly once.</summary>
    public Formula For(Symbol unknown) =>
        unknown.Is(Algebra.Isolate(unknown, Left, Right) ?? throw new ArgumentException($"{unknown} cannot be isolated.", nameof(unknown)));

    /// <summary>With the right sides of other formulas in place of their targets, one after another.</summary>
    public Formula Using(params IEnumerable<Formula> others) =>
        Rewritten(others.Aggregate(Right, (right, other) => right.Replace(other.Target, other.Right)));

    /// <summary>With its factors gathered over one bar.</summary>
    public Formula Tidied() => Rewritten(Term.Of(Right).ToExpr());

    /// <summary>The same law in other letters, such as those of a second pipe.</summary>
    public Formula With(params (Symbol Old, Symbol New)[] pairs) => Renamed(new Renaming(pairs));

    public override Formula Renamed(Renaming names) =>
        new(names.Of(Target), Left.Renamed(names), Right.Renamed(names), _solver is null ? null : values => _solver(names.Over(values)))
        {
            Law = Law,
            IsLookup = IsLookup,
        };

    public double Solve(IValues values) => _solver?.Invoke(values) ?? Right.Evaluate(values);

    public override Formula Choose(IValues values) => this;

    private Expr SlopeAgainst(Symbol input) =>
        IsSimulated ? double.NaN
        : IsImplicit ? -Calculus.Derivative(Right - Left, input) / Calculus.Derivative(Right - Left, Target)
        : Calculus.Derivative(Right, input);

    private Formula Rewritten(Expr right) => new(Target, right) { Law = Law };
}

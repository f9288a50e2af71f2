using Gradeline.Core.Friction;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Marking;

/// <summary>The slips that students of hydraulics are known to make, and the misprints of their manuals.</summary>
internal sealed class NamedSlips(Derivation right, Run run)
{
    /// <summary>There are so many ways to slip on units and on algebra that one of them is near any number. These are few.</summary>
    private static readonly string[] OfHydraulics =
    [
        "fanning", "viscosity-kind", "radius", "wrong-zone", "log-base", "velocity-head", "gauge-absolute", "wrong-velocity", "wrong-area",
        "datum", "friction-left-in", "deviation-base",
    ];

    private static readonly string[] Bores = ["d", "d1", "d2", "d_in", "d_out", "d_tank", "d_hole"];
    private static readonly string[] Datums = ["z", "dz", "h_zero", "z_outlet", "gap"];
    private static readonly int[] PowersOfTen = [3, -3, 6, -6, 2, -2, 4, -4, 5, -5, 9, -9];
    private static readonly double[] Thousands = [1e3, 1e-3];

    private readonly Values _values = right.Evaluate();

    private Rule Last => right.Steps[^1];

    /// <summary>In the order in which they are likely, for a number that several of them give.</summary>
    public IEnumerable<Slip> All() =>
    [
        .. Steps(IsFactor).SelectMany(step => new[] { Scaled("fanning", step, 1.0 / 4), Scaled("fanning", step, 1.0 / 8) }),
        .. Viscosities(),
        .. Misprints(),
        .. Zones(),
        .. Logarithms(),
        .. VelocityHeads(),
        .. Pressures(),
        .. Sections(),
        .. Radii(),
        .. FormulaSlips.WithoutTerm(right, "datum", term => term.Contains(symbol => Datums.Contains(symbol.Name))),
        .. FormulaSlips.WithoutTerm(right, "friction-left-in", term => term is Symbol { Name: "h_friction" }),
        .. Bases(),
        .. Units(),
        .. FormulaSlips.Of(right),
        .. Prefixes(),
        .. Sums(),
        .. OtherLaws(),
        Scaled("sign", Last, -1),
        Scaled("factor-two", Last, 2),
        Scaled("factor-two", Last, 0.5),
        Scaled("decimal-point", Last, 10),
        Scaled("decimal-point", Last, 0.1),
    ];

    public static bool IsOfHydraulics(string cause) => OfHydraulics.Contains(cause);

    private static bool IsFactor(Symbol symbol) => symbol == lambda || symbol == lambda_theory;

    private static bool IsKinetic(Expr term) => term.Contains(symbol => symbol.Kind == Kind.Velocity || symbol.Name == "h_velocity");

    private IEnumerable<Rule> Steps(Func<Symbol, bool> has) => right.Steps.Reverse().Where(step => has(step.Target));

    private bool Uses(Symbol input) => right.Steps.Any(step => step.Inputs.Contains(input));

    private bool Has(Symbol premise) => right.Premises.ContainsKey(premise);

    private bool Knows(Formula law) => law.Inputs.All(input => Has(input) || right.Steps.Any(step => step.Target == input));

    private Slip Instead(string cause, Rule rule) => new(cause, rule.Target, right.With(rule));

    private Slip Taken(string cause, Symbol premise, double value) => new(cause, premise, right.With(premise, value));

    private Slip Scaled(string cause, Rule step, double factor) =>
        Instead(cause, new Altered(step, values => factor * step.Evaluate(values)));

    private IEnumerable<Slip> Zones() =>
        from zoned in Steps(target => IsFactor(target.Family ?? target) || target == L_entry).OfType<Piecewise>()
        from other in zoned.Branches.Outcomes.Distinct()
        select Instead("wrong-zone", other);

    private IEnumerable<Slip> OtherLaws() =>
        from law in FrictionLaws.All
        where right.Target == lambda_theory && Knows(law.Formula)
        select Instead("wrong-law", law.Formula);

    private IEnumerable<Slip> Sums() =>
        run.Repeats.Where(each => Has(each.Quantity!)).Select(each => Taken("sum-for-mean", each.Quantity!, each.Count * each.Mean));

    /// <summary>Left out, given the wrong sign, or left out on both sides of a fitting.</summary>
    private IEnumerable<Slip> VelocityHeads()
    {
        static Expr[] OtherSign(Expr node) =>
            node is Binary { Operator: Operator.Add or Operator.Subtract } sum && IsKinetic(sum.Right) ? [FormulaSlips.Flipped(sum)] : [];
        IEnumerable<Rule> losses = Uses(v1) && Uses(dh) ? Steps(target => target.Name == "h_loss") : [];
        return
        [
            .. FormulaSlips.WithoutTerm(right, "velocity-head", IsKinetic),
            .. FormulaSlips.Rewriting(right, "velocity-head", OtherSign),
            .. losses.Select(step => Instead("velocity-head", step.Target.Is(Expr.Abs(dh)))),
        ];
    }

    private IEnumerable<Slip> Viscosities() =>
    [
        .. Has(nu) ? [Taken("viscosity-kind", nu, _values[nu] * (run.Has(rho) ? run[rho] : 1000))] : Array.Empty<Slip>(),
        .. Steps(target => target == mu).Select(step => Scaled("viscosity-kind", step, 1 / _values[rho])),
    ];

    /// <summary>In one step, in them all, or the other way round in an area.</summary>
    private IEnumerable<Slip> Radii()
    {
        Symbol[] bores = [.. right.Premises.Keys.Where(symbol => Bores.Contains(symbol.Name))];
        Slip Within(Rule step, double factor) => Instead("radius", new Altered(step, values =>
        {
            Values scaled = new(values);
            Array.ForEach(bores, bore => scaled[bore] = factor * values[bore]);
            return step.Evaluate(scaled);
        }));
        Derivation AllHalved() => bores.Aggregate(right, (way, bore) => way.With(bore, _values[bore] / 2));
        Rule[] steps = [.. right.Steps.Reverse().Where(step => step.Inputs.Intersect(bores).Any())];
        return
        [
            .. steps.Select(step => Within(step, 0.5)),
            .. bores.Take(1).Select(first => new Slip("radius", first, AllHalved())),
            .. steps.Where(step => step.Target.Kind == Kind.Area).Select(step => Within(step, 2)),
        ];
    }

    /// <summary>Blasius's law with a square root, 0.032 for Nikuradse's 0.0032, a fall of g·t², and gigapascals for hectopascals.</summary>
    private IEnumerable<Slip> Misprints() =>
    [
        .. Steps(target => target == lambda_theory && Knows(FrictionLaws.Blasius.Formula)).SelectMany(_ => new[]
        {
            Instead("misprint", lambda_theory.Is(0.3164 / Expr.Sqrt(Re))),
            Instead("misprint", lambda_theory.Is(FrictionLaws.Nikuradse.Formula.Right + (0.032 - 0.0032))),
        }),
        .. Steps(target => target == v).Where(step => step.Inputs.Contains(g)).Select(step => Scaled("misprint", step, Math.Sqrt(2))),
        .. right.Premises.Keys.Where(symbol => symbol == p_vapour).Select(vapour => Taken("misprint", vapour, 1e7 * _values[vapour])),
    ];

    private IEnumerable<Slip> Logarithms()
    {
        static Expr[] Swapped(Expr node) => node is not Call call ? []
            : call.Function == Function.Lg ? [Expr.Ln(call.Argument)]
            : call.Function == Function.Ln ? [Expr.Lg(call.Argument)]
            : [];
        Formula Solved(Formula law, Expr side) => Formula.Implicit(law.Target, law.Left, side, values =>
        {
            double Miss(double trial) => (law.Left - side).Evaluate(new Values(values) { [law.Target] = trial });
            (double low, double high) = (law.Solve(values) / 50, law.Solve(values) * 50);
            return Miss(low) * Miss(high) < 0 ? Bracket.Root(Miss, new(low, Miss(low)), new(high, Miss(high)), 1e-6) : double.NaN;
        });
        return FormulaSlips.Rewriting(right, "log-base", Swapped).Concat(
            from law in right.Steps.Select(step => step.Choose(_values))
            where law is { IsImplicit: true, IsLookup: false }
            from side in FormulaSlips.Trees(law.Right, Swapped)
            select Instead("log-base", Solved(law, side)));
    }

    /// <summary>The atmosphere left out, taken off, or added to a gauge's reading.</summary>
    private IEnumerable<Slip> Pressures()
    {
        double air = run.Has(p_atm) ? run[p_atm] : UnitTable.StandardAtmosphere;
        return FormulaSlips.WithoutTerm(right, "gauge-absolute", term => term == p_atm).Concat(
            from symbol in right.Premises.Keys
            where symbol.Kind == Kind.Pressure && symbol != p_atm && symbol != p_vapour && symbol.Name is not ("dp" or "full_scale")
            let isAbsolute = symbol.Name.EndsWith("_abs", StringComparison.Ordinal)
            select Taken("gauge-absolute", symbol, _values[symbol] + (isAbsolute ? -air : air)));
    }

    /// <summary>A coefficient on the slower velocity, or a meter's flow through the pipe's area.</summary>
    private IEnumerable<Slip> Sections()
    {
        double ratio = run.Has(v1) && run.Has(v2) ? Math.Pow(Math.Max(run[v1], run[v2]) / Math.Min(run[v1], run[v2]), 2) : double.NaN;
        IEnumerable<Rule> ofVelocity =
            double.IsFinite(ratio) ? Steps(target => target.Name is "zeta" or "zeta_theory" or "zeta_out" or "h_velocity") : [];
        IEnumerable<Rule> ofArea = run.Has(A1) && run.Has(A2) ? Steps(target => target.Name == "Q_ideal") : [];
        return
        [
            .. ofVelocity.Select(step => Scaled("wrong-velocity", step, step.Target.Name is "zeta" or "zeta_theory" ? ratio : 1 / ratio)),
            .. ofArea.Select(step => Scaled("wrong-area", step, run[A1] / run[A2])),
        ];
    }

    /// <summary>A deviation as a share of the other of its two values.</summary>
    private IEnumerable<Slip> Bases() =>
        from step in Steps(target => target.Kind == Kind.Percentage && target.Name.StartsWith("deviation", StringComparison.Ordinal))
        let tree = step.Choose(_values).Right as Binary
        where tree is { Left: Binary }
        let difference = (Binary)tree.Left
        let other = tree.Right == difference.Right ? difference.Left : difference.Right
        select Instead("deviation-base", step.Target.Is(difference / other));

    /// <summary>A reading put in as it was typed, a result off by a prefix, or a flow per minute or per hour.</summary>
    private IEnumerable<Slip> Units()
    {
        IEnumerable<double> factors = PowersOfTen.Select(power => Math.Pow(10, power))
            .Concat(Last.Target.Kind == Kind.Flow ? [60, 1.0 / 60, 3.6, 1 / 3.6, 3600, 6e4] : []);
        return
        [
            .. from given in run.Procedure.Givens
               where given.Fields.Count > 0 && Has(given.Symbol) && given.Unit.FromSi(1) != 1
               select Taken("units", given.Symbol, given.Unit.FromSi(_values[given.Symbol])),
            .. factors.Select(factor => Scaled("units", Last, factor)),
        ];
    }

    /// <summary>One input off by a thousand. That may all but remove a term, and so fit by chance what a slip of algebra gives.</summary>
    private IEnumerable<Slip> Prefixes()
    {
        IEnumerable<Slip> ofPremises =
            from symbol in right.Premises.Keys
            where symbol.Kind.NeedsUnit && symbol != g
            from factor in Thousands
            select Taken("units", symbol, factor * _values[symbol]);
        IEnumerable<Slip> inLastStep =
            from symbol in Last.Inputs
            where symbol.Kind.NeedsUnit && right.Steps.Count > 1
            select Instead("units", new Altered(Last, values => Last.Evaluate(new Values(values) { [symbol] = 1e3 * values[symbol] })));
        return ofPremises.Concat(inLastStep);
    }

    /// <summary>A step that gives another value, and is otherwise taken for what it was.</summary>
    private sealed class Altered(Rule step, Func<IValues, double> value) : Rule(step.Target)
    {
        public override IReadOnlyList<Symbol> Inputs => step.Inputs;

        public override Formula Choose(IValues values) => Target.Is(value(values));

        public override Rule Renamed(Renaming names) => throw new NotSupportedException();
    }
}

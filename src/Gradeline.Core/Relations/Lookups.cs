using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Uncertainty;
using Gradeline.Core.Units;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.GasFlow;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations;

/// <summary>Where a value that the user did not type comes from.</summary>
internal enum Provenance
{
    Default,
    Handbook,
}

/// <summary>A value that the user did not type.</summary>
internal sealed record Supplied(Symbol Symbol, Uncertain Value, Provenance From);

/// <summary>What a named fluid, material and fittings add to a relation. Each yields to a value that the user gave.</summary>
internal sealed class Lookups
{
    private const string GateValve = "gate-valve";
    private const double RoomTemperature = UnitTable.IcePoint + 20;

    private readonly Question _question;
    private readonly IReadOnlyList<Rule> _laws;

    /// <param name="question">Names what to look up.</param>
    /// <param name="laws">The relation's, under the chosen options.</param>
    public Lookups(Question question, IReadOnlyList<Rule> laws)
    {
        (_question, _laws) = (question, laws);
        if (question.Fluid is { } fluid)
        {
            Use("fluid", () => AddFluid(fluid));
        }

        if (question.Surface is not null || question.Wall is not null)
        {
            Use("material", AddMaterial);
        }

        if (question.Fittings.Count > 0)
        {
            Use("fittings", AddFittings);
        }
    }

    public List<Rule> Rules { get; } = [];

    public List<Bound> Bounds { get; } = [];

    public List<Supplied> Values { get; } = [];

    public List<Message> Warnings { get; } = [];

    public static bool TakesFluid(Relation relation) => relation.TakesFluid && relation.Variables.Intersect([rho, rho1, nu, R_gas]).Any();

    public static bool TakesFittings(Relation relation) =>
        relation.Variables.Contains(zeta) && relation.Laws.All(law => law.Target != zeta || law.Inputs.Contains(zeta_sq));

    /// <summary>The variables that look-ups may bring with them.</summary>
    public static IEnumerable<Symbol> VariablesOf(Relation relation) =>
    [
        .. TakesFluid(relation) && !relation.Variables.Contains(temp1) ? [temp] : Array.Empty<Symbol>(),
        .. TakesFittings(relation) ? [Fittings.opening] : Array.Empty<Symbol>(),
    ];

    /// <summary>Warns of an option that adds nothing.</summary>
    private void Use(string option, Action add)
    {
        int before = Rules.Count + Values.Count;
        add();
        if (Rules.Count + Values.Count == before)
        {
            Warnings.Add(new Message("calc.lookup-unused", option));
        }
    }

    private bool Has(Symbol symbol) => _laws.Any(law => law.Symbols.Contains(symbol));

    /// <summary>A question mark does not count: <c>rho=? fluid=water</c> asks for water's density.</summary>
    private bool Lacks(Symbol symbol, params Symbol[] rivals) => Has(symbol) && !rivals.Append(symbol).Intersect(_question.Given).Any();

    /// <summary>A given property replaces the fluid's own, unless the temperature is asked for, which it is then the way to find.</summary>
    private bool Needs(Symbol symbol, params Symbol[] rivals) =>
        Lacks(symbol, rivals) || (Has(symbol) && _question.Asked.Intersect([temp, temp1, temp2]).Any());

    private void AddFluid(Fluid fluid)
    {
        if (Has(R_gas))
        {
            Expr constant = fluid.GasConstant ?? throw new InputException(new Message("calc.needs-gas", fluid.Id));
            if (Lacks(R_gas))
            {
                Values.Add(new Supplied(R_gas, constant.Evaluate(new Values()), Provenance.Handbook));
            }

            return;
        }

        Symbol first = Has(temp1) ? temp1 : temp;
        bool followsOwnLaw = _laws.Any(law => law.Inputs.Contains(temp));
        LookUp(Needs(rho, gamma), rho, fluid.Density, fluid.Source, first);
        LookUp(Needs(rho1, rho2), rho1, fluid.Density, fluid.Source, first);
        LookUp(Has(temp2) && Needs(rho2, rho1, beta_t), rho2, fluid.Density, fluid.Source, temp2);
        LookUp(Needs(mu, nu) && !followsOwnLaw, mu, fluid.Viscosity, fluid.Source, first);
        LookUp(Needs(nu) && !Has(mu), nu, fluid.Viscosity / fluid.Density, fluid.Source, first);
        LookUp(Needs(p_vapour) && Has(rho), p_vapour, fluid.VapourPressure, fluid.Source, first);
        if (fluid.Stiffness is var (modulus, source))
        {
            LookUp(Needs(K_bulk, beta_p), K_bulk, modulus, source, first);
            LookUp(Needs(beta_p) && !Has(K_bulk), beta_p, 1 / modulus, source, first);
        }

        foreach (Symbol temperature in Rules.SelectMany(rule => rule.Inputs).Intersect([temp, temp1, temp2]))
        {
            Constant Kelvins(double value) => new(value) { Dimension = temperature.Kind.Dimension };
            Bounds.Add(Bound.Valid(temperature >= Kelvins(fluid.Valid.Low), "calc.fluid-range"));
            Bounds.Add(Bound.Valid(temperature <= Kelvins(fluid.Valid.High), "calc.fluid-range"));
            if (temperature == temp && !_question.Names(temp))
            {
                Values.Add(new Supplied(temp, RoomTemperature, Provenance.Default));
                Warnings.Add(new Message("calc.room-temperature", new Amount(RoomTemperature, Kind.Temperature))
                {
                    Sequel = _question.Given.Intersect([rho, mu, nu]).Any() ? new Message("calc.find-temperature") : null,
                });
            }
        }
    }

    private void LookUp(bool isWanted, Symbol target, Expr? property, string source, Symbol temperature)
    {
        if (isWanted && property is not null)
        {
            Formula formula = target.Is(property.Replace(temp, temperature));
            Rules.Add(formula.Inputs.Count > 0 ? formula.LookedUp(source) : target.Is(Evaluated(formula)).Named(source));
        }
    }

    private static Constant Evaluated(Formula fixedValue) =>
        new(fixedValue.Solve(new Values())) { Dimension = fixedValue.Target.Kind.Dimension };

    private void AddMaterial()
    {
        if (_question.Surface is { Roughness: var range } && Lacks(k, k_rel, lambda))
        {
            Values.Add(new Supplied(k, Uncertain.From(range.Middle, Source.FromLimit(k, range.HalfWidth)), Provenance.Handbook));
        }

        if (_question.Wall is { } material && Lacks(E_wall))
        {
            Values.Add(new Supplied(E_wall, material.Modulus, Provenance.Handbook));
        }
    }

    /// <summary>A handbook's coefficients are those of fast flow, so they give way to a correction for viscosity.</summary>
    private void AddFittings()
    {
        Symbol total = _question.Names(A_visc) ? zeta_sq : zeta;
        if (!Lacks(total))
        {
            return;
        }

        Expr Each(string name) => name == GateValve ? zeta_valve : ((Formula)Fittings.Typical(name)).Right;
        Rules.Add(total.Is(Expr.Sum(_question.Fittings.Select(each => each.Count == 1 ? Each(each.Name) : each.Count * Each(each.Name))))
            .Named("handbook"));
        if (_question.Fittings.Any(each => each.Name == GateValve))
        {
            Rules.Add(Fittings.Typical(GateValve).Renamed(new Renaming((Fittings.zeta_theory, zeta_valve))));
            Bounds.AddRange([Bound.Required(Fittings.opening <= 1), Bound.Valid(Fittings.opening >= 0.25)]);
            if (!_question.Names(Fittings.opening))
            {
                Values.Add(new Supplied(Fittings.opening, 1, Provenance.Default));
            }
        }
    }
}

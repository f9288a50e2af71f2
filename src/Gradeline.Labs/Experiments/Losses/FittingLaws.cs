using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using static Gradeline.Core.Hydraulics.Fittings;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Losses.LocalLosses;

namespace Gradeline.Labs.Experiments.Losses;

/// <summary>All that depends on which fitting a run has: its bores, its handbook value, and the pipe between its taps.</summary>
internal sealed class FittingLaws(Settings settings)
{
    private static readonly Symbol[] Reynolds = Re.Numbered(1, 2), Factors = lambda.Numbered(1, 2), Roughness = k_rel.Numbered(1, 2);

    private readonly string? _kind = settings.Word(Fitting);
    private readonly FrictionMethod _method = Bench.Method(settings);

    public bool HasFriction => Sides.Any();

    /// <summary>Where the flow does not slow down, the piezometric head can only fall.</summary>
    public bool MustDrop => Fitting.Words.Contains(_kind) && !Widens && _kind != "exit" && (Narrows || !settings.HasAny(d1, d2));

    public IReadOnlyList<Symbol> Needs => _kind == Pipe ? [L] : Widens || Narrows ? [area_ratio] : [];

    public IReadOnlyList<Requirement> Requirements =>
    [
        new(area_ratio, new(0, 1 - 1e-9), _ => new Message(Widens ? "losses.must-widen" : Narrows ? "losses.must-narrow" : "losses.hole-too-wide")),
        new(opening, new(0.25, 1), value => new Message("losses.opening", value)),
        new(angle, new(0, Math.PI + 1e-9), value => new Message("run.odd-angle", new Amount(value, angle.Kind))),
    ];

    public IEnumerable<Rule> Rules => [.. Bores, .. Theory, .. Friction, PipeFlow.RelativeRoughness.With((d, Widens ? d1 : d2)), _method.Rule];

    private bool Widens => _kind is "expansion" or "diffuser";

    private bool Narrows => _kind is "contraction" or "confuser";

    private bool HasPositions => settings.HasAny(PiezometerLine.x1) && settings.HasAny(PiezometerLine.x2);

    /// <summary>The pipes before and after the fitting that lie between the taps.</summary>
    private IEnumerable<int> Sides =>
        Enumerable.Range(0, 2).Where(side =>
            _kind != Pipe && _kind != (side == 0 ? "entrance" : "exit") && (settings.HasAny(side == 0 ? L1 : L2) || (HasPositions && !settings.HasAny(L1, L2))));

    private IEnumerable<Rule> Bores =>
    [
        d1.Is(d),
        d2.Is(d),
        .. Widens || Narrows || !Fitting.Words.Contains(_kind) ? [] : new[] { d1.Is(d2), d2.Is(d1) },
        .. _kind == "entrance" ? [FromTank(v1, d1, d2, PipeFlow.Velocities[0])] : _kind == "exit" ? [FromTank(v2, d2, d1, PipeFlow.Velocities[1])] : Array.Empty<Rule>(),
        area_ratio.Is((Widens ? d1 / d2 : Narrows ? d2 / d1 : d_hole / d1).Pow(2)),
        L.Is(PiezometerLine.x2 - PiezometerLine.x1),
    ];

    private IEnumerable<Rule> Theory => _kind switch
    {
        "expansion" => [Expansion],
        "contraction" => [Contraction],
        "orifice-plate" => [OrificePlate],
        "diffuser" => [Diffuser, Typical(_kind)],
        "confuser" => [Confuser, Typical(_kind)],
        "mitre" => [Mitre, .. RightAngle],
        "bend" => [Bend.Renamed(new((d, d1))), Typical(_kind), .. RightAngle],
        Pipe => [zeta_theory.Is(lambda_theory * (L / d1)), lambda.Is(LocalLosses.zeta * (d1 / L))],
        { } known when Fitting.Words.Contains(known) => [Typical(known)],
        _ => [],
    };

    private static Formula[] RightAngle => [angle.Is(Expr.Pi / 2)];

    private IEnumerable<Rule> Friction =>
        HasFriction ? [.. Sides.SelectMany(SideRules), h_friction.Is(Expr.Sum(Sides.Select(side => PipeFlow.DarcyWeisbach.Right.Renamed(Letters(side)))))] : [];

    /// <summary>The tank's water is at rest, unless the sheet gives it a bore of its own.</summary>
    private static Piecewise FromTank(Symbol velocity, Symbol tank, Symbol pipe, Formula moving) =>
        new(new Decision<Formula>(tank > pipe, moving, velocity.Is(Expr.Quantity(0, "m/s"))));

    private static Renaming Letters(int side) =>
        new((d, side == 0 ? d1 : d2), (v, side == 0 ? v1 : v2), (L, side == 0 ? L1 : L2), (Re, Reynolds[side]), (k_rel, Roughness[side]), (lambda, Factors[side]), (lambda_theory, Factors[side]));

    /// <summary>Known only by its taps' positions, a fitting is taken to lie midway between them.</summary>
    private IEnumerable<Rule> SideRules(int side) =>
        new Rule[] { PipeFlow.Reynolds, PipeFlow.RelativeRoughness, _method.Rule, L.Is((PiezometerLine.x2 - PiezometerLine.x1) / 2) }.Select(rule => rule.Renamed(Letters(side)));
}

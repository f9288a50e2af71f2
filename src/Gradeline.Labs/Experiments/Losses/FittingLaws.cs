using Gradeline.Core.Friction;
using Gradeline.Labs.Declaring;
using static Gradeline.Core.Hydraulics.Fittings;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Experiments.Losses.LocalLosses;
using static Gradeline.Labs.Experiments.Losses.PiezometerLine;

namespace Gradeline.Labs.Experiments.Losses;

/// <summary>All that depends on which fitting a run has: its bores, its handbook value, and the pipe between its taps.</summary>
internal sealed class FittingLaws(Settings settings)
{
    /// <summary>The letters of the pipe before the fitting, and of that after it.</summary>
    private static readonly Renaming Before = Letters(1, d1, v1, L1), After = Letters(2, d2, v2, L2);

    private readonly string? _kind = settings.Word(Fitting);
    private readonly FrictionMethod _method = Bench.Method(settings);

    public bool HasFriction => Sides.Any();

    /// <summary>Where the flow does not slow down, the piezometric head can only fall.</summary>
    public bool MustDrop => IsKnown && !Widens && _kind != "exit" && (Narrows || !settings.HasAny(d1, d2));

    public IReadOnlyList<Symbol> Needs => _kind == Pipe ? [L] : Widens || Narrows ? [area_ratio] : [];

    public IReadOnlyList<Requirement> Requirements =>
    [
        Bench.Narrowing(Widens ? "losses.must-widen" : Narrows ? "losses.must-narrow" : "losses.hole-too-wide"),
        Bench.AngleUpTo(Math.PI),
        new(opening, new(0.25, 1), value => new Message("losses.opening", value)),
    ];

    public IEnumerable<Rule> Rules =>
        [.. Bores, .. Theory, .. Friction(), PipeFlow.RelativeRoughness.With((d, Widens ? d1 : d2)), _method.Rule];

    private bool IsKnown => Fitting.Words.Contains(_kind);

    private bool Widens => IsWidening(_kind);

    private bool Narrows => IsNarrowing(_kind);

    /// <summary>The pipes that lie between the taps. A tank's side has none.</summary>
    private IEnumerable<Renaming> Sides =>
        Only.If<Renaming>(_kind is not (Pipe or "entrance"), Before).Concat(Only.If(_kind is not (Pipe or "exit"), After))
            .Where(side => settings.HasAny(L1, L2) ? settings.HasAny(side.Of(L)) : settings.HasAny(x1) && settings.HasAny(x2));

    private IEnumerable<Rule> Bores =>
    [
        .. Only.If(Widens && settings.HasAny(d_wide), d2.Is(d_wide)),
        .. Only.If(Narrows && settings.HasAny(d_wide), d1.Is(d_wide)),
        d1.Is(d),
        d2.Is(d),
        .. Only.If(HasOneBore(_kind), d1.Is(d2), d2.Is(d1)),
        .. Only.If(_kind == "entrance", InTank(PipeFlow.Velocities[0], tank: d1, pipe: d2)),
        .. Only.If(_kind == "exit", InTank(PipeFlow.Velocities[1], tank: d2, pipe: d1)),
        area_ratio.Is((Widens ? d1 / d2 : Narrows ? d2 / d1 : d_hole / d1).Pow(2)),
        L.Is(x2 - x1),
    ];

    /// <summary>A formula for the fitting's shape comes first, and the handbook's figure where that shape is not given.</summary>
    private IEnumerable<Rule> Theory => _kind switch
    {
        "expansion" => [Expansion],
        "contraction" => [Contraction],
        "orifice-plate" => [OrificePlate],
        "diffuser" => [Diffuser, Typical(_kind)],
        "confuser" => [Confuser, Typical(_kind)],
        "mitre" => [Mitre, angle.Is(Expr.Pi / 2)],
        "bend" => [Bend.Renamed(new((d, d1))), Typical(_kind), angle.Is(Expr.Pi / 2)],
        "cock" when settings.Word(CockState) == "throttling" => [],
        Pipe => [zeta_theory.Is(lambda_theory * (L / d1)), lambda.Is(LocalLosses.zeta * (d1 / L))],
        _ => IsKnown ? [Typical(_kind!)] : [],
    };

    public static bool IsWidening(string? kind) => kind is "expansion" or "diffuser";

    public static bool IsNarrowing(string? kind) => kind is "contraction" or "confuser";

    public static bool HasOneBore(string? kind) => Fitting.Words.Contains(kind) && !IsWidening(kind) && !IsNarrowing(kind);

    /// <summary>A tank's water is at rest, unless the sheet gives the tank a bore of its own.</summary>
    private static Piecewise InTank(Formula moving, Symbol tank, Symbol pipe) =>
        new(new Decision<Formula>(tank > pipe, moving, moving.Target.Is(Expr.Quantity(0, "m/s"))));

    private static Renaming Letters(int number, Symbol bore, Symbol velocity, Symbol length)
    {
        Symbol Own(Symbol family) => family.Numbered(number, number)[0];
        Symbol factor = Own(lambda);
        return new((d, bore), (v, velocity), (L, length), (Re, Own(Re)), (k_rel, Own(k_rel)), (lambda, factor), (lambda_theory, factor));
    }

    /// <summary>Known only by its taps' positions, a fitting is taken to lie midway between them.</summary>
    private IEnumerable<Rule> Friction()
    {
        Rule[] ofPipe = [PipeFlow.Reynolds, PipeFlow.RelativeRoughness, _method.Rule, L.Is((x2 - x1) / 2)];
        IEnumerable<Rule> ofBoth = Sides.SelectMany(side => ofPipe.Select(rule => rule.Renamed(side)));
        return HasFriction ? [.. ofBoth, h_friction.Is(Expr.Sum(Sides.Select(PipeFlow.DarcyWeisbach.Right.Renamed)))] : [];
    }
}

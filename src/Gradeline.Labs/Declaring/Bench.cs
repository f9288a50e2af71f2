using Gradeline.Core.Fluids;
using Gradeline.Core.Friction;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Declaring;

/// <summary>The inputs and options that experiments on a hydraulic bench have in common.</summary>
internal static class Bench
{
    public const double RoomTemperature = UnitTable.IcePoint + 20;

    /// <summary>The longest line of piezometers.</summary>
    public const int MostStations = 20;

    public const string Regime = "regime";

    public static readonly Symbol deviation = new("deviation", Kind.Percentage, Domain.Signed);
    public static readonly Symbol h_theory = new("h_theory", Kind.Length);
    public static readonly Symbol p_div = new("p_div", Kind.ScaleReading, Domain.Signed);

    public static readonly Finding SmoothAssumed = Finding.Note(new Message("assumed.smooth"));

    public static readonly TextOption RigOption = new("rig");
    public static readonly IReadOnlyList<TextOption> TitleBlock = [new("institution"), new("student"), new("group"), new("date")];
    public static readonly Choice<string> DeviationBase =
        new("deviation_base", ["theory", "measured"], word => word, "theory") { Shapes = [deviation] };

    public static readonly Choice<Fluid> FluidOption = new("fluid", BuiltInFluids.All, fluid => fluid.Id, Water.Fresh)
    {
        Shapes = [rho, nu, p_vapour],
        Naming = fluid => fluid.Grade is { } grade ? new Message("fluid.oil", grade) : null,
    };

    public static readonly Choice<FrictionMethod> MethodOption = new(
        "method",
        FrictionMethods.All,
        method => method.Id,
        FrictionMethods.Colebrook)
    {
        Shapes = [k, k_rel],
        Naming = method => method.OnlyLaw is { } law ? new Message("law." + law.Id) : null,
    };

    public static readonly Choice<PipeMaterial> MaterialOption = new("material", PipeMaterial.All, material => material.Id);

    public static readonly NumberOption LaminarOption = new("laminar", new(16, 200));

    public static readonly NumberOption CriticalReynoldsOption = new("Re_crit", new(1000, 4000));

    /// <summary>The dimensions that give a tank's area.</summary>
    public static readonly IReadOnlyList<Input> TankInputs =
        [.. new[] { d_tank, tank_length, tank_width }.Select(size => Input.Fixed(size) with { Rival = A_tank })];

    public static readonly IReadOnlyList<Input> FlowInputs =
    [
        Q, volume, new(time) { IsRepeatable = true }, mass, meter1, meter2, rise, Input.Fixed(A_tank), h_weir, reading,
        mass1, mass2, mass_flow, level1, level2, .. TankInputs,
    ];

    /// <summary>The same for rows that share a flow, which is then written once or repeated, and has one error.</summary>
    public static readonly IReadOnlyList<Input> OneFlowInputs = [.. FlowInputs.Select(input => input with { IsFixed = true })];

    public static readonly IReadOnlyList<Input> GaugeScale =
        [Input.Fixed(full_scale) with { IsExact = true }, Input.Fixed(divisions) with { IsExact = true }];

    public static readonly IReadOnlyList<Input> BoardInputs =
    [
        Input.Fixed(p_receiver) with { IsOptional = true },
        Input.Fixed(h_receiver) with { Default = 0, WhenDefaulted = Finding.Warning(new Message("assumed.receiver-level")) },
    ];

    public static readonly IReadOnlyList<Input> ManometerInputs =
        [h_man, Input.Fixed(rho_man), h_man1, h_man2, Input.Fixed(sg_man) with { Rival = rho_man }];

    public static readonly IReadOnlyList<Input> HeadInputs =
    [
        dh, h1, h2, dp, p1, p2, .. ManometerInputs, dp_div, p1_div, p2_div, .. GaugeScale,
    ];

    /// <summary>Readings that follow from other readings, as a net mass does from two weighings.</summary>
    public static readonly IReadOnlyList<Formula> IndirectReadings =
        [NetMass, LevelChange, RoundTank, RectangularTank, LimbDifference, GaugeLiquidDensity];

    public static readonly IReadOnlyList<Input> FluidInputs =
    [
        Input.Fixed(temp) with
        {
            IsRepeatable = true,
            Default = RoomTemperature,
            WhenDefaulted = Finding.Warning(new Message("assumed.temperature", new Amount(RoomTemperature, Kind.Temperature))),
        },
        Input.Fixed(rho) with { Overrides = true, StandIn = FluidOption },
        Input.Fixed(nu) with { Overrides = true, StandIn = FluidOption, Rival = mu },
        Input.Fixed(mu) with { Overrides = true, StandIn = FluidOption, Rival = nu },
        Input.Fixed(p_vapour) with { Overrides = true, StandIn = FluidOption },
        Input.Fixed(g) with { Default = UnitTable.StandardGravity },
        Input.Fixed(p_atm) with { Default = UnitTable.StandardAtmosphere },
    ];

    public static readonly Requirement Flowing = new(
        Q, new(double.Epsilon, double.MaxValue), flow => flow == 0 ? new("run.zero", Q) : new("run.negative", Q, new Amount(flow, Q.Kind)));

    public static FrictionMethod Method(Settings settings)
    {
        FrictionMethod method = settings.Get(MethodOption);
        return method with
        {
            LaminarConstant = settings.Get(LaminarOption) ?? method.LaminarConstant,
            CriticalReynolds = settings.Get(CriticalReynoldsOption) ?? method.CriticalReynolds,
        };
    }

    public static IReadOnlyList<HandbookValue> Roughness(Settings settings) =>
        settings.Find(MaterialOption) is { } material ? [new(k, settings.Get(MaterialOption).Roughness, material.Origin)] : [];

    public static Requirement AboveVacuum(Symbol absolute) =>
        new(absolute, new(0, double.MaxValue), value => new Message("run.below-vacuum", new Amount(-value, absolute.Kind)));

    public static Requirement AngleUpTo(double widest) =>
        new(angle, new(0, widest + 1e-9), value => new Message("run.odd-angle", new Amount(value, angle.Kind)));

    /// <summary>The smaller area over the larger must be below 1, or the two bores were swapped.</summary>
    public static Requirement Narrowing(string otherwise) => new(area_ratio, new(0, 1 - 1e-9), _ => new Message(otherwise));

    public static Formula Deviation(Settings settings, Symbol measured, Symbol theory) =>
        deviation.Is((measured - theory) / (settings.Get(DeviationBase) == "measured" ? measured : theory));

    /// <summary>The ways of measuring a flow. A mass flow counts only where the sheet has no volume flow.</summary>
    public static IEnumerable<Formula> FlowRules(Settings settings) =>
    [
        .. FlowMeasurement.Ways,
        .. settings.Begun(NetMass, LevelChange, RoundTank, RectangularTank),
        .. Only.If(settings.HasAny(mass_flow) && !settings.HasAny(Q), FromMassFlow),
    ];

    /// <summary>The ways of measuring a difference of head.</summary>
    public static IEnumerable<Formula> HeadRules(Settings settings) => [.. HeadMeasurement.Ways, .. ManometerRules(settings)];

    /// <summary>What gives a differential manometer's reading and its liquid's density.</summary>
    public static IEnumerable<Formula> ManometerRules(Settings settings) => settings.Begun(LimbDifference, GaugeLiquidDensity);

    /// <summary>An experiment's own formulas, after those for the fluid's properties.</summary>
    public static Model WithFluid(Settings settings, Model own)
    {
        Fluid fluid = settings.Get(FluidOption);
        Requirement possible = new(temp, fluid.Possible, value => OutOfRange("fluid.impossible-temperature", fluid, value));
        return own with { Rules = [.. fluid.Formulas, .. own.Rules], Requirements = [possible, .. own.Requirements] };
    }

    /// <summary>The same with the ways of measuring a flow, which every run must have.</summary>
    public static Model WithFlow(Settings settings, Model own) =>
        WithFluid(settings, own with { Rules = [.. FlowRules(settings), .. own.Rules], Requirements = [Flowing, .. own.Requirements] });

    public static Message OutOfRange(string key, Fluid fluid, double temperature) =>
        new(
            key,
            new Amount(temperature, Kind.Temperature),
            new Amount(fluid.Valid.Low, Kind.Temperature),
            new Amount(fluid.Valid.High, Kind.Temperature));
}

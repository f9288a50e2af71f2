using Gradeline.Core.Fluids;
using Gradeline.Core.Friction;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Declaring;

/// <summary>The inputs and options that experiments on a hydraulic bench have in common.</summary>
internal static class Bench
{
    public const double RoomTemperature = UnitTable.IcePoint + 20;

    public static readonly Choice<Fluid> FluidOption = new("fluid", BuiltInFluids.All, fluid => fluid.Id, Water.Fresh)
    {
        Naming = fluid => fluid.Grade is { } grade ? new Message("fluid.oil", grade) : null,
    };

    public static readonly Choice<FrictionMethod> MethodOption = new(
        "method",
        FrictionMethods.All,
        method => method.Id,
        FrictionMethods.Colebrook)
    {
        Naming = method => method.OnlyLaw is { } law ? new Message("law." + law.Id) : null,
    };

    public static readonly Choice<PipeMaterial> MaterialOption = new("material", PipeMaterial.All, material => material.Id);

    public static readonly NumberOption LaminarOption = new("laminar", new(16, 200));

    public static readonly NumberOption CriticalReynoldsOption = new("Re_crit", new(1000, 4000));

    public static readonly IReadOnlyList<Input> FlowInputs =
        [Q, volume, new(time) { IsRepeatable = true }, mass, meter1, meter2, rise, Input.Fixed(A_tank), h_weir];

    public static readonly IReadOnlyList<Input> HeadInputs =
    [
        dh, h1, h2, dp, p1, p2, h_man, Input.Fixed(rho_man), dp_div, p1_div, p2_div,
        Input.Fixed(full_scale) with { IsExact = true }, Input.Fixed(divisions) with { IsExact = true },
    ];

    public static readonly IReadOnlyList<Input> FluidInputs =
    [
        Input.Fixed(temp) with
        {
            IsRepeatable = true,
            Default = RoomTemperature,
            WhenDefaulted = Finding.Warning(new Message("assumed.temperature", new Amount(RoomTemperature, Kind.Temperature))),
        },
        Input.Fixed(rho) with { Overrides = true },
        Input.Fixed(nu) with { Overrides = true, Rival = mu },
        Input.Fixed(mu) with { Overrides = true, Rival = nu },
        Input.Fixed(p_vapour) with { Overrides = true },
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

    public static Requirement PossibleTemperature(Fluid fluid) =>
        new(temp, fluid.Possible, value => OutOfRange("fluid.impossible-temperature", fluid, value));

    /// <summary>Says how far the fluid's built-in properties can be trusted here.</summary>
    public static void CheckFluid(Analysis analysis)
    {
        Fluid fluid = analysis.Settings.Get(FluidOption);
        if (analysis.Has(temp) && analysis.Runs.FirstOrDefault(run => !fluid.Valid.Contains(run[temp])) is { } outside)
        {
            analysis.Warn(OutOfRange("fluid.extrapolated", fluid, outside[temp]));
        }

        if (fluid.IsTypical && analysis.IsComputed(mu))
        {
            analysis.Note(new Message("fluid.typical"));
        }

        if (fluid.IsGas && analysis.Has(h_loss) && !analysis.Has(dp) && !analysis.Has(h_man))
        {
            analysis.Warn(new Message("fluid.gas-head"));
        }

        // Past a tenth of the absolute pressure, a gas's density changes along the pipe by more than Darcy's law allows for.
        if (
            fluid.IsGas
            && analysis.Has(dp)
            && analysis.Has(p_atm)
            && analysis.Where(run => Math.Abs(run[dp]) > run[p_atm] / 10) is { Count: > 0 } fast)
        {
            analysis.Warn(new Message("fluid.compressible", fast));
        }
    }

    private static Message OutOfRange(string key, Fluid fluid, double temperature) =>
        new(
            key,
            new Amount(temperature, Kind.Temperature),
            new Amount(fluid.Valid.Low, Kind.Temperature),
            new Amount(fluid.Valid.High, Kind.Temperature));
}

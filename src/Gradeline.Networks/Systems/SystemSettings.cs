using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using Gradeline.Networks.Files;

namespace Gradeline.Networks.Systems;

/// <summary>What a system file says of the whole system: its liquid, its formulas and its clock.</summary>
internal static class SystemSettings
{
    /// <summary>The methods that are no friction scheme of a course, in the order of <see cref="LossFormula"/> from its second.</summary>
    public static readonly string[] Formulas = ["epanet", "hazen-williams", "manning"];

    /// <summary>A network with no nodes and links yet.</summary>
    public static Network Read(Entry file, Catalogues catalogues)
    {
        Liquid liquid = LiquidOf(file, catalogues);
        (file.Values.Weight, file.Values.Atmosphere) = (liquid.Weight, liquid.Atmosphere);
        var formula = (LossFormula)(Array.IndexOf(Formulas, file["method"]?.Text?.ToLowerInvariant()) + 1);
        return new Network([], [], liquid)
        {
            Title = file["title"]?.Text ?? "",
            Formula = formula,
            Method = (formula == LossFormula.Darcy ? file.Named("method", catalogues.Method) : null) ?? FrictionMethods.Colebrook,
            Schedule = file.Part("time", ScheduleOf) ?? new(),
            PressureDriven = file.Part("pressure_driven", DemandOf),
            EmitterExponent = file.Optional("emitter_exponent", Kind.Number, Bounds.Positive) ?? 0.5,
            EmittersTakeIn = file.Flag("emitter_backflow") ?? false,
            CountsVelocityHeads = file.Flag("velocity_heads") ?? true,
            Accuracy = file.Word("accuracy", "exact", "municipal") == "municipal" ? Accuracy.Municipal : Accuracy.Exact,
        };
    }

    private static Liquid LiquidOf(Entry file, Catalogues catalogues)
    {
        Fluid fluid = file.Named("fluid", catalogues.Fluid) ?? Water.Fresh;
        double atmosphere = file.Optional("atmosphere", Kind.Pressure, Bounds.Positive) ?? UnitTable.StandardAtmosphere;
        double kelvins = file.Optional("temperature", Kind.Temperature) ?? UnitTable.IcePoint + 20;
        if (!fluid.Valid.Contains(kelvins))
        {
            Amount Degrees(double value) => new(value, Kind.Temperature);
            Message fault = new("system.temperature", fluid.Id, Degrees(kelvins), Degrees(fluid.Valid.Low), Degrees(fluid.Valid.High));
            file.Refuse(fault, file["temperature"]);
            kelvins = fluid.Valid.Middle;
        }

        Values state =
            new Calculation(fluid.Formulas).Evaluate(new Values { [Quantities.temp] = kelvins, [Quantities.p_atm] = atmosphere });
        double density = file.Optional("density", Kind.Density, Bounds.Positive) ?? state[Quantities.rho];
        // The unit tells which viscosity is meant.
        bool isDynamic = file["viscosity"] is { } typed && Kind.DynamicViscosity.Read(Quantifier.UnitOf(typed)) is not null;
        double? viscosity = (isDynamic ? null : file.Optional("viscosity", Kind.KinematicViscosity, Bounds.Positive))
            ?? file.Optional(isDynamic ? "viscosity" : "dynamic_viscosity", Kind.DynamicViscosity, Bounds.Positive) / density;

        // A liquid that is given by its density alone may be anything, and need not boil as water does.
        bool isKnown = file["fluid"] is not null || Math.Abs((density / state[Quantities.rho]) - 1) < 0.01;
        if (!isKnown && viscosity is null && file["lambda"] is null && file["pipes"] is not null)
        {
            file.Values.Doubts.Add(new Message("doubt.viscosity").At(file["density"]!.Place));
        }

        double? boiling =
            file.Optional("vapour_pressure", Kind.Pressure, Bounds.NotNegative) ?? (isKnown ? fluid.VapourPressure?.Evaluate(state) : null);
        return new Liquid(density, viscosity ?? state[Quantities.nu], boiling)
        {
            Atmosphere = atmosphere,
            BulkModulus = file.Optional("bulk_modulus", Kind.Modulus, Bounds.Positive) ?? fluid.Stiffness?.Modulus.Evaluate(state),
            Gravity = file.Optional("gravity", Kind.Acceleration, Bounds.Positive) ?? UnitTable.StandardGravity,
        };
    }

    private static Schedule ScheduleOf(Entry time)
    {
        long Step(string name, long otherwise) => time.Time(name) is > 0 and long step ? step : otherwise;
        long step = Step("step", Schedule.Hour), duration = time.Time("duration") ?? time.Lacking("duration", 0L);
        step = time["step"] is null && duration is > 0 and < 10 * Schedule.Hour ? Math.Max(1, duration / 100) : step;
        return new Schedule
        {
            Duration = duration,
            Step = step,
            PatternStep = Step("pattern_step", Schedule.Hour),
            PatternStart = time.Time("pattern_start") ?? 0,
            ReportStep = Step("report_step", step),
            ReportStart = time.Time("report_start") ?? 0,
            RuleStep = Step("rule_step", 0),
            Clock = (time.Time("clock") ?? 0) % Schedule.Day,
        };
    }

    private static PressureDrivenDemand DemandOf(Entry entry)
    {
        double least = entry.Head("minimum", Bounds.NotNegative) ?? 0,
            required = entry.Head("required") ?? entry.Lacking("required", least + 1);
        if (required <= least)
        {
            entry.Refuse(new Message("network.pressure-range"));
        }

        return new(least, required, entry.Optional("exponent", Kind.Number, Bounds.Positive) ?? 0.5);
    }
}

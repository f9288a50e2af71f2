using Gradeline.Core.Numbers;
using Gradeline.Networks.Files;

namespace Gradeline.Networks.Systems;

/// <summary>A question mark in a system file.</summary>
/// <param name="Owner">The id of its element.</param>
/// <param name="Name">The name of the value.</param>
/// <param name="Kind">What it measures.</param>
/// <param name="Bounds">What it may be.</param>
/// <param name="Item">Where it stands, perhaps with the unit to answer in.</param>
internal sealed record Question(string Owner, string Name, Kind Kind, Bounds Bounds, YamlItem Item);

/// <summary>Reads and writes the values of a system file, which have their units.</summary>
/// <param name="trial">What a question mark stands for in this reading; by default a usual value.</param>
internal sealed class Quantifier(double? trial = null) : INumberFormat
{
    public Faults Faults { get; } = new();

    /// <inheritdoc cref="NetworkFile.Doubts"/>
    public List<Message> Doubts { get; } = [];

    public List<Question> Questions { get; } = [];

    public Dictionary<Kind, Unit> Units { get; } = [];

    /// <summary>The pressure of a metre of the liquid.</summary>
    public double Weight { get; set; } = 1;

    /// <summary>No gauge pressure is further below zero.</summary>
    public double Atmosphere { get; set; } = UnitTable.StandardAtmosphere;

    public long BareTime => 0;

    /// <summary>From which the search for an unknown sets out.</summary>
    public static double Usual(Kind kind, string name) =>
        name is "diameter" ? 0.1 : name is "roughness" && kind == Kind.Length ? 1e-4 : name is "lambda" ? 0.02
        : kind == Kind.Flow ? 0.01 : kind == Kind.Pressure ? 1e5 : kind == Kind.Power ? 1e3 : kind == Kind.Percentage ? 0.5
        : kind == Kind.Temperature ? 293.15 : kind == Kind.KinematicViscosity ? 1e-5 : kind == Kind.Density ? 1e3 : 1;

    /// <summary>As it is typed, after a number or a question mark.</summary>
    public static string UnitOf(YamlItem item) =>
        item.Text is ['?', .. var wanted] ? wanted.Trim() : TypedValue.Parse(item.Text ?? "", NumberStyle.Unknown)?.Unit ?? "";

    /// <summary>A bad value is noted and stood in for, so that the rest of the file is still checked.</summary>
    public double Read(YamlItem item, string owner, string name, Kind kind, Bounds bounds)
    {
        if (item.Text is ['?', ..])
        {
            Questions.Add(new Question(owner, name, kind, bounds, item));
            return trial ?? Usual(kind, name);
        }

        string text = item.Text ?? "…";
        TypedValue? typed = TypedValue.Parse(text, NumberStyle.Unknown) is { Limit: null, Unit: not "1" } one ? one : null;
        Unit? unit = typed is null ? null : kind.Read(typed.Unit);
        string likelyUnit = kind == Kind.Length && name is "length" or "level" or "elevation" or "head" ? "m" : kind.ExampleUnit;
        string unitFault = typed?.Unit == "" ? "system.no-unit" : kind.NeedsUnit ? "system.wrong-unit" : "system.plain";
        Message? problem = typed is null ? new Message("system.not-a-number", owner, name, text)
            : typed.IsAmbiguous ? new Message("system.ambiguous", owner, name, text)
            : unit is null ? new Message(unitFault, owner, name, text, likelyUnit)
            : unit.Typed == "mPa" ? new Message("calc.millipascals", text)
            : !bounds.Admit(unit.ToSi(typed.Number.Value)) ? new Message("system.out-of-bounds", owner, name, text, bounds.Describe())
            : null;
        if (problem is not null)
        {
            Faults.Add(problem.At(item.Place));
            return Usual(kind, name);
        }

        Units.TryAdd(kind, unit!);
        return unit!.ToSi(typed!.Number.Value);
    }

    /// <summary>A head in metres, or a pressure that is turned into one.</summary>
    public double ReadHead(YamlItem item, string owner, string name, Bounds bounds)
    {
        string unit = UnitOf(item);
        bool isHead = unit == "" ? name is not ("pressure" or "rating" or "--rating") : Kind.Length.Read(unit) is not null;
        return isHead ? Read(item, owner, name, Kind.Length, bounds) : Read(item, owner, name, Kind.Pressure, bounds) / Weight;
    }

    public double? Read(string text, Measure measure)
    {
        TypedValue? typed = TypedValue.Parse(text, NumberStyle.Unknown) is { IsAmbiguous: false, Limit: null } clear ? clear : null;
        double? As(Kind kind) => typed is null ? null : kind.Read(typed.Unit)?.ToSi(typed.Number.Value);
        return measure switch
        {
            Measure.Length or Measure.Pressure => As(Kind.Length) ?? As(Kind.Pressure) / Weight,
            Measure.Flow => As(Kind.Flow),
            _ => As(Kind.Number),
        };
    }

    public string Write(double value, Measure measure) => measure switch
    {
        Measure.Length or Measure.Pressure => ControlSyntax.Digits(value) + " m",
        Measure.Flow => ControlSyntax.Digits(1e3 * value) + " L/s",
        Measure.Percentage => ControlSyntax.Digits(100 * value) + " %",
        _ => ControlSyntax.Digits(value),
    };

    /// <summary>EPANET's for a file in metres and litres, so that a converted file behaves as it did.</summary>
    public double Tolerance(Measure measure) => measure is Measure.Flow ? 1e-6 : measure is Measure.Percentage ? 1e-5 : 1e-3;
}

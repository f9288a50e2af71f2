using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Pneumatics.DriveSymbols;
using static Gradeline.Core.Pneumatics.GasFlow;

namespace Gradeline.Core.Pneumatics;

/// <summary>Why a drive cannot exist as it was described.</summary>
internal static class DriveChecks
{
    /// <summary>The diameters that must be less than the bore.</summary>
    public static readonly IReadOnlyList<Symbol> WithinBore = [rod, d, d_in, d_out, d_leak, d_cushion];

    /// <summary>Towards half a turn, a lever's arm at the ends of its swing shrinks to nothing.</summary>
    private const double WidestSwing = 0.95 * Math.PI;

    /// <summary>Far wider than any real drive. Beyond these, a value is a slip in its unit.</summary>
    private static readonly Dictionary<Symbol, Interval> Spans = new()
    {
        [bore] = new(5e-4, 5),
        [stroke] = new(1e-5, 100),
        [dead_volume] = new(1e-12, 100),
        [p_supply] = new(1, 5e7),
        [mass] = new(1e-6, 1e7),
        [Cd] = new(0.01, 1),
        [b_in] = new(0, 0.99),
        [b_out] = new(0, 0.99),
        [incline] = new(-Math.PI / 2, Math.PI / 2),
        [temp] = new(UnitTable.IcePoint - 150, UnitTable.IcePoint + 700),
        [p_atm] = new(100, 1e7),
        [R_gas] = new(20, 5000),
        [kappa] = new(1.01, 1.7),
    };

    private static readonly (Symbol Small, Symbol Large, string Problem)[] Below =
    [
        .. WithinBore.Select(size => (size, bore, "drive.wider-than-bore")),
        (cushion, stroke, "drive.cushion-too-long"),
    ];

    /// <summary>What is lacking, is given twice over, or would have no effect.</summary>
    public static IEnumerable<Message> OfParts(Drive drive)
    {
        bool Named(Symbol symbol) => drive.Named.Contains(symbol);
        DriveOptions options = drive.Options;
        bool needsOutlet = !options.IsSingleActing || options.Retracts || options.IsBackCharged || Named(d_cushion);
        (Symbol Symbol, bool IsNeeded)[] parts =
        [
            (bore, true), (stroke, !options.IsRotary), (angle, options.IsRotary && !Named(stroke)), (radius, options.IsRotary),
            (mass, true), (p_supply, true), (d_in, options.IsPowered && !drive.HasInlet), (d_out, needsOutlet && !drive.HasOutlet),
            (reach, drive.Uses(reach)), (cushion, Named(d_cushion) || Named(damper)),
        ];
        List<Symbol> missing = [.. parts.Where(part => part.IsNeeded && !Named(part.Symbol)).Select(part => part.Symbol)];
        if (missing.Count > 0)
        {
            yield return new Message("drive.missing", missing.ConvertAll(symbol => new Message("calc.variable", symbol)))
            {
                Sequel = missing.Contains(d_in) || missing.Contains(d_out) ? new Message("drive.throttle-ways") : null,
            };
        }

        (Symbol One, Symbol Other)[] rivals = [(d_in, C_in), (d_out, C_out), (stroke, angle)];
        foreach ((Symbol one, Symbol other) in rivals.Where(pair => Named(pair.One) && Named(pair.Other) && drive.Uses(pair.Other)))
        {
            yield return new Message("drive.rivals", one, other);
        }

        foreach (Symbol idle in drive.Named.Where(symbol => !drive.Uses(symbol)))
        {
            yield return idle == d ? new Message("drive.rivals", d, Named(d_in) ? d_in : Named(C_in) ? C_in : Named(d_out) ? d_out : C_out)
                : new Message("calc.not-in-use", idle, BelongsWith(idle));
        }

        if (Named(cushion) && !Named(d_cushion) && !Named(damper))
        {
            yield return new Message("drive.idle-cushion");
        }
    }

    /// <summary>What is impossible in the values given.</summary>
    public static List<Message> OfValues(Drive drive, IValues given)
    {
        List<Message> problems =
            [.. drive.Named.Select(symbol => OfValue(symbol, given[symbol])).OfType<Message>().Select(Impossible)];
        return problems.Count > 0 ? problems : [.. OfShape(drive, drive.Prepare(given))];
    }

    public static Message Impossible(Message value) => new("calc.impossible-given", value);

    private static Message? OfValue(Symbol symbol, double value)
    {
        Amount Shown(double each) => new(each, symbol.Kind);
        if (!symbol.Admits(value) && symbol != temp)
        {
            return new Message(symbol.Domain == Domain.Positive ? "calc.not-positive" : "calc.negative", symbol, Shown(value));
        }

        return Spans.GetValueOrDefault(symbol) is { } span && !span.Contains(value)
            ? new Message("calc.outside-span", symbol, Shown(value), Shown(span.Low), Shown(span.High))
            : null;
    }

    private static IEnumerable<Message> OfShape(Drive drive, IValues values)
    {
        Amount Shown(Symbol symbol) => new(values[symbol], symbol.Kind);
        foreach ((Symbol small, Symbol large, string problem) in Below)
        {
            if (drive.Named.Contains(small) && values[small] >= values[large])
            {
                yield return new Message(problem, small, Shown(small), Shown(large));
            }
        }

        if (drive.Has(friction_static) && values[friction_static] < values[friction])
        {
            yield return new Message("drive.static-below-sliding", Shown(friction_static), Shown(friction));
        }

        if (drive.Options.Axis == AxisKind.Lever && !(values[angle] < WidestSwing))
        {
            yield return new Message("drive.lever-too-far", new Amount(WidestSwing, angle.Kind));
        }
    }

    private static List<string> BelongsWith(Symbol idle) =>
        idle == heat_transfer || idle == kappa ? ["model=thermal"]
        : idle == b_in ? [C_in.Name]
        : idle == b_out ? [C_out.Name]
        : idle == Cd ? [d_in.Name, d_out.Name]
        : idle == g ? ["axis=vertical"]
        : idle == reach ? ["axis=rack load=…", "axis=lever load=…"]
        : ["axis=rack", "axis=lever"];
}

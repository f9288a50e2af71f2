using Gradeline.Core.Formulas;
using Gradeline.Core.Pneumatics;
using Gradeline.Core.Text;
using Gradeline.Jobs.Calculating;
using Gradeline.Jobs.Pneumatics;
using Gradeline.Reports.Languages;

namespace Gradeline.Tests.Support;

/// <summary>Cylinders, as changes to one that is typed as <c>pneumatic</c> takes it. A name with no value is left out.</summary>
internal static class Drives
{
    public const double R = 287.14, Room = 293.15, Atmosphere = 101_325, Supply = 0.5e6 + Atmosphere, Dead = 8e-6, Length = 0.2;
    public const double Cap = Math.PI * 0.025 * 0.025 / 4, Annulus = Cap - (Math.PI * 0.01 * 0.01 / 4);

    private const string Usual =
        "bore=25mm rod=10mm stroke=200mm mass=3kg p_supply=0.5MPa d_in=1.2mm d_out=1mm dead_volume=8cm3 friction=30N damping=60N*s/m";

    public static string[] Words(string changes) =>
    [
        .. changes.Split(' ', StringSplitOptions.RemoveEmptyEntries).Concat(Usual.Split(' ')).DistinctBy(word => word.Split('=')[0])
            .Where(word => !word.EndsWith('=')),
    ];

    public static Outcome Json(string changes) => Tool.Run(["pneumatic", .. Words(changes), "--json"]);

    public static Outcome Text(string changes, params string[] flags) => Tool.Run(["pneumatic", .. Words(changes), .. flags]);

    public static (Drive Drive, Values Values) Describe(string changes)
    {
        TypedDrive typed = new(Words(changes), new CalcRequest(), new Phrasebook(Language.English, RunPneumatic.Subject));
        (Drive drive, Values given) = (typed.Describe(), new());
        typed.Given.Zip(typed.Values).ToList().ForEach(each => given[each.First] = each.Second.Value);
        return (drive, drive.Prepare(given));
    }

    public static Cylinder Build(string changes)
    {
        (Drive drive, Values values) = Describe(changes);
        return drive.Build(values);
    }

    /// <summary>A drive with some of every part, of a size that is sold, and with a load that it can move.</summary>
    public static string Random(Random random)
    {
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        string Sometimes(FormattableString part) => random.Next(3) == 0 ? FormattableString.Invariant(part) : "";
        (double bore, double stroke, double pressure) = (Between(0.01, 0.16), Between(0.025, 1), Between(0.2e6, 0.9e6));
        double area = Math.PI * bore * bore / 4, push = pressure * area, mass = push * Between(0.002, 0.02), friction =
            push * Between(0.03, 0.15);
        string[] parts =
        [
            Sometimes($"model=isothermal"), Sometimes($"direction=retract"), Sometimes($"back=vented"),
            Sometimes($"friction_static={friction * Between(1, 1.5)}N"), Sometimes($"d_leak={bore * Between(0.001, 0.005)}m"),
            Sometimes(
                $"cushion={stroke * Between(0.05, 0.2)}m d_cushion={bore * Between(0.01, 0.05)}m damper={mass * Between(1, 100)}N*s/m"),
            Sometimes($"d_out= C_out={area * Between(1e-6, 3e-5)}m3/(s*Pa) b_out={Between(0.2, 0.5)}"),
            Sometimes($"acting=double spring={push / stroke * Between(0.01, 0.1)}N/m preload={push * 0.03}N"),
            random.Next(4) switch
            {
                0 => "axis=vertical",
                1 => FormattableString.Invariant($"axis={random.GetItems(["rack", "lever"], 1)[0]} radius={stroke * Between(0.6, 2)}m ")
                    + FormattableString.Invariant($"inertia={mass * stroke * stroke}kg*m2 torque={0.03 * push * stroke}N*m"),
                _ => "",
            },
            FormattableString.Invariant(
                $"bore={bore}m rod={bore * Between(0.2, 0.4)}m stroke={stroke}m mass={mass}kg p_supply={pressure}Pa"),
            FormattableString.Invariant($"d_in={bore * Between(0.02, 0.3)}m d_out={bore * Between(0.02, 0.3)}m friction={friction}N"),
            FormattableString.Invariant($"dead_volume={area * stroke * Between(0.02, 0.3)}m3 damping={push * Between(0.02, 0.3)}N*s/m"),
        ];
        return string.Join(' ', parts);
    }
}

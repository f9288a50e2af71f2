using System.Globalization;

namespace Gradeline.Tests.Support;

/// <summary>Hydraulics done the plain way, sharing nothing with the product, and sheets made from it.</summary>
internal static class Reference
{
    public const double G = 9.80665;

    /// <summary>Water at 20 °C, by IAPWS.</summary>
    public const double Density = 998.2072, Viscosity = 1.001596e-3 / Density;

    /// <summary>Three runs in a 16 mm pipe, 1.9 m long, at 20 °C.</summary>
    public const string Constants = "d [mm],16\nL [m],1.9\ntemp [degC],20\n\n";

    public const string Table = "volume [L],time [s],h1 [mm],h2 [mm]\n5,41.2,612,518\n5,30.5,655,494\n10,62.5,650,496\n";

    public const string Sheet = Constants + Table;

    public static readonly double[] Flows = [5e-3 / 41.2, 5e-3 / 30.5, 10e-3 / 62.5];

    public static readonly double[] Losses = [0.094, 0.161, 0.154];

    public static double Velocity(double flow, double bore = 0.016) => flow / (Math.PI * bore * bore / 4);

    public static double Factor(double flow, double loss) => 2 * G * 0.016 * loss / (1.9 * Math.Pow(Velocity(flow), 2));

    /// <summary>Asserts that a sheet was read as <see cref="Sheet"/> is.</summary>
    public static void AssertClean(Outcome outcome, double tolerance = 1e-9)
    {
        Assert.Equal(Flows.Length, outcome.Values("lambda").Length);
        for (int run = 0; run < Flows.Length; run++)
        {
            Near.Relative(Factor(Flows[run], Losses[run]), outcome.Values("lambda")[run], tolerance);
            Near.Relative(Velocity(Flows[run]) * 0.016 / Viscosity, outcome.Values("Re")[run], 1e-4);
        }

        Assert.DoesNotContain("assumed.temperature", outcome.Warnings);
    }

    /// <summary>Colebrook-White by bisection on 1/√λ.</summary>
    public static double Colebrook(double reynolds, double roughness)
    {
        double low = 1e-9, high = 100;
        for (int i = 0; i < 200; i++)
        {
            double x = (low + high) / 2;
            (low, high) = x + (2 * Math.Log10((roughness / 3.7) + (2.51 * x / reynolds))) > 0 ? (low, x) : (x, high);
        }

        return 1 / (low * low);
    }

    /// <summary>
    /// A sheet from a bench that obeys the theory, apart from the faults planted. It claims a pipe of 10 mm, 8 m long.
    /// </summary>
    public static string Bench(
        double[] reynolds,
        double bore = 0.01,
        double roughness = 0,
        double zeta = 0,
        double offset = 0,
        Func<int, double>? gain = null)
    {
        IEnumerable<string> rows = reynolds.Select(
            (number, run) =>
            {
                double speed = number * Viscosity / bore,
                    factor = number < 2300 ? 64 / number : Colebrook(number, roughness / bore);
                double loss = ((((factor * 8 / bore) + zeta) * speed * speed / (2 * G)) + offset) * (gain?.Invoke(run) ?? 1);
                return string.Create(CultureInfo.InvariantCulture, $"{speed * Math.PI * bore * bore / 4 * 1e6:F3},{loss * 1000:F2}\n");
            });
        return "d [mm],10.00\nL [m],8.000\ntemp [degC],20.0\nQ [mL/s] ±0.5%,dh [mm] ±0.5%\n" + string.Concat(rows);
    }
}

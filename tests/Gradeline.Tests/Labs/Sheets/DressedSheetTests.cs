using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Sheets;

/// <summary>Known readings in seeded mixes of layouts, languages and units give the same numbers, or a question.</summary>
public class DressedSheetTests
{
    private const int Sheets = 250;
    private const double Gravity = 9.80665;

    private static readonly DressUnit[] Lengths = [new("mm", "мм", 1e-3), new("cm", "см", 1e-2), new("m", "м", 1)];
    private static readonly DressUnit[] Flows = [new("L/s", "л/с", 1e-3), new("m3/s", "м³/с", 1), new("cm³/s", "см³/с", 1e-6)];
    private static readonly DressUnit[] Pressures = [new("kPa", "кПа", 1e3), new("bar", "бар", 1e5), new("MPa", "МПа", 1e6)];

    private static readonly Dressed Volume = new(
        ["Volume", "Об’єм", "Объём", "Volumen", "Objętość"],
        "V", [new("L", "л", 1e-3), new("mL", "мл", 1e-6)], 5e-3, 5e-3, 5e-3, 8e-3, 8e-3, 8e-3);

    private static readonly Dressed Time =
        new(["Time", "Час", "Время", "Tiempo", "Czas"], "t", [new("s", "с", 1)], 52.4, 41.2, 30.5, 41.7, 35.9, 30.1);

    private static readonly double[] Flow = [.. Volume.Values.Zip(Time.Values, (volume, time) => volume / time)];

    private static readonly Dressed WorkedFlow =
        new(["Flow rate", "Витрата", "Расход", "Caudal", "Przepływ"], "Q", Flows, [.. Flow.Select(flow => Math.Round(flow, 7))]);

    private static readonly Dressed Temperature = new(
        ["Water temperature", "Температура води", "Температура воды", "Temperatura del agua", "Temperatura wody"],
        "T", [new("°C", "°С", 1)], 18);

    private static readonly Dressed Bore =
        new(["Pipe diameter", "Діаметр труби", "Диаметр трубы", "Diámetro del tubo", "Średnica rury"], "d", Lengths, 0.016);

    [Fact]
    public void Pipe_friction()
    {
        Dressed length = new(["Pipe length", "Довжина труби", "Длина трубы", "Longitud del tubo", "Długość rury"], "L", Lengths, 1.9);
        Dressed upstream = new(
            ["Upstream head", "Напір на вході", "Напор на входе", "Altura de entrada", "Wysokość na wlocie"],
            "h1", Lengths, 0.58, 0.612, 0.655, 0.69, 0.74, 0.82);
        Dressed downstream = new(
            ["Downstream head", "Напір на виході", "Напор на выходе", "Altura de salida", "Wysokość na wylocie"],
            "h2", Lengths, 0.53, 0.536, 0.527, 0.522, 0.521, 0.522);

        // Darcy–Weisbach.
        double Factor(int run) =>
            2 * Gravity * 0.016 * (upstream.Values[run] - downstream.Values[run]) / (1.9 * Math.Pow(Flow[run] / Area(0.016), 2));
        AssertRead("pipe-friction", [Bore, length, Temperature], [Volume, Time, upstream, downstream], "lambda", Factor);
    }

    [Fact]
    public void Outflow()
    {
        Dressed opening = new(
            ["Orifice diameter", "Діаметр отвору", "Диаметр отверстия", "Diámetro del orificio", "Średnica otworu"], "d", Lengths, 0.012);
        Dressed head = new(["Head", "Напір", "Напор", "Carga", "Wysokość"], "H", Lengths, 0.095, 0.152, 0.28, 0.385, 0.51, 0.735);

        // Torricelli.
        double Coefficient(int run) => Flow[run] / (Area(0.012) * Math.Sqrt(2 * Gravity * head.Values[run]));
        AssertRead("outflow", [opening, Temperature], [head, Volume, Time], "Cd", Coefficient);
    }

    [Fact]
    public void Flow_meter()
    {
        Dressed throat = new(
            ["Throat diameter", "Діаметр горловини", "Диаметр горловины", "Diámetro de la garganta", "Średnica gardzieli"],
            "d2", Lengths, 0.008);
        Dressed drop = new(
            ["Pressure difference", "Перепад тиску", "Перепад давления", "Diferencia de presión", "Różnica ciśnień"],
            "Δp", Pressures, 1800, 2900, 5300, 7200, 9700, 13800);

        // ISO 5167-1, with water of 998.6 kg/m³ at 18 °C.
        double Coefficient(int run) =>
            Flow[run] * Math.Sqrt(1 - Math.Pow(0.5, 4)) / (Area(0.008) * Math.Sqrt(2 * drop.Values[run] / 998.6));
        AssertRead("flow-meter", [Bore with { Symbol = "d1" }, throat, Temperature], [Volume, Time, drop], "Cd", Coefficient);
    }

    private static double Area(double diameter) => Math.PI * diameter * diameter / 4;

    private static void AssertRead(string experiment, Dressed[] constants, Dressed[] readings, string result, Func<int, double> expected)
    {
        List<string> faults = [];
        int questions = 0;
        for (int seed = 0; seed < Sheets; seed++)
        {
            string sheet = new Dresser(seed).Dress(constants, readings, WorkedFlow);
            Outcome outcome = Tool.Lab(experiment, sheet);
            if (outcome.Exit == 2 && outcome.Error.Contains("1) ", StringComparison.Ordinal))
            {
                questions++;
            }
            else if (outcome.Exit != 0 || !AreRight(outcome.Values(result), expected))
            {
                faults.Add($"Seed {seed}:\n{sheet}\n{(outcome.Exit == 0 ? string.Join(' ', outcome.Values(result)) : outcome.Error)}");
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} sheets were misread.\n{string.Join("\n\n", faults.Take(5))}");
        Assert.InRange(questions, 0, Sheets / 50);
    }

    private static bool AreRight(double[] values, Func<int, double> expected) =>
        values.Length == Flow.Length && values.Index().All(run => Math.Abs((run.Item / expected(run.Index)) - 1) < 1e-4);
}

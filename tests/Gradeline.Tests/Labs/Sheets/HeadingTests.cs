using Gradeline.Labs.Experiments;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Sheets;

public class HeadingTests
{
    private readonly HeadingParser _parser = new(ExperimentList.Find("pipe-friction").Vocabulary);

    [Theory]
    [InlineData("h1 [mm]", "h1", 1e-3)]
    [InlineData("H1 (MM)", "h1", 1e-3)]
    [InlineData("Н1, мм", "h1", 1e-3)]
    [InlineData("h₁/mm", "h1", 1e-3)]
    [InlineData("h_1_mm", "h1", 1e-3)]
    [InlineData("h1 in cm", "h1", 0.01)]
    [InlineData("Показання п’єзометра h1, см", "h1", 0.01)]
    [InlineData("h1, мм вод. ст.", "p1", 9.80665)]
    [InlineData("t, с", "time", 1)]
    [InlineData("t, c", "time", 1)]
    [InlineData("t, °C", "temp", 1)]
    [InlineData("t, С", "temp", 1)]
    [InlineData("ЧАС, С", "time", 1)]
    [InlineData("Час наповнення τ, хв", "time", 60)]
    [InlineData("Time 2 (s)", "time", 1)]
    [InlineData("V, л", "volume", 1e-3)]
    [InlineData("V, м/с", "v", 1)]
    [InlineData("W, дм³", "volume", 1e-3)]
    [InlineData("Об'єм води V, л", "volume", 1e-3)]
    [InlineData("Объём, мл", "volume", 1e-6)]
    [InlineData("Расход, м3/ч", "Q", 1 / 3600.0)]
    [InlineData("q_lps", "Q", 1e-3)]
    [InlineData("Q_m3_s", "Q", 1)]
    [InlineData("Q, 10⁻³ м³/с", "Q", 1e-3)]
    [InlineData("Pressure drop (kPa)", "dp", 1000)]
    [InlineData("Pressure drop (mm)", "dh", 1e-3)]
    [InlineData("∆h (cm)", "dh", 0.01)]
    [InlineData("Δ, мм", "k", 1e-3)]
    [InlineData("Еквівалентна шорсткість k_е, мм", "k", 1e-3)]
    [InlineData("ℓ, м", "L", 1)]
    [InlineData("Radius (mm)", "d", 2e-3)]
    [InlineData("Viscosity (cP)", "mu", 1e-3)]
    [InlineData("Viscosity (cSt)", "nu", 1e-6)]
    [InlineData("U= Q/A (m/s)", "v", 1)]
    [InlineData("Time (±0.2 s)", "time", 1)]
    [InlineData("Об'єм води в мірному баку W, л", "volume", 1e-3)]
    [InlineData("Время наполнения сосуда Т, с", "time", 1)]
    [InlineData("Показание пьезометра в конце трубы, мм", "h2", 1e-3)]
    [InlineData("П'єзометричний напір у перерізі 1-1, мм", "h1", 1e-3)]
    [InlineData("П’єзометр №1 (мм)", "h1", 1e-3)]
    [InlineData("p2/ρg, см", "h2", 0.01)]
    [InlineData("Time to collect 5 L (s)", "time", 1)]
    [InlineData("Втрата напору hдосл, мм", "h_loss", 1e-3)]
    [InlineData("Mercury manometer Δh (mm)", "h_man", 1e-3)]
    [InlineData("Area of collecting tank (cm2)", "A_tank", 1e-4)]
    [InlineData("Tank diameter d (mm)", "d_tank", 1e-3)]
    [InlineData("Площа перерізу труби, см²", "A", 1e-4)]
    [InlineData("hм, мм", "h_local", 1e-3)]
    [InlineData("Q, куб.см/с", "Q", 1e-6)]
    [InlineData("λ", "lambda", 1)]
    public void A_heading_gives_its_quantity_and_unit(string text, string name, double size)
    {
        Heading heading = _parser.Parse(text);
        Assert.Equal(name, heading.Symbol?.Name);
        Near.Relative(size, heading.Unit!.Factor * heading.Scale);
    }

    [Theory]
    [InlineData("volume", "NoUnit")]
    [InlineData("volume [buckets]", "UnknownUnit")]
    [InlineData("A (m)", "WrongUnit")]
    [InlineData("Q·10^3, m3/s", "Multiplier")]
    [InlineData("Re·10⁻³", "Multiplier")]
    public void A_known_name_with_a_bad_unit_is_a_fault(string text, string fault) =>
        Assert.Equal(fault, _parser.Parse(text).Fault.ToString());

    [Theory]
    [InlineData("Outer diameter (mm)")]
    [InlineData("Q theory (L/s)")]
    [InlineData("Air temperature (°C)")]
    [InlineData("Плотность воздуха, кг/м3")]
    [InlineData("Final time (s)")]
    [InlineData("Dh/L")]
    [InlineData("p (kPa)")]
    [InlineData("K")]
    public void A_name_that_may_mean_something_else_is_not_guessed(string text) => Assert.False(_parser.Parse(text).IsKnown);
}

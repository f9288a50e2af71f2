using Gradeline.Core.Numbers;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Sheets;

public class CellTests
{
    [Theory]
    [InlineData(@"$\Delta p$, Па", "Δp, Па")]
    [InlineData(@"$h_{1}$ [mm]", "h1 [mm]")]
    [InlineData(@"$ h_f $", "hf")]
    [InlineData(@"\(Q_\text{теор}\), $\text{м}^3/\text{с}$", "Qтеор, м^3/с")]
    [InlineData(@"$t$, $^{\circ}C$", "t, °C")]
    [InlineData(@"20\,^\circ \mathrm{C}", "20 °C")]
    [InlineData(@"$1{,}01 \cdot 10^{-6}$", "1,01 · 10^-6")]
    [InlineData(@"$Q\times10^4$", "Q×10^4")]
    [InlineData(@"$\frac{v^2}{2g}$", "v^2/2g")]
    [InlineData(@"$\frac{p_1-p_2}{\rho g}$", "(p1-p2)/ρg")]
    [InlineData(@"$1\frac12$ in", "1 1/2 in")]
    [InlineData(@"$16 \pm 0.1$~mm", "16 ± 0.1 mm")]
    [InlineData(@"\SI{1e-3}{\kilo\gram\per\metre\per\second}", "1e-3 kg/m/s")]
    [InlineData(@"M, \unit{\newton\metre}", "M, N·m")]
    [InlineData(@"\eta, \%", "η, %")]
    [InlineData(@"m^{3}/s", "m^3/s")]
    [InlineData(@"$d$ from C:\lab\nu_1.csv", @"d from C:\lab\nu_1.csv")]
    public void LaTeX_becomes_plain_text(string typed, string plain) => Assert.Equal(plain, Cell.Typed(typed).Text);

    [Theory]
    [InlineData("$5")]
    [InlineData("$5-$10")]
    [InlineData("5$ and 6$")]
    [InlineData("$A$1")]
    [InlineData(@"C:\alpha\beta")]
    [InlineData(@"\\server\pi")]
    [InlineData(@"data\beta.csv")]
    [InlineData(@"Run \ tap")]
    [InlineData(@"л\с")]
    [InlineData("h1_mm {left}")]
    public void Other_text_with_its_signs_is_kept(string text) => Assert.Equal(text, Cell.Typed(text).Text);

    [Theory]
    [InlineData("1 m 90 cm", 190, "cm")]
    [InlineData("-0 м 20 см", -20, "см")]
    [InlineData("1 min 5 s", 65, "s")]
    [InlineData("1 хв 5,5 с", 65.5, "с")]
    [InlineData("1 мин. 05 с", 65, "с")]
    [InlineData("1m 05s", 65, "s")]
    [InlineData("1 h 2 min 3 s", 3723, "s")]
    [InlineData("1'05\"", 65, "s")]
    [InlineData("2′30″", 150, "s")]
    [InlineData("5 ft 3 in", 63, "in")]
    [InlineData("1 ft 1 1/2 in", 13.5, "in")]
    [InlineData("1 1/2 in", 1.5, "in")]
    [InlineData("1¼\"", 1.25, "\"")]
    [InlineData("2 kg 350 g ± 5 g", 2350, "g")]
    [InlineData("5 m3 h-1", 5, "m3 h-1")]
    [InlineData("5 1/s", 5, "1/s")]
    public void A_value_in_parts_is_one_value(string text, double value, string unit)
    {
        var cell = Cell.Typed(text);
        Assert.True(cell.IsValue);
        Assert.Equal(value, cell.Read(NumberStyle.Unknown)!.Number.Value);
        Assert.Equal(unit, cell.UnitText);
    }

    [Theory]
    [InlineData("5'3\"")]
    [InlineData("1 min 75 s")]
    [InlineData("90 cm 1 m")]
    [InlineData("5 L 30 s")]
    [InlineData("1.5 m 20 cm")]
    [InlineData("1 m 3 in")]
    [InlineData("#")]
    [InlineData("#1")]
    [InlineData("May")]
    public void What_is_unclear_stays_text(string text) => Assert.True(Cell.Typed(text).IsText);

    [Fact]
    public void Errors_and_dates_in_text_are_named_and_never_read()
    {
        Cell[] errors = Array.ConvertAll(["#REF!", "#N/A", "#ДЕЛ/0!", "#ССЫЛКА!", "#ЗНАЧ!", "#Н/Д", "Err:502"], Cell.Typed);
        Cell[] dates = Array.ConvertAll(["05.окт", "5-Oct", "Oct-05", "5.жов", "окт.05", "10.Май"], Cell.Typed);
        Assert.All(errors, cell => Assert.Equal(CellKind.Error, cell.Kind));
        Assert.All(dates, cell => Assert.Equal(CellKind.Date, cell.Kind));
        Assert.All([.. errors, .. dates], cell => Assert.Null(cell.Read(NumberStyle.Unknown)));
    }

    [Fact]
    public void A_mutated_cell_is_still_a_cell() => Mutator.Try(
        [
            @"$\frac{\Delta p_{1}}{\rho g}$, \si{\metre\squared}", @"\SI[a]{1}{\per\second} \(x^-3\)\",
            "1 h 2 min 3 s", "1'05\"", "1 1/2 in", "5-Oct",
        ],
        12_000,
        text => Assert.True(double.IsFinite(Cell.Typed(text).Read(NumberStyle.Unknown)?.Number.Value ?? 0)));
}

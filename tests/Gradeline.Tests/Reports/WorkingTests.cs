using System.Xml.Linq;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Reports;

public class WorkingTests
{
    private static readonly Phrasebook English = new(Language.English);
    private static readonly Phrasebook Ukrainian = new(Language.Ukrainian);

    [Fact]
    public void The_working_is_formula_numbers_result()
    {
        Values values = new() { [g] = 9.81, [d] = 0.016, [h_loss] = 0.25, [L] = 1.9, [v] = 1.1, [lambda] = 0.07848 / 2.299 };
        Assert.Equal(
            ["λ = 2·g·d·h_тр/(l·v²) = 2·9,81·0,016·0,25/(1,9·1,1²) = 0,03414"],
            Lines(new Working(Ukrainian, values).Show(PipeFlow.DarcyWeisbach.For(lambda))));
    }

    [Fact]
    public void A_zoned_law_shows_why_its_branch_applies()
    {
        Values values = new() { [Re] = 10_000, [k_rel] = 0.0005, [lambda_theory] = 0.03164 };
        WorkedStep step = new Working(English, values).Show(FrictionMethods.Altshul10.Rule);
        Assert.Equal("Theoretical friction factor (Blasius)", step.Title.ToString());
        Assert.Equal(["Re = 10 000 ≥ 2300; Re·ε = 5 ≤ 10:", "f_th = 0.3164/Re^0.25 = 0.3164/10 000^0.25 = 0.03164"], Lines(step));
    }

    [Fact]
    public void Brackets_stand_exactly_where_the_meaning_needs_them()
    {
        Assert.Equal("d − (L − k)", Text(d - (L - k)));
        Assert.Equal("d − L − k", Text(d - L - k));
        Assert.Equal("(d + L)·k", Text((d + L) * k));
        Assert.Equal("d/(L/k)", Text(d / (L / k)));
        Assert.Equal("(d/L)²", Text((d / L).Pow(2)));
        Assert.Equal("−(d + L)", Text(-(d + L)));
        Assert.Equal("√(2·g)", Text(Sqrt(2 * g)));
        Assert.Equal("(−2)² − (−2)", PlainMath.Write(new Typesetter(English, _ => -2).Set(dh.Pow(2) - dh)));
        Assert.Equal("(1.5×10⁻⁶)²", PlainMath.Write(new Typesetter(English, _ => 1.5e-6).Set(nu.Pow(2))));
    }

    [Fact]
    public void MathML_has_the_formulas_shape()
    {
        XElement fraction = XElement.Parse(MathMl.Write(new Typesetter(English).Set(PipeFlow.Area.Right))).Elements().Single();
        Assert.Equal("mfrac", fraction.Name);
        Assert.Equal("d2", fraction.Descendants("msup").Single().Value);
        Assert.Equal("4", fraction.Elements().Last().Value);
    }

    [Theory]
    [InlineData(0.034252, 0.00216, "0.0343 ± 0.0022")]
    [InlineData(17426.4, 312, "17 430 ± 310")]
    [InlineData(5.4321, 0.0996, "5.43 ± 0.10")]
    [InlineData(1.8114e-5, 9.3e-7, "(1.811 ± 0.093)×10⁻⁵")]
    [InlineData(-0.001, 0.52, "0.00 ± 0.52")]
    public void A_value_is_rounded_to_its_margin(double value, double margin, string shown) =>
        Assert.Equal(shown, Spaced(English.Say(new Amount(value, Kind.Number, margin)).ToString()));

    [Fact]
    public void An_amount_is_written_as_its_language_does() =>
        Assert.Equal(
            "(18,50 ± 0,57) °C; 0,25 л/с",
            Spaced($"{Ukrainian.Say(new Amount(291.65, Kind.Temperature, 0.57))}; {Ukrainian.Say(new Amount(2.5e-4, Kind.Flow))}"));

    private static string Text(Expr expression) => PlainMath.Write(new Typesetter(English).Set(expression));

    private static string[] Lines(WorkedStep step) =>
        [.. step.Lines.Select(line => Spaced(string.Join(' ', line.Select(PlainMath.Write))))];

    private static string Spaced(string text) => text.Replace(NumberWriter.NoBreakSpace, ' ');
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Solving;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using Gradeline.Tests.Support;
using static Gradeline.Core.Formulas.Expr;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Core.Formulas;

public class AlgebraTests
{
    private static readonly Symbol Y = new("y", Kind.Number, Domain.Signed);

    [Fact]
    public void An_unknown_that_stands_once_is_undone_and_tidied()
    {
        Assert.Equal(["√(4·Q/(π·v))"], Written(d, v, 4 * Q / (Pi * d.Pow(2))));
        Assert.Equal(["v²/(2·g·C_d²)"], Written(H, v, Cd * Sqrt(2 * g * H)));
    }

    [Fact]
    public void Like_terms_are_gathered() =>
        Assert.Equal(["H/(d + L)"], Written(lambda, H, (lambda * d) + (lambda * L)));

    [Fact]
    public void A_signed_base_has_two_roots_and_a_length_one()
    {
        Assert.Equal([3, -3], Values(Y.Pow(2), 9));
        Assert.Single(Algebra.Roots(d, d.Pow(2), 9)!);
    }

    [Fact]
    public void A_quadratic_has_its_formula() => Assert.Equal([3, 2], Values(Y.Pow(2) + 6, 5 * Y));

    [Fact]
    public void Fractions_are_cleared() => Assert.Equal([3], Values((Y + 1) / (Y - 1), 2));

    [Fact]
    public void A_sine_has_two_angles() =>
        Assert.Equal([Math.PI / 6, 5 * Math.PI / 6], Values(Sin(Y), 0.5), (a, b) => Math.Abs(a - b) < 1e-15);

    [Fact]
    public void A_transcendental_equation_has_no_closed_form() => Assert.Null(Algebra.Roots(Y, Cos(Y), Y));

    [Fact]
    public void A_zero_strikes_out_its_term() =>
        Assert.Equal([h_loss], new Zeros(symbol => symbol == p).StrikeFrom(H, (p / (rho * g)) + h_loss)!.Value.Right.Symbols);

    [Fact]
    public void Zero_over_zero_says_nothing() =>
        Assert.Null(new Zeros(symbol => symbol == Q || symbol == h_loss).StrikeFrom(zeta, h_loss / Q.Pow(2)));

    [Fact]
    public void A_bracket_closes_on_the_root_of_cos_x_equals_x() =>
        Near.Relative(0.7390851332151607, Bracket.Root(x => Math.Cos(x) - x, new Sample(0, 1), new Sample(2, Math.Cos(2) - 2)), 1e-14);

    [Fact]
    public void A_scan_finds_two_roots_between_its_samples() =>
        Assert.Equal([1.49, 1.51], new Scan(x => (x - 1.49) * (x - 1.51)).AllRoots([0, 1, 2, 3])!, (a, b) => Math.Abs(a - b) < 1e-12);

    [Fact]
    public void A_scan_finds_a_root_just_short_of_where_the_function_ends() =>
        Near.Relative(1.5 - 1e-8, new Scan(x => Math.Sqrt(1.5 - x) - 1e-4).AllRoots([0, 1, 2, 3])!.Single());

    private static IEnumerable<string> Written(Symbol unknown, Expr left, Expr right) =>
        Algebra.Roots(unknown, left, right)!.Select(root => PlainMath.Write(new Typesetter(new Phrasebook(Language.English)).Set(root)));

    private static double[] Values(Expr left, Expr right) =>
        [.. Algebra.Roots(Y, left, right)!.Select(root => root.Evaluate(new Values()))];
}

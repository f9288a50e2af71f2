using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Uncertainty;
using Gradeline.Tests.Support;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Core.Hydraulics;

/// <summary>The worked value in each law's comment.</summary>
public class LawTests
{
    private const double Degree = Math.PI / 180;

    private static readonly Values Usual = new()
    {
        [g] = 9.80665,
        [rho] = 998.21,
        [area_ratio] = 0.25,
        [lambda_theory] = 0.02,
    };

    [Fact]
    public void Fittings_give_the_handbooks_figures()
    {
        Holds(0.5625, Fittings.Expansion);
        Holds(0.3738, Fittings.Contraction);
        Holds(0.45, Fittings.Contraction, (area_ratio, 0.1));
        Holds(29.65, Fittings.OrificePlate);
        Holds(0.05229, Fittings.Confuser, (angle, 10 * Degree));
        Holds(0.12747, Fittings.Diffuser, (angle, 10 * Degree));
        Holds(0.5625, Fittings.Diffuser, (angle, 180 * Degree));
        Holds(0.9855, Fittings.Mitre, (angle, 90 * Degree));
        Holds(0.2113, Fittings.Bend, (angle, 90 * Degree), (d, 1), (Fittings.r_bend, 2));
        Holds(3, Fittings.Typical("gate-valve"), (Fittings.opening, 0.5));
        Holds(0.2, Fittings.Typical("gate-valve"), (Fittings.opening, 0.75));
        Holds(Math.Sqrt(3 * 0.2), Fittings.Typical("gate-valve"), (Fittings.opening, 0.625));
    }

    [Fact]
    public void Meters_and_jets_give_their_closed_forms()
    {
        Holds(8.98e-3, Meters.Constriction, (d1, 0.1), (d2, 0.05), (A2, Math.PI * 0.05 * 0.05 / 4), (dh, 1));
        Holds(28.01e-3, Meters.RectangularWeir, (Meters.width, 0.3), (h, 0.1));
        Holds(7.469e-3, Meters.TriangularWeir, (angle, 90 * Degree), (h, 0.1));
        Holds(1, Meters.Pitot(dh), (dh, 0.051));
        Holds(4.429, Outflow.IdealVelocity, (H, 1));
        Holds(5.002, Outflow.Trajectory, (x, 0.5), (Outflow.y, 0.049));
        Holds(2, Outflow.VaneForce, (Outflow.momentum, 1), (angle, Math.PI));
        Holds(
            129.2, FlowMeasurement.time.Is(Outflow.DrainingTime(A, 0.28)), (A, Math.PI * 1e-4 / 4), (Outflow.H1, 0.95), (Outflow.H2, 0.8));
        Holds(97.89, Pumps.HydraulicPower, (Q, 1e-3), (H, 10));
        Holds(9789, p.Is(Hydrostatics.Column(1)));
        Holds(35.29e-6, Viscometry.Ubbelohde, (Viscometry.engler, 5));
    }

    [Fact]
    public void A_renamed_implicit_law_reads_its_new_letters()
    {
        Symbol other = Re.Numbered(2, 2)[0];
        Holds(Reference.Colebrook(1e5, 0.01), FrictionLaws.ColebrookWhite.Formula.With((Re, other)), (Re, 1), (other, 1e5), (k_rel, 0.01));
    }

    [Fact]
    public void A_polynomial_fit_is_the_textbook_regression()
    {
        // By the orthogonal polynomials of five points, whose squares sum to 5, 10 and 14.
        Uncertain[] abscissae = [-2, -1, 0, 1, 2], ordinates = [2, 2, 2.5, 5, 9];
        PolynomialFit fit = PolynomialFit.Through(abscissae, ordinates, 0, 1, 2)!;
        double quadratic = (4 - 2 - 5 - 5 + 18) / 14.0, linear = (-4 - 2 + 5 + 18) / 10.0, mean = 20.5 / 5;
        double variance = (4 + 4 + 6.25 + 25 + 81 - (5 * mean * mean) - (10 * linear * linear) - (14 * quadratic * quadratic)) / 2;
        Near.Relative(mean - (2 * quadratic), fit.Coefficients[0].Value);
        Near.Relative(linear, fit.Coefficients[1].Value);
        Near.Relative(quadratic, fit.Coefficients[2].Value);
        Near.Relative(Math.Sqrt(variance / 10), fit.Coefficients[1].StandardUncertainty);
        Near.Relative(Math.Sqrt(variance * ((1 / 5.0) + (4 / 14.0))), fit.At(0).StandardUncertainty);
        Assert.Null(PolynomialFit.Through([1, 1, 2], [1, 2, 3], 0, 1, 2));
    }

    private static void Holds(double expected, Rule law, params (Symbol Symbol, double Value)[] given)
    {
        Values values = new(Usual);
        Array.ForEach(given, each => values[each.Symbol] = each.Value);
        Near.Relative(expected, law.Evaluate(values), 3e-4);
    }
}

using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Tests.Support;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Core.Fluids;

public class FluidTests
{
    // IAPWS-95 density, IAPWS 2008 viscosity and IAPWS-IF97 saturation pressure, computed by the iapws package.
    [Theory]
    [InlineData(0, 999.8431, 1.791756e-3, 611.213)]
    [InlineData(4, 999.9749, 1.567292e-3, 813.549)]
    [InlineData(10, 999.7025, 1.305900e-3, 1228.18)]
    [InlineData(15, 999.1026, 1.137568e-3, 1705.74)]
    [InlineData(20, 998.2072, 1.001596e-3, 2339.21)]
    [InlineData(25, 997.0476, 8.900225e-4, 3169.75)]
    [InlineData(30, 995.6495, 7.972218e-4, 4246.69)]
    [InlineData(40, 992.2164, 6.527287e-4, 7384.43)]
    [InlineData(50, 988.0350, 5.465163e-4, 12351.3)]
    [InlineData(60, 983.1958, 4.660351e-4, 19945.8)]
    [InlineData(70, 977.7646, 4.035482e-4, 31200.6)]
    [InlineData(80, 971.7904, 3.540507e-4, 47414.7)]
    [InlineData(90, 965.3096, 3.141753e-4, 70182.4)]
    [InlineData(100, 958.3491, 2.815820e-4, 101418)]
    public void Water_is_within_five_hundredths_of_a_per_cent_of_IAPWS(double celsius, double density, double viscosity, double vapour)
    {
        Values water = At(Water.Fresh, celsius);
        Near.Relative(density, water[rho], 5e-4);
        Near.Relative(viscosity, water[mu], 5e-4);
        Near.Relative(viscosity / density, water[nu], 5e-4);
        Near.Relative(vapour, water[p_vapour], 5e-4);
    }

    // Lemmon's equations for air, computed by the iapws package.
    [Theory]
    [InlineData(-20, 1.395645, 1.620124e-5)]
    [InlineData(0, 1.293066, 1.721841e-5)]
    [InlineData(20, 1.204575, 1.820568e-5)]
    [InlineData(60, 1.059627, 2.009906e-5)]
    [InlineData(100, 0.945869, 2.189648e-5)]
    public void Air_matches_the_reference_equations(double celsius, double density, double viscosity)
    {
        Near.Relative(density, At(BuiltInFluids.Air, celsius)[rho], 1e-3);
        Near.Relative(viscosity, At(BuiltInFluids.Air, celsius)[mu], 1e-2);
    }

    // IAPWS 2008 for sea water, computed by the iapws package. Sharqawy states 0.1 % for his fit.
    [Theory]
    [InlineData(5, 1027.545)]
    [InlineData(20, 1024.641)]
    [InlineData(35, 1019.808)]
    public void Sea_water_has_its_density(double celsius, double density) => Near.Relative(density, At(Water.Sea, celsius)[rho], 1e-3);

    // Handbook values: Segur and Oberstar for glycerol, the CRC handbook for mercury, ITTC for sea water, Munson for petrol.
    [Theory]
    [InlineData("glycerol", 20, 1261.3, 1.412)]
    [InlineData("glycerol", 40, 1249, 0.284)]
    [InlineData("mercury", 25, 13533.6, 1.526e-3)]
    [InlineData("sea-water", 20, 1024.8, 1.077e-3)]
    [InlineData("petrol", 15.6, 680, 3.1e-4)]
    public void Other_liquids_match_their_handbooks(string id, double celsius, double density, double viscosity)
    {
        Values liquid = At(BuiltInFluids.All.Single(fluid => fluid.Id == id), celsius);
        Near.Relative(density, liquid[rho], 0.01);
        Near.Relative(viscosity, liquid[mu], 0.02);
    }

    [Fact]
    public void An_oils_grade_is_its_viscosity_at_forty_degrees() =>
        Assert.All(BuiltInFluids.All.Where(fluid => fluid.Grade is not null), oil =>
            Near.Relative(oil.Grade!.Value * 1e-6, At(oil, 40)[nu], 1e-9));

    [Fact]
    public void Every_liquid_thins_as_it_warms_wherever_it_is_allowed()
    {
        foreach (Fluid liquid in BuiltInFluids.All.Where(fluid => !fluid.IsGas))
        {
            for (double celsius = liquid.Possible.Low - 273.15; celsius + 1 <= liquid.Possible.High - 273.15; celsius++)
            {
                Assert.True(
                    At(liquid, celsius + 1)[mu] is > 0 and var warmer && warmer < At(liquid, celsius)[mu],
                    $"{liquid.Id} at {celsius}");
                Assert.True(At(liquid, celsius)[rho] is > 500 and < 14_000, $"{liquid.Id} at {celsius}");
            }
        }
    }

    private static Values At(Fluid fluid, double celsius) =>
        new Calculation(fluid.Formulas).Evaluate(new Values { [temp] = 273.15 + celsius, [p_atm] = 101_325 });
}

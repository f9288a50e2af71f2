using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Hand;

namespace Gradeline.Tests.Labs.Running;

/// <summary>Readings that give another reading: pairs taken before and after, a tank's sides, a specific gravity.</summary>
public class RawReadingTests
{
    private const string Pipe = "d = 16 mm\nL = 2 m\nrho = 1000 kg/m3\n\n";

    [Theory]
    [InlineData("mass1 [kg],mass2 [kg],time [s]", "0.4,6.4,30", 2e-4)]
    [InlineData("mass_flow [kg/s]", "0.2", 2e-4)]
    [InlineData("mass_flow [kg/s],Q [L/s]", "0.2,0.21", 2.1e-4)]
    [InlineData("level1 [cm],level2 [cm],A_tank [m2],time [s]", "10,12,0.3,30", 2e-4)]
    [InlineData("level1 [cm],level2 [cm],tank_length [m],tank_width [m],time [s]", "12,10,0.6,0.5,30", 2e-4)]
    [InlineData("rise [cm],d_tank [m],time [s]", "8,0.3,30", Math.PI * 0.09 / 4 * 0.08 / 30)]
    [InlineData("rise [cm],tank_length [m],tank_width [m],A_tank [m2],time [s]", "2,0.6,0.5,0.3,30", 2e-4)]
    public void The_flow_follows_from_them(string headings, string cells, double flow) =>
        Near.Relative(flow, Tool.Friction($"{Pipe}{headings},dh [mm]\n{cells},200\n").Values("Q")[0]);

    [Fact]
    public void Two_limbs_and_a_specific_gravity_give_the_head()
    {
        Outcome run = Tool.Friction(Pipe + "Q [L/s],h_man1 [mm],h_man2 [mm]\n0.2,110,90\n0.3,80,120\n", "sg_man=13.6");
        Near.Relative(0.02 * 12.6, run.Values("dh")[0]);
        Near.Relative(0.04 * 12.6, run.Values("dh")[1]);
    }

    [Fact]
    public void A_limit_on_the_mass_counts_once_for_each_weighing()
    {
        Outcome run = Tool.Friction(
            Pipe + "mass1 [kg],mass2 [kg],time [s],dh [mm]\n0.4,6.4,30,200\n", "--limit", "all=0", "--limit", "mass=30g");
        Near.Relative(0.03 * Math.Sqrt(2.0 / 3) / 1000 / 30, run.Values("Q", "u")[0]);
    }

    [Fact]
    public void Rare_ways_are_not_listed_as_missing()
    {
        Outcome run = Tool.Friction(Pipe + "run,dh [mm]\n1,200\n2,300\n");
        run.AssertRefused("volume + time");
        Assert.DoesNotContain("mass_flow", run.Error);
    }

    [Fact]
    public void A_rectangular_tank_drains()
    {
        Outcome run = Tool.Lab("tank-draining", "H1 [m],H2 [m],time [s]\n1,0.25,400\n", "d=10mm", "tank_length=0.4m", "tank_width=0.25m");
        Near.Relative(0.1, run.Values("A_tank")[0]);
    }

    [Fact]
    public void A_Pitot_tube_may_be_read_as_two_pressures()
    {
        Outcome run = Tool.Lab(
            "velocity-profile", "r [mm],p_stagnation [Pa],p_static [Pa]\n0,260,20\n20,155,20\n", "d=60mm", "fluid=air", "rho=1.2kg/m3");
        Near.Relative(20, run.Values("v_local")[0]);
        Near.Relative(15, run.Values("v_local")[1]);
    }

    [Fact]
    public void A_pump_may_have_an_absolute_gauge_and_a_dynamometer()
    {
        Outcome run = Tool.Lab(
            "pump",
            "Q [L/s],p_out [kPa],p_in_abs [kPa],force [N]\n1,180,80,10\n",
            ["p_atm=100kPa", "arm=0.2m", "speed=300rad/s", "rho=1000kg/m3", "g=10m/s2"]);
        Near.Relative(20, run.Values("H")[0]);
        Near.Relative(600, run.Values("P_shaft")[0]);
    }

    [Theory]
    [InlineData("d=14mm d_wide=28mm", 14)]
    [InlineData("d1=14mm d2=28mm", 14)]
    [InlineData("d1=28mm d2=14mm", 14)]
    [InlineData("d=14mm d2=28mm", 14)]
    [InlineData("d=14mm d1=28mm", 14)]
    [InlineData("d=20mm d1=14mm d2=28mm", 20)]
    public void Bores_stated_once_are_shared_among_the_fittings(string bores, double elbow)
    {
        const string Table = "\n\nfitting,dh [mm]\nexpansion,-72\ncontraction,262\nelbow,250\n";
        double narrow = VelocityHead(0.3, 14), wide = VelocityHead(0.3, 28);
        Outcome run = Tool.Lab("local-losses", bores.Replace(' ', '\n') + Table, "Q=0.3L/s");
        Near.Relative((-0.072 + narrow - wide) / narrow, run.Values("zeta")[0]);
        Near.Relative((0.262 + wide - narrow) / narrow, run.Values("zeta")[1]);
        Near.Relative(0.25 / VelocityHead(0.3, elbow), run.Values("zeta")[2]);
        Assert.Equal(!bores.Contains("d_wide"), run.Notes.Contains("losses.shared-bores"));
    }
}

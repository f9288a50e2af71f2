using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Reference;

namespace Gradeline.Tests.Labs.Running;

/// <summary>Which readings are used, and what is said when they cannot be.</summary>
public class InputTests
{
    [Theory]
    [InlineData("Q [L/min]", "12", 2e-4)]
    [InlineData("volume [gal],time [min]", "1,2", 3.785411784e-3 / 120)]
    [InlineData("mass [kg],time [s]", "6,30", 0.2 / Density)]
    [InlineData("meter1 [m3],meter2 [m3],time [s]", "102.341,102.347,30", 2e-4)]
    [InlineData("rise [cm],A_tank [m2],time [s]", "2,0.3,30", 2e-4)]
    [InlineData("h_weir [mm]", "43.5", 5.655044e-4)]
    [InlineData("v [m/s]", "1", Math.PI * 64e-6)]
    [InlineData("Re", "10000", 1e4 * Viscosity * Math.PI * 0.004)]
    public void Flow_is_given_in_any_way(string headings, string cells, double flow) =>
        Near.Relative(flow, Tool.Friction($"{Constants}{headings},dh [mm]\n{cells},100\n{cells},110\n").Values("Q")[0], 5e-5);

    [Theory]
    [InlineData("dh [in]", "10", 0.254)]
    [InlineData("Head loss (m)", "0.3", 0.3)]
    [InlineData("dh [mm],h_local [mm]", "100,15", 0.085)]
    [InlineData("dp [kPa]", "2", 2000 / (Density * G))]
    [InlineData("p1 [bar],p2 [bar]", "1.5,1.48", 2000 / (Density * G))]
    [InlineData("h1 [mmH2O],h2 [mmH2O]", "300,200", 100 / Density)]
    [InlineData("h_man [mm],rho_man [kg/m3]", "20,13546", 0.02 * ((13546 / Density) - 1))]
    [InlineData("dp [div],full_scale [kPa],divisions", "40,10,200", 2000 / (Density * G))]
    [InlineData("p1 [дел.],p2 [дел.],full_scale [kPa],divisions", "90,50,10,200", 2000 / (Density * G))]
    public void A_head_difference_is_given_in_any_way(string headings, string cells, double loss) =>
        Near.Relative(loss, Tool.Friction($"{Constants}Q [L/s],{headings}\n0.2,{cells}\n0.3,{cells}\n").Values("h_loss")[0], 5e-5);

    [Fact]
    public void Reynolds_numbers_and_factors_alone_are_compared_with_theory()
    {
        Outcome outcome = Tool.Friction("Re,f\n1000,0.064\n100000,0.018\n");
        Near.Relative(Colebrook(1e5, 0), outcome.Values("lambda_theory")[1]);
        Near.Relative(Colebrook(1e5, 0.01), Tool.Friction("Re,f\n1000,0.064\n100000,0.04\n", "k_rel=0.01").Values("lambda_theory")[1]);
    }

    [Fact]
    public void The_command_line_overrides_the_sheet()
    {
        AssertClean(Tool.Friction(Sheet.Replace("d [mm],16", "d [mm],25"), "d=1,6 см"));
        Near.Relative(1.01e-6, Tool.Friction(Sheet, "nu=1,01 сСт").Values("nu")[0]);
        Near.Relative(2e-3 / 800, Tool.Friction("nu [cSt],1\n" + Sheet, "mu=2cP", "rho=0.8g/cm3").Values("nu")[0]);
        Near.Relative(0.225e-3, Tool.Friction("k [mm],1\n" + Sheet, "material=used steel").Values("k")[0]);
    }

    [Fact]
    public void Options_shape_the_formulas()
    {
        const string Oil = "fluid,ISO VG 46\nd [mm],16\nL [m],1.9\ntemp [C],40\nQ [L/s],dh [m]\n0.1,0.6\n0.2,1.2\n";
        Outcome outcome = Tool.Friction(Oil, "laminar=75", "deviation_base=measured");
        double theory = 75 / (Velocity(1e-4) * 0.016 / 46e-6), measured = Factor(1e-4, 0.6);
        Near.Relative(theory, outcome.Values("lambda_theory")[0], 1e-9);
        Near.Relative((measured - theory) / measured, outcome.Values("deviation")[0], 1e-9);
    }

    [Fact]
    public void A_computed_column_is_recomputed_and_a_bad_unit_that_is_not_needed_is_ignored()
    {
        Outcome outcome = Tool.Friction(
            Constants + "volume [L],time [s],Q [L/s],A [m],dh [mm]\n5,41.2,9,1,94\n5,30.5,8,1,161\n10,62.5,7,1,154\n");
        AssertClean(outcome);
        Assert.Equal(
            ["used", "used", "answer", "bad-unit", "used"],
            outcome.Json["columns"]!.AsArray().Select(column => (string)column!["use"]!));
        Assert.Contains("answer.differs", outcome.Warnings);
    }

    [Theory]
    [InlineData("5,,94", "row 9, column B", "no reading")]
    [InlineData("5,N/A,94", "row 9, column B", "no reading")]
    [InlineData("5,4l.2,94", "row 9, column B", "not a number")]
    [InlineData("5,41 kg,94", "row 9, column B", "unit")]
    [InlineData("5,0,94", "row 9, column B", "above zero")]
    [InlineData("-5,41,94", "row 9, column A", "negative")]
    [InlineData("0,41,0", "row 9", "flow rate is zero")]
    [InlineData("5,41,-3", "row 9", "comes out negative")]
    [InlineData("n/a,n/a,n/a", "row 9, column A", "no reading")]
    public void A_bad_row_is_named_and_the_rest_are_processed(string row, string place, string cause)
    {
        Outcome outcome = Tool.Friction(Constants + $"volume [L],time [s],dh [mm]\n5,41.2,94\n5,30.5,161\n10,62.5,154\n{row}\n");
        AssertClean(outcome);
        Assert.Contains($"{place}: Run 4 is left out", outcome.Error);
        Assert.Contains(cause, outcome.Error);
    }

    [Theory]
    [InlineData("d=16", "no unit")]
    [InlineData("d=16kg", "kg")]
    [InlineData("d=sixteen", "not a number")]
    [InlineData("d=1,600cm", "thousands")]
    [InlineData("L=-2m", "length")]
    [InlineData("temp=0", "no unit")]
    [InlineData("temp=293degC", "Check its unit")]
    [InlineData("k=20mm", "units of `k` and `d`")]
    [InlineData("method=colebrok", "Did you mean `colebrook`")]
    [InlineData("method=shifrinson", "rough pipes only")]
    [InlineData("tmep=20C", "Did you mean `temp`")]
    [InlineData("laminar=6400", "from 16 to 200")]
    [InlineData("16mm", "name=value")]
    public void A_bad_setting_is_refused(string setting, string says) => Tool.Friction(Sheet, setting).AssertRefused(says);

    [Fact]
    public void All_that_is_missing_is_listed_at_once()
    {
        Tool.Friction("volume [L],Weight of the jug [N]\n5,4\n5,3\n")
            .AssertRefused("diameter", "length", "time is missing", "head difference", "Weight of the jug", "--column");
        Tool.Friction(Constants + "volume,time [s],h1,h2\n5,40,600,500\n5,30,650,490\n")
            .AssertRefused("column A", "column C", "column D", "no unit");
    }

    [Theory]
    [InlineData("temp [degC],20", "temp,20")]
    [InlineData("temp [degC],20", "temp [degC],2O")]
    [InlineData("temp [degC],20", "k,0.2")]
    [InlineData("temp [degC],20", "nu [m2],1e-6")]
    public void A_default_never_stands_in_for_a_constant_that_was_given_badly(string line, string instead) =>
        Tool.Friction(Sheet.Replace(line, instead)).AssertRefused("row 3");

    [Fact]
    public void What_is_passed_over_is_said()
    {
        Assert.Contains("Did you mean `k`", Tool.Friction("Rughnes [mm],0.2\n" + Sheet).Error);
        Assert.Contains("option.unused", Tool.Friction(Sheet, "rho_man=13546kg/m3").Warnings);
        Assert.Contains("assumed.temperature", Tool.Friction(Table, "d=16mm", "L=2m").Warnings);
        Assert.Contains("sheet.first-row-only", Tool.Friction(Constants + "volume [L],time [s],dh [mm]\n5,41,94\n,30,161\n").Warnings);
    }

    [Theory]
    [InlineData("Air density = 1.2 kg/m3\n" + Sheet, "sheet.constant-ignored")]
    [InlineData("n = 0.013 St\n" + Sheet, "sheet.constant-ignored")]
    [InlineData("Density of mercury [kg/m3],13546\n" + Sheet, "option.unused")]
    [InlineData(Constants + "Q [L/s],h1 [mm],h2 [mm],h3 [mm]\n0.1,90,60,30\n0.2,300,200,100\n", "sheet.column-matters")]
    [InlineData(Constants + "Q [L/s],dh [mm],Rughnes [mm]\n0.1,90,0.1\n0.2,300,\n", "sheet.column-ignored")]
    [InlineData(Constants + "Q [L/s],dh [mm],D [mm]\n0.1,90,300\n0.2,300,300\n", "sheet.constant-overridden")]
    public void What_could_have_changed_the_results_gets_a_warning(string sheet, string code) =>
        Assert.Contains(code, Tool.Friction(sheet).Warnings);

    [Fact]
    public void A_hint_never_replaces_a_unit_that_the_user_typed()
    {
        Outcome outcome = Tool.Friction(Constants + "Q [L/s],Outer tank [kg]\n0.1,3\n0.2,5\n");
        outcome.AssertRefused("--column");
        Assert.DoesNotMatch(@"--column ""\w+ \[", outcome.Error);
    }

    [Fact]
    public void Two_columns_for_one_reading_are_refused() =>
        Tool.Friction(Constants + "Q [L/s],Flow (L/min),dh [mm]\n0.1,6.2,94\n0.2,12.1,161\n")
            .AssertRefused("Q [L/s]", "Flow (L/min)", "--column");
}

using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Reference;

namespace Gradeline.Tests.Labs.Sheets;

/// <summary>Sheets in words and layouts that are not Gradeline's own.</summary>
public class StrangersSheetTests
{
    private const string Rows = "5,41.2,94\n5,30.5,161\n10,62.5,154\n";
    private const string Short = "volume [L],time [s],dh [mm]\n" + Rows;
    private const string PumpTable = "Q [L/s],p_out [kPa],p_vac [kPa]\n1,200,10\n2,180,14\n3,150,20\n";

    [Theory]
    [InlineData("Cubo [L],Tiempo [s],Pérdida de carga [mm]\n" + Rows)]
    [InlineData("Objętość [dm3],Czas [s],Różnica wysokości [mm]\n" + Rows)]
    [InlineData("\"набрали, л\",\"за скільки, с\",\"перепад, мм\"\n" + Rows)]
    [InlineData("Volum (L),Time (s),Head diference (mm)\n" + Rows)]
    [InlineData("Volume (L),Time (s),Pressure difference (m)\n5,41.2,0.094\n5,30.5,0.161\n10,62.5,0.154\n")]
    [InlineData("\"$V$, L\",\"$\\tau$, s\",\"$\\Delta h$, mm\"\n" + Rows)]
    [InlineData("V [L],t [s],dh [mm]\n(1),(2),(3)\n" + Rows)]
    [InlineData("V [L],t [s],\"Δh·10^3, m\"\n" + Rows)]
    [InlineData("V [L],t [s],Manometer [div]\n5,41.2,47\n5,30.5,80.5\n10,62.5,77\n\n1 division of the manometer = 2 mm\n")]
    [InlineData("V [L],t [s],dh [mm],Air temp [°C],Motor temp [°C]\n5,41.2,94,28,40\n5,30.5,161,28,41\n10,62.5,154,29,43\n")]
    [InlineData("V [L],Timings [s],,dh [mm]\n,me,Sam,\n5,41.0,41.4,94\n5,30.4,30.6,161\n10,62.4,62.6,154\n")]
    [InlineData("V [L],t [s],dh [mm],,V [L],t [s],dh [mm]\n5,41.2,94,,10,62.5,154\n5,30.5,161\n")]
    [InlineData("run,V [L],t [s]\n1,5,41.2\n2,5,30.5\n3,10,62.5\n\nrun,dh [mm],f\n1,94,0.5\n2,161,0.5\n3,154,0.5\n")]
    [InlineData("V [L],t [s],dh [mm],dh [cm]\n5,41.2,94,-\n5,30.5,-,16.1\n10,62.5,-,15.4\n")]
    [InlineData("V [L],t [s],U/S limb [mm],D/S limb [mm]\n5,41.2,612,518\n5,30.5,655,494\n10,62.5,650,496\n")]
    [InlineData("Режим,V [L],t [s],dh [mm]\nмалый,5,41.2,94\nсредн.,5,30.5,161\nбольш.,10,62.5,154\n")]
    [InlineData(Short + "\nвик. Левчук; повітря 21 °С\n")]
    [InlineData("V [L],t [s],hf (mm of fluid)\n" + Rows)]
    [InlineData("Bled the air out of the lines.\n" + Short)]
    public void Headings_are_read_by_their_units_words_and_values(string table) => AssertClean(Tool.Friction(Constants + table));

    [Theory]
    [InlineData("\"Our line has an ID of 16 mm, and the taps are 1.9 m apart. Water: 68 °F.\"\n")]
    [InlineData("\"Pipe dia 16 mm, lenght 1.9 m, water at 20 °C\"\n")]
    [InlineData("Outer diameter [mm],19\nInner diameter [mm],16\nLength [m],1.9\nRoom temperature [°C],26\nWater temperature [°C],20\n")]
    [InlineData("16,мм,d,діаметр труби\n1.9,м,l,довжина ділянки\n20,°С,t,температура води\n\n")]
    [InlineData("Лаба 5,гр. ТЕ-21\nдіаметр труби,16,мм\nдовжина ділянки,190,см\nтемп. води,20,°С\n\n")]
    [InlineData("mm,16,d,průměr trubky\ncm,190,l,délka trubky\n°C,20,t,teplota vody\n\n")]
    [InlineData("Durchmesser,mm,d,16\nMessstrecke,mm,l,1900\nWassertemp.,°C,T,20\n\n")]
    [InlineData("Труба діаметром 16 мм; між відборами 1.9 м. Вода мала 20 °С.\n")]
    [InlineData("Innendurchmesser,16,mm\nMesslänge,1900,mm\nWassertemperatur,20,°C\n\n")]
    public void Constants_are_found_in_sentences_and_lists(string constants) => AssertClean(Tool.Friction(constants + Short));

    [Theory]
    [InlineData("Flow_L_min", 60)]
    [InlineData("flow_m3h", 3.6)]
    public void A_loggers_names_hold_their_units(string heading, double perLitreASecond)
    {
        string table = $"Timestamp,{heading},DiffPressure_kPa\n"
            + FormattableString.Invariant($"2025-03-11 14:07:33,{0.1 * perLitreASecond:F2},0.6\n")
            + FormattableString.Invariant($"2025-03-11 14:09:19,{0.2 * perLitreASecond:F2},2\n");
        Assert.Equal([1e-4, 2e-4], Tool.Friction(Constants + table).Values("Q"), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Theory]
    [InlineData(
        "Pipe A: d = 16 mm; L = 1.9 m\n" + Short
        + "\nPipe B: d = 20 mm; L = 3 m\nvolume [L],time [s],dh [mm]\n10,40,150\n10,30,250\n")]
    [InlineData(
        "Copper Ø16 mm; length 1.9 m,,,,,Steel Ø20 mm; length 3 m\nV [L],t [s],h1 [mm],h2 [mm],,V [L],t [s],h3 [mm],h4 [mm]\n"
        + "5,41.2,612,518,,10,40,650,500\n5,30.5,655,494,,10,30,740,490\n10,62.5,650,496\n")]
    [InlineData(
        "Pipe,d [mm],L [m]\nA,16,1.9\nB,20,3\n\n"
        + "Pipe,V [L],t [s],dh [mm]\nA,5,41.2,94\nA,5,30.5,161\nA,10,62.5,154\nB,10,40,150\nB,10,30,250\n")]
    public void Each_pipe_has_its_own_constants(string sheet)
    {
        double[] factors = Tool.Friction(sheet, "temp=20degC").Values("lambda");
        Assert.Equal(5, factors.Length);
        Near.Relative(Factor(Flows[0], Losses[0]), factors[0], 1e-9);
        Near.Relative(2 * G * 0.02 * 0.25 / (3 * Math.Pow(Velocity(0.01 / 30, 0.02), 2)), factors[4], 1e-9);
    }

    [Theory]
    [InlineData("The discharge gauge is 0.35 m above the suction gauge.")]
    [InlineData("Манометр стоїть на 35 см вище за вакуумметр.")]
    [InlineData("El manómetro está 35 cm por encima del vacuómetro.")]
    public void A_height_in_a_sentence_beats_the_default(string sentence) =>
        Near.Relative(0.35 + (210e3 / (Density * G)), Tool.Lab("pump", $"{PumpTable}\n{sentence}\n", "temp=20degC").Values("H")[0], 1e-5);

    [Fact]
    public void Absolute_pressures_and_a_measured_shaft_power_are_taken_as_they_stand()
    {
        const string Sheet =
            "Q [L/s],Suction (bar abs),Delivery (bar abs),Electric power [W],Shaft power [W]\n1,0.9,2.9,560,400\n2,0.8,2.4,700,520\n";
        Near.Relative(1e-3 * 2e5 / 400, Tool.Lab("pump", Sheet).Values("eta")[0], 1e-9);
    }

    [Fact]
    public void Each_gauge_has_its_own_division()
    {
        const string Sheet =
            "Цена деления манометра 4 кПа, вакуумметра 1 кПа.\nQ, л/с;Манометр, дел.;Вакуумметр, дел.\n1;48;9\n2;42;15\n3;31;24\n";
        Near.Relative(201e3 / (Density * G), Tool.Lab("pump", Sheet, "temp=20degC").Values("H")[0], 1e-5);
    }

    [Fact]
    public void A_meters_bores_may_be_named_by_their_places() => Near.Relative(
        3e-4 * Math.Sqrt(1 - Math.Pow(16.0 / 26, 4)) / (Math.PI * 0.008 * 0.008 * Math.Sqrt(2 * G * 0.1)),
        Tool.Lab("flow-meter", "Venturi 26 mm inlet / 16 mm throat\nQ [L/s],Inlet [mm],Throat [mm]\n0.3,200,100\n0.4,230,50\n0.2,170,125\n")
            .Values("Cd")[0],
        1e-9);

    [Fact]
    public void A_value_that_could_replace_a_default_is_never_passed_over_in_silence() =>
        Assert.Contains("read.default-beside", Tool.Lab("pump", $"{PumpTable}\nWe also noted 0.35 m there.\n", "temp=20degC").Warnings);

    [Theory]
    [InlineData("Sudden contraction 40/20 mm")]
    [InlineData("Раптове звуження з 40 мм на 20 мм")]
    [InlineData("Sudden contraction\nThe pipe narrows from 40 mm to 20 mm.")]
    [InlineData("Внезапное сужение\nВода переходит из трубы диаметром 40 мм в трубу диаметром 20 мм.")]
    public void Both_bores_of_a_step_are_read(string title)
    {
        const string Runs = "\nQ [mL/s],Before the contraction [mm],After the contraction [mm]\n250,960,917\n380,955,856\n510,949,772\n";
        (double wide, double narrow) = (Velocity(250e-6, 0.04), Velocity(250e-6, 0.02));
        double loss = 0.043 + (((wide * wide) - (narrow * narrow)) / (2 * G));
        Near.Relative(2 * G * loss / (narrow * narrow), Tool.Lab("local-losses", title + Runs).Values("zeta")[0], 1e-9);
    }

    [Fact]
    public void A_small_table_of_timings_gives_the_flow_through_the_sections()
    {
        const string Timings = "Trial,Volume [L],Time [s]\n1,8,31\n2,8,32\n3,8,33\n\n";
        Outcome outcome = Tool.Lab("bernoulli", Timings + "Section,d [mm],h [mm]\nI,30,633\nII,22,611\nIII,15,514\nIV,30,600\n");
        Near.Relative(Velocity(8e-3 / 32, 0.03), outcome.Values("v")[0], 1e-9);
    }

    [Fact]
    public void A_flow_in_a_caption_holds_for_every_section_under_it()
    {
        const string Sheet =
            "Tapping,Bore [mm],Q = 9 L/min,,Q = 12 L/min,\n,,head [mm],v [m/s],head [mm],v [m/s]\n"
            + "a,25,245,0.31,280,0.41\nb,14,198,0.97,196,1.3\nc,25,219,0.31,232,0.41\n";
        double[] flows = Tool.Lab("bernoulli", Sheet).Values("Q");
        Assert.Equal([9, 9, 9, 12, 12, 12], flows.Select(flow => Math.Round(flow * 60e3, 9)));
    }

    [Fact]
    public void A_heading_whose_partner_has_no_unit_is_not_given_another_meaning() =>
        Tool.Friction(Constants + "V [L],t [s],Left,h2 [mm]\n10,50,680,500\n10,40,760,490\n").AssertRefused("Left", "h1 [mm]=Left");

    [Fact]
    public void A_table_that_inherits_a_changing_constant_is_warned_of()
    {
        const string Second = "\nd = 20 mm; L = 3 m\nvolume [L],time [s],dh [mm]\n10,40,150\n10,30,250\n";
        const string Third = "\nd = 25 mm\nvolume [L],time [s],dh [mm]\n20,40,170\n20,30,290\n";
        Assert.Contains("read.carried", Tool.Friction("d = 16 mm; L = 1.9 m\n" + Short + Second + Third).Warnings);
    }

    [Fact]
    public void A_pipe_does_not_take_its_neighbours_name()
    {
        const string Steel = "\nOld steel Ø20 mm; length 3 m\nvolume [L],time [s],dh [mm],note\n10,40,150\n10,30,250\n";
        Assert.StartsWith("Old steel", Tool.Friction("Copper pipe Ø16 mm; length 1.9 m\n" + Short + Steel).Words("pipe")[^1]);
    }

    [Fact]
    public void A_result_typed_without_its_readings_is_not_held_to_its_last_digit()
    {
        // Blasius gives 0.0319 and 0.0296, so these are 3 % high.
        Outcome outcome = Tool.Friction(Constants + "Re,lambda\n9657,0.0329\n13045,0.0305\n");
        Assert.Contains("read.unchecked", outcome.Warnings);
        Assert.DoesNotContain("theory.missed", outcome.Warnings);
    }

    [Fact]
    public void No_other_unit_is_suggested_for_one_that_is_not_known() =>
        Tool.Friction(Constants + "V [L],t [s],dh [cubits]\n" + Rows).AssertRefused("cubits", "dh […]=");

    [Fact]
    public void A_sheet_too_large_to_search_is_read_by_its_names()
    {
        string remarks = string.Concat(Enumerable.Range(100, 400).Select(number => $"Bolt number {number} weighs {number} N\n"));
        AssertClean(Tool.Friction(Sheet + "\n" + remarks));
    }

    [Fact]
    public void An_error_in_a_constant_is_placed_at_its_cell() =>
        Tool.Friction("d [mm],#REF!\nL [m],1.9\n\n" + Short).AssertRefused("row 1, column B", "#REF!");

    [Fact]
    public void A_rig_carries_its_courses_notation()
    {
        string rig = Repository.PathOf("tests/Gradeline.Tests/Fixtures/format-1/rig-notation.yaml");
        string table = "V [L],t [s],B [mm],Z [mm]\n5,41.2,90,94\n5,30.5,150,161\n10,62.5,160,154\n";
        AssertClean(Tool.Friction(Constants + table, "--rig", rig));
    }
}

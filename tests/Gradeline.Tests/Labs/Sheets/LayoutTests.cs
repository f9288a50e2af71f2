using Gradeline.Tests.Support;
using static Gradeline.Tests.Support.Reference;

namespace Gradeline.Tests.Labs.Sheets;

/// <summary>The reference sheet, laid out in the ways that people lay theirs out.</summary>
public class LayoutTests
{
    private const string Rows = "5,41.2,612,518\n5,30.5,655,494\n10,62.5,650,496\n";

    [Theory]
    [InlineData(Sheet)]
    [InlineData("Pipe friction, bench 2\nGroup 12\n" + Sheet)]
    [InlineData(Table + "\n" + Constants)]
    [InlineData(Table + Constants)]
    [InlineData("d,16,mm\nL,m,1.9\ntemp,=,20,°C\n" + Table)]
    [InlineData("d = 16 mm\nL: 1.9 m\nWater temperature:,20 oC\n" + Table)]
    [InlineData("\"Bench 2: d = 16 mm; L = 1.9 m, t = 20 °C\"\n" + Table)]
    [InlineData("Radius [mm],8,L [cm],190,T [K],293.15\n" + Table)]
    [InlineData("d [mm],L [m],temp [degC]\n16,1.9,20\n\n" + Table)]
    [InlineData("volume [L],time [s],dh [mm],,d [mm],16\n5,41.2,94,,L [m],1.9\n5,30.5,161,,temp [degC],20\n10,62.5,154\n")]
    [InlineData("volume [L],time [s],dh [mm],d [mm],L [m],temp [degC]\n5,41.2,94,16,1.9,20\n5,30.5,161,,,\n10,62.5,154,,,\n")]
    [InlineData("volume [L],time [s],dh [mm],d [mm],L [m],temp [degC]\n5,41.2,94,16,1.9,20\n5,30.5,161,\",\",-\n10,62.5,154,16,1.9,20\n")]
    [InlineData("Таблиця 1 – Результати (d = 16 мм; l = 1.9 м; t = +20 °С)\n" + Table)]
    [InlineData("1. Діаметр труби – 16 мм.\nl = __1.9__ м = 190 см\nТемпература повітря 24 °С\nТемпература води 20 °С\n" + Table)]
    [InlineData("d = 16 мм l ≈ 1.9 м t = 20 град.\n" + Table)]
    [InlineData("№,Величина,Обозначение,Значение,Ед.\n1,Диаметр,d,16,мм\n2,Длина,l,1.9,м\n3,Температура,t,20,°С\n\n" + Table)]
    [InlineData("d,16,mm,0.016,m\nPipe length (m),,,1.9\nT,20,°C\n" + Table)]
    [InlineData(",,,,V [L],t [s],dh [mm]\nd,16,mm,,5,41.2,94\nl,1.9,m,,5,30.5,161\nt,20,°C,,10,62.5,154\n")]
    public void Constants_may_stand_anywhere(string sheet) => AssertClean(Tool.Friction(sheet));

    [Theory]
    [InlineData("V,t,h1,h2\nL,s,mm,mm\n" + Rows)]
    [InlineData("volume,time,h1,h2\n(L),(s),(mm),(mm)\n" + Rows)]
    [InlineData("Flow,,Heads,\nvolume [L],time [s],h1 [mm],h2 [mm]\n" + Rows)]
    [InlineData("volume [L],time [s],Piezometers [mm],\n,,h1,h2\n" + Rows)]
    [InlineData("volume [L],time [s],h1 [mm],h2 [mm]\n1,2,3,4\n" + Rows)]
    [InlineData("# volume [L],time [s],h1 [mm],h2 [mm]\nSeries 1\n" + Rows)]
    [InlineData("volume,time,dh\n5 L,41.2 s,94 mm\n5000 mL,00:30.5,16.1 cm\n10 L,1:02.5,0.154 m\n")]
    [InlineData("volume [L],time [s],dh [mm]\n5,41.2,94\n\n5,30.5,161\nvolume [L],time [s],dh [mm]\n10,62.5,154\n")]
    [InlineData("run,volume [L],time [s],dh [mm]\n1,5,41.2,94\n2,5,30.5,161\n3,10,62.5,154\nMean,6.7,44.7,136\n")]
    [InlineData("volume [L],time [s],dh [mm],note\n5,41.2,94,t = 35 C at the pump\n5,30.5,161,1/2\" hose\n10,62.5,154,\"a, b\nc\"\n")]
    [InlineData("run,1,2,3\nvolume [L],5,5,10\ntime [s],41.2,30.5,62.5\nh1 [mm],612,655,650\nh2 [mm],518,494,496\n")]
    [InlineData("Quantity,Unit,Trial 1,Trial 2,Trial 3\nvolume,L,5,5,10\ntime,s,41.2,30.5,62.5\ndh,mm,94,161,154\n")]
    [InlineData(
        "№,Величина,Позначення,Одиниця,Досліди\n,,,,1,2,3\n1,Об'єм,W,л,5,5,10\n2,Час,t,с,41.2,30.5,62.5\n3,Перепад,Δh,мм,94,161,154\n")]
    [InlineData("run,1,2,3,x̄\nV [L],5,5,10,6.7\nt [s],41.2,30.5,62.5,44.7\ndh [mm],94,161,154,136\n")]
    [InlineData("V [L],t [s],dh [mm]\n5,41.2,94\n5,30.5,161\n10,62.5,154\n6.667,44.73,136.3\n")]
    [InlineData("№,V [L],t [s],dh [mm]\n1,2,3,6\n1,5,41.2,94\nПродовження таблиці\n№,V [L],t [s],dh [mm]\n2,5,30.5,161\n2,10,62.5,154\n")]
    [InlineData("\"V, 10⁻³ м³\",ΔV [L],t [s],dh [mm]\n5,0.1,41.2,94\n5,0.1,30.5,161\n10,0.1,62.5,154\n")]
    [InlineData("\"V, Л\",\"T, С\",\"H1, ММ\",\"H2, ММ\"\n" + Rows)]
    public void Headings_and_runs_may_be_laid_out_in_many_ways(string table) => AssertClean(Tool.Friction(Constants + table));

    [Theory]
    [InlineData("volume [L],t1 [s],t2 [s],t mean [s],dh [mm]\n5,41.0,41.4,41,94\n5,30.4,30.6,31,161\n10,62.5,--,63,154\n")]
    [InlineData("volume [L],time [s],,dh [mm]\n,1,2,\n5,41.0,41.4,94\n5,30.4,30.6,161\n10,62.4,62.6,154\n")]
    [InlineData("run,volume [L],time [s],dh [mm]\n1a,,41.0,\n1b,,41.4,\n1,5,41,94\n2a,5,30.4,161\n2b,,30.6,\n3,10,62.5,154\n")]
    [InlineData("run,volume [L],time [s],dh [mm]\n1,5,41.0,94\n,,41.4,\n2,5,30.4,161\n,,30.6,\n3,10,62.5,154\n")]
    public void Repeats_are_averaged(string table)
    {
        Outcome outcome = Tool.Friction(Constants + table);
        AssertClean(outcome);
        Near.Relative(0.4 / Math.Sqrt(2), (double)outcome.Json["runs"]![0]!["time"]!["s"]!, 1e-9);
    }

    [Theory]
    [InlineData("volume [L],time [s],dh [mm]\n5,41.2 ± 0.3,94\n5,30.5 ± 0.3,161\n10,62.5 ± 0.3,154\n")]
    [InlineData("volume [L],time [s] ±0.3,dh [mm]\n5,41.2,94\n5,30.5,161\n10,62.5,154\n")]
    [InlineData("volume [L],time [s],±,dh [mm]\n5,41.2,0.3,94\n5,30.5,0.3,161\n10,62.5,0.3,154\n")]
    [InlineData("run,volume [L],time [s],dh [mm]\n1,5,41.2,94\n±,,0.3,\n2,5,30.5,161\n±,,0.3,\n3,10,62.5,154\n±,,0.3,\n")]
    [InlineData("run,volume [L],time [s],dh [mm]\n1,5,41.2,94\n2,5,30.5,161\n3,10,62.5,154\nПохибка,0.05,0.3,1\n")]
    public void A_limit_may_stand_in_the_cell_the_heading_the_next_column_or_the_next_row(string table)
    {
        Outcome outcome = Tool.Friction(Constants + table);
        AssertClean(outcome);
        Assert.All(outcome.Values("time", "u"), u => Near.Relative(0.3 / Math.Sqrt(3), u));
    }

    [Fact]
    public void Names_and_limits_may_stand_inside_the_rows()
    {
        const string Inline =
            "1,Volume,5,Time,41.2,Drop,94\n,L,0.02,s,0.3,mm,1\n2,Volume,5,Time,30.5,Drop,161\n,L,0.02,s,0.3,mm,1\n3,Volume,10,Time,62.5,Drop,154\n";
        AssertClean(Tool.Friction(Constants + Inline, "--column", "volume [L]=#3", "--column", "time [s]=#5", "--column", "dh [mm]=#7"));
    }

    [Fact]
    public void Columns_are_chosen_by_heading_or_number()
    {
        AssertClean(
            Tool.Friction(
                Constants + "Bucket (gal),Tiempo (s),h2,h1\n" + Rows,
                "--column",
                "volume [L]=bucket",
                "--column",
                "time=Tiempo (s)",
                "--column",
                "h1 [mm]=h2",
                "--column",
                "h2 [mm]=#4"));
        AssertClean(
            Tool.Friction(
                Rows,
                "d=16mm",
                "L=1.9m",
                "temp=20C",
                "--column",
                "V [L]=#1",
                "--column",
                "t [s]=#2",
                "--column",
                "h1 [mm]=#3",
                "--column",
                "h2 [mm]=#4"));
        Tool.Friction(Sheet, "--column", "dh [mm]=Manometer").AssertRefused("Manometer", "#4", "h1 [mm]");
    }

    [Fact]
    public void One_of_several_tables_is_chosen_by_its_rows_with_its_own_constants()
    {
        const string Two = "d [mm],25\nvolume [L],time [s],dh [mm]\n5,10,50\n5,20,20\n\n" + Sheet;
        AssertClean(Tool.Friction(Two, "--rows", "10-13"));
        Assert.Equal([25, 25, 16, 16, 16], Tool.Friction(Two).Values("d").Select(d => Math.Round(1000 * d)));
    }

    [Fact]
    public void The_table_of_readings_is_preferred_to_a_table_of_results() =>
        AssertClean(Tool.Friction(Constants + "Q [L/s],v [m/s],Re,lambda\n1,1,1000,0.1\n2,2,2000,0.2\n\n" + Table));

    [Fact]
    public void A_power_of_ten_under_a_name_is_never_dropped() =>
        Near.Relative(1.2e-4, Tool.Friction(Constants + "Q,dh\n×10⁻⁴,\nm3/s,mm\n1.2,94\n1.6,161\n").Values("Q")[0]);

    [Fact]
    public void Runs_are_chosen_by_label()
    {
        Assert.Equal(["1", "3"], Tool.Friction(Sheet, "--runs", "1,3-").Words("run"));
        Tool.Friction(Sheet, "--runs", "7").AssertRefused("1–3");
    }

    [Fact]
    public void Constants_alone_are_one_run() =>
        Near.Relative(
            Factor(Flows[0], Losses[0]),
            Tool.Friction(Constants + "volume [L],5\ntime [s],41.2\ndh [mm],94\n").Values("lambda").Single());
}

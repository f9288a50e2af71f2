using System.Text;
using Gradeline.Core.Hydraulics;
using Gradeline.Jobs.Simulating;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Tests.Labs.Virtual;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Jobs.Simulating;

public class SimulateCommandTests
{
    [Theory]
    [MemberData(nameof(Benches.OnEveryRig), MemberType = typeof(Benches))]
    public void The_sheet_gives_the_same_results_in_each_language_and_format(string id, string rig)
    {
        using Scratch scratch = new();
        string Runs(string language, string name)
        {
            Benches.Sheet(id, ["--lang", language, "-o", scratch[name], .. Only.If(rig != "", "--rig", rig)]);
            Experiment experiment = ExperimentList.Find(id);
            Analysis found = LabRunner.Compute(experiment, SheetFile.Load(scratch[name]), new LabRequest()).Analysis;
            Assert.Empty(found.LeftOut);
            Assert.DoesNotContain(found.Findings, finding => finding.IsWarning);
            return string.Join(
                ' ',
                found.Runs.SelectMany(
                    run => experiment.Budgeted.Where(run.Has),
                    (run, symbol) => $"{run[symbol]:G9}±{run.Estimates[symbol].StandardUncertainty:G5}"));
        }

        string english = Runs("en", "en.csv");
        Assert.Equal([english, english], [Runs("uk", "uk.csv"), Runs("ru", "ru.xlsx")]);
    }

    [Theory]
    [InlineData("mass [kg], time [s], dp [kPa]", "")]
    [InlineData("meter1 [L], meter2 [L], time [s], h_man [mm]", "rho_man: 13546 kg/m3")]
    [InlineData("rise [mm], time [s], p1 [kPa], p2 [kPa]", "A_tank: 0.02 m2")]
    [InlineData("time [s], dp_div [div]", "volume: 5 L, full_scale: 20 kPa, divisions: 100")]
    [InlineData("mass1 [kg], mass2 [kg], time [s], h_man1 [mm], h_man2 [mm]", "sg_man: 13.55")]
    [InlineData("level1 [mm], level2 [mm], time [s], dh [mm]", "tank_length: 200 mm, tank_width: 100 mm")]
    [InlineData("pipe, mass_flow [kg/s], dh [mm]", "")]
    [InlineData("reading [-], dh [mm]", "")]
    public void A_teachers_rig_shows_the_same_flow_on_its_own_instruments(string columns, string constants)
    {
        using Scratch scratch = new();
        string rig = scratch.Write("own.yaml", $$"""
            format: 1
            experiments:
              pipe-friction:
                constants: {d: 12.0 mm, L: 3.00 m, {{constants}}}
                columns: ["{{columns.Replace(", ", "\", \"")}}"]
                calibration: {gives: Q, points: {0: 0 L/s, 50: 0.09 L/s, 100: 0.2 L/s} }
            """);
        Benches.Sheet("pipe-friction", "--rig", rig, "valve=60%..100%", "-o", scratch["sheet.csv"]);
        Assert.All(
            Tool.Run("lab", "run", "pipe-friction", scratch["sheet.csv"], "--json").Values("deviation"),
            each => Assert.InRange(each, -0.1, 0.1));
    }

    [Theory]
    [InlineData("pipe-friction", "air")]
    [InlineData("pipe-friction", "swapped")]
    [InlineData("pipe-friction", "fouled")]
    [InlineData("local-losses", "air")]
    [InlineData("local-losses", "swapped")]
    [InlineData("bernoulli", "air")]
    [InlineData("bernoulli", "swapped")]
    [InlineData("flow-meter", "air")]
    [InlineData("flow-meter", "swapped")]
    public void A_planted_fault_shows_in_the_report(string id, string fault)
    {
        string[] Findings(params string[] arguments) =>
            Tool.Lab(id, Benches.Sheet(id, arguments)) is var run ? [.. run.Warnings, .. run.Notes] : [];
        Assert.NotEmpty(Findings("--fault", fault).Except(Findings()));
    }

    [Fact]
    public void A_class_gets_a_sheet_each_by_name_and_the_teacher_a_key()
    {
        using Scratch scratch = new();
        string list = scratch.Write("list.csv", "Список\n№;Прізвище;Група;Бал\n1;Студент А;Г-1;5\n\n2;=2+2/..;Г-1\n");
        Outcome run = Tool.Run(
            "lab",
            "simulate",
            "weir",
            "--students",
            list,
            "--seed",
            "5",
            "-o",
            scratch["class/lab.csv"],
            "--key",
            scratch["key.xlsx"],
            "--json");
        Assert.Equal(["Студент А Г-1", "=2+2/.. Г-1"], run.Json["sheets"]!.AsArray().Select(each => (string)each!["student"]!));
        Assert.Equal(
            ["lab-2_2_Г-1.csv", "lab-Студент_А_Г-1.csv"],
            Directory.GetFiles(scratch["class"]).Select(Path.GetFileName).Order(StringComparer.Ordinal));
        Assert.DoesNotContain(",=2", File.ReadAllText(scratch["class/lab-2_2_Г-1.csv"]));
        Assert.True(File.Exists(scratch["key.xlsx"]));

        string own = File.ReadAllText(scratch["class/lab-Студент_А_Г-1.csv"]);
        Assert.Equal(own, Benches.Sheet("weir", "--seed", "5", "student=Студент А Г-1").TrimStart('\uFEFF'));
        Near.Relative((double)run.Json["sheets"]![0]!["runs"]![6]!["Q"]!["value"]!, Tool.Lab("weir", own).Values("Q")[6], 0.03);
    }

    [Theory]
    [InlineData("pipe-friction valve=120%", "from 2 % to 100 %")]
    [InlineData("pipe-friction valve=20,40%", "valve=20%,28%,36%")]
    [InlineData("pipe-friction valve=20,40,60", "not a clear series")]
    [InlineData("pipe-friction Q=1L/s", "Its controls are: `valve`")]
    [InlineData("pipe-friction --seed -1", "not a whole number")]
    [InlineData("pipe-friction --fault leak", "fouled")]
    [InlineData("weir --fault air", "pipe-friction")]
    [InlineData("outflow --rig gs-2 H=1m", "from 1.46 m to 2.1 m")]
    [InlineData("actuator-load --rig mp-11 p_supply=0.7MPa", "0.5 MPa")]
    [InlineData("actuator-load p_supply=0.01MPa", "stalls")]
    [InlineData("weir fluid=air", "liquid")]
    [InlineData("pump temp=95degC", "boil")]
    [InlineData("bernoulli valve=20%,40%", "one flow")]
    [InlineData("local-losses fitting=diffuser", "")]
    [InlineData("pump --rig gs-2", "gs-2")]
    [InlineData("weir --students list.txt", "one `-o`")]
    public void What_the_bench_cannot_do_is_refused(string arguments, string says) =>
        Tool.Run(["lab", "simulate", .. arguments.Split(' ')]).AssertRefused(says);

    [Fact]
    public void Only_an_untouched_simulated_sheet_is_replaced()
    {
        using Scratch scratch = new();
        string real = scratch.Write("real.csv", File.ReadAllText(Repository.PathOf("examples/weir.csv"))), made = scratch["made.csv"];
        Tool.Run("lab", "simulate", "weir", "-o", real).AssertRefused("real.csv");
        Benches.Sheet("weir", "-o", made);
        Benches.Sheet("weir", "--seed", "2", "-o", made);
        string sheet = File.ReadAllText(made).TrimEnd();
        foreach (string touched in (string[])[sheet.Replace(",Note", ",Cd") + "0.58", sheet + "leaked", sheet[..^1] + "1,"])
        {
            File.WriteAllText(made, touched);
            Tool.Run("lab", "simulate", "weir", "-o", made).AssertRefused("made.csv");
        }

        Tool.Run("lab", "simulate", "weir", "--key", real).AssertRefused("real.csv");
    }

    [Theory]
    [MemberData(nameof(Benches.Experiments), MemberType = typeof(Benches))]
    public void A_sheet_and_a_key_can_be_made_again(string id)
    {
        using Scratch scratch = new();
        string Make(string seed) =>
            Benches.Sheet(
                id, "--seed", seed, "--lang", "uk", "-o", scratch["a.csv"], "-o", scratch["a.xlsx"], "--key", scratch["key.xlsx"]);
        Assert.Equal(Make("1"), Make("2"));
    }

    [Theory]
    [InlineData("Група МА-21\n1. Коваль Іван\n2. Бондар Ія")]
    [InlineData("№ з/п;ПІБ студента;Варіант\n1;Коваль Іван;3\n2;Бондар Ія;4\n;Всього: 2")]
    [InlineData("Student,ID\n    Points Possible,\nКоваль Іван,1\nБондар Ія,2")]
    public void Titles_and_totals_are_no_students(string list) =>
        Assert.Equal(["Коваль Іван", "Бондар Ія"], ClassList.Read(new SheetFile("list.csv", Encoding.UTF8.GetBytes(list))));

    [Theory]
    [InlineData("tank-draining H1=0.4m")]
    [InlineData("tank-draining H1=2m H2=1m")]
    [InlineData("pressure-gauges full_scale=250kPa")]
    [InlineData("jet-impact angle=45deg")]
    [InlineData("pipe-friction --rig examples/rig.yaml")]
    public void The_usual_series_follows_the_bench(string arguments)
    {
        string[] words = [.. arguments.Split(' ').Select(word => word.Contains('/') ? Repository.PathOf(word) : word)];
        string sheet = Benches.Sheet(words[0], words[1..]);
        Assert.Equal(0, Tool.Lab(words[0], sheet, words.Contains("--rig") ? words[1..] : []).Exit);
        Assert.DoesNotContain("plate", sheet);
    }

    [Fact]
    public void A_pump_at_half_its_speed_has_a_quarter_of_its_head() => Near.Relative(
        Benches.Truth("pump", "", "speed=2900rpm").Runs[0][Quantities.H] / 4,
        Benches.Truth("pump", "", "speed=1450rpm").Runs[0][Quantities.H],
        0.01);
}

using Gradeline.Tests.Support;

namespace Gradeline.Tests;

/// <summary>What users stored must open in every later release, so nothing in a format's folder of fixtures may change.</summary>
public class StoredFormatTests
{
    private static readonly string Folder = Repository.PathOf("tests/Gradeline.Tests/Fixtures/format-1");

    [Fact]
    public void A_sheet_and_its_rig_give_Darcys_factor()
    {
        double speed = 0.2e-3 / (Math.PI * 0.008 * 0.008);
        Outcome run = Tool.Run("lab", "run", "pipe-friction", Path.Combine(Folder, "sheet.csv"), "--json");
        Near.Relative(2 * 9.80665 * 0.016 * 0.18 / (2 * speed * speed), run.Values("lambda")[0]);
        Near.Relative(0.3164 / Math.Pow(speed * 0.016 / 1e-6, 0.25), run.Values("lambda_theory")[0]);
    }

    [Fact]
    public void A_system_gives_Bernoullis_flow_and_Joukowskys_rise()
    {
        // Friction, the inlet and the valve with its jet take 10 + 1 + 1989 velocity heads.
        (string file, double speed) = (Path.Combine(Folder, "system.yaml"), Math.Sqrt(2 * 9.80665 * 100 / 2000));
        Near.Relative(speed, (double)Tool.Run("solve", file, "--json").Json["links"]!["main"]!["velocity"]![0]!, 1e-6);
        Near.Relative(
            100 + (1000 * speed / 9.80665), (double)Tool.Run("surge", file, "--json").Json["nodes"]!["gate"]!["head_max"]!, 0.005);
    }

    [Fact]
    public void Every_kind_of_element_still_opens() => Assert.All(
        Directory.GetFiles(Folder, "*.yaml", SearchOption.AllDirectories).Where(file => Path.GetDirectoryName(file) != Folder),
        file => Assert.Empty(SystemInspection.Of(file).Faults));

    [Fact]
    public void A_system_that_is_written_again_keeps_what_only_warnings_and_surges_use()
    {
        using Scratch scratch = new();
        string first = scratch.Write("first.yaml", """
            lambda: 0.02
            reservoirs: {lake: {level: 9 m, intake: 5 m}}
            outlets: {air: {elevation: 0 m}}
            pumps: {P: {from: lake, to: A, head: 5 m, check_valve: no, rated_speed: 1450 rpm}}
            pipes: {main: {from: A, to: B, L: 10 m, d: 50 mm}}
            orifices: {hole: {from: B, to: air, d: 10 mm, type: external}}
            """);
        Assert.Equal(0, Tool.Run("solve", first, "-o", scratch["second.yaml"]).Exit);
        Assert.Equal(0, Tool.Run("solve", scratch["second.yaml"], "-o", scratch["third.yaml"]).Exit);
        Assert.All(
            ["intake: 5 m", "check_valve: no", "rated_speed: 151.84", "type: external"],
            kept => Assert.Contains(kept, File.ReadAllText(scratch["third.yaml"])));
    }

    [Theory]
    [InlineData("sheet.csv", "format;1", "format;2", "lab run pipe-friction")]
    [InlineData("rig.yaml", "format: 1", "novelty: 3\nformat: 2", "lab template pipe-friction --rig")]
    [InlineData("system.yaml", "format: 1", "novelty: 3\nformat: 2", "solve")]
    public void A_file_from_a_later_release_asks_for_one(string name, string now, string later, string command)
    {
        using Scratch scratch = new();
        string file = scratch.Write(name, File.ReadAllText(Path.Combine(Folder, name)).Replace(now, later));
        Tool.Run([.. command.Split(' '), file]).AssertRefused("newer Gradeline");
    }
}

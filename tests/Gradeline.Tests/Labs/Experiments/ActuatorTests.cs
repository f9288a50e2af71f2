using System.Text.Json.Nodes;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Experiments;

public class ActuatorTests
{
    private const string Timings = """
        scatter [mm],0.9
        d_needle [mm],0.6

        axis,direction,stroke [mm],time1 [s],time2 [s],time3 [s]
        extend,forward,200,0.71,0.72,0.7
        lift,forward,65,0.55,0.57,0.6
        """;

    private const string Pressures = """
        axis,extend
        stroke [mm],200

        load [kg],p_supply [MPa],direction,time1 [s],time2 [s],observed
        0.25,0.10,forward,stalled,,
        0.25,0.25,forward,0.78,0.76,"a little jerky, but gets there"
        0.25,0.25,back,0.79,0.79,
        0.25,0.50,forward,0.60,0.62,smooth
        1.00,0.10,forward,-,-,did not move
        1.00,0.25,forward,0.79,0.79,
        1.00,0.25,back,0.91,0.93,
        1.00,0.38,forward,0.70,0.70,load dropped
        1.00,0.50,forward,0.65,0.66,
        1.00,0.50,back,0.80,0.80,
        """;

    /// <summary>The reference stroke, whose time with these throttles is 1.04533 s.</summary>
    private const string Cylinder = """
        model,isothermal
        bore [mm],25
        rod [mm],10
        stroke [mm],200
        dead_volume [cm3],8
        mass [kg],3.2
        p_supply [MPa],0.42
        friction [N],40
        damping [N*s/m],60
        force [N],20

        load [kg],direction,time [s]
        0.5,forward,1.04533
        """;

    [Fact]
    public void Each_axis_is_held_to_the_data_sheet()
    {
        Outcome outcome = Tool.Lab("actuator-timing", Timings);
        Assert.Equal([0.2 / 0.71, 0.065 / (1.72 / 3)], outcome.Values("v"), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal([0.8, 0.5], outcome.Values("time_rated"));
        Assert.Equal(["pass", "fail"], outcome.Words("verdict"));
        Near.Relative(0.15e-3, outcome.Summary("positioning"));
        Assert.Equal("fail", (string)outcome.Json["summary"]!["positioning"]!["verdict"]!);
    }

    [Fact]
    public void A_time_that_equals_the_rated_one_passes_with_a_note()
    {
        Outcome outcome = Tool.Lab("actuator-timing", "axis,time1 [s],time2 [s],time3 [s]\nвисування,0.8,0.8,0.8", "--rig", "mp-11");
        Assert.Equal(["pass"], outcome.Words("verdict"));
        Assert.Contains("robot.borderline", outcome.Notes);
    }

    [Theory]
    [InlineData("axis,stroke,time [s]\nextend,200 mm,0.5\nturn,120°,0.8")]
    [InlineData("axis,stroke [mm],time [s]\nextend,200,0.5\nturn,120°,0.8")]
    [InlineData("axis,stroke [mm],angle [deg],time [s]\nextend,200,,0.5\nturn,,120,0.8")]
    [InlineData("Стенд: МП-11\n\nРух;Час ходу, с\nВисування руки;0,5\nПоворот;0,8")]
    public void A_rotary_axis_gets_an_angular_speed_however_its_turn_is_written(string sheet)
    {
        JsonNode runs = Tool.Lab("actuator-timing", sheet).Json["runs"]!;
        Near.Relative(0.4, (double)runs[0]!["v"]!["value"]!);
        Near.Relative(2 * Math.PI / 3 / 0.8, (double)runs[1]!["omega"]!["value"]!);
        Assert.Null(runs[1]!["v"]);
    }

    [Theory]
    [InlineData("axis,stroke [mm],time [s]\nturn,120,0.80", "robot.turn-as-length")]
    [InlineData("axis,stroke [mm],time [s]\nextend,100,0.50", "robot.part-stroke")]
    [InlineData("stroke [mm],time [s]\n200,0.50", "robot.no-rating")]
    [InlineData("axis,stroke [mm],p_supply [MPa],time [s]\nextend,200,0.30,0.90", "robot.conditions")]
    [InlineData("scatter [mm],0.50\nd_needle [mm],0.60\n\naxis,stroke [mm],time [s]\nextend,200,0.50", "timing.needle-wider")]
    public void A_verdict_that_cannot_be_trusted_is_warned_of(string sheet, string code) =>
        Assert.Equal([code], Tool.Lab("actuator-timing", sheet).Warnings);

    [Theory]
    [InlineData(
        "load [kg],direction,time1 [s],time2 [s]\n0.25,forward,0.49,0.51\n0.25,back,0.79,0.81\n1.00,forward,0.80,0.80\n1.00,back,1.00,1.00")]
    [InlineData("load [kg],t1 forward [s],t2 forward [s],t1 back [s],t2 back [s]\n0.25,0.49,0.51,0.79,0.81\n1.00,0.80,0.80,1.00,1.00")]
    [InlineData("Маса вантажу, кг;Час прямого ходу, с;Час зворотного ходу, с\n0,25;0,50;0,80\n1,00;0,80;1,00")]
    [InlineData("Масса груза, кг;Прямой ход;;;;Обратный ход;;;\n;t1, с;t2, с;tср, с;Vср, м/с;t1, с;t2, с;tср, с;Vср, м/с\n"
        + "0,25;0,49;0,51;0,50;0,400;0,79;0,81;0,80;0,250\n1,00;0,80;0,80;0,80;0,250;1,00;1,00;1,00;0,200")]
    public void The_change_of_speed_is_found_for_each_direction_in_any_layout(string sheet)
    {
        Outcome outcome = Tool.Lab("actuator-load", sheet, "stroke=200mm");
        Assert.Equal(["forward", "back", "forward", "back"], outcome.Words("direction"));
        Near.Relative((0.4 - 0.25) / 0.4, outcome.Summary("v_change_forward"));
        Near.Relative((0.25 - 0.2) / 0.25, outcome.Summary("v_change_back"));
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public void Two_groups_of_timings_with_no_directions_are_not_taken_for_repeats() =>
        Tool.Lab("actuator-load", "load [kg],t1 [s],t2 [s],t1 [s],t2 [s]\n0.25,0.70,0.71,0.79,0.81", "stroke=200mm")
            .AssertRefused("second group");

    [Fact]
    public void A_drive_that_speeds_up_under_load_is_warned_of() => Assert.Equal(
        ["loading.faster-when-loaded"], Tool.Lab("actuator-load", "load [kg],time [s]\n0.25,0.90\n1.00,0.70", "stroke=200mm").Warnings);

    [Fact]
    public void A_stroke_that_did_not_finish_is_a_result_and_the_lowest_pressure_must_serve_both_ways()
    {
        Outcome outcome = Tool.Lab("actuator-pressure", Pressures);
        Assert.Equal(
            ["unfinished", "pass", "pass", "pass", "unfinished", "pass", "fail", "fail", "pass", "pass"], outcome.Words("verdict"));
        Assert.Equal(0.25e6, outcome.Summary("p_lowest_extend_250g"));
        Assert.Equal(0.5e6, outcome.Summary("p_lowest_extend_1000g"));
        Assert.Equal(["supply.unread-remark"], outcome.Warnings);
    }

    [Theory]
    [InlineData("0,5;0,10;не рухається;", "unfinished", null)]
    [InlineData("0,5;0,10;стоп;>5", "unfinished", null)]
    [InlineData("0,5;0,10;0;0", "unfinished", null)]
    [InlineData("0,5;0,10;1,50;зупинка", "unfinished", null)]
    [InlineData("0,5;0,10;—;—", "unfinished", "supply.no-time")]
    [InlineData("0,5;0,10;0,7l;0,72", null, "run.left-out")]
    public void A_stall_is_told_from_a_slip(string row, string? verdict, string? warning)
    {
        Outcome outcome =
            Tool.Lab("actuator-pressure", $"m, кг;p, МПа;t1, с;t2, с\n0,5;0,40;0,70;0,71\n{row}", "axis=extend", "stroke=200mm");
        Assert.Equal(verdict, outcome.Words("verdict").ElementAtOrDefault(1));
        Assert.Equal(warning, outcome.Warnings.SingleOrDefault());
    }

    [Fact]
    public void The_model_gives_the_reference_time_and_the_fit_finds_its_throttles_again()
    {
        Near.Relative(1.04533, Tool.Lab("actuator-dynamics", Cylinder, "d_in=1.2mm", "d_out=1mm").Values("time_model")[0], 1e-5);
        Outcome outcome = Tool.Lab("actuator-dynamics", Cylinder, "d_in=1.80mm", "d_out=1.50mm");
        Near.Relative(1.2e-3, outcome.Summary("d_in_fit"), 1e-5);
        Near.Relative(1e-3, outcome.Summary("d_out_fit"), 1e-5);
        Assert.Contains("dynamics.throttle-explains", outcome.Causes);
    }

    [Fact]
    public void The_hand_table_takes_its_steps_as_a_student_would()
    {
        JsonArray rows = Tool.Lab("actuator-dynamics", Cylinder, "d=1mm", "dt=0.02s").Json["tables"]!["hand_forward"]!.AsArray();
        double area = Drives.Cap, gas = Drives.R * Drives.Room, supply = 0.42e6 + Drives.Atmosphere;
        (double pressure, double speed, double travel) = (Drives.Atmosphere + (60 / area), 0, 0);
        foreach (JsonNode? row in rows)
        {
            Near.Relative(pressure, (double)row!["P1"]!["value"]!, 1e-9);
            Near.Relative(travel, (double)row["x"]!["value"]!, 1e-9);
            double ratio = Math.Max(0.5, pressure / supply), flow =
                0.7 * Math.PI * 1e-6 / 4 * supply * Math.Sqrt(2 * ratio * (1 - ratio) / gas);
            pressure += 0.02 * ((flow * gas) - (pressure * area * speed)) / (8e-6 + (area * travel));
            speed = Math.Max(0, speed + (0.02 * (((pressure - Drives.Atmosphere) * area) - 60 - (60 * speed)) / 3.7));
            travel += 0.02 * speed;
        }

        Assert.InRange((double)rows[^1]!["x"]!["value"]!, 0.2, 0.22);
    }

    [Theory]
    [InlineData("forward", "acting=double")]
    [InlineData("back", "acting=double")]
    [InlineData("forward", "axis=lift")]
    [InlineData("back", "acting=single force=90N")]
    public void The_hand_method_takes_five_or_six_steps_and_converges_at_first_order(string direction, string settings)
    {
        JsonNode tables = Tool.Lab("actuator-dynamics", Cylinder,
            ["d=1.6mm", "dead_volume=30cm3", "direction=" + direction, .. settings.Split(' ')]).Json["tables"]!;
        Assert.InRange(tables["hand_" + direction]!.AsArray().Count - 1, 5, 6);
        double[] errors = [.. tables["steps_" + direction]!.AsArray().Select(row => (double)row!["hand_error"]!["value"]!)];
        Assert.InRange(errors[^2] / errors[^1], 1.8, 2.2);
        Assert.InRange(Math.Abs(errors[^1]), 0, 0.01);
    }

    [Fact]
    public void A_cylinder_that_cannot_be_is_refused_and_one_that_cannot_move_is_explained()
    {
        Tool.Lab("actuator-dynamics", Cylinder, "d=1mm", "rod=25mm").AssertRefused("`rod`");
        Assert.Contains("dynamics.model-stalls", Tool.Lab("actuator-dynamics", Cylinder, "d=1mm", "friction=400N").Warnings);
    }

    [Fact]
    public void The_rig_s_assumed_cylinder_meets_the_data_sheet_and_says_that_it_is_assumed()
    {
        const string Sheet = "p_supply [MPa],load [kg],direction,time [s]\n0.40,1.00,forward,0.60\n0.40,1.00,back,0.76";
        Outcome outcome = Tool.Lab("actuator-dynamics", Sheet, "--rig", "mp-11");
        Assert.All(outcome.Values("time_model"), time => Assert.InRange(time, 0.5, 0.8));
        Assert.Equal(["rig.assumed-values"], outcome.Warnings);
    }
}

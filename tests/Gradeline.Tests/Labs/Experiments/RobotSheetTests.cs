using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Experiments;

/// <summary>A robot's timings as people lay them out.</summary>
public class RobotSheetTests
{
    [Theory]
    [InlineData("Поворот руки", "turn")]
    [InlineData("Вращение руки", "turn")]
    [InlineData("Поворот влево", "turn")]
    [InlineData("Поворот захвата", "rotate")]
    [InlineData("Поворот кисті", "rotate")]
    [InlineData("Опускание", "lift")]
    [InlineData("Втягування руки", "extend")]
    public void An_axis_is_known_by_what_moves(string typed, string axis) =>
        Assert.Equal([axis], Tool.Lab("actuator-timing", $"Рух;t1, с;t2, с\n{typed};0,4;0,5", "--rig", "mp-11").Words("axis"));

    [Theory]
    [InlineData("m, кг;Хід;t, с\n0,25;+;0,70\n0,25;-;0,80\n1;+;0,90\n1;-;1,00")]
    [InlineData("m, кг;Ход;t, с\n0,25;Туда;0,70\n0,25;Обратно;0,80\n1;Выдвижение;0,90\n1;Возврат;1,00")]
    [InlineData("m, кг;t, с\nПрямий хід;\n0,25;0,70\n1;0,90\nЗворотний хід;\n0,25;0,80\n1;1,00")]
    [InlineData("m, кг;tпр, с;tобр, с\n0,25;0,70;0,80\n1;0,90;1,00")]
    [InlineData("m, кг;t прямого ходу, с;t зворотного ходу, с\n0,25;0,70;0,80\n1;0,90;1,00")]
    [InlineData("m, кг;Время выдвижения, с;Время втягивания, с\n0,25;0,70;0,80\n1;0,90;1,00")]
    [InlineData("m, кг;Робочий хід;;Холостий хід;\n;t1, с;t2, с;t1, с;t2, с\n0,25;0,69;0,71;0,79;0,81\n1;0,89;0,91;0,99;1,01")]
    public void The_two_strokes_are_never_pooled(string sheet)
    {
        Outcome outcome = Tool.Lab("actuator-load", sheet, "stroke=200mm");
        Near.Relative(1 - (0.7 / 0.9), outcome.Summary("v_change_forward"), 1e-9);
        Near.Relative(1 - (0.8 / 1.0), outcome.Summary("v_change_back"), 1e-9);
    }

    [Fact]
    public void Both_strokes_of_each_axis_may_stand_in_one_row()
    {
        const string Sheet = "Рух;Прямий хід;;Зворотний хід;\n;t1, с;t2, с;t1, с;t2, с\nВисування;0,7;0,7;0,9;0,9\nПідйом;0,4;0,4;0,4;0,4";
        Assert.Equal(["pass", "fail", "pass", "pass"], Tool.Lab("actuator-timing", Sheet, "--rig", "mp-11").Words("verdict"));
    }

    [Theory]
    [InlineData("—")]
    [InlineData("без вантажу")]
    public void No_load_is_a_load_of_nothing(string none) =>
        Assert.Equal([1, 0], Tool.Lab("actuator-load", $"m, кг;t, с\n1;0,9\n{none};0,7", "stroke=200mm").Values("load"));

    [Fact]
    public void The_answers_for_both_strokes_are_checked()
    {
        const string Sheet =
            "m [kg],t forward [s],V forward [m/s],t back [s],V back [m/s]\n0.25,0.5,0.400,0.8,0.250\n1,0.8,0.250,1.0,0.900";
        Assert.Equal(["answer.differs"], Tool.Lab("actuator-load", Sheet, "stroke=200mm").Warnings);
    }

    [Theory]
    [InlineData("Примечание", "груз не удерживается", 0.4e6, null)]
    [InlineData("Наблюдения", "с остановками", 0.3e6, null)]
    [InlineData("Примечание", "схват слабый", 0.3e6, "supply.unread-remark")]
    public void A_remark_counts_or_is_pointed_out(string heading, string remark, double lowest, string? warning)
    {
        string sheet = $"m, кг;p, МПа;t, с;{heading}\n0,5;0,30;0,70;{remark}\n0,5;0,40;0,60;";
        Outcome outcome = Tool.Lab("actuator-pressure", sheet, "axis=extend", "stroke=200mm");
        Assert.Equal(lowest, outcome.Summary("p_lowest_extend_500g"));
        Assert.Equal(warning, outcome.Warnings.SingleOrDefault());
    }

    [Fact]
    public void Another_robot_s_rated_time_is_used() => Assert.Equal(
        ["pass"], Tool.Lab("actuator-timing", "Рух;S, мм;t, с;t паспортний, с\nВисування;300;1,1;1,2").Words("verdict"));

    [Fact]
    public void The_arm_s_cylinder_is_not_lent_to_the_lift() =>
        Tool.Lab("actuator-dynamics", "axis,p [MPa],t [s]\nlift,0.4,0.5", "--rig", "mp-11").AssertRefused("`bore`");

    [Fact]
    public void Loads_written_as_the_moving_mass_are_queried() => Assert.Contains(
        "dynamics.mass-varies", Tool.Lab("actuator-dynamics", "М, кг;p, МПа;t, с\n0,25;0,4;0,6\n1;0,4;0,7", "--rig", "mp-11").Warnings);
}

using Gradeline.Core.Hydraulics;
using Gradeline.Core.Numbers;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Experiments.Actuators;
using Gradeline.Labs.Experiments.Energy;
using Gradeline.Labs.Experiments.Profiles;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Virtual;
using Gradeline.Tests.Support;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Tests.Labs.Virtual;

public class PhysicsTests
{
    [Fact]
    public void The_generator_is_SplitMix64() => Assert.Equal(0xE220A8397B1DCDAF, SplitMix.Next(0));

    [Theory]
    [InlineData("pipe-friction", "")]
    [InlineData("pipe-friction", "gs-2")]
    [InlineData("pipe-friction", "hydraulics-lab")]
    [InlineData("pipe-friction", "pipe-16mm")]
    [InlineData("pipe-friction", "pipe-25mm")]
    [InlineData("local-losses", "gs-2")]
    [InlineData("local-losses", "pipe-25mm")]
    [InlineData("flow-meter", "")]
    [InlineData("weir", "")]
    [InlineData("outflow", "gs-3m")]
    [InlineData("tank-draining", "")]
    [InlineData("actuator-dynamics", "mp-11")]
    public void With_no_fault_the_truth_is_the_rigs_own_theory(string id, string rig) =>
        Assert.All(Benches.Truth(id, rig).Runs, run => Assert.Equal(0, run[Bench.deviation], 1e-6));

    [Fact]
    public void A_slow_flow_is_Poiseuilles_and_the_valve_takes_the_rest_of_the_head()
    {
        IReadOnlyList<Run> runs = Benches.Truth("pipe-friction", "", "valve=3%,50%,100%").Runs;
        Near.Relative(64 / runs[0][Re], runs[0][lambda], 1e-9);
        Assert.InRange(runs[2][Q] / runs[1][Q], 1.2, 1.8);
    }

    [Fact]
    public void Each_seed_has_its_own_bore_within_the_limit()
    {
        double[] bores = [.. Benches.Class("pipe-friction", "pipe-16mm", 40).Select(each => each.Visit.Truth.Runs[0][d])];
        Assert.All(bores, bore => Assert.InRange(bore, 15.9e-3, 16.1e-3));
        Assert.True(bores.Distinct().Count() == 40 && bores.Max() - bores.Min() > 0.15e-3);
    }

    [Fact]
    public void The_dye_breaks_up_near_transition_and_not_at_one_number()
    {
        Run[] runs = [.. Benches.Class("flow-regimes", "", 30, "valve=12%..30%").SelectMany(each => each.Visit.Truth.Runs)];
        ILookup<bool, double> isLaminar = runs.ToLookup(run => run.Word(FlowRegimes.Observed) == "laminar", run => run[Re]);
        Assert.InRange(isLaminar[true].Max(), isLaminar[false].Min(), 3000);
        Assert.InRange(isLaminar[false].Min(), 2000, 2600);
    }

    [Fact]
    public void A_cavitating_throat_passes_no_more_however_far_the_valve_is_opened()
    {
        IReadOnlyList<Run> runs = Benches.Truth("cavitation", "", "valve=25%,70%,100%").Runs;
        Assert.Equal(["no", "yes", "yes"], runs.Select(run => run.Word(Cavitation.Cavitating)));
        Near.Relative(runs[1][Q], runs[2][Q], 1e-9);
        Assert.True(runs[2][HeadMeasurement.p2] < 0.6 * runs[1][HeadMeasurement.p2]);
    }

    [Fact]
    public void The_robot_slows_under_load_and_stalls_without_pressure()
    {
        IReadOnlyList<Run> loaded = Benches.Truth("actuator-load", "mp-11", "load=0kg,1kg").Runs;
        Assert.True(loaded[2][v] < 0.98 * loaded[0][v]);
        Assert.Equal(
            "stalled", Benches.Truth("actuator-pressure", "mp-11", "p_supply=0.5MPa,0.03MPa").Runs[2].Word(ActuatorPressure.Observed));
    }

    [Fact]
    public void Reading_moves_nothing_and_each_reading_scatters_about_the_instruments_offset()
    {
        Stand stand = new(ExperimentList.Find("pipe-friction"), Rig.Open("pipe-16mm"), []);
        VirtualBench bench = new(stand, new Chance(3), []);
        Heading tap = stand.Sheet.Columns.Single(column => column.Heading.Name == "h1").Heading;
        bench.Set(stand.Controls[0], 0.5);
        double level = bench.Scene[HeadMeasurement.h1];
        double[] errors = [.. Enumerable.Range(0, 200).Select(_ => bench.Read(tap)!.Reading!.Value - level)];
        Assert.Equal(level, bench.Scene[HeadMeasurement.h1]);
        Assert.InRange(Math.Abs(errors.Average()), 0, 0.7e-3);
        Assert.InRange(Math.Sqrt(errors.Average(error => Math.Pow(error - errors.Average(), 2))), 0.3e-3, 0.7e-3);
        bench.Set(stand.Controls[0], 1);
        Assert.True(bench.Scene[HeadMeasurement.h1] > level + 0.1);
    }
}

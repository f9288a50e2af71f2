using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Running;

namespace Gradeline.Tests.Labs.Virtual;

public class TruthTests
{
    /// <summary>All the runs of one bench share its constants' errors, so it is the number of benches that counts.</summary>
    private const int Seeds = 60;

    [Theory]
    [MemberData(nameof(Benches.OnEveryRig), MemberType = typeof(Benches))]
    public void Running_the_sheet_recovers_the_truth_within_the_stated_uncertainty(string id, string rig)
    {
        Experiment experiment = ExperimentList.Find(id);
        var pairs = (
            from sheet in Benches.Class(id, rig, id == "actuator-dynamics" ? Seeds / 2 : Seeds)
            from run in LabRunner.Compute(experiment, sheet.File, new LabRequest()).Analysis.Runs
            let truth = sheet.Visit.Truth.Runs.Single(each => each.Index == run.Index)
            from symbol in experiment.Budgeted.Where(run.Has)
            select (Symbol: symbol, Error: run[symbol] - truth[symbol], Found: run.Estimates[symbol])).ToList();
        Assert.NotEmpty(pairs);
        Assert.All(pairs.GroupBy(pair => pair.Symbol), same =>
        {
            double held = same.Average(pair => Math.Abs(pair.Error) <= pair.Found.Margin ? 1.0 : 0);
            double ratio =
                Math.Sqrt(same.Sum(pair => pair.Error * pair.Error) / same.Sum(pair => Math.Pow(pair.Found.StandardUncertainty, 2)));
            TestContext.Current.SendDiagnosticMessage($"{id} {rig} {same.Key} {held:F3} {ratio:F2}");
            Assert.True(held >= 0.9 && ratio is >= 0.6 and <= 1.3, $"{same.Key}: {held:P0} held, and the RMS error is {ratio:F2} of u.");
        });
    }
}

using Gradeline.Core.Friction;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>What a demonstrator would point out in a friction sheet.</summary>
internal sealed class FrictionFindings(Analysis analysis, FrictionMethod method)
{
    /// <summary>The verdict on a run that lies between the laminar and the turbulent law, where neither need hold.</summary>
    public const string InTransition = "transition";

    /// <summary>The friction laws themselves describe real pipes no better than this.</summary>
    private const double AccuracyOfLaws = 0.05;

    /// <summary>Two flows or viscosities this close count as the same.</summary>
    private const double SameWithin = 0.02;

    private const int EntryLengthsNeeded = 5;
    private const int MostReversals = 3;

    /// <summary>A longer series is a logger's, whose neighbours differ by noise alone.</summary>
    private const int MostRunsByHand = 200;

    private static readonly Interval Unsettled = new(PipeFlow.SurelyLaminarBelow, PipeFlow.TurbulentFrom);

    private readonly TheoryCheck _theory = new(analysis, lambda, lambda_theory);

    /// <summary>Adds the findings, and returns the runs that are fit to draw conclusions from.</summary>
    public IReadOnlyList<Run> Report()
    {
        _theory.Judge();
        List<Run> strays = _theory.Strays([.. analysis.Runs.Where(run => !Unsettled.Contains(run[Re]))], Re);
        List<Run> sound = [.. analysis.Runs.Except(strays)];
        MarkTransition(sound);
        List<Run> judged = [.. sound.Where(run => run.Words[TheoryCheck.Verdict] != InTransition)];
        List<Run> settled = [.. judged.Where(run => !Unsettled.Contains(run[Re]))];
        _theory.Report(judged, AccuracyOfLaws, () => new FrictionCauses(_theory, settled.Count > 1 ? settled : judged).Explain());
        if (strays.Count > 0)
        {
            analysis.Warn(new Message("theory.stray", Analysis.LabelsOf(strays), lambda, _theory.Gap(strays)));
        }

        CheckOrder(sound);
        BenchChecks.CheckZeroFlow(analysis);
        CheckRanges();
        return sound;
    }

    private void MarkTransition(List<Run> runs)
    {
        Rule laminar = method.LaminarLaw.Formula, turbulent = method.TurbulentRule;
        List<Run> between = runs.FindAll(run =>
        {
            if (!Unsettled.Contains(run[Re]) || run.Words[TheoryCheck.Verdict] == TheoryCheck.Agrees)
            {
                return false;
            }

            double margin = run.Estimates[lambda].Own().Margin + (AccuracyOfLaws * run[lambda]);
            return run[lambda] + margin >= laminar.Evaluate(run.Estimates) && run[lambda] - margin <= turbulent.Evaluate(run.Estimates);
        });
        between.ForEach(run => run.Words[TheoryCheck.Verdict] = InTransition);
        if (between.Count > 0)
        {
            var reynolds = Interval.Around(between.Select(run => run[Re]));
            analysis.Note(new Message("friction.transition", Analysis.LabelsOf(between), reynolds, _theory.Gap(between)));
        }
    }

    /// <summary>In one pipe at one temperature, a faster flow always loses more head.</summary>
    private void CheckOrder(List<Run> runs)
    {
        if (!analysis.IsSteady(d) || !analysis.IsSteady(L) || !analysis.Has(h_loss) || !analysis.Has(Q) || runs.Count > MostRunsByHand)
        {
            return;
        }

        Run[] sorted = [.. runs];
        Array.Sort(sorted, (a, b) => a[Q].CompareTo(b[Q]));
        analysis.Findings.AddRange(sorted.Zip(sorted.Skip(1), Reversal).OfType<Message>().Take(MostReversals).Select(Finding.Warning));
    }

    private static Message? Reversal(Run slow, Run fast)
    {
        Uncertain flowGain = fast.Estimates[Q] - slow.Estimates[Q], lossGain = fast.Estimates[h_loss] - slow.Estimates[h_loss];
        bool faster = flowGain.Value > Math.Max(flowGain.StandardUncertainty, SameWithin * slow[Q]);
        bool colder = slow.Has(nu) && fast.Has(nu) && slow[nu] > (1 + SameWithin) * fast[nu];
        return faster && !colder && lossGain.Value < -lossGain.StandardUncertainty
            ? new Message("friction.reversal", slow.Label, fast.Label, Loss(slow), Loss(fast))
            : null;

        Amount Loss(Run run) => new(run[h_loss], Kind.Length.UnitFor(fast[h_loss]));
    }

    private void CheckRanges()
    {
        Decision<FrictionLaw> laws = method.Laws;
        foreach (IGrouping<FrictionLaw, Run> same in analysis.Runs.GroupBy(run => laws.Decide(run.Estimates)))
        {
            Labels outside = Analysis.LabelsOf(same.Where(run => !method.Trusts(same.Key, run[Re], run[k_rel])));
            if (outside.Count > 0)
            {
                analysis.Warn(new Message("friction.out-of-range", outside, new Message("law." + same.Key.Id), RangeOf(same.Key)));
            }
        }

        if (analysis.Has(L) && analysis.Has(L_entry))
        {
            Amount longest = new(analysis.Runs.Max(run => run[L_entry]), Kind.Length);
            analysis.WarnOf(run => run[L] < EntryLengthsNeeded * run[L_entry], "friction.short-pipe", longest);
        }
    }

    private static List<Message> RangeOf(FrictionLaw law) =>
        [
            new("range.reynolds", law.Reynolds.Low, law.Reynolds.High),
            .. law.Roughness is { } roughness ? new Message[] { new("range.roughness", roughness.High) } : [],
            .. law.RoughnessReynolds is { } wall
                ? new Message[] { law.NeedsRoughness ? new("range.rough-wall", wall.Low) : new("range.smooth-wall", wall.High) }
                : [],
        ];
}

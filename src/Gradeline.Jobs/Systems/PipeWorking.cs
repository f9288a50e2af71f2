using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Maths;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Jobs.Systems;

/// <summary>Each pipe's loss worked out from the flow that was found, as a student would check it.</summary>
internal static class PipeWorking
{
    private const int MostPipes = 6;

    public static IEnumerable<Block> Of(SolvedSystem solved, Readings moment, Phrasebook words) =>
        solved.LinksOf<Pipe>().Where(link => moment.Flow(link) != 0 && solved.Network.Formula == LossFormula.Darcy).Take(MostPipes)
            .SelectMany(link => Of(new PipeLosses(moment, link), Math.Abs(moment.Flow(link)), solved.Network, words))
            .Select(block => block with { IsDetail = true });

    private static IEnumerable<Block> Of(PipeLosses losses, double flow, Network network, Phrasebook words)
    {
        Pipe pipe = losses.Pipe;
        Values given = new()
        {
            [Q] = flow,
            [d] = pipe.Diameter,
            [L] = pipe.Length,
            [k] = pipe.Roughness,
            [nu] = network.Liquid.Viscosity,
            [g] = network.Liquid.Gravity,
            [lambda] = losses.Lambda,
            [zeta] = losses.Locals.Sum(each => each.Count * each.Zeta),
        };
        List<Rule> steps = [PipeFlow.Area, PipeFlow.MeanVelocity];
        steps.AddRange(
            losses is { Law: not null, IsInJump: false } ? [PipeFlow.Reynolds, PipeFlow.RelativeRoughness, network.Method.Rule] : []);
        steps.AddRange(pipe.Length > 0 ? [PipeFlow.DarcyWeisbach] : []);
        steps.AddRange(losses.Locals.Count > 0 ? [PipeFlow.LocalLoss] : []);
        steps.ForEach(step => given[step.Target] = step.Evaluate(given));
        Working working = new(words, given);
        return [new Paragraph(words["system.worked-pipe", pipe.Id]), new WorkingBlock(steps.ConvertAll(working.Show))];
    }
}

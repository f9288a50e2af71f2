using Gradeline.Core.Friction;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Labs.Declaring.Bench;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>The head lost along a straight pipe at several flows, against the friction laws.</summary>
internal sealed class PipeFriction : Experiment
{
    public const string Zone = "zone";

    public override string Id => "pipe-friction";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Fixed(d),
        Input.Fixed(L),
        Input.Fixed(k) with { Default = 0, WhenDefaulted = SmoothAssumed, Rival = k_rel },
        Input.Fixed(k_rel) with { Default = 0, WhenDefaulted = SmoothAssumed, Rival = k },
        .. FlowInputs,
        .. HeadInputs,
        new(h_local) { IsOptional = true },
        .. FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } =
        [Pipes.Label, FluidOption, MethodOption, MaterialOption, LaminarOption, CriticalReynoldsOption, DeviationBase];

    public override IReadOnlyList<Option> PartOptions { get; } = [MaterialOption];

    public override IReadOnlyList<Symbol> Results { get; } =
    [Q, A, v, Re, dh, h_loss, lambda, k_rel, lambda_theory, h_theory, deviation, L_entry];

    public override IReadOnlyList<Symbol> Essentials { get; } = [Re, lambda, lambda_theory];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Q, Re, lambda];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new(new Message("table.flow"), [Q, v, Re, L_entry], Pipes.Label.Name, Regime, Zone) { HasMeans = true },
        new(new Message("table.friction"), [Re, h_loss, h_theory, lambda, lambda_theory, deviation], Pipes.Label.Name, TheoryCheck.Verdict)
        {
            HasMeans = true,
        },
    ];

    public override Form Form { get; } =
        new([d, L, temp], [FlowMeasurement.volume, FlowMeasurement.time, HeadMeasurement.h1, HeadMeasurement.h2], Rows: 8);

    public override Schematic Schematic => FrictionBench.Draw;

    public override Apparatus Apparatus => new FrictionApparatus();

    public override List<Part> PartsOf(IReadOnlyList<Run> runs) => Pipes.Of(runs);

    public override Model Model(Settings settings)
    {
        FrictionMethod method = Method(settings);
        return WithFlow(settings, new Model
        {
            Rules =
            [
                .. HeadRules(settings),
                PipeFlow.Area,
                PipeFlow.MeanVelocity,
                PipeFlow.Reynolds,
                PipeFlow.RelativeRoughness,
                h_loss.Is(dh - h_local),
                h_loss.Is(dh),
                PipeFlow.DarcyWeisbach.For(lambda),
                method.Rule,
                h_theory.Is(PipeFlow.DarcyWeisbach.Right.Replace(lambda, lambda_theory)),
                Deviation(settings, lambda, lambda_theory),
                PipeFlow.EntryLength(method.CriticalReynolds),
            ],
            Fallbacks = [PipeFlow.MeanVelocity.For(Q), PipeFlow.Reynolds.For(v), PipeFlow.DarcyWeisbach],
            Needs = [k_rel],
            Words = new OrderedDictionary<string, Decision<string>>
            {
                [Regime] = PipeFlow.Regime(method.CriticalReynolds),
                [Zone] = method.ZoneNames,
            },
            Requirements =
            [
                new(k_rel, new(0, 0.5), value => new Message("friction.too-rough", value)),
                .. method.OnlyLaw is { NeedsRoughness: true }
                    ? new Requirement[] { new(k_rel, new(double.Epsilon, 1), _ => new Message("friction.needs-roughness", method.Id)) }
                    : [],
            ],
            Handbook = Roughness(settings),
            Drop = dh,
        });
    }

    public override Message? ExplainAnswer(Symbol answer, double ratio, Analysis analysis) => AnswerSlips.Explain(answer, ratio, analysis);

    public override void Analyse(Analysis analysis)
    {
        FrictionMethod method = Method(analysis.Settings);
        BenchChecks.CheckFluid(analysis);
        if (analysis.Parts.Count == 1)
        {
            IReadOnlyList<PowerLaw> powerLaws = AnalysePipe(analysis, method);
            analysis.Draw(() => new FrictionPlots(analysis, method).Draw(powerLaws));
            return;
        }

        BenchChecks.CheckZeroFlow(analysis);
        Dictionary<Part, IReadOnlyList<PowerLaw>> ofPipes = [];
        foreach (Part part in analysis.Parts)
        {
            ofPipes[part] = analysis.Separately(part, pipe =>
            {
                Pipes.SummariseSizes(pipe);
                return AnalysePipe(pipe, method);
            });
        }

        analysis.Headlines = [FrictionSummary.lambda_mean];
        analysis.Draw(() => new FrictionPlots(analysis, method).DrawPipes(ofPipes));
    }

    private static IReadOnlyList<PowerLaw> AnalysePipe(Analysis pipe, FrictionMethod method)
    {
        IReadOnlyList<Run> sound = new FrictionFindings(pipe, method).Report();
        FrictionSummary summary = new(pipe, method, sound);
        summary.Conclude();
        return summary.PowerLaws;
    }
}

using Gradeline.Core.Fluids;
using Gradeline.Core.Formulas;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>The head lost along a straight pipe at several flows, against the friction laws.</summary>
internal sealed class PipeFriction : Experiment
{
    public const string Regime = "regime";
    public const string Zone = "zone";

    public static readonly Symbol h_theory = new("h_theory", Kind.Length);
    public static readonly Symbol deviation = new("deviation", Kind.Percentage, Domain.Signed);

    private static readonly Choice<string> DeviationBase = new("deviation_base", ["theory", "measured"], word => word, "theory");

    private static readonly Finding SmoothAssumed = Finding.Note(new Message("assumed.smooth"));

    public override string Id => "pipe-friction";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.Fixed(d),
        Input.Fixed(L),
        Input.Fixed(k) with { Default = 0, WhenDefaulted = SmoothAssumed, Rival = k_rel },
        Input.Fixed(k_rel) with { Default = 0, WhenDefaulted = SmoothAssumed, Rival = k },
        .. Bench.FlowInputs,
        .. Bench.HeadInputs,
        new(h_local) { IsOptional = true },
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } =
        [Bench.FluidOption, Bench.MethodOption, Bench.MaterialOption, Bench.LaminarOption, Bench.CriticalReynoldsOption, DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } =
    [Q, A, v, Re, dh, h_loss, lambda, k_rel, lambda_theory, h_theory, deviation, L_entry];

    public override IReadOnlyList<Symbol> Essentials { get; } = [Re, lambda, lambda_theory];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Q, Re, lambda];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        new(new Message("table.flow"), [Q, v, Re, L_entry], [Regime, Zone]),
        new(new Message("table.friction"), [Re, h_loss, h_theory, lambda, lambda_theory, deviation], [TheoryCheck.Verdict]),
    ];

    public override Model Model(Settings settings)
    {
        Fluid fluid = settings.Get(Bench.FluidOption);
        FrictionMethod method = Bench.Method(settings);
        return new Model
        {
            Rules =
            [
                .. fluid.Formulas,
                .. FlowMeasurement.Ways,
                .. HeadMeasurement.Ways,
                PipeFlow.Area,
                PipeFlow.MeanVelocity,
                PipeFlow.Reynolds,
                PipeFlow.RelativeRoughness,
                h_loss.Is(dh - h_local),
                h_loss.Is(dh),
                PipeFlow.DarcyWeisbach.For(lambda),
                method.Rule,
                h_theory.Is(PipeFlow.DarcyWeisbach.Right.Replace(lambda, lambda_theory)),
                deviation.Is((lambda - lambda_theory) / (settings.Get(DeviationBase) == "measured" ? lambda : lambda_theory)),
                PipeFlow.EntryLength(method.CriticalReynolds),
            ],
            Fallbacks = [PipeFlow.MeanVelocity.For(Q), PipeFlow.Reynolds.For(v), PipeFlow.DarcyWeisbach],
            Words = new OrderedDictionary<string, Decision<string>>
            {
                [Regime] = PipeFlow.Regime(method.CriticalReynolds),
                [Zone] = method.ZoneNames,
            },
            Requirements =
            [
                Bench.PossibleTemperature(fluid),
                Bench.Flowing,
                new(k_rel, new(0, 0.5), value => new Message("friction.too-rough", value)),
                .. method.OnlyLaw is { NeedsRoughness: true }
                    ? new Requirement[] { new(k_rel, new(double.Epsilon, 1), _ => new Message("friction.needs-roughness", method.Id)) }
                    : [],
            ],
            Handbook = Bench.Roughness(settings),
            Drop = dh,
        };
    }

    public override Message? ExplainAnswer(Symbol answer, double ratio, Analysis analysis) => AnswerSlips.Explain(answer, ratio, analysis);

    public override void Analyse(Analysis analysis)
    {
        FrictionMethod method = Bench.Method(analysis.Settings);
        Bench.CheckFluid(analysis);
        IReadOnlyList<Run> sound = new FrictionFindings(analysis, method).Report();
        FrictionSummary summary = new(analysis, method, sound);
        summary.Conclude();
        analysis.Plots = new(() => new FrictionPlots(analysis, method).Draw(summary.PowerLaws));
    }
}

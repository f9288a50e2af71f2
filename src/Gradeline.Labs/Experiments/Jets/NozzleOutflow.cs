using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Metering;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Outflow;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Jets;

/// <summary>Steady outflow through an orifice and nozzles, with the jet's path for its velocity.</summary>
internal sealed class NozzleOutflow : Experiment
{
    public static readonly RunChoice Opening = new("nozzle", [.. Nozzle.All.Select(nozzle => nozzle.Id)]) { NamesPart = true };

    private static readonly Symbol Cv_theory = new("Cv_theory", Kind.Number);
    private static readonly Symbol Cc_theory = new("Cc_theory", Kind.Number);
    private static readonly Symbol zeta = new("zeta", Kind.Number, Domain.Signed);
    private static readonly Formula Loss = Resisted(1 + zeta).For(zeta);

    public override string Id => "outflow";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        Input.OfPart(d) with { MayBeBlank = false },
        Input.Fixed(H) with { Rival = p },
        p,
        Bench.p_div,
        .. Bench.GaugeScale,
        .. JetPath.Inputs,
        Discharge.Theory,
        .. Bench.FlowInputs,
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Opening, Bench.FluidOption, Bench.DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } =
        [Q, H, A, v_ideal, Re, Q_ideal, Cd, v, Cv, Cc, zeta, Discharge.Cd_theory, Bench.deviation];

    public override IReadOnlyList<Symbol> Essentials { get; } = [Cd];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Cv, Cd];

    public override IReadOnlyList<ResultTable> Tables { get; } =
    [
        Discharge.Table(Opening.Name, H, Q, Q_ideal, Re),
        new(new Message("table.jet"), [v_ideal, v, Cv, Cv_theory, Cc, Cc_theory, zeta, Fittings.zeta_theory], Opening.Name) { Needs = Cv },
    ];

    public override Form Form { get; } = new([temp], [d, H, volume, time, x, y], Rows: 6) { Words = [Opening] };

    public override Schematic Schematic => OutflowBench.Draw;

    public override Apparatus Apparatus => new OutflowApparatus();

    public static Nozzle? NozzleOf(string? word) => Nozzle.All.FirstOrDefault(nozzle => nozzle.Id == word);

    public override Model Model(Settings settings)
    {
        Nozzle? nozzle = NozzleOf(settings.Word(Opening));
        Formula[] path = JetPath.Velocity(settings);
        Formula[] handbook = nozzle is null || path.Length == 0 ? [] : OfJet(nozzle);
        return Bench.WithFlow(settings, new Model
        {
            Rules =
            [
                HeadMeasurement.OnGauge(p, Bench.p_div),
                H.Is(Hydrostatics.Head(p)),
                PipeFlow.Area,
                IdealVelocity,
                PipeFlow.Reynolds.With((v, v_ideal)),
                IdealFlow,
                Meters.DischargeCoefficient,
                .. path,
                VelocityCoefficient,
                Contraction,
                Loss,
                .. handbook,
                .. Discharge.Rules(settings, nozzle?.Discharge),
            ],
            Fallbacks = [PipeFlow.Area.For(d)],
            Needs = [Q, H, d, .. handbook.Select(formula => formula.Target)],
            Dispensable = [v],
        });
    }

    public override void Analyse(Analysis analysis)
    {
        BenchChecks.CheckFluid(analysis);
        Discharge discharge = new(analysis);
        discharge.Check(bore: d);
        discharge.Summarise(H, expectedExponent: _ => 0.5);
        analysis.WarnOf(run => JetPath.Of(run).Any() && !run.Has(v), "outflow.no-parabola");
        analysis.WarnOf(run => TheoryCheck.Surpasses(run, Cv, 1), "outflow.faster-than-ideal");
        analysis.WarnOf(run => TheoryCheck.Surpasses(run, Cc, 1 + Discharge.AccuracyOfHandbook), "outflow.wider-than-opening");
        analysis.WarnOf(IsSlow, "outflow.slow-jet");
        analysis.NoteOf(run => run.Has(Discharge.Cd_theory) && run[Re] < Nozzle.TabulatedFrom, "outflow.low-reynolds");
        analysis.NoteOf(run => run[H] < SmallOpening * run[d], "outflow.large-opening");
        CompareJets(analysis);
        analysis.Draw(() => [JetPath.Draw(analysis), discharge.Against("plot.discharge-reynolds", Re)]);
    }

    private static Formula[] OfJet(Nozzle nozzle) =>
    [
        Cv_theory.Is(nozzle.Velocity).Named("handbook"),
        Cc_theory.Is(nozzle.Contraction).Named("handbook"),
        Loss.With((zeta, Fittings.zeta_theory), (Cv, Cv_theory)),
    ];

    private static bool IsSlow(Run run) =>
        run.Has(Cv) && run.Has(Cv_theory) && TheoryCheck.Surpasses(0.85 * run[Cv_theory], run.Estimates[Cv]);

    /// <summary>Under one head, and over one fall, a jet's reach is in proportion to its velocity coefficient.</summary>
    private static void CompareJets(Analysis analysis)
    {
        List<SummaryValue> jets =
        [
            .. from part in analysis.Parts
               let traced = part.With(Cv)
               where traced.Count > 0
               select analysis.Summarise(Cv, Statistic.Consensus(Cv, traced), part),
        ];
        jets.Sort((a, b) => b.Value.Value.CompareTo(a.Value.Value));
        if (jets is [var first, _, ..])
        {
            Message Share(SummaryValue jet) =>
                new("outflow.share", jet.Part?.Name ?? new Message("part.nozzle"), jet.Value.Value / first.Value.Value);
            analysis.Conclude("outflow.reach", jets.Select(Share).ToList());
        }

        foreach (Nozzle nozzle in analysis.Runs.Select(run => run.Word(Opening)).Distinct().Select(NozzleOf).OfType<Nozzle>())
        {
            analysis.Conclude("outflow.use-" + nozzle.Id);
        }
    }
}

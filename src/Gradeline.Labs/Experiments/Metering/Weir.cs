using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics.Benches;
using Gradeline.Labs.Virtual;
using Gradeline.Labs.Virtual.Benches;
using static Gradeline.Core.Hydraulics.FlowMeasurement;
using static Gradeline.Core.Hydraulics.Meters;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Metering;

/// <summary>A thin-plate weir, triangular or rectangular, calibrated against a measured flow.</summary>
internal sealed class Weir : Experiment
{
    public const string Notch = "notch";

    /// <summary>Below this head the sheet of water clings to the plate, and surface tension counts.</summary>
    private const double LowestHead = 0.03;

    private static readonly Symbol h_zero = new("h_zero", Kind.Length, Domain.Signed);
    private static readonly Symbol level = new("level", Kind.Length, Domain.Signed);

    public override string Id => "weir";

    public override IReadOnlyList<Input> Inputs { get; } =
    [
        h,
        level,
        Input.Fixed(h_zero) with { IsOptional = true },
        Input.OfPart(angle) with { Rival = width, IsExact = true },
        Input.OfPart(width) with { Rival = angle },
        Discharge.Theory,
        .. Bench.FlowInputs.Where(input => input.Symbol != h_weir),
        .. Bench.FluidInputs,
    ];

    public override IReadOnlyList<Option> Options { get; } = [Bench.FluidOption, Bench.DeviationBase];

    public override IReadOnlyList<Symbol> Results { get; } = [Q, h, Q_ideal, Cd, Discharge.Cd_theory, Bench.deviation];

    public override IReadOnlyList<Symbol> Essentials { get; } = [Cd];

    public override IReadOnlyList<Symbol> Budgeted { get; } = [Q, Cd];

    public override IReadOnlyList<ResultTable> Tables { get; } =
        [Discharge.Table(Notch, h, Q, Q_ideal) with { HasMeans = true }];

    public override Form Form { get; } = new([angle, width], [h, volume, time], Rows: 7);

    public override Schematic Schematic => WeirBench.Draw;

    public override Apparatus Apparatus => new WeirApparatus();

    public override string PartName => Notch;

    public override Model Model(Settings settings)
    {
        bool triangular = !settings.HasAny(width);
        if (!triangular && settings.HasAny(angle))
        {
            throw new InputException(new Message("weir.both-shapes"));
        }

        if (settings.HasAny(h_zero) && settings.HasAny(h) && !settings.HasAny(level))
        {
            throw new InputException(new Message("weir.head-or-level"));
        }

        return Bench.WithFlow(settings, new Model
        {
            Rules =
            [
                h.Is(level - h_zero),
                triangular ? TriangularWeir : RectangularWeir,
                DischargeCoefficient,
                .. Discharge.Rules(settings, triangular ? 0.58 : 0.62),
            ],
            Needs = [Q, h, Q_ideal],
            Words = new Dictionary<string, Decision<string>> { [Notch] = triangular ? "triangular" : "rectangular" },
            Requirements =
            [
                new(h, new(double.Epsilon, double.MaxValue), head => new Message("weir.below-crest", new Amount(head, h.Kind))),
                Bench.AngleUpTo(0.95 * Math.PI),
            ],
        });
    }

    public override void Analyse(Analysis analysis)
    {
        Discharge discharge = new(analysis);
        discharge.Check(bore: null, (explainer, runs) =>
        [
            new Cause(
                new Interval(-0.9 * runs.Min(run => run[h]), runs.Max(run => run[h])),
                explainer.Changing([h], (run, _, offset) => run[h] + offset),
                (offset, left) => new Message("explain.crest", new Amount(offset, h.Kind), left)),
        ]);
        discharge.Summarise(h, expectedExponent: run => run.Has(width) ? 1.5 : 2.5);
        analysis.NoteOf(run => run[h] < LowestHead, "weir.low-head");
        analysis.Draw(() => [discharge.Rating(h), discharge.Against("plot.discharge-head", h)]);
    }
}

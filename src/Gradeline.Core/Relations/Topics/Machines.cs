using Gradeline.Core.Hydraulics;
using static Gradeline.Core.Hydraulics.HeadMeasurement;
using static Gradeline.Core.Hydraulics.Pumps;
using static Gradeline.Core.Hydraulics.Quantities;
using static Gradeline.Core.Relations.Bound;
using static Gradeline.Core.Relations.Topics.CommonLaws;
using static Gradeline.Core.Relations.Variables;

namespace Gradeline.Core.Relations.Topics;

/// <summary>Pistons that trade force for travel.</summary>
internal static class Machines
{
    public static readonly IReadOnlyList<Relation> All =
    [
        new("hydraulic-press", F2)
        {
            Laws =
            [
                F1.Is(F_hand * arm1 / arm2),
                p.Is(eta1 * F1 / Circle(d1)).Tidied(),
                F2.Is(eta2 * p * Circle(d2)),
                torque.Is(f_slide * F2 * d_drum / 2),
            ],
            Defaults = [(eta1, 1), (eta2, 1)],
            Bounds = [Required(eta1 <= 1), Required(eta2 <= 1)],
            Example = "F_hand=200N arm1=500mm arm2=40mm d1=16mm d2=100mm eta2=0.92",
        },
        new("intensifier", p2)
        {
            Laws = [p2.Is(eta * p1 * (d1 / d2).Pow(2)), Q2.Is(Q1 * (d2 / d1).Pow(2))],
            Defaults = [(eta, 1)],
            Bounds = [Required(eta <= 1)],
            Example = "p1=6bar d1=125mm d2=25mm Q1=30L/min eta=0.9",
        },
        new("cylinder", F)
        {
            Laws =
            [
                PipeFlow.Area.With((A, A1)),
                A2.Is(Ring(d, d_rod)),
                F.Is((eta * p1 * A1) - (p2 * A2)),
                PipeFlow.MeanVelocity.With((Q, Q1), (A, A1)),
                PipeFlow.MeanVelocity.With((Q, Q2), (A, A2)).For(Q2),
            ],
            Defaults = [(eta, 1)],
            Bounds = [Required(eta <= 1), Required(d_rod < d)],
            Example = "d=80mm d_rod=45mm p1=12MPa p2=0.5MPa Q1=24L/min eta=0.95",
        },
    ];
}

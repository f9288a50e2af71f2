using Gradeline.Labs.Blanks;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Virtual.Benches;

/// <summary>
/// A pipe of changing bore, which loses head by friction, a little in each cone that narrows and more in each that widens.
/// </summary>
internal sealed class BernoulliApparatus : Apparatus
{
    /// <summary>The velocity head on the axis over the mean one. Cones keep the profile blunt.</summary>
    private const double OnAxis = 1.15;

    public override IReadOnlyList<Fault> Faults => Piezometers.Faults;

    public override bool MayCarryGas => true;

    public override IReadOnlyList<Control> Controls(BlankSheet sheet) => Supply.Valve(85);

    public override void Settle(Scene scene)
    {
        IReadOnlyList<Scene> line = scene.Line.Count > 0 ? scene.Line : throw new InputException(new Message("simulate.lacks", d, d.Name));
        List<(Scene From, Scene To)> Spans(double flow) =>
            [.. line.Zip(line.Skip(1), (from, to) => (from.With(Q, flow), to.With(Q, flow)))];
        Supply.Feed(scene, 1, 2.5 * line.Min(section => section[A]), trial => Spans(trial[Q]).Sum(Loss));
        List<double> drops = Spans(scene[Q]).ConvertAll(span => Loss(span) + span.To[h_velocity] - span.From[h_velocity]);
        double[] levels = Piezometers.Show(scene, drops);
        scene[h] = levels[scene.Station];
        scene[Meters.h_total] = levels[scene.Station] + (OnAxis * Supply.VelocityHead(scene));
    }

    private static double Loss((Scene From, Scene To) span)
    {
        const double Narrowing = 0.06, Widening = 0.35, UsualLength = 0.15;
        (Scene from, Scene to) = span;
        double Slope(Scene section) => Supply.FrictionFactor(section[Re]) / section[d] * Supply.VelocityHead(section);
        double length = Math.Abs((to.Find(x) - from.Find(x)) ?? UsualLength);
        double sudden = Supply.VelocityHead(from.With(v, from[v] - to[v]));
        return (length * (Slope(from) + Slope(to)) / 2) + ((to[v] > from[v] ? Narrowing : Widening) * sudden);
    }
}

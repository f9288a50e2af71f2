using Gradeline.Core.Hydraulics;

namespace Gradeline.Networks.Surge;

/// <summary>A valve or an orifice.</summary>
/// <param name="id">Its name.</param>
/// <param name="from">One side.</param>
/// <param name="to">The other.</param>
/// <param name="perZeta">The head that a coefficient of 1 loses at a unit of flow.</param>
internal sealed class ValveBranch(string id, Joint from, Joint to, double perZeta) : Branch(id, from, to)
{
    /// <summary>A smaller opening is the rounding of none.</summary>
    private const double Shut = 1e-7;

    private double _resistance;

    /// <summary>Its coefficient at an opening of 1.</summary>
    public double Zeta { get; init; }

    /// <summary>A loss besides that, whatever the flow.</summary>
    public double Fall { get; init; }

    /// <summary>1 or −1 if it lets flow pass one way only.</summary>
    public int OneWay { get; init; }

    /// <summary>Null for one that stays as it is.</summary>
    public Timeline? Opening { get; init; }

    /// <summary>With none, its effective area follows its opening.</summary>
    public ValveTrim? Trim { get; init; }

    /// <summary>The steady solver lets a check valve pass a trickle the wrong way, which would otherwise make a wave.</summary>
    public double Trickle { get; init; }

    public override void Prepare(double time)
    {
        double opening = Opening?.At(time) ?? 1;
        bool isShut = opening < Shut;
        Least = isShut ? 0 : OneWay > 0 ? Math.Min(0, Trickle) : double.NegativeInfinity;
        Most = isShut ? 0 : OneWay < 0 ? Math.Max(0, Trickle) : double.PositiveInfinity;
        _resistance = isShut ? 0 : perZeta * (Trim is null ? Zeta / (opening * opening) : Zeta + Trim.AddedZeta(opening));
    }

    public override (double Loss, double Slope) At(double flow)
    {
        (double loss, double slope) = Square(_resistance, flow);
        return (loss + Fall, slope);
    }
}

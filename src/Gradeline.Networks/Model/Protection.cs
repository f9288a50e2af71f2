namespace Gradeline.Networks.Model;

/// <summary>A device at a junction that does nothing in steady flow.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Node">The junction's position.</param>
internal abstract record Protection(string Id, int Node);

/// <summary>One that takes liquid in and gives it back, perhaps through an orifice of one bore inwards and another outwards.</summary>
internal abstract record Accumulator(string Id, int Node) : Protection(Id, Node)
{
    public double? Inlet { get; init; }

    public double? Outlet { get; init; }
}

/// <summary>An open standpipe, whose level is at first the junction's head.</summary>
internal sealed record SurgeTank(string Id, int Node, double Area) : Accumulator(Id, Node)
{
    /// <summary>The level at which it spills.</summary>
    public double? Top { get; init; }
}

/// <summary>A closed vessel with so much gas at the steady pressure, which follows p·Vⁿ = const.</summary>
internal sealed record AirVessel(string Id, int Node, double Gas, double Exponent) : Accumulator(Id, Node)
{
    /// <summary>Of the gas and the liquid together.</summary>
    public double? Volume { get; init; }
}

/// <summary>It starts to open at a pressure head, and is wide open a tenth above that.</summary>
internal sealed record ReliefValve(string Id, int Node, double Setting, double Diameter) : Protection(Id, Node);

/// <summary>It lets air in under a vacuum through one bore, and out again through another.</summary>
internal sealed record AirValve(string Id, int Node, double Inlet, double Outlet) : Protection(Id, Node);

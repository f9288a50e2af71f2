namespace Gradeline.Networks.Surge;

/// <summary>A pipe that a wave crosses in a whole number of steps.</summary>
/// <param name="Link">Its position in the network.</param>
/// <param name="From">The joint at its first point.</param>
/// <param name="To">The joint at its last.</param>
/// <param name="Reaches">That number.</param>
/// <param name="Impedance">a/gA: the head that stops a unit of flow.</param>
/// <param name="Friction">Of the whole pipe.</param>
internal sealed record Line(int Link, Joint From, Joint To, int Reaches, double Impedance, PipeFriction Friction)
{
    /// <summary>Where its points begin in the grid.</summary>
    public int First { get; set; }

    public int Last => First + Reaches;

    public double Admittance { get; } = 1 / Impedance;

    /// <summary>Turns the pipe's loss over its flow into the share of the waves' difference that a reach takes from each.</summary>
    public double PerSecant { get; } = 1 / (2 * Impedance * Reaches);

    /// <summary>Whether any of its inner points holds a cavity now.</summary>
    public bool IsParted { get; set; }

    /// <summary>Of its inner points together.</summary>
    public CavityLog? Cavity { get; set; }
}

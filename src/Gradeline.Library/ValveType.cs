namespace Gradeline;

/// <summary>What a valve's setting is.</summary>
public enum ValveType
{
    /// <summary>The highest pressure head after it, in metres.</summary>
    Reducing = 0,

    /// <summary>The lowest pressure head before it, in metres.</summary>
    Sustaining = 1,

    /// <summary>The head that it takes away, in metres.</summary>
    Loss = 2,

    /// <summary>The highest flow, in m³/s.</summary>
    Flow = 3,

    /// <summary>Its loss coefficient.</summary>
    Throttle = 4,
}

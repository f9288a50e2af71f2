namespace Gradeline.Tests.Labs.Marking;

/// <summary>The codes that marking can give as a mistake's cause. They are in its JSON, and so keep their spelling.</summary>
internal static class SlipCauses
{
    public static readonly string[] All =
    [
        "fanning", "viscosity-kind", "radius", "misprint", "wrong-zone", "log-base", "velocity-head", "gauge-absolute", "wrong-velocity",
        "wrong-area", "datum", "friction-left-in", "deviation-base", "units", "sign", "factor-two", "square", "exponent", "root",
        "inverted", "missing-term", "lost-factor", "sum-for-mean", "wrong-law", "decimal-point", "temperature", "offset", "digits",
        "other-run", "unknown",
    ];
}

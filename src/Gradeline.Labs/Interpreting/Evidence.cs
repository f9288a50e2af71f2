namespace Gradeline.Labs.Interpreting;

/// <summary>What a meaning rests on, the surest first.</summary>
internal enum Evidence
{
    /// <summary>The user said so.</summary>
    Chosen,

    /// <summary>The label is one of the experiment's names, or the rig's.</summary>
    Name,

    /// <summary>Its words describe the quantity.</summary>
    Words,

    /// <summary>Only its unit fits.</summary>
    Unit,

    /// <summary>It has no unit, and one is supposed in order to ask about it. Such a meaning is never used.</summary>
    Supposed,
}

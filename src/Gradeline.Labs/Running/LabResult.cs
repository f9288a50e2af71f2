using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>What became of a column or constant.</summary>
internal enum Use
{
    /// <summary>It entered the calculation, or set an option.</summary>
    Used,

    /// <summary>The student's own result, which was recomputed.</summary>
    Answer,

    /// <summary>The same quantity is given elsewhere, with a higher priority.</summary>
    Overridden,
    NotNeeded,
    BadUnit,
    Unknown,
    Labels,
    Notes,
    Limits,
}

internal sealed record FieldUse(Field Field, Use Use);

/// <summary>The Monte Carlo check of one run's main result.</summary>
internal sealed record SampledRun(Run Run, Sampled Sampled);

/// <summary>Everything that a report of one sheet is made from.</summary>
/// <param name="Experiment">What was done.</param>
/// <param name="Sheet">What was read.</param>
/// <param name="Fields">How each part of it was used.</param>
/// <param name="Analysis">The runs, and all that was made of them.</param>
internal sealed record LabResult(Experiment Experiment, Sheet Sheet, IReadOnlyList<FieldUse> Fields, Analysis Analysis)
{
    public RigSetup Rig { get; init; } = RigSetup.None;

    /// <summary>The quantities whose limits the rig marks as assumed.</summary>
    public IReadOnlySet<Symbol> AssumedLimits { get; init; } = new HashSet<Symbol>();

    public int Draws { get; init; }

    public IReadOnlyList<SampledRun> MonteCarlo { get; init; } = [];

    public TimeSpan ReadTime { get; init; }

    public TimeSpan SolveTime { get; init; }
}

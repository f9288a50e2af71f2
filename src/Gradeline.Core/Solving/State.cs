using Gradeline.Core.Formulas;

namespace Gradeline.Core.Solving;

/// <summary>A block that was solved, with the formula that gave its tear unless that was searched for.</summary>
internal sealed record Step(Block Block, Assignment? ClosedForm, Step? Before);

/// <summary>An equation that the known values should have met, and the share by which they miss.</summary>
/// <param name="Equation">The equation.</param>
/// <param name="Misfit">The share.</param>
/// <param name="IsInAssumedZone">Whether a zone had been assumed by then, so that it tells against the zone and not the givens.</param>
internal sealed record Mismatch(Equation Equation, double Misfit, bool IsInAssumedZone);

/// <summary>What is known at some point of one line of working, and how it came to be known.</summary>
internal sealed record State(Slots Slots, double[] Values, Knowledge Knowledge) : IValues
{
    /// <summary>The variables that carry an uncertainty, and so are not struck out when they are zero.</summary>
    public Mask Inexact { get; init; }

    /// <summary>Whether a zone was assumed on the way.</summary>
    public bool HasForked { get; init; }

    public Step? LastStep { get; init; }

    public IReadOnlyList<Mismatch> Mismatches { get; init; } = [];

    public IEnumerable<Symbol> Known => Slots.In(Knowledge.Known);

    public IEnumerable<Step> Steps
    {
        get
        {
            Stack<Step> steps = [];
            for (Step? step = LastStep; step is not null; step = step.Before)
            {
                steps.Push(step);
            }

            return steps;
        }
    }

    public double this[Symbol symbol] => Values[Slots.Of(symbol)];

    public bool Has(Symbol symbol) => Slots.Of(symbol) is >= 0 and int slot && Knowledge.Known.Has(slot);
}

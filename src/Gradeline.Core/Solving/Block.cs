namespace Gradeline.Core.Solving;

/// <summary>
/// Equations that are solved together. Given trial values of the tears, the chain gives the other variables in turn, and the
/// closing equations tell whether the trial was right. One equation in one unknown has no chain, and a check has no tear.
/// </summary>
internal sealed record Block(int[] Tears, Assignment[] Chain, Equation[] Closings)
{
    /// <summary>The closed forms for a lone tear, where there are any.</summary>
    public Assignment[]? Roots { get; init; }

    public Mask Finds { get; } = Found(Tears, Chain);

    public Mask Variables { get; } = Mask.Union(Chain.Select(link => link.From).Concat(Closings).Select(equation => equation.Variables));

    /// <summary>
    /// Whether it only adds and multiplies what cannot be negative, as pipe losses do. Such a sum of powers turns at most once, so
    /// its ends tell how many roots it has.
    /// </summary>
    public bool IsPlain { get; } = Chain.All(link => link.Formula.IsImplicit || link.Formula.Right.IsNeverNegative)
        && Closings.All(closing => closing.IsSumOfPositives(Found(Tears, Chain)));

    /// <summary>Fills in the chain's values from the tears'.</summary>
    public void Follow(double[] values)
    {
        foreach (Assignment link in Chain)
        {
            values[link.Slot] = link.Evaluate(values);
        }
    }

    /// <summary>The chain is tried as well, since rearranging may have squared a sign away.</summary>
    public bool IsMetBy(double[] values)
    {
        foreach (Assignment link in Chain)
        {
            if (!link.From.IsMetBy(values))
            {
                return false;
            }
        }

        return Array.TrueForAll(Closings, closing => closing.IsMetBy(values));
    }

    private static Mask Found(int[] tears, Assignment[] chain) => Mask.Of(tears.Concat(chain.Select(link => link.Slot)));
}

namespace Gradeline.Core.Solving;

/// <summary>One solution of a block.</summary>
/// <param name="Values">Of all the system's variables.</param>
/// <param name="ClosedForm">The formula that gave the tear; null if it was searched for.</param>
internal readonly record struct Root(double[] Values, Assignment? ClosedForm = null);

/// <summary>Finds the solutions of one block: by its closed forms, or failing those by a search.</summary>
internal sealed class BlockSolver(Block block, Slots slots, double[] values, Mask known)
{
    /// <summary>Some may be physically impossible. Null when the block holds whatever its tears are.</summary>
    public List<Root>? Solve()
    {
        if (block.Tears is not [var tear])
        {
            return new Newton(block, slots, values, Landmarks).Solve()?.ConvertAll(solution => new Root(solution));
        }

        List<Root> roots = [];
        foreach (Assignment form in block.Roots ?? [])
        {
            Try(roots, form.Evaluate(values), form);
        }

        if (roots.Count > 0)
        {
            return roots;
        }

        double[] trial = [.. values];
        Scan scan = new(x =>
        {
            trial[tear] = x;
            block.Follow(trial);
            return block.Closings[0].Residual(trial);
        });
        if (block.IsPlain && scan.OnlyRoot(Grid.Plain(slots[tear])) is { } only && Try(roots, only))
        {
            return roots;
        }

        List<double>? crossings = scan.AllRoots(Grid.Thorough(slots[tear], Landmarks(tear)));
        crossings?.ForEach(crossing => Try(roots, crossing));
        return crossings is null ? null : roots;
    }

    private bool Try(List<Root> roots, double tear, Assignment? form = null)
    {
        double[] trial = [.. values];

        // Adding zero turns −0 into 0.
        trial[block.Tears[0]] = tear + 0.0;
        block.Follow(trial);
        bool isRoot = double.IsFinite(tear) && block.IsMetBy(trial);
        if (isRoot)
        {
            roots.Add(new Root(trial, form));
        }

        return isRoot;
    }

    /// <summary>The sizes of the known values that have the variable's dimension, and 1.</summary>
    private double[] Landmarks(int slot) =>
    [
        .. known.Members.Where(other => values[other] != 0 && slots.Symbols[other].Kind.Dimension == slots.Symbols[slot].Kind.Dimension)
            .Select(other => Math.Abs(values[other]))
            .Union([1]),
    ];
}

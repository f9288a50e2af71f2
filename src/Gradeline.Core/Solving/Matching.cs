namespace Gradeline.Core.Solving;

/// <summary>Tells from the pattern of a system alone which unknowns it determines (Dulmage and Mendelsohn, 1958).</summary>
internal static class Matching
{
    /// <param name="equations">The unknowns of each equation.</param>
    public static Mask Determined(IReadOnlyList<Mask> equations)
    {
        Dictionary<int, int> equationOf = [];
        Mask tried = default, all = Mask.Union(equations);
        for (int equation = 0; equation < equations.Count; equation++)
        {
            tried = default;
            Place(equation);
        }

        // An unknown with no equation of its own is free, and so is any whose equation holds a free one.
        Mask free = all - Mask.Of(equationOf.Keys), before;
        do
        {
            before = free;
            free += Mask.Of(equationOf.Where(pair => equations[pair.Value].Meets(before)).Select(pair => pair.Key));
        }
        while (free != before);
        return all - free;

        bool Place(int equation)
        {
            foreach (int unknown in equations[equation].Members.Where(unknown => !tried.Has(unknown)))
            {
                tried += unknown;
                if (!equationOf.TryGetValue(unknown, out int holder) || Place(holder))
                {
                    equationOf[unknown] = equation;
                    return true;
                }
            }

            return false;
        }
    }
}

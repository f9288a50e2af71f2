namespace Gradeline.Labs.Virtual.Benches;

/// <summary>A board of piezometers, with whatever is wrong with its hoses.</summary>
internal static class Piezometers
{
    public static readonly Fault[] Faults = [Fault.Air, Fault.Swapped];

    /// <summary>Sets h1, h2 and so on, and the same as pressures, and returns the levels as they stand.</summary>
    /// <param name="scene">Gets the levels.</param>
    /// <param name="drops">Of the piezometric head, from each tap to the next.</param>
    public static double[] Show(Scene scene, params IReadOnlyList<double> drops)
    {
        double[] levels = new double[drops.Count + 1];
        for (int tap = 1; tap < levels.Length; tap++)
        {
            levels[tap] = levels[tap - 1] - drops[tap - 1];
        }

        // The outlet's own resistance lifts the whole line a little as the flow grows.
        double lowest = levels.Min();
        double lift = scene.Own.For("board").Between(0.12, 0.25) + (0.2 * (levels.Max() - lowest)) - lowest;
        levels = Array.ConvertAll(levels, level => level + lift);
        if (scene.Faults.Contains(Fault.Air))
        {
            levels[scene.Own.For("air-tap").Below(levels.Length)] += scene.Own.For("air").Between(0.015, 0.04);
        }

        if (scene.Faults.Contains(Fault.Swapped) && drops.Count > 0)
        {
            levels.AsSpan(scene.Own.For("swapped").Below(drops.Count), 2).Reverse();
        }

        foreach ((int tap, double level) in levels.Index())
        {
            scene.Set(FormattableString.Invariant($"h{tap + 1}"), level);
            scene.Set(FormattableString.Invariant($"p{tap + 1}"), Hydrostatics.Column(level).Evaluate(scene));
        }

        return levels;
    }
}

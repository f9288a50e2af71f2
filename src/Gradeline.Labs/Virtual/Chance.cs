namespace Gradeline.Labs.Virtual;

/// <summary>
/// Random numbers by name. Each depends on its seed and its name alone, and on nothing but whole-number arithmetic, so it is the same on
/// every machine and stays so when a later release draws others beside it.
/// </summary>
internal readonly record struct Chance(ulong Seed)
{
    /// <summary>A stream of its own for each name.</summary>
    public Chance For(string name) => new(name.Aggregate(Mixed(Seed), (state, letter) => Mixed(state ^ letter)));

    public Chance For(long number) => new(Mixed(Mixed(Seed) ^ (ulong)number));

    public double Between(double low, double high) => low + ((high - low) * (Mixed(Seed) >> 11) / (1UL << 53));

    public double Within(double limit) => Between(-limit, limit);

    public int Below(int count) => (int)Between(0, count);

    /// <summary>Twelve even draws add up to a near enough normal one, with no logarithm that a machine could round otherwise.</summary>
    public double Normal(double deviation)
    {
        Chance own = this;
        return deviation * Enumerable.Range(0, 12).Sum(draw => own.For(draw).Within(0.5));
    }

    /// <summary>SplitMix64, by Steele, Lea and Flood. The seed 0 gives 0xE220A8397B1DCDAF.</summary>
    public static ulong Mixed(ulong state)
    {
        state += 0x9E3779B97F4A7C15;
        state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        state = (state ^ (state >> 27)) * 0x94D049BB133111EB;
        return state ^ (state >> 31);
    }
}

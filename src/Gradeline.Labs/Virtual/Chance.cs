namespace Gradeline.Labs.Virtual;

/// <summary>
/// Random numbers by name. Each depends on its seed and its name alone, and on nothing but whole-number arithmetic, so it is the same on
/// every machine and stays so when a later release draws others beside it.
/// </summary>
internal readonly record struct Chance(ulong Seed)
{
    /// <summary>A stream of its own for each name.</summary>
    public Chance For(string name) => new(name.Aggregate(SplitMix.Next(Seed), (state, letter) => SplitMix.Next(state ^ letter)));

    public Chance For(long number) => new(SplitMix.Next(SplitMix.Next(Seed) ^ (ulong)number));

    public double Between(double low, double high) => low + ((high - low) * (SplitMix.Next(Seed) >> 11) / (1UL << 53));

    public double Within(double limit) => Between(-limit, limit);

    public int Below(int count) => (int)Between(0, count);

    /// <summary>Twelve even draws add up to a near enough normal one, with no logarithm that a machine could round otherwise.</summary>
    public double Normal(double deviation)
    {
        Chance own = this;
        return deviation * Enumerable.Range(0, 12).Sum(draw => own.For(draw).Within(0.5));
    }
}

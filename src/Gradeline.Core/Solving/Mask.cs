using System.Numerics;

namespace Gradeline.Core.Solving;

/// <summary>A set of a system's variables or equations, by their numbers below 64.</summary>
internal readonly record struct Mask(ulong Bits)
{
    public const int Capacity = 64;

    public bool IsEmpty => Bits == 0;

    public int Count => BitOperations.PopCount(Bits);

    public int First => BitOperations.TrailingZeroCount(Bits);

    public IEnumerable<int> Members
    {
        get
        {
            for (Mask rest = this; !rest.IsEmpty; rest -= rest.First)
            {
                yield return rest.First;
            }
        }
    }

    /// <summary>The set of one member.</summary>
    public static implicit operator Mask(int member) => new(1UL << member);

    public static Mask operator +(Mask a, Mask b) => new(a.Bits | b.Bits);

    public static Mask operator -(Mask a, Mask b) => new(a.Bits & ~b.Bits);

    public static Mask operator &(Mask a, Mask b) => new(a.Bits & b.Bits);

    public static Mask Of(IEnumerable<int> members) => members.Aggregate(default(Mask), (mask, member) => mask + member);

    public static Mask Union(IEnumerable<Mask> sets) => sets.Aggregate(default(Mask), (all, each) => all + each);

    public bool Has(Mask members) => (members - this).IsEmpty;

    public bool Meets(Mask other) => !(this & other).IsEmpty;
}

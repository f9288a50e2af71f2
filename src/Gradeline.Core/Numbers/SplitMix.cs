using System.Runtime.CompilerServices;

namespace Gradeline.Core.Numbers;

/// <summary>SplitMix64, by Steele, Lea and Flood. The state 0 gives 0xE220A8397B1DCDAF.</summary>
internal static class SplitMix
{
    /// <summary>From one state of a stream to the next.</summary>
    public const ulong Stride = 0x9E3779B97F4A7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Next(ulong state)
    {
        state += Stride;
        state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        state = (state ^ (state >> 27)) * 0x94D049BB133111EB;
        return state ^ (state >> 31);
    }
}

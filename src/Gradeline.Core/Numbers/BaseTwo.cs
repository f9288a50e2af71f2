using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gradeline.Core.Numbers;

/// <summary>
/// Logarithms and powers of two for positive, normal numbers, to about 1e-13. The framework's spend most of their time on other
/// numbers, and are too long to be inlined, so that a new process runs them unoptimised.
/// </summary>
internal static class BaseTwo
{
    public const double Ln2 = 0.6931471805599453;

    private const int MantissaBits = 52;

    /// <summary>1.5·2⁵². Adding it rounds a number to a whole one, and leaves that in the lowest bits.</summary>
    private const double Rounder = 6755399441055744;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Power(Vector<double> number, double exponent) => Exp(exponent * Log(number));

    /// <summary>The number is 2ⁿ·m with m between 1/√2 and √2, and ln m = 2·artanh s with s = (m − 1)/(m + 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Log(Vector<double> number)
    {
        const long One = 0x3FF0000000000000, RootOfHalf = 0x3FE6A09E667F3BCD, Bias = 1023;
        var bits = Vector.AsVectorInt64(number);
        Vector<long> biased = (bits + new Vector<long>(One - RootOfHalf)) >>> MantissaBits;
        var m = Vector.AsVectorDouble(bits - (biased << MantissaBits) + new Vector<long>(One));
        Vector<double> n = Vector.AsVectorDouble(biased + Vector.AsVectorInt64(All(Rounder))) - All(Rounder + Bias);
        Vector<double> s = (m - All(1)) / (m + All(1)), z = s * s, z2 = z * z;
        Vector<double> low = Line(1, 1.0 / 3, z) + (z2 * Line(1.0 / 5, 1.0 / 7, z));
        Vector<double> high = Line(1.0 / 9, 1.0 / 11, z) + (z2 * Line(1.0 / 13, 1.0 / 15, z));
        return n + (2 / Ln2 * s * (low + (z2 * z2 * high)));
    }

    /// <summary>Within 0.09: a number's bits are its logarithm, with straight lines between the powers of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> RoughLog(Vector<double> number)
    {
        const int Kept = 20;
        Vector<long> top = Vector.AsVectorInt64(number) >>> (MantissaBits - Kept);
        return ((Vector.AsVectorDouble(top + Vector.AsVectorInt64(All(Rounder))) - All(Rounder)) * (1.0 / (1 << Kept))) - All(1023);
    }

    /// <summary>The nearest whole power, times Taylor's series for the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Exp(Vector<double> exponent)
    {
        Vector<double> whole = exponent + All(Rounder), x = Ln2 * (exponent - (whole - All(Rounder))), x2 = x * x, x4 = x2 * x2;
        Vector<double> low = Line(1, 1, x) + (x2 * Line(1.0 / 2, 1.0 / 6, x));
        Vector<double> middle = Line(1.0 / 24, 1.0 / 120, x) + (x2 * Line(1.0 / 720, 1.0 / 5040, x));
        Vector<double> high = Line(1.0 / 40320, 1.0 / 362880, x) + (x2 * Line(1.0 / 3628800, 1.0 / 39916800, x));
        return (low + (x4 * (middle + (x4 * high)))) * Vector.AsVectorDouble(
            (Vector.AsVectorInt64(whole) << MantissaBits) + Vector.AsVectorInt64(All(1)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Line(double start, double slope, Vector<double> at) => All(start) + (slope * at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> All(double value) => new(value);
}

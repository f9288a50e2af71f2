using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Gradeline.Networks.Surge;

/// <summary>Several numbers that the machine works on at once. The framework's two kinds of vector share no public interface.</summary>
internal interface ILanes<T> : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T All(double value);

    static abstract T Load(ref double first, nuint at);

    void Store(ref double first, nuint at);

    T Abs();

    T AtMost(T most);

    T AtLeast(T least);

    bool IsAnyOutside(T low, T high);

    bool IsAnyBelow(T low);

    T WhereAbove(T low, T then, T otherwise);

    double Sum();
}

/// <summary>Eight, for AVX-512, which <see cref="Vector{T}"/> leaves unused.</summary>
internal readonly struct WideLanes(Vector512<double> lanes) : ILanes<WideLanes>
{
    private readonly Vector512<double> _lanes = lanes;

    public static int Count => Vector512<double>.Count;

    public static WideLanes operator +(WideLanes left, WideLanes right) => new(left._lanes + right._lanes);

    public static WideLanes operator -(WideLanes left, WideLanes right) => new(left._lanes - right._lanes);

    public static WideLanes operator *(WideLanes left, WideLanes right) => new(left._lanes * right._lanes);

    public static WideLanes All(double value) => new(Vector512.Create(value));

    public static WideLanes Load(ref double first, nuint at) => new(Vector512.LoadUnsafe(ref first, at));

    public void Store(ref double first, nuint at) => _lanes.StoreUnsafe(ref first, at);

    public WideLanes Abs() => new(Vector512.Abs(_lanes));

    public WideLanes AtMost(WideLanes most) => new(Vector512.MinNative(_lanes, most._lanes));

    public WideLanes AtLeast(WideLanes least) => new(Vector512.MaxNative(_lanes, least._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAnyOutside(WideLanes low, WideLanes high) =>
        Vector512.AnyWhereAllBitsSet(Vector512.LessThan(_lanes, low._lanes) | Vector512.GreaterThan(_lanes, high._lanes));

    public bool IsAnyBelow(WideLanes low) => Vector512.LessThanAny(_lanes, low._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideLanes WhereAbove(WideLanes low, WideLanes then, WideLanes otherwise) =>
        new(Vector512.ConditionalSelect(Vector512.GreaterThan(_lanes, low._lanes), then._lanes, otherwise._lanes));

    public double Sum() => Vector512.Sum(_lanes);
}

/// <summary>As many as any machine has.</summary>
internal readonly struct PortableLanes(Vector<double> lanes) : ILanes<PortableLanes>
{
    private readonly Vector<double> _lanes = lanes;

    public static int Count => Vector<double>.Count;

    public static PortableLanes operator +(PortableLanes left, PortableLanes right) => new(left._lanes + right._lanes);

    public static PortableLanes operator -(PortableLanes left, PortableLanes right) => new(left._lanes - right._lanes);

    public static PortableLanes operator *(PortableLanes left, PortableLanes right) => new(left._lanes * right._lanes);

    public static PortableLanes All(double value) => new(Vector.Create(value));

    public static PortableLanes Load(ref double first, nuint at) => new(Vector.LoadUnsafe(ref first, at));

    public void Store(ref double first, nuint at) => _lanes.StoreUnsafe(ref first, at);

    public PortableLanes Abs() => new(Vector.Abs(_lanes));

    public PortableLanes AtMost(PortableLanes most) => new(Vector.MinNative(_lanes, most._lanes));

    public PortableLanes AtLeast(PortableLanes least) => new(Vector.MaxNative(_lanes, least._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAnyOutside(PortableLanes low, PortableLanes high) =>
        Vector.AnyWhereAllBitsSet(Vector.LessThan(_lanes, low._lanes) | Vector.GreaterThan(_lanes, high._lanes));

    public bool IsAnyBelow(PortableLanes low) => Vector.LessThanAny(_lanes, low._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PortableLanes WhereAbove(PortableLanes low, PortableLanes then, PortableLanes otherwise) =>
        new(Vector.ConditionalSelect(Vector.GreaterThan(_lanes, low._lanes), then._lanes, otherwise._lanes));

    public double Sum() => Vector.Sum(_lanes);
}

namespace Gradeline.Core.Integration;

/// <summary>Equations y′ = f(y) that are smooth for as long as none of their guards falls below zero.</summary>
internal interface IOde
{
    int Guards { get; }

    void Slope(ReadOnlySpan<double> state, Span<double> slope);

    double Guard(int index, ReadOnlySpan<double> state);
}

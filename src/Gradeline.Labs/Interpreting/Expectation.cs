namespace Gradeline.Labs.Interpreting;

/// <summary>A result, or the ratio of two, and the range that a sound reading of a sheet gives it.</summary>
internal sealed record Expectation(Symbol Result, Symbol? Divisor, Interval Range);

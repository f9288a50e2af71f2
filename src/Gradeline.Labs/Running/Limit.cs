using System.Text.RegularExpressions;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>An instrument's limit of error: a size in SI, or a share of the reading.</summary>
/// <param name="Name">The quantity's, or the stem of several: a limit on h holds for h1 and h2.</param>
/// <param name="Size">The size or the share.</param>
/// <param name="IsRelative">Which of the two.</param>
internal sealed partial record Limit(string Name, double Size, bool IsRelative)
{
    /// <summary>The rig's file marks it as a guess.</summary>
    public bool IsAssumed { get; init; }

    public static string StemOf(Symbol symbol) => symbol.Family?.Name ?? (symbol.Name is [.. var stem, '1' or '2'] ? stem : symbol.Name);

    /// <summary>Reads 0.2s, 2% or "class 6 of 2.5MPa"; null for any other form.</summary>
    /// <exception cref="InputException">The name or the unit is wrong.</exception>
    public static Limit? Parse(string name, string text, HeadingParser parser)
    {
        if (SizeOf(text) is not { } size)
        {
            return null;
        }

        Symbol? member = FirstOfLine(name, parser);
        bool relative = IsShare(size);
        Heading heading = relative
            ? parser.ParseUnitless(member?.Name ?? name, isDifference: true)
            : parser.Parse(member?.Name ?? name, size.Unit);
        if (heading.Symbol is not { } symbol)
        {
            string value = heading.Fault == HeadingFault.NoUnit ? text : "…";
            throw new InputException(
                HeadingProblems.Describe(heading with { Word = null }, Origin.CommandLine, parser.Vocabulary, value: value));
        }

        return new Limit(
            member is null ? symbol.Name : name, size.Number.Value * (relative ? 0.01 : heading.Unit!.Factor * heading.Scale), relative);
    }

    public static Limit? ParseRelative(string text) =>
        SizeOf(text) is { } size && IsShare(size) ? new Limit("", size.Number.Value / 100, true) : null;

    /// <summary>Where the name stands for a numbered line of readings, and for no reading of its own: the first of them.</summary>
    public static Symbol? FirstOfLine(string name, HeadingParser parser) =>
        parser.Vocabulary.Find(name) is null ? parser.Vocabulary.Find(name + "1") ?? parser.Vocabulary.Find(name + "2") : null;

    public double Of(double reading) => IsRelative ? Size * Math.Abs(reading) : Size;

    public bool Covers(Symbol symbol) => Name == symbol.Name || Name == StemOf(symbol);

    private static bool IsShare(TypedValue size) => size is { Unit: "%" } or { Unit: "", Number.Value: 0 };

    private static TypedValue? SizeOf(string text) =>
        (OfClass(text) ?? TypedValue.Parse(text.TrimStart('±'), NumberStyle.Unknown)) is not { Number.Value: >= 0, Limit: null } size ? null
        : size.IsAmbiguous ? throw new InputException(new Message(EntryReader.AmbiguousNumber, text))
        : size;

    /// <summary>An accuracy class is a percentage of the full scale.</summary>
    private static TypedValue? OfClass(string text) =>
        text is [var first, ..] && char.IsLetter(first) && AccuracyClass().Match(text) is { Success: true } match
        && TypedValue.Parse(match.Groups[1].Value, NumberStyle.Unknown) is { Unit: "" } grade
        && TypedValue.Parse(match.Groups[2].Value, NumberStyle.Unknown) is { Unit: not "%" } scale
            ? scale with { Number = scale.Number with { Value = scale.Number.Value * grade.Number.Value / 100 } }
            : null;

    [GeneratedRegex(@"^(?:class|клас|класс)\s*(\S+)\s+(?:of|від|з|от|из)\s+(.+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AccuracyClass();
}

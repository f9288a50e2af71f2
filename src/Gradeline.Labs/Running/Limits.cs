using System.Text.RegularExpressions;
using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Running;

/// <summary>An instrument's limit of error: a size in SI, or a share of the reading.</summary>
internal sealed record Limit(double Size, bool IsRelative)
{
    public double Of(double reading) => IsRelative ? Size * Math.Abs(reading) : Size;
}

/// <summary>The <c>--limit</c> options: time=0.2s, volume=2%, p=class 6 of 2.5MPa, all=0.</summary>
internal sealed partial class Limits
{
    private readonly Dictionary<Symbol, Limit> _named = [];

    public Limits(IEnumerable<string> options, HeadingParser parser)
    {
        foreach (string option in options)
        {
            if (option.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name and not "", var text]
                || Size(text) is not { Number.Value: >= 0, Limit: null } size)
            {
                throw new InputException(new Message("option.limit-form", option));
            }

            if (size.IsAmbiguous)
            {
                throw new InputException(new Message(EntryReader.AmbiguousNumber, text));
            }

            bool relative = size is { Unit: "%" } or { Unit: "", Number.Value: 0 };
            if (name.Equals("all", StringComparison.OrdinalIgnoreCase))
            {
                Rest = relative
                    ? new Limit(size.Number.Value / 100, true)
                    : throw new InputException(new Message("option.limit-form", option));
                continue;
            }

            Heading heading = relative ? parser.ParseUnitless(name, isDifference: true) : parser.Parse(name, size.Unit);
            _named[heading.Symbol ?? throw Unusable(heading, text, parser)] = relative
                ? new Limit(size.Number.Value / 100, IsRelative: true)
                : new Limit(size.Number.Value * heading.Unit!.Factor * heading.Scale, IsRelative: false);
        }
    }

    /// <summary>The limit of every reading that is not named.</summary>
    public Limit? Rest { get; }

    public IReadOnlyDictionary<Symbol, Limit> Named => _named;

    /// <summary>An accuracy class is a percentage of the full scale.</summary>
    private static TypedValue? Size(string text)
    {
        if (text is not [var first, ..] || !char.IsLetter(first) || AccuracyClass().Match(text) is not { Success: true } match)
        {
            return TypedValue.Parse(text.TrimStart('±'), NumberStyle.Unknown);
        }

        return TypedValue.Parse(match.Groups[1].Value, NumberStyle.Unknown) is { Unit: "" } grade
            && TypedValue.Parse(match.Groups[2].Value, NumberStyle.Unknown) is { Unit: not "%" } scale
            ? scale with { Number = scale.Number with { Value = scale.Number.Value * grade.Number.Value / 100 } }
            : null;
    }

    private static InputException Unusable(Heading heading, string text, HeadingParser parser) => new(HeadingProblems.Describe(
        heading with { Word = null }, Origin.CommandLine, parser.Vocabulary, value: heading.Fault == HeadingFault.NoUnit ? text : "…"));

    [GeneratedRegex(@"^(?:class|клас|класс)\s*(\S+)\s+(?:of|від|з|от|из)\s+(.+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AccuracyClass();
}

using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>Reads a label as one of the experiment's own names, trying each way that it may be spelt.</summary>
internal sealed class NameMatcher(HeadingParser parser)
{
    /// <summary>The first name that has no fault, or else the first whose unit is missing or wrong. Null if it is no name.</summary>
    /// <param name="label">A column's or a constant's.</param>
    /// <param name="spelling">The part of the label that is the name.</param>
    public Heading? Match(Label label, out string spelling)
    {
        Heading? faulty = null;
        string faultySpelling = "";
        string unit = label.HasUnit ? UnitFitter.UnitOf(label) : "";
        foreach (string text in label.Spellings)
        {
            if (label.HasUnit && WithUnitInName(text) is { } whole)
            {
                spelling = text;
                return whole;
            }

            if (!label.HasUnit && BeforeRemark(text, out spelling) is { } remarked)
            {
                return remarked;
            }

            foreach (string name in NamesIn(text, label))
            {
                Heading heading = parser.Parse(name, unit);
                if (heading.IsKnown && heading.Fault == HeadingFault.None && (!label.HasUnit || KeepsUnit(heading, unit)))
                {
                    spelling = text;
                    return heading;
                }

                if (heading.Fault != HeadingFault.None && faulty is null)
                {
                    (faulty, faultySpelling) = (heading, text);
                }
            }
        }

        spelling = faultySpelling;
        return faulty;
    }

    /// <summary>A spelling with and without the unit that it ends in.</summary>
    private static string[] NamesIn(string text, Label label)
    {
        string bare = UnitFinder.Split(Spelling.Plain(text)).Name;
        if (label.Power == 0 && bare != text)
        {
            return [text, bare];
        }

        return [bare == "" ? text : bare];
    }

    private static bool KeepsUnit(Heading heading, string unit) =>
        heading.Symbol is not { } symbol || symbol.Kind.Read(unit)?.Factor == heading.Unit!.Factor;

    /// <summary>The "degrees" of "Engler degrees" is part of the name.</summary>
    private Heading? WithUnitInName(string text)
    {
        if (text.AsSpan().ContainsAny("[(,"))
        {
            return null;
        }

        return parser.Parse(text) is { Symbol.Kind.NeedsUnit: false, UnitText: "" } whole ? whole : null;
    }

    /// <summary>A remark in brackets, as in "Cv (mine)", is no unit.</summary>
    private Heading? BeforeRemark(string text, out string name)
    {
        int bracket = text.IndexOf('(');
        if (bracket <= 0 || !text.EndsWith(')'))
        {
            name = "";
            return null;
        }

        name = text[..bracket];
        Heading heading = parser.Parse(name);
        return heading is { Symbol.Kind.NeedsUnit: false } && parser.Parse(text).Fault == HeadingFault.UnknownUnit ? heading : null;
    }
}

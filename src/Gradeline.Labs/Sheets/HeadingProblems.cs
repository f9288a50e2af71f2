using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Sheets;

/// <summary>Says what is wrong with a heading, with the mend that suits where it stands.</summary>
internal static class HeadingProblems
{
    /// <param name="heading">A faulty or unknown heading.</param>
    /// <param name="origin">Where it stands.</param>
    /// <param name="vocabulary">For a suggestion.</param>
    /// <param name="meant">Which of its candidates is wanted.</param>
    /// <param name="value">A constant's value as typed, to show the mend on.</param>
    public static Message Describe(Heading heading, Origin origin, Vocabulary vocabulary, Symbol? meant = null, string value = "…")
    {
        if (!heading.IsKnown)
        {
            return vocabulary.Nearest(HeadingParser.NameOf(heading.Text)) is { } nearest
                ? new Message("name.unknown-near", heading.Text, nearest)
                : new Message("name.unknown", heading.Text);
        }

        Symbol symbol = meant ?? heading.Candidates[0];
        string unit = symbol.ExampleUnit, name = HeadingParser.NameOf(heading.Text);
        value = Cell.Typed(value) is { IsValue: true, UnitText: "" } ? value : "…";
        Message mend = origin switch
        {
            Origin.CommandLine => new Message("mend.setting", $"{name}={value}{unit}"),
            Origin.Rig => new Message("mend.setting", $"{name}: {value} {unit}"),
            Origin.Column => new Message("mend.column", $"{name} [{unit}]", $"--column \"{symbol.Name} [{unit}]={heading.Text}\""),
            _ => new Message("mend.constant", $"{name} [{unit}]", $"{symbol.Name}={value}{unit}"),
        };

        // An example would be pasted in place of the unit that the user meant.
        if (heading.Fault == HeadingFault.UnknownUnit && origin == Origin.Column)
        {
            mend = new Message("mend.respell", $"--column \"{symbol.Name} […]={heading.Text}\"");
        }

        return heading.Fault switch
        {
            HeadingFault.NoUnit => new Message("unit.missing", heading.Text, symbol, mend),
            HeadingFault.UnknownUnit => new Message("unit.unknown", heading.Text, heading.UnitText, mend),
            HeadingFault.WrongUnit => new Message("unit.wrong", heading.Text, symbol, heading.UnitText, new Message("mend.keep-unit")),
            _ => new Message("unit.multiplier", heading.Text, $"{symbol.Name} [{heading.UnitText}]"),
        };
    }
}

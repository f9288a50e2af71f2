using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Sheets.Layout;

namespace Gradeline.Labs.Interpreting;

/// <summary>Makes a clue of a statement that sets an option, such as "Fluid: water".</summary>
internal sealed class OptionClues(HeadingParser parser, Sections sections)
{
    public ConstantClue? Of(Statement statement, Option option)
    {
        if (IsRowOfHeadings(statement, option))
        {
            return null;
        }

        string text = TextOf(statement, option);
        string? word = WordOf(option, text);

        // A word that is not known is refused where it would change the numbers, or is a mere typo. Otherwise it is the user's own.
        bool isRefused = word is null && !statement.IsProse && (option is NumberOption || Spelling.Nearest(text, option.Words) is not null);
        List<Meaning> meanings = [];
        if (word is not null || isRefused || option == Bench.FluidOption)
        {
            meanings.Add(new Meaning(new Heading(statement.Label.Text) { Word = option.Name }, Meaning.OfName, Evidence.Name));
        }

        bool hasSeveral = option.IsPerRun && statement.MoreWords.Count > 0 && option.Words.Contains(WordOf(option, statement.MoreWords[0]));
        Statement stated = statement with { Value = new Cell(word ?? text, CellKind.Text), HasSeveralValues = hasSeveral };
        ConstantClue clue = new(stated, meanings) { UnknownWordOf = word is null ? option : null };
        if (sections.Nearest(statement) is { } nearest)
        {
            clue.Sections.Add(nearest);
        }

        return clue;
    }

    /// <summary>The text as it is where the option takes it so, or else the one of its words that the text holds.</summary>
    private static string? WordOf(Option option, string text) => option switch
    {
        TextOption => text,
        RunChoice choice => choice.Words.Contains(choice.Parse(text, null)) ? text : choice.WordIn(text) ?? text,
        _ => option.Takes(text) ? text : option.WordIn(text),
    };

    /// <summary>What follows the option's name is the name of a quantity, and none of its words.</summary>
    private bool IsRowOfHeadings(Statement statement, Option option) =>
        statement.Form == StatementForm.Words && option is not TextOption
        && parser.Parse(statement.Value.Text).Candidates.Count > 0 && WordOf(option, statement.Value.Text) is null;

    /// <summary>Free text runs on until the next name. Any other value ends with its first clause.</summary>
    private string TextOf(Statement statement, Option option)
    {
        string text = statement.Value.Text;
        if (option is TextOption && option != Bench.RigOption)
        {
            return string.Join(", ", statement.MoreWords.TakeWhile(IsFreeText).Prepend(text));
        }

        return text.Split([";", ". "], StringSplitOptions.TrimEntries)[0].TrimEnd('.');
    }

    private bool IsFreeText(string text) => parser.Parse(text) is { IsKnown: false } or { Word: Heading.Note or Heading.RunLabel };
}

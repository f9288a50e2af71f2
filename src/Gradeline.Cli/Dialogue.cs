using System.Globalization;
using System.Text;
using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Jobs.Asking;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Interpreting;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Terminal;

namespace Gradeline.Cli;

/// <summary>Puts one of the reader's questions to a person at a terminal. It writes to standard error, to keep the report clean.</summary>
internal sealed class Dialogue(Streams streams, Func<string?> readLine, Phrasebook words)
{
    private const int MostReasons = 3;

    private static readonly string[] Yes = ["y", "yes", "так", "да"];

    /// <summary>Null if the user gives up.</summary>
    /// <param name="asked">The question, with its reasons.</param>
    /// <param name="experiment">Null only while the question is which experiment it is.</param>
    public Answer? Ask(QuestionException asked, Experiment? experiment)
    {
        streams.Complain(text => Write(asked, text));
        return asked.Question.Wanted is { } wanted ? ReadValue(wanted, experiment!) : ReadChoice(asked.Question.Answers);
    }

    private void Write(QuestionException asked, TerminalText text)
    {
        // Each missing constant is asked for in its turn.
        foreach (Message reason in Questions.ReasonsFor(asked).Where(reason => reason.Key != "missing.constant").Take(MostReasons))
        {
            text.Paragraph(words.Say(reason).Ticked());
        }

        text.Paragraph(words.Say(asked.Question.Text).Ticked());
        foreach ((int index, Answer answer) in asked.Question.Answers.Index())
        {
            text.Paragraph(words.Say(answer.Text).Ticked(), $"  {index + 1}) ");
        }
    }

    private Answer? ReadChoice(IReadOnlyList<Answer> answers)
    {
        RichText prompt = answers.Count == 1 ? words["dialogue.confirm"] : words["dialogue.choose", answers.Count];
        while (ReadLine(prompt) is { } line)
        {
            bool isNumber = int.TryParse(line.TrimEnd(')', '.'), CultureInfo.InvariantCulture, out int number);
            if (isNumber && number >= 1 && number <= answers.Count)
            {
                return answers[number - 1];
            }

            if (answers.Count == 1 && Yes.Contains(line, StringComparer.OrdinalIgnoreCase))
            {
                return answers[0];
            }

            Explain([new Message("dialogue.no-such-answer", line)]);
        }

        return null;
    }

    private Answer? ReadValue(Symbol wanted, Experiment experiment)
    {
        while (ReadLine(words["dialogue.type", wanted]) is { } line)
        {
            try
            {
                return Questions.WithValue(experiment, wanted.Name, line);
            }
            catch (InputException refusal)
            {
                // The advice for a cell or a heading does not fit a value that was typed here.
                bool isUnreadable = refusal.Problems.Any(problem => problem.Key is "value.not-a-number" or "unit.wrong");
                Explain(isUnreadable ? [new Message("dialogue.bad-value", line, wanted, wanted.ExampleUnit)] : refusal.Problems);
            }
        }

        return null;
    }

    /// <summary>Null for an empty line, and at the end of the input.</summary>
    private string? ReadLine(RichText prompt)
    {
        streams.Error.Write(Encoding.UTF8.GetBytes(TerminalText.Safe(prompt) + " "));
        string? line = readLine();
        streams.Complain(text => text.Line());
        return string.IsNullOrWhiteSpace(line) ? null : line.Trim();
    }

    private void Explain(IEnumerable<Message> problems) => streams.Complain(text =>
    {
        foreach (Message problem in problems)
        {
            text.Paragraph(words.Say(problem).Ticked());
        }
    });
}

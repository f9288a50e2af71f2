using Gradeline.Core.Text;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Interpreting;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Reports.Documents;

namespace Gradeline.Jobs.Asking;

/// <summary>What the terminal, the page and marking share in showing the reader's question and taking its answer.</summary>
internal static class Questions
{
    public static bool CanBeAnswered(Question question) => question.Answers.Count > 0 || question.Wanted is not null;

    /// <summary>What a sheet lacks as the wrong experiment is beside the point, so only the first reason is kept there.</summary>
    public static IEnumerable<Message> ReasonsFor(QuestionException asked) =>
        asked.Question.Answers.Any(answer => answer.Experiment is not null) ? asked.Reasons.Take(1) : asked.Reasons;

    /// <summary>A refusal's problems, with a question's numbered answers as its details.</summary>
    public static List<Notice> Grouped(IEnumerable<Message> problems, bool areWarnings = true)
    {
        List<Notice> notices = [];
        foreach (Message problem in problems)
        {
            if (problem.Key is "ask.choice" or "ask.choice-experiment" && notices is [.., var question])
            {
                notices[^1] = question with { Details = [.. question.Details, problem] };
            }
            else
            {
                notices.Add(new Notice(problem, [], areWarnings));
            }
        }

        return notices;
    }

    /// <summary>
    /// The answer that gives a wanted quantity the value that was typed, as "16 mm" or as "d=16 mm". What will do instead is taken
    /// too: "width=30 mm" for a notch's angle, or "plate" for a jet's.
    /// </summary>
    /// <exception cref="InputException">It is no possible value of that quantity, or lacks its unit.</exception>
    public static Answer WithValue(Experiment experiment, string name, string typed)
    {
        (name, string value) = NameAndValue(experiment, name, typed.Trim());
        string setting = $"{name}={value}";
        if (CommandLineFields.Read([setting], new HeadingParser(experiment.Vocabulary)) is not [{ Heading: var heading }])
        {
            throw new InputException(new Message("option.setting-form", setting));
        }

        Message text = heading.Symbol is { } symbol ? new("dialogue.value", symbol, value) : new("report.quote", setting);
        return new Answer(text) { Settings = [setting] };
    }

    private static (string Name, string Value) NameAndValue(Experiment experiment, string wanted, string typed)
    {
        if (typed.Split('=', 2, StringSplitOptions.TrimEntries) is [var name and not "", var value and not ""])
        {
            return (name, value);
        }

        RunChoice? standIn = experiment.InputOf(experiment.Vocabulary.Find(wanted))?.StandIn as RunChoice;
        return typed is [var first, ..] && char.IsLetter(first) && standIn?.WordIn(typed) is { } word ? (standIn.Name, word) : (wanted, typed);
    }
}

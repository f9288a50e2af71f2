using System.Text.RegularExpressions;
using Gradeline.Core.Text;

namespace Gradeline.Tests.Support;

/// <summary>Seeded damage to a text. GRADELINE_FUZZ=100 makes every run a hundred times as long, with the same start.</summary>
internal static class Mutator
{
    private static readonly string[] Pieces =
    [
        .. ",;\t\n\"'[](){}<>±=-+:/%#&*!|@ .0a^?\0\u00A0\u2212°²Я".Select(letter => letter.ToString()),
        "1e308", "1e-308", "1e999", "NaN", "2147483648", "99999999999999999999", "-1", "10^", "..", "run", "k", "temp", "😀", "\uD83D",
    ];

    public static int Times => int.TryParse(Environment.GetEnvironmentVariable("GRADELINE_FUZZ"), out int asked) ? asked : 1;

    /// <param name="originals">Taken in turn.</param>
    /// <param name="count">How many a usual run makes.</param>
    /// <param name="check">Fails by throwing, and is then told with the text that caused it.</param>
    public static void Try(IReadOnlyList<string> originals, int count, Action<string> check)
    {
        Random random = new(5);
        Dictionary<string, string> failures = [];
        for (int i = 0; i < count * Times; i++)
        {
            string text = Mutated(originals[i % originals.Count], random);
            if (Record.Exception(() => check(text)) is { } failure and not InputException)
            {
                failures.TryAdd(failure.Message[..Math.Min(60, failure.Message.Length)], $"{failure}\n{text}");
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures.Values.Take(10)));
    }

    private static string Mutated(string text, Random random)
    {
        for (int edit = random.Next(1, 5); edit > 0; edit--)
        {
            int at = random.Next(text.Length + 1), from = random.Next(text.Length + 1);
            int lost = Math.Min(random.Next(random.Next(10) == 0 ? 40 : 4), text.Length - at);
            string piece = random.Next(5) == 0
                ? text.Substring(from, Math.Min(random.Next(30), text.Length - from))
                : Pieces[random.Next(Pieces.Length)];

            // Half of the edits replace a whole number, which leaves the rest readable and so reaches further in.
            MatchCollection numbers = Regex.Matches(text, @"\d+(\.\d+)?");
            if (random.Next(2) == 0 && numbers.Count > 0 && numbers[random.Next(numbers.Count)] is var number)
            {
                (at, lost) = (number.Index, number.Length);
            }

            text = text.Remove(at, lost).Insert(at, piece);
        }

        return text;
    }
}

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>Runs that one set of formulas serves: they have the same words, and leave the same optional readings blank.</summary>
internal sealed record RunGroup(Settings Settings, List<int> Runs)
{
    public IReadOnlyList<Symbol> Blank => Settings.Blank;

    public static IEnumerable<RunGroup> Sort(
        Experiment experiment, Givens givens, OptionValues options, Sheet sheet, IEnumerable<int> chosen)
    {
        Given[] Supplied(Func<Input?, bool> test) => [.. givens.Supplied.Values.Where(given => test(experiment.InputOf(given.Symbol)))];
        Given[] optional = Supplied(input => input is { MayBeBlank: true });
        Given[] answers = [.. Supplied(input => input is null).Where(given => !experiment.Essentials.Contains(given.Symbol))];
        Given[] timings = Supplied(input => input is { ZeroIsShutOff: true });
        List<(Setting[] Words, RunGroup Group)> groups = [];
        foreach (int run in chosen)
        {
            Setting[] words = [.. options.Of(run)];
            IEnumerable<Symbol> BlankAmong(Given[] some) => some.Where(given => given.For(run).Length == 0).Select(given => given.Symbol);
            Symbol[] blank = [.. BlankAmong(optional)];

            // With no angle of turn there is no angular speed, and its blank cell is no missing reading.
            blank = blank.Length == 0 ? blank : [.. blank, .. BlankAmong(answers)];
            if (sheet.Runs[run].Lacks is [_, ..] lacks)
            {
                bool IsOnSheet(Symbol symbol) => givens.Supplied.GetValueOrDefault(symbol)?.Origin is Origin.Column or Origin.SheetConstant;
                blank = [.. blank.Union(lacks.Where(IsOnSheet))];
            }

            bool shut = Array.Exists(timings, given => given.For(run) is [_, ..] entries && Array.TrueForAll(entries, IsZero));
            bool IsAlike(RunGroup other) => other.Settings.IsShutOff == shut && other.Blank.SequenceEqual(blank);
            RunGroup? group = groups.Find(each => IsAlike(each.Group) && each.Words.SequenceEqual(words)).Group;
            if (group is null)
            {
                Settings settings = new([.. options.Shared, .. words])
                {
                    Given = givens.Named.Except(blank).ToHashSet(),
                    Blank = blank,
                    IsShutOff = shut,
                };
                groups.Add((words, group = new RunGroup(settings, [])));
            }

            group.Runs.Add(run);
        }

        return groups.Select(each => each.Group);
    }

    private static bool IsZero(Entry entry) =>
        TypedValue.Parse(entry.Text, NumberStyle.Unknown) is { Number.Value: 0 };
}

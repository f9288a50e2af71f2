using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>Runs that one set of formulas serves: they have the same words, and leave the same optional readings blank.</summary>
internal sealed record RunGroup(Settings Settings, List<int> Runs)
{
    public IReadOnlyList<Symbol> Blank => Settings.Blank;

    public static IEnumerable<RunGroup> Sort(Experiment experiment, Givens givens, OptionValues options, IEnumerable<int> chosen)
    {
        Given[] optional = [.. givens.Supplied.Values.Where(given => experiment.InputOf(given.Symbol) is { MayBeBlank: true })];
        Given[] answers =
        [
            .. givens.Supplied.Values.Where(
                given => experiment.InputOf(given.Symbol) is null && !experiment.Essentials.Contains(given.Symbol)),
        ];
        Given[] timings = [.. givens.Supplied.Values.Where(given => experiment.InputOf(given.Symbol) is { ZeroIsShutOff: true })];
        List<(Setting[] Words, RunGroup Group)> groups = [];
        foreach (int run in chosen)
        {
            Setting[] words = [.. options.Of(run)];
            Symbol[] blank = [.. optional.Where(given => given.For(run).Length == 0).Select(given => given.Symbol)];

            // With no angle of turn there is no angular speed, and its blank cell is no missing reading.
            blank =
                blank.Length == 0 ? blank : [.. blank, .. answers.Where(given => given.For(run).Length == 0).Select(given => given.Symbol)];
            bool shut = Array.Exists(timings, given => given.For(run) is [_, ..] entries && Array.TrueForAll(entries, IsZero));
            RunGroup? group = groups
                .Find(each =>
                    each.Group.Settings.IsShutOff == shut && each.Words.SequenceEqual(words) && each.Group.Blank.SequenceEqual(blank))
                .Group;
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

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Labs.Experiments.Friction;

/// <summary>Tells apart the pipes of one sheet: by their names, their materials and their sizes.</summary>
internal static class Pipes
{
    public static readonly RunChoice Label = new("pipe") { NamesPart = true, TakesAnyText = true };

    /// <summary>Sizes closer than this share are measurements of one pipe.</summary>
    private const double SameWithin = 0.03;

    private const int MostSizes = 8;

    /// <summary>A label this short, such as "2" or "B", needs the word "pipe" before it.</summary>
    private const int LongestNumber = 3;

    private static readonly Symbol[] Sizes = [d, L, k, k_rel];

    /// <summary>In the order of the sheet. A single pipe has no name.</summary>
    public static List<Part> Of(IReadOnlyList<Run> runs)
    {
        List<Run[]> pipes = [.. runs.GroupBy(run => (LabelOf(run), MaterialOf(run))).SelectMany(named => BySize([.. named]))];
        if (pipes.Count == 1)
        {
            return [new Part("", new Message("plot.measured"), runs)];
        }

        pipes.Sort((a, b) => a[0].Index.CompareTo(b[0].Index));
        return [.. pipes.Select((pipe, index) => Named(pipe, index + 1, pipes))];
    }

    /// <summary>Adds the sizes that the pipe was given to the summary.</summary>
    public static void SummariseSizes(Analysis pipe)
    {
        Run any = pipe.WorkedRun;
        foreach (Symbol size in Sizes.Where(size => any.GivenOf(size) is { Origin: not Origin.Default }))
        {
            pipe.Summarise(size, Statistic.Mean(size, pipe.IsSteady(size) ? [any] : pipe.With(size)));
        }
    }

    private static string? LabelOf(Run run) => run.Word(Label);

    private static string? MaterialOf(Run run) => run.Word(Bench.MaterialOption);

    /// <summary>Sizes that change with nearly every run were measured anew, or are the variable of the test, and part nothing.</summary>
    private static List<Run[]> BySize(Run[] runs)
    {
        List<List<Run>> groups = [];
        Symbol[] sizes = Array.FindAll(Sizes, runs[0].StartsFrom);
        foreach (Run run in runs)
        {
            if (groups.Find(group => Array.TrueForAll(sizes, size => AreAlike(size, group[0], run))) is { } alike)
            {
                alike.Add(run);
            }
            else if (groups.Count < MostSizes)
            {
                groups.Add([run]);
            }
            else
            {
                return [runs];
            }
        }

        return runs.Length >= 2 * groups.Count ? groups.ConvertAll(group => group.ToArray()) : [runs];
    }

    private static bool AreAlike(Symbol size, Run first, Run second) =>
        !first.Has(size) || !second.Has(size) || Math.Abs(first[size] - second[size]) <= SameWithin * first[size];

    private static Part Named(Run[] pipe, int number, List<Run[]> all)
    {
        string? label = LabelOf(pipe[0]);
        if (label is not null && all.Count(other => LabelOf(other[0]) == label) == 1)
        {
            Message name = label.Length <= LongestNumber ? Numbered(label) : Label.NameOf(label);
            return new Part(label, name, pipe);
        }

        Message numbered = label is null ? Numbered(number) : Label.NameOf(label);
        string id = FormattableString.Invariant($"pipe{number}");
        return new Part(id, Difference(pipe[0], all) is { } mark ? new Message("part.marked", numbered, mark) : numbered, pipe);
    }

    private static Message Numbered(object number) => new("report.numbered", new Message("part.pipe"), number);

    /// <summary>The first thing in which the pipes differ, as this one has it.</summary>
    private static Message? Difference(Run run, List<Run[]> all)
    {
        if (MaterialOf(run) is { } material && all.Exists(other => MaterialOf(other[0]) != material))
        {
            return Bench.MaterialOption.NameOf(material);
        }

        Symbol? size = Array.Find(Sizes, size => run.StartsFrom(size) && all.Exists(other => !AreAlike(size, run, other[0])));
        return size is null ? null : new Message("calc.equals", size, run.Amount(size));
    }
}

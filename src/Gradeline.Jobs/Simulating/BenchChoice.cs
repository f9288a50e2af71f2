using System.Globalization;
using Gradeline.Core.Text;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments;
using Gradeline.Labs.Virtual;

namespace Gradeline.Jobs.Simulating;

/// <summary>Which bench each person gets, by the seed and the faults that were asked for.</summary>
internal sealed class BenchChoice
{
    /// <summary>Gives each bench one of its faults, or none.</summary>
    public const string AnyFault = "random";

    private readonly Experiment _experiment;
    private readonly IReadOnlyList<Fault> _possible;

    /// <summary>Null stands for <see cref="AnyFault"/>.</summary>
    private readonly Fault?[] _asked;

    /// <exception cref="InputException">The seed is no number, or the bench cannot have such a fault.</exception>
    public BenchChoice(Experiment experiment, string? seed, IEnumerable<string> faults)
    {
        (_experiment, _possible) = (experiment, experiment.Apparatus.Faults);
        Seed = seed is null ? 1
            : ulong.TryParse(seed, NumberStyles.None, CultureInfo.InvariantCulture, out ulong number) ? number
            : throw new InputException(new Message("simulate.seed", seed));
        _asked = [.. faults.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Select(FaultOf)];
    }

    public ulong Seed { get; }

    /// <summary>A student's bench depends on their name and not on their place in a list, to which others may then be added.</summary>
    public (Chance Chance, IReadOnlyList<Fault> Faults) For(string? student)
    {
        string name = (student ?? "").Replace('’', '\'').Replace('ʼ', '\'').Replace('`', '\'');
        Chance chance = new Chance(Seed).For(_experiment.Id).For(name);
        IEnumerable<Fault> drawn = _asked.Contains(null) ? _possible.Skip(chance.For("fault").Below(_possible.Count + 1)).Take(1) : [];
        return (chance, [.. _asked.OfType<Fault>().Union(drawn).Order()]);
    }

    private Fault? FaultOf(string typed)
    {
        if (_possible.Count == 0)
        {
            List<string> others = [.. ExperimentList.All.Where(each => each.Apparatus.Faults.Count > 0).Select(each => each.Id)];
            throw new InputException(new Message("simulate.no-faults", others));
        }

        string[] words = [.. _possible.Select(fault => ResultData.Word(fault)), AnyFault];
        int found = Array.IndexOf(words, typed.ToLowerInvariant());
        return found < 0 ? throw new InputException(new Message("option.unknown-word", "--fault", typed, words))
            : words[found] == AnyFault ? null
            : _possible[found];
    }
}

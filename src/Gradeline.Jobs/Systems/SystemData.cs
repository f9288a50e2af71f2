using Gradeline.Jobs.Results;
using Gradeline.Networks.Model;
using Gradeline.Networks.Results;
using Gradeline.Reports.Documents;

namespace Gradeline.Jobs.Systems;

/// <summary>The JSON of <c>solve</c>. Each element's is made only as it is written.</summary>
internal sealed class SystemData(SolvedSystem solved)
{
    private readonly Network _network = solved.Network;

    public DataObject Build(IReadOnlyList<Notice> notes) => new()
    {
        ["notes"] = notes,
        ["found"] = Found(),
        ["times"] = solved.Moments.Select(moment => (int)moment.Time),
        ["nodes"] = _network.Nodes.Select((node, i) => KeyValuePair.Create(node.Id, (object?)OfNode(i))),
        ["links"] = _network.Links.Select((link, i) => KeyValuePair.Create(link.Id, (object?)OfLink(i))),
        ["cut_off"] = solved.Moments.Select(CutOff).OfType<DataObject>(),
    };

    private DataObject? Found() => solved is { File.Unknown: { } unknown, Answer: { } answer }
        ? new()
        {
            ["elements"] = unknown.Questions.Select(question => question.Owner).Distinct(),
            ["name"] = unknown.Question.Name,
            ["value"] = answer.Exact,
            ["unit"] = unknown.Question.Kind.SiName,
            ["chosen"] = answer.Chosen,
        }
        : null;

    private DataObject OfNode(int node) => new()
    {
        ["head"] = Series(moment => moment.Head(node)),
        ["pressure"] = Series(moment => moment.Pressure(node)),
        ["outflow"] = Series(moment => moment.Outflow(node)),
    };

    private DataObject OfLink(int link)
    {
        bool mayChange = solved.Run.Snapshots[0].Switched.ContainsKey(link) || _network.Links[link].State == LinkState.Closed;
        PipeLosses[]? losses = solved.IsSmall && _network.Links[link] is Pipe
            ? [.. solved.Moments.Select(moment => new PipeLosses(moment, link))]
            : null;
        double[]? Each(Func<PipeLosses, double> value) => losses?.Select(value).ToArray();
        return new()
        {
            ["flow"] = Series(moment => moment.Flow(link)),
            ["velocity"] = Series(moment => moment.Velocity(link)),
            ["state"] = mayChange ? solved.Moments.Select(moment => ResultData.Word(moment.State(link))) : null,
            ["Re"] = Each(pipe => pipe.Reynolds),
            ["lambda"] = Each(pipe => pipe.Lambda),
            ["friction_loss"] = Each(pipe => pipe.Friction),
            ["local_loss"] = Each(pipe => pipe.Local),
        };
    }

    private DataObject? CutOff(Readings moment) =>
        moment.CutOff.ToList() is [_, ..] nodes
            ? new()
            {
                ["time"] = (int)moment.Time,
                ["nodes"] = nodes.Select(node => _network.Nodes[node].Id),
                ["unmet_demand"] = nodes.Sum(node => Math.Max(0, moment.Asked(node))),
            }
            : null;

    private double[] Series(Func<Readings, double> value) => [.. solved.Moments.Select(value)];
}

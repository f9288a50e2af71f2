using Gradeline.Core.Relations.Topics;

namespace Gradeline.Core.Relations;

/// <summary>A chapter of a hydraulics course.</summary>
internal sealed record Topic(string Id, IReadOnlyList<Relation> Relations);

/// <summary>Every relation of the calculator, in a course's order.</summary>
internal static class RelationList
{
    public static readonly IReadOnlyList<Topic> Topics =
    [
        new("fluids", FluidProperties.All),
        new("pressure", Pressures.All),
        new("walls", Walls.All),
        new("buoyancy", Buoyancy.All),
        new("vessels", MovingVessels.All),
        new("machines", Machines.All),
        new("streams", Streams.All),
        new("friction", PipeLosses.Friction),
        new("local-losses", PipeLosses.Local),
        new("pipelines", Pipelines.Steady),
        new("unsteady", Pipelines.Unsteady),
        new("jets", Jets.Liquid),
        new("gas", Jets.Gas),
    ];

    public static readonly IReadOnlyList<Relation> All = [.. Topics.SelectMany(topic => topic.Relations)];
}

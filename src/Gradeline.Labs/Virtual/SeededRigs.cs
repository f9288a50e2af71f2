using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Losses;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Virtual;

/// <summary>
/// A seed must always give the same sheet, or a teacher's key would no longer fit it. So where a built-in rig was corrected after
/// its virtual bench was released, that bench stays as it was.
/// </summary>
internal static class SeededRigs
{
    /// <summary>The expansion, the contraction, the elbow and the gate valve.</summary>
    private const int SeededFittings = 4;

    /// <summary>What the rig gives a virtual bench. A part that the command line names is taken from the rig as it is now.</summary>
    public static RigSetup SetUp(Rig rig, Experiment experiment, HeadingParser parser, IReadOnlyList<Field> typed)
    {
        RigSetup setup = rig.SetUp(experiment, parser);
        if (!rig.IsBuiltIn)
        {
            return setup;
        }

        bool namesPart = typed.Any(field => field.Heading.Word is { } word && word == experiment.PartName);
        return (rig.Name, experiment.Id) switch
        {
            ("hydraulics-lab", "flow-regimes") => Without(setup, Quantities.temp.Name),
            ("hydraulics-lab", "outflow") => setup with { Columns = null },
            ("hydraulics-lab", "tank-draining") => Without(setup, experiment.PartName!, Quantities.d.Name),
            ("gs-2" or "gs-3m", "local-losses") => Without(setup, LocalLosses.CockState.Name),
            ("pipe-25mm", "local-losses") when !namesPart => setup with { Rows = [.. setup.Rows.Take(SeededFittings)] },
            _ => setup,
        };
    }

    private static RigSetup Without(RigSetup setup, params string[] constants) =>
        setup with { Constants = [.. setup.Constants.Where(field => !constants.Contains(field.Heading.Name))] };
}

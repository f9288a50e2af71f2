using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Virtual;

/// <summary>One run's settings.</summary>
/// <param name="Station">Which of the rig's rows.</param>
/// <param name="Values">One for each control.</param>
/// <param name="Turn">The word of the form's alternating column.</param>
internal sealed record Step(int Station, IReadOnlyList<double> Values, string? Turn);

/// <summary>What is done at a bench: each of its parts, at every combination of its controls' series, in each direction.</summary>
internal sealed class Programme
{
    private const int MostRuns = 200;

    /// <param name="experiment">What is done.</param>
    /// <param name="rig">None for the usual bench.</param>
    /// <param name="settings">Each as "d=16mm" for a constant, or as "valve=20%,50%" for a control.</param>
    /// <exception cref="InputException">A setting is unclear or out of the bench's reach.</exception>
    public Programme(Experiment experiment, Rig? rig, IReadOnlyList<string> settings)
    {
        Vocabulary vocabulary = experiment.Vocabulary;
        string[] names = [.. new Stand(experiment, rig, []).Controls.Select(control => control.Symbol.Name)];
        string? ControlIn(string setting) => setting.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, _]
            ? Array.Find(names, each => each == (vocabulary.Find(name)?.Name ?? name.ToLowerInvariant()))
            : null;
        ILookup<string?, string> typed = settings.ToLookup(ControlIn);
        List<Field> constants = CommandLineFields.Read(typed[null], new HeadingParser(vocabulary));
        Stand = new Stand(experiment, rig, constants);
        RefuseReadings(constants, names);

        IEnumerable<IReadOnlyList<double>> combinations = [[]];
        foreach (Control control in Stand.Controls)
        {
            IReadOnlyList<double> series = Series(control, typed[control.Symbol.Name].LastOrDefault());
            combinations = combinations.SelectMany(_ => series, IReadOnlyList<double> (some, value) => [.. some, value]);
        }

        Steps =
        [
            .. from station in Enumerable.Range(0, Stand.Sheet.HasRigRows ? Stand.Sheet.Rig.Rows.Count : 1)
               from values in combinations
               from turn in Stand.Turns
               select new Step(station, values, turn),
        ];
        if (Steps.Count > MostRuns)
        {
            throw new InputException(new Message("simulate.too-long", Steps.Count, MostRuns));
        }
    }

    public Stand Stand { get; }

    public IReadOnlyList<Step> Steps { get; }

    private IReadOnlyList<double> Series(Control control, string? setting)
    {
        IReadOnlyList<double> series = setting is null ? control.Usual : control.Parse(setting.Split('=', 2)[1].Trim());
        return Stand.Experiment.RowsAreStations && Stand.Sheet.HasRigRows && series.Count > 1
            ? throw new InputException(new Message("simulate.one-flow", control.Symbol.Name))
            : series;
    }

    /// <summary>A flow or a head comes of the controls. Typed as a constant, it would stand on the sheet and be untrue.</summary>
    private void RefuseReadings(List<Field> constants, string[] controls)
    {
        Symbol[] chosen = [FlowMeasurement.volume, FlowMeasurement.mass, FlowMeasurement.rise];
        bool IsReading(Symbol symbol) => symbol == Quantities.Q || Stand.Experiment.InputOf(symbol) is not { IsFixed: true };
        if (constants.Select(field => field.Heading.Symbol).OfType<Symbol>().Except(chosen).FirstOrDefault(IsReading) is { } reading)
        {
            throw new InputException(
                new Message(controls.Length > 0 ? "simulate.not-a-control" : "simulate.no-controls", reading.Name, controls));
        }
    }
}

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>The givens that a sheet's runs start from, and the steps from there to the results.</summary>
internal sealed record Plan(IReadOnlyList<Given> Givens, Calculation Calculation)
{
    /// <summary>Plans the calculation, or refuses the sheet with everything that is wrong with it at once.</summary>
    public static Plan Make(Experiment experiment, Model model, Givens givens, RunGroup group, Sheet sheet)
    {
        Dictionary<Symbol, Given> usable = givens.Usable(model, group);
        Planner sound = new(experiment, model, usable);

        // Planning again as if the faulty headings were sound shows which of them are needed.
        Dictionary<Symbol, Given> all = new(usable);
        foreach (Given faulty in givens.Faulty(usable))
        {
            all[faulty.Symbol] = faulty;
        }

        Planner hopeful = new(experiment, model, all);
        bool WouldCount(Given given) => experiment.InputOf(given.Symbol) is { ChangesResults: true } || usable.ContainsKey(given.Symbol);
        IEnumerable<Given> needed =
            sound.IsComplete ? sound.Used.Union(hopeful.Used.Where(WouldCount)) : hopeful.Used.Union(Begun(hopeful, all));
        List<Message> problems =
        [
            .. needed.OrderBy(given => given.Fields is [{ Place: { } place }, ..] ? place.Column : 0).SelectMany(Problems),
        ];
        problems.AddRange(hopeful.IsComplete ? [] : new MissingInputs(experiment, model, hopeful).Describe(sheet));
        return problems.Count == 0
            ? new Plan([.. sound.Used.OrderBy(given => experiment.PositionOf(given.Symbol))], sound.Calculation)
            : throw new InputException(problems);
    }

    /// <summary>While something is missing, which readings will be needed is not yet known, so every faulty one is named.</summary>
    private static IEnumerable<Given> Begun(Planner hopeful, Dictionary<Symbol, Given> all) =>
        hopeful.IsComplete ? [] : all.Values.Where(given => given.Fields is [{ Heading.Symbol: null }]);

    /// <summary>A bad cell in a column costs one run. A bad constant, or a number that reads two ways, stops everything.</summary>
    private static IEnumerable<Message> Problems(Given given) => given.Problem is { } problem
        ? [problem]
        : given.AllEntries.Select(entry => entry.Problem).OfType<Message>()
            .Where(cell => given.IsConstant || cell.Key == EntryReader.AmbiguousNumber).Take(1);
}

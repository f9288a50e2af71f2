namespace Gradeline.Labs.Running;

/// <summary>How some runs are computed. Runs of different fittings, or with different readings, have different procedures.</summary>
/// <param name="Givens">What they start from.</param>
/// <param name="Working">The steps as a report shows them.</param>
/// <param name="Calculation">The same with the corrections for limits on computed quantities, and without the links.</param>
internal sealed record Procedure(IReadOnlyList<Given> Givens, Calculation Working, Calculation Calculation)
{
    /// <summary>The results that are words, by name.</summary>
    public IReadOnlyDictionary<string, Decision<string>> Words { get; init; } = new Dictionary<string, Decision<string>>();

    /// <summary>Only the steps that gave this run a value.</summary>
    public Procedure Trimmed(Run run) => this with { Working = Trim(Working, run), Calculation = Trim(Calculation, run) };

    private static Calculation Trim(Calculation steps, Run run) => new([.. steps.Steps.Where(step => run.Has(step.Target))]);
}

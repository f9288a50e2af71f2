using Gradeline.Labs.Running;

namespace Gradeline.Labs.Declaring;

/// <summary>A table of the report, with a row for each run. A column that no run has is left out.</summary>
/// <param name="Caption">Its caption.</param>
/// <param name="Quantities">Its columns of numbers.</param>
/// <param name="Words">Its columns of words, by their names in <see cref="Run.Words"/>.</param>
internal sealed record ResultTable(Message Caption, IReadOnlyList<Symbol> Quantities, params IReadOnlyList<string> Words)
{
    /// <summary>Whether it ends with a row of means. Runs of different parts then get a table each.</summary>
    public bool HasMeans { get; init; }

    /// <summary>The table shows only the runs that have this.</summary>
    public Symbol? Needs { get; init; }

    /// <summary>Gives each run a row in each of these units, with the interval that the limits allow.</summary>
    public IReadOnlyList<Unit> InUnits { get; init; } = [];
}

/// <summary>A table whose rows are computed and not measured, such as a pipeline's head at several flows.</summary>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Layout">Its caption and columns.</param>
/// <param name="Rows">Each has its own working.</param>
internal sealed record ComputedTable(string Name, ResultTable Layout, IReadOnlyList<Run> Rows);

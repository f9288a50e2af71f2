using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets.Headings;

namespace Gradeline.Labs.Declaring;

/// <summary>
/// An experiment, declared: what goes in, the formulas, what comes out, and what to make of it. Reading, planning,
/// uncertainty and the report all follow from this.
/// </summary>
internal abstract class Experiment
{
    public abstract string Id { get; }

    public abstract IReadOnlyList<Input> Inputs { get; }

    public abstract IReadOnlyList<Option> Options { get; }

    /// <summary>Each run's results, in the order of the working. One that the readings do not determine is left out.</summary>
    public abstract IReadOnlyList<Symbol> Results { get; }

    /// <summary>The results without which there is no report.</summary>
    public abstract IReadOnlyList<Symbol> Essentials { get; }

    /// <summary>The results that get a budget, ending with <see cref="MainResult"/>.</summary>
    public abstract IReadOnlyList<Symbol> Budgeted { get; }

    /// <summary>The result that the experiment is done for.</summary>
    public Symbol MainResult => Budgeted[^1];

    public abstract IReadOnlyList<ResultTable> Tables { get; }

    public Vocabulary Vocabulary => new(
        [.. Inputs.Select(input => input.Symbol)],
        Results,
        [.. Inputs.Where(input => input.IsRepeatable).Select(input => input.Symbol)],
        [.. Options.Select(option => option.Name)]);

    public abstract Model Model(Settings settings);

    /// <summary>The usual slip behind a computed column of the sheet that is off by a steady factor, if one fits.</summary>
    public virtual Message? ExplainAnswer(Symbol answer, double ratio, Analysis analysis) => null;

    /// <summary>Adds the summary, findings, conclusions and plots, once every run has been computed.</summary>
    public abstract void Analyse(Analysis analysis);
}

/// <summary>A table of the report, with a row for each run.</summary>
/// <param name="Caption">Its caption.</param>
/// <param name="Quantities">Its columns of numbers.</param>
/// <param name="Words">Its columns of words, by their names in <see cref="Run.Words"/>.</param>
internal sealed record ResultTable(Message Caption, IReadOnlyList<Symbol> Quantities, IReadOnlyList<string> Words);

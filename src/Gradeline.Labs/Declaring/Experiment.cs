using Gradeline.Core.Drawings;
using Gradeline.Labs.Running;
using Gradeline.Labs.Schematics;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Labs.Virtual;

namespace Gradeline.Labs.Declaring;

/// <summary>Draws an experiment's bench as one sheet used it.</summary>
internal delegate Drawing Schematic(Setup setup);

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

    /// <summary>The results that get a budget. The last of them that is known is the one that the experiment is done for.</summary>
    public abstract IReadOnlyList<Symbol> Budgeted { get; }

    public abstract IReadOnlyList<ResultTable> Tables { get; }

    public abstract Form Form { get; }

    public abstract Schematic Schematic { get; }

    /// <summary>The physics of its virtual bench.</summary>
    public abstract Apparatus Apparatus { get; }

    /// <summary>Whether the rows are places along one flow, and so never repeats of each other.</summary>
    public virtual bool RowsAreStations => false;

    /// <summary>The word that tells apart the things tested in one sheet, such as fittings.</summary>
    public virtual string? PartName => Options.OfType<RunChoice>().FirstOrDefault(option => option.NamesPart)?.Name;

    /// <summary>The dimensions that tell them apart as well, as two elbows' bores do.</summary>
    public virtual IEnumerable<Symbol> PartDimensions => Inputs.Where(input => input.IsOfPart).Select(input => input.Symbol);

    /// <summary>Options that usually hold for the whole sheet, but may differ from part to part, as a pipe's material does.</summary>
    public virtual IReadOnlyList<Option> PartOptions => [];

    /// <summary>Its own options, and those that any sheet may have.</summary>
    public IReadOnlyList<Option> AllOptions => [.. Options, Bench.RigOption, .. Bench.TitleBlock];

    public Vocabulary Vocabulary => field ??=
        new(Id, [.. Inputs.Select(input => input.Symbol)], Results, [.. AllOptions.Select(option => option.Name)])
        {
            Repeatable = [.. Inputs.Where(input => input.IsRepeatable).Select(input => input.Symbol)],
            PerRun = [.. Options.Where(option => option.IsPerRun).Select(option => option.Name)],
            FreeText = [.. AllOptions.OfType<TextOption>().Except([Bench.RigOption]).Select(option => option.Name)],
            HasSubRows = !RowsAreStations,
        };

    public Input? InputOf(Symbol? symbol) => Inputs.FirstOrDefault(input => input.Symbol == symbol);

    /// <summary>Its place among the inputs. What is no input comes after them all.</summary>
    public int PositionOf(Symbol? symbol) => Inputs.TakeWhile(input => input.Symbol != symbol).Count();

    /// <summary>A result that is a word, as a report says it.</summary>
    public Message NameOfWord(string name, string word) =>
        Options.FirstOrDefault(option => option.Name == name)?.NameOf(word)
            ?? new Message(name == "law" ? "law." + word : $"word.{name}.{word}");

    /// <summary>Brings the sheet to one run for each calculation, where its users may lay it out otherwise.</summary>
    public virtual Sheet Arrange(Arranger arranger) => arranger.WithRigRows();

    /// <summary>Sorts the runs by what they tested.</summary>
    public virtual List<Part> PartsOf(IReadOnlyList<Run> runs) => Part.Of(this, runs);

    public abstract Model Model(Settings settings);

    /// <summary>The formulas of <see cref="Analyse"/> that a student also works by hand, for the protocol to print.</summary>
    public virtual IEnumerable<SeriesStep> SeriesSteps(Settings settings) => [];

    /// <summary>The usual slip behind a computed column of the sheet that is off by a steady factor, if one fits.</summary>
    public virtual Message? ExplainAnswer(Symbol answer, double ratio, Analysis analysis) => null;

    /// <summary>Adds the summary, findings, conclusions and plots, once every run has been computed.</summary>
    public abstract void Analyse(Analysis analysis);
}

using Gradeline.Labs.Checks;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Running;

/// <summary>All that has been read, from the file, the rig and the command line.</summary>
/// <param name="Sheet">The file's runs and fields.</param>
/// <param name="Typed">The command line's constants.</param>
/// <param name="Rig">The rig's.</param>
/// <param name="Limits">Those of the command line and the rig.</param>
internal sealed record Paperwork(Sheet Sheet, IReadOnlyList<Field> Typed, RigSetup Rig, Limits Limits)
{
    /// <summary>"1-3,5": the only runs to use.</summary>
    public string? Runs { get; init; }
}

/// <summary>Each run's results, and what the checks need to know of how they were reached.</summary>
internal sealed record Computed(LabResult Result, Givens Givens, bool ReadingsWereSwapped);

/// <summary>Computes the runs of a sheet that has been read.</summary>
internal static class LabComputer
{
    /// <exception cref="InputException">Something that the results need is missing or wrong.</exception>
    public static Computed Compute(Experiment experiment, Paperwork papers)
    {
        (Sheet read, IReadOnlyList<Field> typed, RigSetup rig, Limits limits) = papers;
        Sheet whole = read with { Fields = [.. typed, .. read.Fields.Where(field => !field.IsPassedOver), .. rig.Constants] };
        Sheet sheet = experiment.Arrange(new Arranger(experiment, whole, rig.Rows, experiment.Vocabulary));
        OptionValues options = new(experiment, sheet);
        Givens givens = new(experiment, sheet.Fields, options, experiment.Vocabulary);
        SeriesComputer computer = new(experiment, sheet, rig, new RunReader(experiment, limits));
        computer.Compute(RunGroup.Sort(experiment, givens, options, sheet, RunSelection.Choose(papers.Runs, sheet)), givens);
        if (computer.Runs.Count == 0)
        {
            IEnumerable<Message> reasons = ReadingChecks.DescribeLeftOut(computer.LeftOut).Select(finding => finding.Message);
            throw new InputException([.. reasons, new Message("run.none-left").At(sheet.Place)]);
        }

        Analysis analysis = new(experiment, new Settings(options.Shared) { Given = givens.Named }, computer.Runs, computer.LeftOut);
        List<FieldUse> uses = new FieldChecks(experiment, analysis, options, experiment.Vocabulary).Check([.. read.Fields, .. typed]);
        analysis.Findings.AddRange([.. read.Findings, .. options.Findings]);
        return new Computed(new LabResult(experiment, sheet, uses, analysis) { Rig = rig }, givens, computer.ReadingsWereSwapped);
    }
}

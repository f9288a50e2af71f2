using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Labs.Workbook;

/// <summary>Every run as a row of values, for CSV: what it was given, in the units typed, then its results, in SI.</summary>
internal static class LabRecords
{
    public static IEnumerable<IReadOnlyList<TabCell>> Of(LabResult result, Phrasebook words)
    {
        List<(RichText Heading, Func<Run, TabCell> Cell)> columns = [.. Columns(result, words)];
        return result.Analysis.Runs.Select(run => columns.ConvertAll(column => column.Cell(run)))
            .Prepend(columns.ConvertAll(column => TabCell.Of(column.Heading)));
    }

    private static IEnumerable<(RichText, Func<Run, TabCell>)> Columns(LabResult result, Phrasebook words)
    {
        (Analysis analysis, Experiment experiment) = (result.Analysis, result.Experiment);
        IEnumerable<Symbol> symbols = analysis.Givens.Select(given => given.Symbol)
            .Union(analysis.Samples.Prepend(analysis.WorkedRun).SelectMany(run => run.Working.Steps).Select(step => step.Target))
            .Union(analysis.Tables.SelectMany(table => table.Quantities).Where(analysis.HasAnywhere));
        yield return (words["heading.run"], run => TabCell.Of(run.Label));
        foreach (Symbol symbol in symbols)
        {
            Unit unit = analysis.Givens.FirstOrDefault(given => given.Symbol == symbol)?.Unit
                ?? (symbol.Kind == Kind.Percentage ? symbol.Kind.UnitFor(1) : symbol.Kind.Si);
            yield return (Cells.Heading(symbol, unit, words), run => run.Has(symbol) ? TabCell.Of(unit.FromSi(run[symbol])) : default);
            if (experiment.Budgeted.Contains(symbol))
            {
                yield return (
                    words["workbook.margin", symbol] + Cells.Suffix(unit, words),
                    run => run.Has(symbol) ? TabCell.Of(run.Estimates[symbol].Margin / unit.Factor) : default);
            }
        }

        foreach (string name in analysis.Tables.SelectMany(table => table.Words).Distinct())
        {
            Dictionary<string, TabCell> said = analysis.Runs.Select(run => run.Words.GetValueOrDefault(name)).OfType<string>().Distinct()
                .ToDictionary(word => word, word => TabCell.Of(words.Say(experiment.NameOfWord(name, word))));
            if (said.Count > 0)
            {
                yield return (words["word." + name], run => said.GetValueOrDefault(run.Words.GetValueOrDefault(name) ?? ""));
            }
        }

        foreach (Func<Run, string> note in RunNotes.Of(result))
        {
            yield return (words["heading.note"], run => TabCell.Of(note(run)));
        }

        if (UncheckedResults.HeadlineOf(result, words) is { } caveat)
        {
            var cell = TabCell.Of(caveat.Line);
            yield return (words["heading.note"], _ => cell);
        }
    }
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Uncertainty;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Reports.Documents;
using static Gradeline.Jobs.Results.ResultData;

namespace Gradeline.Jobs.Labs;

/// <summary>The JSON of <c>lab run</c>, as docs/json.md describes it. The long parts are made only as they are written.</summary>
internal static class LabData
{
    public static DataObject Of(LabResult result, IReadOnlyList<Notice> notes)
    {
        Analysis analysis = result.Analysis;
        var symbols = analysis.Samples.ToDictionary(
            run => run.Working, run => SymbolsOf(run).Union(analysis.Tables.SelectMany(table => table.Quantities)).ToArray());
        return new DataObject
        {
            ["notes"] = notes,
            ["experiment"] = result.Experiment.Id,
            ["rig"] = result.Rig.Rig?.Name,
            ["settings"] = Settings(analysis, result.Rig),
            ["columns"] = result.Fields.Where(use => use.Field.Origin == Origin.Column).Select(Column),
            ["unchecked"] = UncheckedResults.NamesOf(result),
            ["runs"] = analysis.Runs.Select(run => Run(run, symbols[run.Working], result.Experiment)),
            ["left_out"] = analysis.LeftOut.Select(each => new DataObject { ["run"] = each.Run.Label, ["reason"] = each.Reason }),
            ["summary"] = Summary(analysis),
            ["tables"] = analysis.ComputedTables.Count == 0 ? null : Tables(analysis, result.Experiment),
            ["conclusions"] = analysis.Conclusions,
            ["monte_carlo"] = result.Draws == 0 ? null : MonteCarlo(result),
        };
    }

    /// <summary>A run's readings, then its results.</summary>
    private static Symbol[] SymbolsOf(Run run) =>
        [.. run.Procedure.Givens.Select(given => given.Symbol).Union(run.Working.Steps.Select(step => step.Target))];

    private static DataObject Tables(Analysis analysis, Experiment experiment)
    {
        DataObject tables = [];
        foreach (ComputedTable table in analysis.ComputedTables)
        {
            tables[table.Name] = table.Rows.Select(row => Run(row, [.. table.Layout.Quantities], experiment));
        }

        return tables;
    }

    private static DataObject Settings(Analysis analysis, RigSetup rig)
    {
        // Each pipe's material gives it a roughness of its own.
        bool DiffersByPart(Given given) =>
            given.Origin == Origin.Handbook && analysis.Has(given.Symbol) && !analysis.IsSteady(given.Symbol);
        DataObject settings = [];
        foreach (Setting setting in analysis.Settings.All)
        {
            settings[setting.Option.Name] = setting.Value;
        }

        foreach (Given given in analysis.Givens.Where(given => given.IsConstant && !DiffersByPart(given)))
        {
            DataObject constant =
                Quantity(given.Symbol, analysis.Samples.First(run => run.Procedure.Givens.Contains(given)).Estimates[given.Symbol]);
            constant["origin"] = Word(given.Origin);
            constant["assumed"] = rig.Assumes(given) ? true : null;
            settings[given.Symbol.Name] = constant;
        }

        return settings;
    }

    private static DataObject Column(FieldUse use) => new()
    {
        ["heading"] = use.Field.Heading.Text,
        ["use"] = Word(use.Use),
        ["name"] = use.Field.Heading.Symbol?.Name ?? use.Field.Heading.Word,
        ["typed_unit"] = use.Field.Heading is { Symbol: not null, Unit: { } unit } ? unit.Typed : null,
    };

    private static DataObject Run(Run run, Symbol[] symbols, Experiment experiment)
    {
        DataObject data = new() { ["run"] = run.Label };
        foreach (Symbol symbol in symbols.Where(run.Has))
        {
            Uncertain value = run.Estimates[symbol];
            DataObject quantity = Quantity(symbol, value);
            if (run.Repeats.Find(repeats => repeats.Quantity == symbol) is { } repeated)
            {
                (quantity["n"], quantity["s"]) = (repeated.Count, repeated.Scatter);
            }

            if (experiment.Budgeted.Contains(symbol))
            {
                AddBudget(quantity, value);
            }

            data[symbol.Name] = quantity;
        }

        foreach ((string name, string word) in run.Words)
        {
            data[name] = word;
        }

        return data;
    }

    private static DataObject Summary(Analysis analysis)
    {
        DataObject summary = [];
        foreach (SummaryValue each in analysis.Summary)
        {
            (Symbol symbol, Uncertain value, bool isUpperBound) = each;
            DataObject quantity = Quantity(symbol, value);
            (quantity["u"], quantity["U95"]) = isUpperBound ? (null, null) : (quantity["u"], (object?)value.Margin);
            (quantity["upper_bound"], quantity["verdict"]) = (isUpperBound ? true : null, each.Verdict);
            summary[each.Part is { } part ? $"{symbol.Name}_{part.Id}" : symbol.Name] = quantity;
            if (each.Part?.Runs.Count == analysis.Runs.Count)
            {
                summary[symbol.Name] = quantity;
            }
        }

        return summary;
    }

    private static DataObject MonteCarlo(LabResult result) =>
        new() { ["name"] = result.Analysis.MainResult.Name, ["draws"] = result.Draws, ["runs"] = result.MonteCarlo.Select(Sampled) };

    private static DataObject Sampled(SampledRun check) => new()
    {
        ["run"] = check.Run.Label,
        ["mean"] = check.Sampled.Mean,
        ["u"] = check.Sampled.StandardUncertainty,
        ["low"] = check.Sampled.Interval.Low,
        ["high"] = check.Sampled.Interval.High,
        ["confirms_linear"] = check.Sampled.ConfirmsLinear,
    };
}

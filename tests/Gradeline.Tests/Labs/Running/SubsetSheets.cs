using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Rigs;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Tests.Support;

namespace Gradeline.Tests.Labs.Running;

/// <summary>A sheet's text, and what is typed after its name.</summary>
internal sealed record SubsetSheet(string Text, string[] Arguments);

/// <summary>Makes sheets from random subsets of an example's readings and results, with a few inputs that the example lacks.</summary>
internal sealed class SubsetSheets
{
    private readonly Experiment _experiment;
    private readonly Analysis _example;
    private readonly Symbol[] _readings, _results, _otherInputs;
    private readonly string[] _rigs;

    public SubsetSheets(Experiment experiment)
    {
        _experiment = experiment;
        _example = LabRunner.Compute(experiment, SheetFile.Load(Examples.PathOf(experiment.Id + ".csv")), new LabRequest()).Analysis;
        Symbol[] inputs = [.. experiment.Inputs.Select(input => input.Symbol).Where(symbol => symbol.Number <= 3)];
        _readings = [.. _example.Givens.Where(given => given.Origin != Origin.Default).Select(given => given.Symbol)];
        _results = [.. experiment.Results.Union(inputs).Where(_example.IsComputed).Except(_readings)];
        _otherInputs = [.. inputs.Union(experiment.Results).Except(_readings).Except(_results)];
        _rigs = [.. Rig.BuiltInNames.Where(name => Rig.Open(name).Experiments.Contains(experiment.Id))];
    }

    public SubsetSheet Make(Random random)
    {
        Run[] runs = [.. _example.Runs.Take(OneOf(random, 1, 2, 3, 8, 8))];
        double blankShare = OneOf(random, 0, 0, 0, 0.15);
        List<string> constants = [], arguments = [];
        List<string[]> columns = [["run", .. runs.Select((_, index) => (index + 1).ToString(CultureInfo.InvariantCulture))]];
        foreach ((string heading, string[] cells) in Quantities(random, runs).Concat(Words(random, runs)))
        {
            bool isSteady = cells.Distinct().Count() == 1;
            bool isConstant = cells[0] != "" && random.NextDouble() < (isSteady ? 0.6 : 0.1);
            if (!isConstant)
            {
                columns.Add([heading, .. cells.Select(cell => random.NextDouble() < blankShare ? "" : cell)]);
            }
            else if (random.Next(3) == 0)
            {
                arguments.Add(AsArgument(heading, cells[0]));
            }
            else
            {
                constants.Add($"{heading},{cells[0]}");
            }
        }

        if (_rigs.Length > 0 && random.Next(6) == 0)
        {
            arguments.AddRange("--rig", OneOf(random, _rigs));
        }

        IEnumerable<string> rows =
            Enumerable.Range(0, runs.Length + 1).Select(row => string.Join(',', columns.Select(cells => cells[row])));
        return new SubsetSheet(string.Join('\n', [.. constants, "", .. rows, ""]), [.. arguments]);
    }

    private static T OneOf<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static IEnumerable<Symbol> Some(Random random, Symbol[] symbols, double share) =>
        symbols.Where(_ => random.NextDouble() < share);

    private static string AsArgument(string heading, string value) =>
        heading.Split(" [") is [var name, var unit] ? $"{name}={value}{unit.TrimEnd(']')}" : $"{heading}={value}";

    private static string Typed(double value) => value.ToString("G4", CultureInfo.InvariantCulture);

    private IEnumerable<(string, string[])> Quantities(Random random, Run[] runs)
    {
        Symbol[] chosen =
        [
            .. Some(random, _readings, OneOf(random, 0.3, 0.6, 0.85, 1)),
            .. Some(random, _results, OneOf(random, 0.2, 0.5, 0.9)),
            .. Some(random, _otherInputs, OneOf(random, 0, 0, 0.05, 0.25)),
        ];
        foreach (Symbol symbol in chosen)
        {
            var unit = Unit.Of(symbol.ExampleUnit);
            double madeUp = OneOf(random, 0.5, 2, 30, 200), step = OneOf(random, 0, 0.2);
            string Cell(Run run, int index)
            {
                if (!_example.HasAnywhere(symbol))
                {
                    return Typed(madeUp * (1 + (step * index)));
                }

                return run.Has(symbol) ? Typed(unit.FromSi(run[symbol])) : "";
            }

            string heading = symbol.ExampleUnit == "1" ? symbol.Name : $"{symbol.Name} [{symbol.ExampleUnit}]";
            yield return (heading, [.. runs.Select(Cell)]);
        }
    }

    private IEnumerable<(string, string[])> Words(Random random, Run[] runs)
    {
        foreach (Option option in _experiment.Options.Where(option => option.IsPerRun || option.Words.Any()))
        {
            string[] words = option.IsPerRun ? [.. option.Words, "our own", "another"] : [.. option.Words];
            if (random.Next(8) == 0)
            {
                string first = OneOf(random, words);
                bool mayVary = option.IsPerRun || _experiment.PartOptions.Contains(option);
                yield return (option.Name, Array.ConvertAll(runs, _ => mayVary ? OneOf(random, first, OneOf(random, words)) : first));
            }
            else if (option.IsPerRun && random.Next(4) > 0 && Array.Exists(runs, run => run.Word(option) is not null))
            {
                yield return (option.Name, Array.ConvertAll(runs, run => run.Word(option) ?? ""));
            }
        }
    }
}

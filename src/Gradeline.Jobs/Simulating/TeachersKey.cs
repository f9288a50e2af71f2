using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Jobs.Results;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Virtual;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Simulating;

/// <summary>What each bench truly was: its faults, its constants, and what perfect instruments would have given in each run.</summary>
internal sealed class TeachersKey(IReadOnlyList<(string? Student, Visit Visit)> visits, ulong seed, Phrasebook words)
{
    private readonly Analysis _first = visits[0].Visit.Truth;

    public Report Build(RichText title) => new(words, title)
    {
        Subtitles = [words["simulate.key", seed.ToString(CultureInfo.InvariantCulture)]],
        Sections = new(() => [new Section(words["simulate.truth"], [new Paragraph(words["simulate.truth-is"]), .. Benches(), .. Runs()])]),
        Data = new()
        {
            ["seed"] = seed.ToString(CultureInfo.InvariantCulture),
            ["sheets"] = visits.Select(each => Data(each.Student, each.Visit)),
        },
        Footer = words["system.footer", Product.Version],
    };

    private static IEnumerable<Given> ConstantsOf(Analysis truth) =>
        truth.Givens.Where(given => given.Origin != Origin.Default && given.IsConstant && truth.Runs[0].Has(given.Symbol));

    private static DataObject Data(string? student, Visit visit)
    {
        static IEnumerable<KeyValuePair<string, object?>> Values(Run run, IEnumerable<Symbol> symbols) =>
            from symbol in symbols.Where(run.Has).DistinctBy(symbol => symbol.Name)
            let quantity = new DataObject { ["value"] = run[symbol], ["unit"] = symbol.Kind.SiName }
            select KeyValuePair.Create(symbol.Name, (object?)quantity);
        return new()
        {
            ["student"] = student,
            ["faults"] = visit.Faults.Select(fault => ResultData.Word(fault)),
            ["constants"] = Values(visit.Truth.Runs[0], ConstantsOf(visit.Truth).Select(given => given.Symbol)),
            ["runs"] = visit.Truth.Runs.Select(run => Values(run, visit.Sheet.Experiment.Results)),
        };
    }

    private IEnumerable<Block> Benches()
    {
        Listing<(string? Student, Visit Visit)> table = new(visits, words);
        table.Text("marking.student", each => each.Student is { } name ? (RichText)name : null);
        table.Text("simulate.fault", each => Faults(each.Visit));
        foreach (Given given in ConstantsOf(_first))
        {
            table.Number(given.Symbol, given.Unit, each => each.Visit.Truth.Runs[0][given.Symbol]);
        }

        return table.Table(words["simulate.benches"]);
    }

    private RichText Faults(Visit visit) => visit.Faults.Count == 0
        ? words["fault.none"]
        : RichText.Join("; ", visit.Faults.Select(fault => words["fault." + ResultData.Word(fault)]));

    private IEnumerable<Block> Runs()
    {
        (string?, Run)[] runs = [.. visits.SelectMany(each => each.Visit.Truth.Runs, (each, run) => (each.Student, run))];
        Listing<(string? Student, Run Run)> table = new(runs, words);
        table.Text("marking.student", each => each.Student is { } name ? (RichText)name : null);
        table.Text("marking.run", each => each.Run.Label);
        foreach (Symbol symbol in visits[0].Visit.Sheet.Experiment.Budgeted.Where(_first.Has))
        {
            Unit unit = symbol.Kind.UnitFor(_first.With(symbol).Max(run => Math.Abs(run[symbol])));
            table.Number(symbol, unit, each => each.Run.Has(symbol) ? each.Run[symbol] : null);
        }

        return table.Table(words["simulate.runs"]);
    }
}

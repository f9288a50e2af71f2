using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Schematics;

/// <summary>One run, section or point, as far as it is known.</summary>
/// <param name="Value">A quantity in SI, or null.</param>
/// <param name="Word">Its fitting, nozzle or the like, or null.</param>
/// <param name="Slot">Where it stands along a pipe.</param>
internal sealed record SetupRow(Func<Symbol, double?> Value, Func<Option, string?> Word, Slot? Slot);

/// <summary>All that a schematic needs to know of a bench, whether from a filled sheet or from a blank one.</summary>
/// <param name="givens">What the calculation starts from.</param>
/// <param name="rows">In the sheet's order.</param>
internal sealed class Setup(IReadOnlyList<Given> givens, IReadOnlyList<SetupRow> rows)
{
    public IReadOnlyList<SetupRow> Rows => rows;

    public bool CarriesGas => rows[0].Word(Bench.FluidOption) is { } fluid && Bench.FluidOption[fluid].IsGas;

    /// <summary>For a virtual bench at work. Without it the instruments stand where they look best.</summary>
    public Showing? Live { get; private init; }

    public static Setup Of(Analysis analysis) =>
        new(
            analysis.Givens,
            [
                .. analysis.Runs.Select(run => new SetupRow(
                    symbol => run.Has(symbol) ? run[symbol] : null,
                    option => run.Word(option) ?? analysis.Settings.Word(option),
                    run.Slot)),
            ]);

    /// <summary>Whether it is read or given, as against computed or left to its default.</summary>
    public bool Reads(Symbol symbol) => givens.Any(given => given.Symbol == symbol && given.Origin != Origin.Default);

    /// <summary>Whether it is read at each tap of a line in turn.</summary>
    public bool ReadsAlongLine(Symbol symbol) => givens.Any(given => given.Symbol == symbol && given.Fields.Any(field => field.IsGathered));

    /// <summary>The first of these that is read.</summary>
    public Symbol? Which(params Symbol[] ways) => ways.FirstOrDefault(Reads);

    /// <summary>The different values that a quantity takes.</summary>
    public List<double> Values(Symbol symbol) => [.. rows.Select(row => row.Value(symbol)).OfType<double>().Distinct()];

    /// <summary>The kinds of part that were tested, less those of the user's own, whose shape is not known.</summary>
    public List<string> Kinds(Option part) => [.. rows.Select(row => row.Word(part)).OfType<string>().Intersect(part.Words)];

    public Setup Showing(Showing live) => new(givens, rows) { Live = live };

    /// <summary>Where something stands between its two ends, or its usual place on a bench that is not working.</summary>
    public double Between(double least, double most, double usual, Symbol symbol, IEnumerable<Symbol>? board = null, int? station = null) =>
        Live?.Share(symbol, board, station) is { } share ? double.Lerp(least, most, share) : usual;

    /// <summary>The angle of a dial's pointer, in degrees.</summary>
    public double Pointer(Symbol symbol, double usual = 50, IEnumerable<Symbol>? board = null) => Between(210, -20, usual, symbol, board);
}

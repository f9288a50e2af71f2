using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Labs;

/// <summary>How one column of the grid was read, for the user to correct from a list.</summary>
/// <param name="Key">Its name in the form, from <see cref="ColumnKeys"/>. Null if it cannot be corrected.</param>
/// <param name="Field">Its heading and its cells.</param>
/// <param name="Use">What became of it, with the user's corrections. Null while the sheet cannot be computed.</param>
internal sealed record ColumnReading(string? Key, Field Field, FieldUse? Use)
{
    private const string MeaningPrefix = "meaning-", UnitPrefix = "unit-", ReadPrefix = "read-";

    private static readonly Unit[] UsualUnits = Array.ConvertAll<string, Unit>(
    [
        "mm", "cm", "m", "in", "mm2", "cm2", "m2", "mL", "L", "m3", "s", "min", "g", "kg", "mL/s", "L/s", "L/min", "L/h", "m3/h", "m3/s",
        "cm/s", "m/s", "Pa", "kPa", "MPa", "mbar", "bar", "kgf/cm2", "mmHg", "mmH2O", "psi", "degC", "K", "degF", "cSt", "St", "m2/s",
        "kg/m3", "g/cm3", "N", "kgf", "N*m", "W", "kW", "A", "V", "rpm", "deg", "rad",
    ], Unit.Of);

    public string MeaningField => MeaningPrefix + Key;

    public string UnitField => UnitPrefix + Key;

    /// <summary>Holds what it was taken for, so that its unit alone can be corrected.</summary>
    public string ReadField => ReadPrefix + Key;

    /// <summary>Its letter, or its row's number where the runs go across.</summary>
    public string Address => Field.Place?.ColumnLetters ?? Field.Place?.Address ?? "";

    public bool IsInOtherTable { get; init; }

    /// <summary>What its name says, even if its unit is missing.</summary>
    public Symbol? Symbol => Meant ?? (Field.Heading.Candidates is [var first, ..] ? first : null);

    /// <summary>What the user has chosen for it.</summary>
    public Symbol? Meant { get; init; }

    public bool IsKnown => (Use is not null && Meant is not null) || Field.Heading.Symbol is not null || Field.Heading.Word is not null;

    public IEnumerable<Unit> Units => Symbol is { Kind: { NeedsUnit: true } kind } && kind != Kind.Uncalibrated
        ? UsualUnits.Where(unit => kind.Accept(unit) is not null)
        : [];

    /// <summary>The corrections, as <c>--column</c> takes them.</summary>
    /// <param name="exchange">The form.</param>
    /// <param name="keys">The sheet's.</param>
    /// <param name="hasAnswers">Whether answers to questions name columns too.</param>
    public static List<string> Chosen(Exchange exchange, ColumnKeys keys, bool hasAnswers)
    {
        List<(string Key, string Meaning)> choices =
        [
            .. from name in exchange.Names
               where name.StartsWith(MeaningPrefix, StringComparison.Ordinal)
               let key = name[MeaningPrefix.Length..]
               let unit = exchange[UnitPrefix + key]
               let meaning = exchange[name] ?? (unit is null ? null : exchange[ReadPrefix + key])
               where meaning is not null
               select (key, unit is null ? meaning : $"{meaning} [{unit}]"),
        ];
        bool prefersHeadings = hasAnswers || !choices.TrueForAll(choice => ColumnKeys.IsNumber(choice.Key));
        return
        [
            .. from choice in choices
               let source = keys.SourceOf(choice.Key, prefersHeadings)
               where source is not null
               select $"{choice.Meaning}={source}",
        ];
    }

    /// <summary>The main table's columns come first.</summary>
    public static List<ColumnReading> All(IEnumerable<Field> fields, IReadOnlyList<FieldUse> uses, ColumnKeys keys)
    {
        ColumnReading Of(Field field) => new(keys.KeyOf(field), field, uses.FirstOrDefault(use => use.Field == field))
        {
            IsInOtherTable = keys.IsInOtherTable(field),
        };
        IEnumerable<ColumnReading> columns = fields.Where(field => field.Origin == Origin.Column).Select(Of);
        return [.. columns.DistinctBy(column => column.Key ?? (object)column).OrderBy(column => column.IsInOtherTable)];
    }

    /// <summary>What a column may hold. Of a long line of piezometers the first few will do.</summary>
    public static IEnumerable<Symbol> Meanings(Experiment experiment) =>
        experiment.Inputs.Select(input => input.Symbol).Union(experiment.Results).Where(symbol => symbol.Number <= 6);
}

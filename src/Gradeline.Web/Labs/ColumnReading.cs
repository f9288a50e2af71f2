using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Labs;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Running;
using Gradeline.Labs.Sheets;
using Gradeline.Labs.Sheets.Files;
using Gradeline.Labs.Sheets.Headings;
using Gradeline.Web.Serving;

namespace Gradeline.Web.Labs;

/// <summary>How one column of the grid was read, for the user to correct from a list.</summary>
/// <param name="Number">Its place among the columns, or among the rows where the runs go across.</param>
/// <param name="Field">Its heading and its cells.</param>
/// <param name="Use">What became of it, with the user's corrections. Null while the sheet cannot be computed.</param>
internal sealed record ColumnReading(int Number, Field Field, FieldUse? Use)
{
    private const string MeaningPrefix = "meaning-", UnitPrefix = "unit-", ReadPrefix = "read-";

    private static readonly Unit[] UsualUnits = Array.ConvertAll<string, Unit>(
    [
        "mm", "cm", "m", "in", "mm2", "cm2", "m2", "mL", "L", "m3", "s", "min", "g", "kg", "mL/s", "L/s", "L/min", "L/h", "m3/h", "m3/s",
        "cm/s", "m/s", "Pa", "kPa", "MPa", "mbar", "bar", "kgf/cm2", "mmHg", "mmH2O", "psi", "degC", "K", "degF", "cSt", "St", "m2/s",
        "kg/m3", "g/cm3", "N", "kgf", "N*m", "W", "kW", "A", "V", "rpm", "deg", "rad",
    ], Unit.Of);

    public string MeaningField => NameOf(MeaningPrefix);

    public string UnitField => NameOf(UnitPrefix);

    /// <summary>Holds what it was taken for, so that its unit alone can be corrected.</summary>
    public string ReadField => NameOf(ReadPrefix);

    public string Address => Field.Place?.ColumnLetters ?? Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>What its name says, even if its unit is missing.</summary>
    public Symbol? Symbol => Meant ?? (Field.Heading.Candidates is [var first, ..] ? first : null);

    /// <summary>What the user has chosen for it.</summary>
    public Symbol? Meant { get; init; }

    public bool IsKnown => (Use is not null && Meant is not null) || Field.Heading.Symbol is not null || Field.Heading.Word is not null;

    public IEnumerable<Unit> Units => Symbol is { Kind: { NeedsUnit: true } kind } && kind != Kind.Uncalibrated
        ? UsualUnits.Where(unit => kind.Accept(unit) is not null)
        : [];

    /// <summary>The corrections, as <c>--column</c> takes them.</summary>
    public static List<string> Chosen(Exchange exchange) =>
    [
        .. from name in exchange.Names
           where name.StartsWith(MeaningPrefix, StringComparison.Ordinal)
           let number = name[MeaningPrefix.Length..]
           let unit = exchange[UnitPrefix + number]
           let meaning = exchange[name] ?? (unit is null ? null : exchange[ReadPrefix + number])
           where meaning is not null
           select $"{meaning}{(unit is null ? "" : $" [{unit}]")}=#{number}",
    ];

    public static List<ColumnReading> All(Experiment experiment, SheetFile file, SheetOptions options, LabResult? result)
    {
        static int NumberOf(Field field) => field.Place?.Column ?? field.Place?.Row ?? 0;
        FieldUse[] uses = [.. result?.Fields.Where(use => use.Field.Origin == Origin.Column) ?? []];
        try
        {
            IEnumerable<Field> fields = result is not null
                ? uses.Select(use => use.Field)
                : LabRunner.Glance(experiment, file, new LabRequest { Sheet = options }).Fields;
            return
            [
                .. fields.Where(field => field.Origin == Origin.Column).DistinctBy(NumberOf)
                    .Select(field => new ColumnReading(NumberOf(field), field, Array.Find(uses, use => use.Field == field))),
            ];
        }
        catch (InputException)
        {
            // The outcome has said why.
            return [];
        }
    }

    /// <summary>What a column may hold. Of a long line of piezometers the first few will do.</summary>
    public static IEnumerable<Symbol> Meanings(Experiment experiment) =>
        experiment.Inputs.Select(input => input.Symbol).Union(experiment.Results).Where(symbol => symbol.Number <= 6);

    private string NameOf(string prefix) => prefix + Number.ToString(CultureInfo.InvariantCulture);
}

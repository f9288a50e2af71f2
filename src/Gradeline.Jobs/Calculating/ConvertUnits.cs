using Gradeline.Core.Numbers;
using Gradeline.Core.Text;
using Gradeline.Core.Units;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary><c>convert</c>: an amount in the units asked for, or in all that are usual for it.</summary>
internal static class ConvertUnits
{
    private const int Digits = 7;

    private static readonly string[] Joiners = ["to", "в", "у", "->", "="];

    /// <summary>Units that are built from others, and so have no row in the table of named ones.</summary>
    private static readonly string[] Compound =
    [
        "m3/s", "m3/h", "m3/day", "m2", "cm2", "mm2", "in2", "ft2", "cm3", "ft3", "m/s", "km/h", "m/min", "ft/s", "m/s2", "ft/s2", "kg/m3",
        "g/cm3", "lb/ft3", "m2/s", "ft2/s", "kg/s", "kg/h", "t/h", "N/m3", "kN/m3", "kgf/m3", "lbf/ft3", "rad/s", "kgf/cm2", "N*m", "kgf*m",
    ];

    public static Report Run(IReadOnlyList<string> typed, Phrasebook words)
    {
        // The unit may be a word of its own, as in 16 mm.
        int length = typed.Count > 1 && TypedValue.Parse(typed[0], NumberStyle.Unknown) is { Unit: "" } ? 2 : 1;
        string text = string.Join(' ', typed.Take(length));
        if (TypedValue.Parse(text, TypedQuantity.StyleOf([text])) is not { Unit: not "", Limit: null } amount
            || !double.IsFinite(amount.Number.Value))
        {
            throw new InputException(new Message("convert.usage"));
        }

        string[] asked = [.. typed.Skip(length).Where(word => !Joiners.Contains(word))];
        (Unit From, Unit To)[] pairs = amount.IsAmbiguous ? throw new InputException(new Message("calc.ambiguous", text))
            : asked.Length > 0 ? Array.ConvertAll(asked, unit => Pair(amount.Unit, unit))
            : [.. Usual(Read(amount.Unit).First())];
        if (pairs[0].From.Dimension == Kind.Temperature.Dimension && pairs[0].From.ToSi(amount.Number.Value) < 0)
        {
            throw new InputException(new Message("convert.too-cold", text));
        }

        double In((Unit From, Unit To) pair) => pair.To.FromSi(pair.From.ToSi(amount.Number.Value));
        RichText given = words.Say(new Amount(pairs[0].From.ToSi(amount.Number.Value), pairs[0].From), 15);
        IEnumerable<TableCell[]> rows = pairs.Select(TableCell[] (pair) =>
            [words.Numbers.Write(words.Numbers.Significant(In(pair), Digits)), words.Spell(pair.To)]);
        Table table = new(null, [new(words["heading.value"], Align.Right), new(words["heading.unit-used"])], [.. rows]);
        return new Report(words, given)
        {
            Sections = new([new Section(RichText.Empty, [table])]),
            Data = new()
            {
                ["si"] = pairs[0].From.ToSi(amount.Number.Value),
                ["conversions"] = pairs.Select(pair => new DataObject { ["value"] = In(pair), ["unit"] = pair.To.Typed }),
            },
        };
    }

    /// <summary>Where a spelling has two meanings, as град has, the other unit tells which.</summary>
    /// <exception cref="InputException">One is no unit, or they measure different things.</exception>
    public static (Unit From, Unit To) Pair(string from, string to)
    {
        foreach (Unit given in Read(from))
        {
            if (Read(to).Find(unit => unit.Dimension == given.Dimension) is { } wanted)
            {
                return (Turning(given, wanted), Turning(wanted, given));
            }
        }

        List<string> possible = [.. Usual(Read(from)[0]).Select(pair => pair.To.Typed).Take(6)];
        throw new InputException(new Message("convert.unlike", from, to, possible));
    }

    /// <summary>Beside a speed of rotation, min⁻¹ counts revolutions, and s⁻¹ is refused since it may count either.</summary>
    private static Unit Turning(Unit unit, Unit other) => other.Typed is not ("rpm" or "rad/s" or "rev/s") ? unit
        : Kind.RotationalSpeed.Accept(unit) ?? throw new InputException(new Message("convert.turning"));

    private static List<Unit> Read(string unit) =>
        UnitParser.Readings(unit).ToList() is [_, ..] readings
            ? readings
            : throw new InputException(new Message("convert.unknown-unit", unit));

    private static IEnumerable<(Unit From, Unit To)> Usual(Unit from) =>
        UnitTable.Rows.Select(row => new Unit([new UnitPower(row, 1)])).Concat(Compound.Select(Unit.Of))
            .Where(unit => unit.Dimension == from.Dimension && unit.Typed != "%")
            .DefaultIfEmpty(from)
            .OrderBy(unit => unit.Factor)
            .Select(unit => (Turning(from, unit), unit));
}

using System.Globalization;
using Gradeline.Core.Formulas;
using Gradeline.Core.Hydraulics;
using Gradeline.Networks.Files;
using static Gradeline.Core.Hydraulics.Fittings;
using static Gradeline.Core.Hydraulics.Quantities;

namespace Gradeline.Networks.Systems;

/// <summary>A pipe's fittings: "elbow", "2 elbow", or a type with its shape, which then gives the coefficient.</summary>
/// <param name="typeOf">Knows the types by their names in every language.</param>
internal sealed class SystemFittings(Func<string, string> typeOf)
{
    public static readonly string[] Types = [.. Fittings.Names.Union(["contraction", "expansion", "mitre", "orifice-plate"])];

    /// <summary>Null if it is at fault.</summary>
    public Fitting? Read(Entry pipe, YamlItem item, double bore)
    {
        if (item.Text?.Split([' ', '×', '*'], 2, StringSplitOptions.TrimEntries) is { } words)
        {
            bool isCounted = words.Length == 2 && char.IsAsciiDigit(words[0].FirstOrDefault());
            string type = (isCounted ? words[1].TrimStart('×', '*', ' ') : item.Text).Replace("x ", "", StringComparison.Ordinal);
            YamlMember Member(string name, string text) => new(name, item.Place, new YamlItem(item.Place, text));
            item = new YamlItem(item.Place, Members: [Member("type", type), Member("count", isCounted ? words[0].TrimEnd('x') : "1")]);
        }

        return Entry.Read(pipe.Id, item.Place, item, pipe.Values, entry => Read(entry, bore));
    }

    private Fitting? Read(Entry entry, double bore)
    {
        int count = int.TryParse(entry.Text("count") ?? "1", NumberStyles.None, CultureInfo.InvariantCulture, out int typed) ? typed : -1;
        if (count < 0)
        {
            entry.Refuse(new Message("system.count", entry.Id));
        }

        if (entry.Optional("zeta", Kind.Number, Bounds.NotNegative) is { } given)
        {
            return new Fitting(
                entry.Text("name") ?? entry.Text("type") ?? "ζ", count, zeta_theory.Is(given), new Dictionary<Symbol, double>());
        }

        Dictionary<Symbol, double> shape = [];
        string? type = entry["type"] is null ? entry.Lacking<string?>("type", null) : entry.Named("type", TypeOf);
        return type is null ? null : new Fitting(type, count, RuleOf(type, entry, bore, shape), shape);
    }

    private string TypeOf(string text)
    {
        try
        {
            return Array.Find(Types, type => type + "s" == text) ?? typeOf(text);
        }
        catch (InputException)
        {
            throw new InputException(new Message("system.unknown-fitting", text, Types));
        }
    }

    private static Rule RuleOf(string type, Entry entry, double bore, Dictionary<Symbol, double> shape)
    {
        // Every coefficient is on the faster velocity, so a change of bore is listed with the narrower pipe.
        Rule Between(double narrow, double wide, Rule rule)
        {
            shape[area_ratio] = Math.Pow(narrow / wide, 2);
            if (narrow > wide)
            {
                entry.Refuse(type == "orifice-plate"
                    ? new Message("system.wide-hole", entry.Id)
                    : new Message("system.narrower-pipe", entry.Id, type));
            }

            return rule;
        }

        Rule Turning(Rule rule)
        {
            shape[angle] = entry.Optional("angle", Kind.Angle, Bounds.Positive) ?? Math.PI / 2;
            if (shape[angle] > Math.PI * (1 + 1e-9))
            {
                entry.Refuse(new Message("system.angle", entry.Id));
            }

            return rule;
        }

        double Size(string name) => entry.Required(name, Kind.Length);
        switch (type)
        {
            case "bend" when entry["radius"] is not null || entry["angle"] is not null:
                shape[r_bend] = Size("radius");
                return Turning(entry.Word("method", "idelchik", "altshul") == "altshul" ? AltshulBend : Bend);
            case "gate-valve":
                shape[opening] = entry.Optional("opening", Kind.Percentage, Bounds.Share) ?? 1;
                return Typical(type);
            default:
                return type switch
                {
                    "mitre" => Turning(Mitre),
                    "contraction" => Between(bore, Size("from"), Contraction),
                    "expansion" => Between(bore, Size("to"), Expansion),
                    "orifice-plate" => Between(Size("hole"), bore, OrificePlate),
                    "confuser" when entry["angle"] is not null => Turning(Between(bore, Size("from"), Confuser)),
                    "diffuser" when entry["angle"] is not null => Turning(Between(bore, Size("to"), Diffuser)),
                    _ => Typical(type),
                };
        }
    }
}

using Gradeline.Networks.Files;

namespace Gradeline.Networks.Epanet;

/// <summary>Reads the hydraulics of an EPANET 2.3 input file.</summary>
internal static class InpReader
{
    public static NetworkFile Read(string text, Place place)
    {
        InpText file = new(text, place);
        InpOptions options = new(file);
        InpTables tables = new(file);
        InpNodes nodes = new(file, options, tables);
        InpLinks links = new(file, options, tables, nodes.Names);
        ControlReader reader = new(nodes.All, links.All, nodes.Names, links.Names, options.Units);
        foreach (InpRow row in file.Rows("STATUS"))
        {
            links.SetStatus(row, reader);
        }

        Network network = new(nodes.All, links.All, options.Liquid)
        {
            Title = string.Join(' ', file.Rows("TITLE").FirstOrDefault()?.Words ?? []),
            Formula = options.Formula,
            Controls = [.. file.Rows("CONTROLS").Select(row => file.Faults.Catch(() => reader.ReadControl(row.Clause))).OfType<Control>()],
            Rules = [.. Rules(file, reader)],
            Schedule = options.Schedule,
            PressureDriven = options.PressureDriven,
            EmitterExponent = options.EmitterExponent,
            EmittersTakeIn = options.EmittersTakeIn,
            Accuracy = Accuracy.Municipal,
        };
        foreach ((int? link, Message fault) in NetworkChecks.Of(network))
        {
            file.Faults.Add(fault.At(link is { } at ? file.PlaceOf(links.Lines[at]) : place));
        }

        return new NetworkFile(network)
        {
            Faults = file.Faults.Listed(),
            Notes = [.. PassedOver(file)],
            Unread = [.. Unread(file)],
            Units = options.Units.Shown,
        };
    }

    private static IEnumerable<OperatingRule> Rules(InpText file, ControlReader reader)
    {
        List<List<InpRow>> rules = [];
        foreach (InpRow row in file.Rows("RULES"))
        {
            rules.AddRange(row.Id.Says("RULE") || rules.Count == 0 ? [[]] : []);
            rules[^1].Add(row);
        }

        OperatingRule Read(List<InpRow> rows) => rows[0].Id.Says("RULE")
            ? reader.ReadRule(rows[0].Clause.From(1), rows.Skip(1).Select(row => row.Clause), rows[0].Place)
            : throw rows[0].Clause.Refused(new Message("rule.unnamed"));
        return rules.Select(rows => file.Faults.Catch(() => Read(rows))).OfType<OperatingRule>();
    }

    private static IEnumerable<Message> Unread(InpText file)
    {
        string[] sections = ["QUALITY", "SOURCES", "REACTIONS", "MIXING", "ENERGY", "REPORT", "LABELS", "TAGS", "BACKDROP"];
        List<string> filled = [.. sections.Where(section => file.Rows(section).Any()).Select(section => $"[{section}]")];
        return filled.Count > 0 ? [new Message("loss.sections", filled)] : [];
    }

    /// <summary>Nearly every file has these sections, filled with defaults. Only one that asks for something is worth a note.</summary>
    private static IEnumerable<Message> PassedOver(InpText file)
    {
        if (file.Rows("OPTIONS").Any(row => row.Id.Says("QUAL") && row.Count > 1 && !row[1].Says("NONE")) || file.Rows("SOURCES").Any())
        {
            yield return new Message("inp.no-quality");
        }

        if (file.Rows("ENERGY").Any(row => row.Id.Says("PUMP") || (row[1].Says("PRICE") && InpUnits.Number(row[2]) > 0)))
        {
            yield return new Message("inp.no-energy");
        }
    }
}

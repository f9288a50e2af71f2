using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Rigs;

/// <summary>Which rig a run is on: the one that the command names, or else the one that the sheet does.</summary>
internal static class RigChoice
{
    public static Rig? Find(string? asked, IEnumerable<Field> fields, string? folder, List<Finding> findings)
    {
        Field? field = Field.Winners(fields.Where(field => field.Heading.Word == Bench.RigOption.Name)).FirstOrDefault();
        string? name = asked ?? field?.AllEntries.First().Text;
        if (name is null || asked is not null || field!.Origin == Origin.CommandLine)
        {
            Rig? chosen = name is null ? null : Rig.Open(name);
            if (chosen is not null && field?.Origin != Origin.CommandLine && field?.AllEntries.First().Text is { } own
                && Rig.BuiltIn(own) is { } other && other.Name != chosen.Name)
            {
                findings.Add(Finding.Warning(new Message("rig.other-named", other.Name, chosen.Name).At(field.Place)));
            }

            return chosen;
        }

        // A sheet may come from anyone, so it can name only a file beside itself.
        string beside = Path.Combine(folder ?? "", name.Split('/', '\\', ':')[^1]);
        bool isFile = Path.GetExtension(beside).ToLowerInvariant() is ".yaml" or ".yml";
        Rig? rig = isFile && folder is not null && File.Exists(beside) ? Rig.Load(beside) : Rig.BuiltIn(name);
        if (rig is null)
        {
            Message absent = new Message("rig.not-found", name).At(field.Place);
            findings.Add(isFile ? Finding.Warning(absent) : Finding.Note(absent) with { Details = [Rig.Unknown(name)] });
        }

        return rig;
    }
}

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>The profile of each of an experiment's quantities, and the further words that one sheet allows beside it.</summary>
internal sealed class QuantityProfiles(Experiment experiment, Context context)
{
    public static readonly string[] Ordinals = ["first", "second", "later"];

    private readonly bool _namesFitting = experiment.PartName == "fitting";
    private readonly Dictionary<string, Profile?> _profiles = [];

    /// <summary>Null for a quantity that only its own names can give.</summary>
    /// <param name="symbol">Those of one family share a profile.</param>
    /// <param name="scale">The suffix of its line in profiles.txt, such as "*2" for a diameter that is given as a radius.</param>
    public Profile? Of(Symbol symbol, string scale = "")
    {
        string name = symbol.Family is { } family ? family.Name + "#" : symbol.Name;
        string key = name + scale;
        if (!_profiles.TryGetValue(key, out Profile? profile))
        {
            profile = Profile.Parse(Profile.Table.Find(symbol, experiment.Id, scale));
            _profiles[key] = profile;
        }

        return profile;
    }

    /// <summary>The words that say nothing against a quantity in this sheet.</summary>
    public List<string> Harmless(Symbol symbol, Label label)
    {
        List<string> harmless = context.IsGas ? ["air"] : [];
        if (symbol.Family is not null)
        {
            harmless.AddRange([.. Ordinals, "throat"]);
        }
        else if (label.Number is not null && symbol.Name is "d" or "L" && experiment.Vocabulary.Find(symbol.Name + "1") is null)
        {
            // The number is the pipe's.
            harmless.AddRange(Ordinals);
        }

        // "Before the contraction" names the fitting, and not a throat.
        bool isAtTaps = symbol.Name is "h1" or "h2" or "p1" or "p2" or "dh" or "dp";
        if (_namesFitting && isAtTaps && label.SaysAny("first", "second", "difference"))
        {
            harmless.AddRange(["contraction", "expansion", "throat"]);
        }

        // What the manometer holds is weighed when its readings are offered as a U-tube's.
        if (label.SaysAny("manometer", "limb", "'h", "difference", "head", "height", "level") && symbol.Kind != Kind.Density)
        {
            harmless.AddRange(["mercury", "spirit"]);
        }

        return harmless;
    }
}

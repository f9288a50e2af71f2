using Gradeline.Core.Numbers;

namespace Gradeline.Networks.Files;

/// <summary>
/// Finds the numbers that are clear by themselves, and doubtful beside the way in which the rest of their file is written.
/// </summary>
internal static class YamlNumbers
{
    /// <exception cref="InputException">It has 1.250 among decimal commas, or [1, 1,2, 2] among decimal points.</exception>
    public static YamlItem Checked(YamlItem root)
    {
        if (!Texts(root).Any(item => item.Text!.Contains(',', StringComparison.Ordinal)))
        {
            return root;
        }

        NumberHabits habits = Texts(root).Where(item => !item.IsRejoined).Aggregate(
            NumberHabits.None, (all, item) =>
                all | (TypedValue.Parse(item.Text!, NumberStyle.Unknown)?.Number.Habits ?? NumberHabits.None));
        NumberStyle withCommas = NumberStyle.From(NumberHabits.DecimalComma);

        // One missing space is a slip, and several are a way of writing.
        bool isAlone = Texts(root).Count(item => item.IsRejoined) == 1;
        foreach (YamlItem item in Texts(root))
        {
            if (habits == NumberHabits.DecimalComma && TypedValue.Parse(item.Text!, withCommas) is { IsAmbiguous: true })
            {
                throw item.Refused(new Message("yaml.point-among-commas", item.Text!));
            }

            if (habits == NumberHabits.DecimalPoint && item.IsRejoined && isAlone)
            {
                throw item.Refused(new Message("yaml.comma-among-points", item.Text!));
            }
        }

        return root;
    }

    private static IEnumerable<YamlItem> Texts(YamlItem item) =>
        item.Text is not null ? [item] : (item.Items ?? item.Members!.Select(member => member.Value)).SelectMany(Texts);
}

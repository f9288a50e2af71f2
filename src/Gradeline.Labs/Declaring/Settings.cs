using Gradeline.Labs.Sheets;

namespace Gradeline.Labs.Declaring;

/// <summary>An option that has a value: a word or a number.</summary>
internal sealed record Setting(Option Option, object Value, Origin Origin);

/// <summary>The values of an experiment's options.</summary>
internal sealed class Settings(IReadOnlyList<Setting> all)
{
    public IReadOnlyList<Setting> All => all;

    public Setting? Find(Option option) => all.FirstOrDefault(setting => setting.Option == option);

    /// <summary>For a choice that has a default, or is known to be set.</summary>
    public T Get<T>(Choice<T> option)
        where T : class => option[(string)Find(option)!.Value];

    public double? Get(NumberOption option) => (double?)Find(option)?.Value;
}

using Gradeline.Labs.Declaring;
using Gradeline.Labs.Virtual;

namespace Gradeline.Labs.Schematics;

/// <summary>How a working bench's instruments stand, as shares of their scales, for its schematic to show.</summary>
/// <param name="now">Its state.</param>
/// <param name="line">The same at each station, for a bench that has them.</param>
/// <param name="extremes">Its states at the ends of its control, which set the scales.</param>
internal sealed class Showing(Scene now, IReadOnlyList<Scene> line, IReadOnlyList<Scene> extremes)
{
    public int Station => now.Station;

    public string? Seen(Option option) => now.Seen.GetValueOrDefault(option.Name);

    /// <summary>From 0 to 1, or null if the bench has no such quantity.</summary>
    /// <param name="symbol">What is shown.</param>
    /// <param name="board">What else stands on the same scale.</param>
    /// <param name="station">Where, if not where the bench is being read.</param>
    public double? Share(Symbol symbol, IEnumerable<Symbol>? board = null, int? station = null)
    {
        Scene scene = station is { } at && at < line.Count ? line[at] : now;
        Symbol[] together = [symbol, .. board ?? []];
        double most = extremes.Append(scene).SelectMany(_ => together, (each, shown) => Math.Abs(each.Infer(shown) ?? 0)).Max();
        return scene.Idle.Contains(symbol) ? 0
            : scene.Infer(symbol) is { } value && most > 0 && double.IsFinite(most) ? Math.Abs(value) / most
            : null;
    }
}

namespace Gradeline.Labs.Declaring;

/// <summary>A step that is taken for the whole series, once its runs are computed.</summary>
/// <param name="Rule">Its formula.</param>
/// <param name="IsSum">Whether the formula's right side is summed over the runs.</param>
internal sealed record SeriesStep(Rule Rule, bool IsSum = false);

using Gradeline.Core.Formulas;
using Gradeline.Core.Units;

namespace Gradeline.Jobs.Surges;

/// <summary>The letters that only a transient's report needs.</summary>
internal static class SurgeSymbols
{
    public static readonly Symbol p_highest = new("p_highest", Kind.Pressure);
    public static readonly Symbol p_lowest = new("p_lowest", Kind.Pressure);
    public static readonly Symbol H_steady = new("H_steady", Kind.Length);
    public static readonly Symbol H_piezometric = new("H_piezometric", Kind.Length);
    public static readonly Symbol H_highest = new("H_highest", Kind.Length);
    public static readonly Symbol H_lowest = new("H_lowest", Kind.Length);
    public static readonly Symbol x_peak = new("x_peak", Kind.Length);
    public static readonly Symbol t_peak = new("t_peak", Kind.Time);
}

using Gradeline.Core.Formulas;
using Gradeline.Core.Units;
using Gradeline.Labs.Experiments.Energy;

namespace Gradeline.Jobs.Systems;

/// <summary>The letters that only a system's report needs.</summary>
internal static class SystemSymbols
{
    public static readonly Symbol h_pressure = Bernoulli.h_pressure;
    public static readonly Symbol Q_leaving = new("Q_leaving", Kind.Flow);
    public static readonly Symbol H_given = new("H_given", Kind.Length);
    public static readonly Symbol npsh_available = new("npsh_available", Kind.Length);
    public static readonly Symbol npsh_required = new("npsh_required", Kind.Length);
}

using Gradeline.Core.Fluids;
using Gradeline.Core.Friction;
using Gradeline.Core.Hydraulics;

namespace Gradeline.Networks.Systems;

/// <summary>How the names in a system file are looked up. Their aliases in the three languages are kept with the labs'.</summary>
/// <remarks>Each throws an <see cref="InputException"/> for a name that it does not know.</remarks>
internal sealed record Catalogues(
    Func<string, Fluid> Fluid,
    Func<string, FrictionMethod> Method,
    Func<string, PipeMaterial> Material,
    Func<string, string> Fitting,
    Func<string, WallMaterial> Wall);

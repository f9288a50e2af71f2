using Gradeline.Labs.Blanks;

namespace Gradeline.Labs.Virtual;

/// <summary>What may be wrong with a bench, for a student to diagnose.</summary>
internal enum Fault
{
    /// <summary>A bubble in one piezometer's hose makes it stand too high.</summary>
    Air,

    /// <summary>Two neighbouring piezometers have each other's hoses.</summary>
    Swapped,

    /// <summary>Scale has narrowed and roughened the pipe.</summary>
    Fouled,
}

/// <summary>The physics of an experiment's bench. It knows nothing of instruments, and of a sheet only what it must supply.</summary>
internal abstract class Apparatus
{
    public virtual IReadOnlyList<Fault> Faults => [];

    /// <summary>False for a bench that has a free surface or a jet.</summary>
    public virtual bool MayCarryGas => false;

    public abstract IReadOnlyList<Control> Controls(BlankSheet sheet);

    /// <summary>
    /// Puts in the state to which the controls bring the bench. Whatever else is read follows by the experiment's formulas.
    /// </summary>
    public abstract void Settle(Scene scene);
}

namespace Gradeline.Core.Integration;

/// <summary>A one-step method with an estimate of its own error.</summary>
/// <param name="size">How many equations there are.</param>
internal abstract class Stepper(int size)
{
    /// <summary>The state after the last step.</summary>
    public double[] Next { get; } = new double[size];

    /// <summary>The slope there.</summary>
    public double[] NextSlope { get; } = new double[size];

    public double[] Error { get; } = new double[size];

    /// <summary>The power of the step with which <see cref="Error"/> grows.</summary>
    public abstract int ErrorOrder { get; }

    /// <summary>Whether the last step suggests that the other kind of method would be quicker.</summary>
    public abstract bool IsIllSuited(double step);

    /// <summary>Called once at each state, before any step from it.</summary>
    public virtual void Prepare(double[] state, double[] slope)
    {
    }

    public abstract void Step(double[] state, double[] slope, double step);
}

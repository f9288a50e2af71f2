using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Maths;

/// <summary>One step of a calculation, as a student writes it.</summary>
/// <param name="Title">What is being found, and by which law.</param>
/// <param name="Lines">Each line in the pieces between which it may be broken.</param>
internal sealed record WorkedStep(RichText Title, IReadOnlyList<IReadOnlyList<MathNode>> Lines)
{
    /// <summary>"Friction factor (Blasius)".</summary>
    public static RichText TitleOf(RichText name, RichText? how) =>
        how is null ? name.Capitalised() : name.Capitalised() + " (" + how + ")";
}

namespace Gradeline.Core.Text;

/// <summary>An experiment or a relation, as the catalogues and the aliases name it before a slash.</summary>
internal static class Subjects
{
    /// <summary>The family whose lines it takes where it has none: calc for calc.venturi, and actuator for actuator-load.</summary>
    public static string? Wider(string subject) =>
        (subject.Contains('.') ? subject.LastIndexOf('.') : subject.LastIndexOf('-')) is >= 0 and int end ? subject[..end] : null;
}

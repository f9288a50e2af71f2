namespace Gradeline.Reports.Documents;

/// <summary>Named values in order: text, numbers, messages, other objects, or sequences of these. A null is left out.</summary>
internal sealed class DataObject : OrderedDictionary<string, object?>;

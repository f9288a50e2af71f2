using Gradeline.Labs.Sheets.Layout;
using Gradeline.Labs.Sheets.Wording;

namespace Gradeline.Labs.Interpreting;

/// <summary>The columns of one fitting, pipe or flow, in a table that has several side by side.</summary>
internal sealed class ColumnGroup(string caption)
{
    public string Caption => caption;

    /// <summary>Each column, with its label once the group's name is left out.</summary>
    public OrderedDictionary<Column, Label> Members { get; } = [];

    /// <summary>The same for lists of labels that have the same words and units.</summary>
    public static string Signature(IEnumerable<Label> labels) => string.Join('|', labels.Select(label => $"{label.Key} {label.Unit}"));

    /// <summary>The columns that belong to none of the groups, and so to all.</summary>
    public static List<BlockColumn> Shared(List<BlockColumn> columns, List<ColumnGroup> groups) =>
        columns.FindAll(column => !groups.Exists(group => group.Members.ContainsKey(column.Column)));
}

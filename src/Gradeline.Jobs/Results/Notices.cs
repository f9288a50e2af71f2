using Gradeline.Core.Text;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;
using Gradeline.Reports.Spreadsheets;

namespace Gradeline.Jobs.Results;

/// <summary>Messages as a report's warnings and notes, and as a tab of its workbook.</summary>
internal static class Notices
{
    public static List<Notice> Warnings(IEnumerable<Message> messages) => [.. messages.Select(Warning)];

    public static List<Notice> Notes(IEnumerable<Message> messages) => [.. messages.Select(each => new Notice(each, [], IsWarning: false))];

    public static Notice Warning(Message message) => new(message, [], IsWarning: true);

    /// <summary>None if there are no messages.</summary>
    public static Tab[] Tabs(IReadOnlyList<Message> messages, Phrasebook words)
    {
        IEnumerable<TabCell[]> rows = messages.Select(TabCell[] (message) => [TabCell.Of(words.Say(message), CellRole.Prose)]);
        return messages.Count == 0 ? [] : [new(words["calc.section-notes"].ToString(), rows) { Widths = [Cells.ProseWidth] }];
    }
}

using Gradeline.Core.Relations;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary><c>calc</c> alone: the relations by topic.</summary>
internal static class ListRelations
{
    public static Report Run(Phrasebook words) => new(words, words["calc.title"])
    {
        Subtitles = [words["calc.how"]],
        Sections = new(() => [.. RelationList.Topics.Select(topic => new Section(words["topic." + topic.Id], [Table(topic, words)]))]),
        Data = new() { ["relations"] = RelationList.All.Select(ExplainRelation.Data) },
    };

    private static Table Table(Topic topic, Phrasebook words) => new(
        null,
        [new(words["heading.name"]), new(words["calc.heading-about"])],
        [.. topic.Relations.Select(TableCell[] (relation) => [RichText.Code(relation.Id), words[$"relation.{relation.Id}.title"]])]);
}

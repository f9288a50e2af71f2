using System.Diagnostics;
using Gradeline.Core.Relations;
using Gradeline.Core.Text;
using Gradeline.Jobs.Results;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Jobs.Calculating;

/// <summary>The flags of <c>calc</c> and <c>pneumatic</c>, as typed.</summary>
internal sealed record CalcRequest
{
    public IReadOnlyList<string> Units { get; init; } = [];

    public string? Points { get; init; }

    public bool IsLogarithmic { get; init; }

    public bool WithStats { get; init; }
}

/// <summary><c>calc</c>: lists the relations, explains one, or solves it. Nothing here knows one relation from another.</summary>
internal static class Calculate
{
    /// <summary>The catalogues' subject for a relation, under which its variables have their own names.</summary>
    public static string SubjectOf(string? relation) => $"calc.{relation}";

    /// <param name="typed">A relation and its settings.</param>
    /// <param name="request">The flags.</param>
    /// <param name="words">The language, with the relation as its subject.</param>
    public static Report Run(IReadOnlyList<string> typed, CalcRequest request, Phrasebook words)
    {
        if (typed.Count == 0)
        {
            return ListRelations.Run(words);
        }

        long start = Stopwatch.GetTimestamp();
        Relation relation = Find(typed[0], words);
        TypedQuestion question = new(relation, typed.Skip(1), request, words);
        if (question.IsEmpty)
        {
            return new ExplainRelation(question.Question, words).Build();
        }

        long read = Stopwatch.GetTimestamp();
        Problem problem = new(question.Question);
        Report report = question.Sweep is { } sweep
            ? SweepReport.Build(problem, question, sweep, words)
            : new SolutionReport(problem, question, problem.Solve([.. question.Values]), words).Build();
        Timings timings = new(Stopwatch.GetElapsedTime(start, read), Stopwatch.GetElapsedTime(read));
        return request.WithStats ? timings.AddTo(report) : report;
    }

    /// <exception cref="InputException">There is none by that name. One whose title has the word is suggested.</exception>
    public static Relation Find(string id, Phrasebook words)
    {
        if (RelationList.All.FirstOrDefault(relation => relation.Id.Equals(id, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        string[] ids = [.. RelationList.All.Select(relation => relation.Id)];
        bool Mentions(string each) => $"{each} {words[$"relation.{each}.title"]}".Contains(id, StringComparison.OrdinalIgnoreCase);
        List<string> near = [.. new[] { Spelling.Nearest(id, ids) }.OfType<string>().Union(id.Length > 2 ? ids.Where(Mentions) : [])];
        throw new InputException(
            near.Count > 0 ? new Message("calc.unknown-relation-near", id, near) : new Message("calc.unknown-relation", id));
    }
}

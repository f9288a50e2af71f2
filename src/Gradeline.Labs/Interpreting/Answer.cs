using Gradeline.Labs.Running;

namespace Gradeline.Labs.Interpreting;

/// <summary>One answer to a question, as what it adds to the request. Each has been tried before it is offered.</summary>
/// <param name="Text">What it says, with a sample of the values that it is about.</param>
internal sealed record Answer(Message Text)
{
    /// <summary>Each as <c>--column</c> takes it.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Each as "d=16mm".</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>The id of the experiment to run instead, if the answer is one.</summary>
    public string? Experiment { get; init; }

    /// <summary>What to add to a command.</summary>
    public string Options => string.Join(' ', [.. Settings.Select(Quoted), .. Columns.Select(column => $"--column \"{column}\"")]);

    public LabRequest AddTo(LabRequest request) => request with
    {
        Settings = [.. request.Settings, .. Settings],
        Sheet = request.Sheet with { Columns = [.. request.Sheet.Columns, .. Columns] },
    };

    private static string Quoted(string setting) => setting.AsSpan().ContainsAny(" *()^") ? $"\"{setting}\"" : setting;
}

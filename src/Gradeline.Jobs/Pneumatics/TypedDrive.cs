using Gradeline.Core.Formulas;
using Gradeline.Core.Numbers;
using Gradeline.Core.Pneumatics;
using Gradeline.Core.Text;
using Gradeline.Jobs.Calculating;
using Gradeline.Labs.Declaring;
using Gradeline.Labs.Experiments.Actuators;
using Gradeline.Reports.Languages;
using static Gradeline.Core.Pneumatics.DriveSymbols;

namespace Gradeline.Jobs.Pneumatics;

/// <summary>The <c>name=value</c> words of <c>pneumatic</c>, read.</summary>
internal sealed class TypedDrive : TypedSettings
{
    public const int MostPoints = 1000;

    private static readonly Choice<string> Direction = Choose("direction", "extend", "retract");
    private static readonly Choice<string> Axis = Choose("axis", "horizontal", "vertical", "rack", "lever");
    private static readonly Choice<string> Back = Choose("back", "charged", "vented");

    private readonly Dictionary<Option, string> _chosen = [];

    /// <exception cref="InputException">With every fault that there is in them.</exception>
    public TypedDrive(IEnumerable<string> settings, CalcRequest request, Phrasebook words)
        : base(new VariableNames("pneumatic", [.. Drive.Inputs, .. Performance.Order], words), request) => ReadAll(settings);

    public static IReadOnlyList<Choice<string>> Options { get; } = [Robot.GasModel, Direction, Axis, Robot.Acting, Back];

    public bool IsEmpty => Given.Count + Asked.Count == 0;

    /// <summary>The input to be sized. A question mark after a result only asks for its unit.</summary>
    public Symbol? Sought => Asked.Find(Drive.Inputs.Contains);

    protected override IEnumerable<string> OptionNames => Options.Select(option => option.Name);

    public bool IsChosen(Option option) => _chosen.ContainsKey(option);

    /// <summary>A spring makes a cylinder single-acting, and the open end of that starts with no pressure.</summary>
    public string WordOf(Option option) => _chosen.GetValueOrDefault(option)
        ?? (option == Robot.Acting && Given.Intersect([spring, preload]).Any() ? "single"
            : option == Back && WordOf(Robot.Acting) == "single" && WordOf(Direction) == "extend" ? "vented"
            : option.DefaultWord!);

    /// <exception cref="InputException">It lacks a part, or asks for what cannot be found.</exception>
    public Drive Describe()
    {
        DriveOptions options = new()
        {
            IsThermal = WordOf(Robot.GasModel) == "thermal",
            Retracts = WordOf(Direction) == "retract",
            Axis = Enum.Parse<AxisKind>(WordOf(Axis), ignoreCase: true),
            IsSingleActing = WordOf(Robot.Acting) == "single",
            IsBackCharged = WordOf(Back) == "charged",
        };
        Drive drive = new(options, Given.Concat(Asked).Intersect(Drive.Inputs));
        List<Message> problems = [.. QuestionProblems(), .. DriveChecks.OfParts(drive)];
        return problems.Count == 0 ? drive : throw new InputException(problems);
    }

    protected override bool ReadOption(string name, string text)
    {
        if (Options.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is not { } option)
        {
            return false;
        }

        _chosen[option] = option.Read(text);
        return true;
    }

    /// <summary>People say "stroke" of a turn. A "load" in newtons may be a weight that is carried or a force that is met.</summary>
    protected override Symbol Find(string name, string text)
    {
        Symbol named = name is "time" or "t" ? time_stroke : base.Find(name, text);
        string unit = TypedValue.Parse(text.Split("..")[^1].Split(';')[^1], NumberStyle.Unknown)?.Unit ?? "";
        Symbol turn = Core.Hydraulics.Quantities.angle;
        return named == load && force.Kind.Read(unit) is not null ? throw new InputException(new Message("drive.load-in-newtons", text))
            : named == stroke && turn.Kind.Read(unit) is not null ? turn
            : named;
    }

    private static Choice<string> Choose(string name, params string[] words) => new(name, words, word => word, words[0]);

    private IEnumerable<Message> QuestionProblems()
    {
        List<Symbol> sought = Asked.FindAll(Drive.Inputs.Contains);
        if (sought.Count > 1 || sought.Except(DriveSolver.Sizable).Any() || (sought.Count == 1) != Given.Contains(time_stroke))
        {
            yield return new Message("drive.sizing-form", DriveSolver.Sizable);
        }

        foreach (Symbol result in Given.Except(Drive.Inputs).Except([time_stroke]))
        {
            yield return new Message("drive.result-given", result);
        }

        if (WordOf(Axis) == "vertical" && Given.Contains(incline))
        {
            yield return new Message("drive.vertical-and-inclined");
        }

        if (Sweep is { Values.Count: > MostPoints })
        {
            yield return new Message("drive.too-many-points", MostPoints);
        }
    }
}

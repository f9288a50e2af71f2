using System.CommandLine;

namespace Gradeline.Cli;

/// <summary>
/// The commands and options. Each is declared loosely enough that the parser finds no fault of its own, since it cannot
/// word one in Ukrainian; <see cref="Arguments"/> finds them instead.
/// </summary>
internal sealed class Grammar
{
    public Grammar()
    {
        Run = new Command("run") { Words, Rig, Limit, Column, Sheet, Rows, Runs, Encoding, Decimal, MonteCarlo };
        Template = new Command("template") { Words, Rig };
        List = new Command("list") { Words };
        Check = new Command("check") { Words, Rig, Limit, Column, Sheet, Rows, Runs, Encoding, Decimal, HintsOnly, Feedback };
        Simulate = new Command("simulate") { Words, Rig, Seed, Fault, Students, Key };
        Lab = new Command("lab") { Run, Check, Simulate, Template, List };
        Calc = new Command("calc") { Words, Unit, Points, Log };
        Convert = new Command("convert") { Words };
        Pneumatic = new Command("pneumatic") { Words, Unit, Points, Log };
        Solve = new Command("solve") { Words, At, Path, Encoding };
        Surge = new Command("surge") { Words, Close, Open, Trip };
        foreach (Option option in (Option[])[.. SurgeValues, NoCavitation, Watch, Path, Encoding])
        {
            Surge.Add(option);
        }

        Serve = new Command("serve") { Words, Port, Classroom, NoBrowser };
        Completion = new Command("completion") { Words };
        Root = new Command("gradeline") { Lab, Calc, Convert, Pneumatic, Solve, Surge, Serve, Completion };
        foreach (Option option in (Option[])[Output, Json, Full, Lang, Stats, Help, Version])
        {
            option.Recursive = true;
            Root.Add(option);
        }
    }

    public Command Root { get; }

    public Command Lab { get; }

    public Command Run { get; }

    public Command Check { get; }

    public Command Simulate { get; }

    public Command Template { get; }

    public Command List { get; }

    public Command Calc { get; }

    public Command Convert { get; }

    public Command Pneumatic { get; }

    public Command Solve { get; }

    public Command Surge { get; }

    public Command Serve { get; }

    public Command Completion { get; }

    /// <summary>All that follows a command and is no option.</summary>
    public Argument<string[]> Words { get; } = new("words") { Arity = ArgumentArity.ZeroOrMore };

    public Option Output { get; } = Valued("--output", "FILE", "-o");

    public Option Json { get; } = Flag("--json");

    public Option Full { get; } = Flag("--full");

    public Option Lang { get; } = Valued("--lang", "en|uk|ru");

    public Option Stats { get; } = Flag("--stats");

    public Option Help { get; } = Flag("--help", "-h", "-?", "/?");

    public Option Version { get; } = Flag("--version");

    public Option Rig { get; } = Valued("--rig", "NAME|FILE");

    public Option Limit { get; } = Valued("--limit", "NAME=LIMIT");

    public Option Column { get; } = Valued("--column", "\"NAME [UNIT]=HEADING\"");

    public Option Sheet { get; } = Valued("--sheet", "NAME");

    public Option Rows { get; } = Valued("--rows", "5-14");

    public Option Runs { get; } = Valued("--runs", "1-3,5");

    public Option Encoding { get; } = Valued("--encoding", "NAME");

    public Option Decimal { get; } = Valued("--decimal", "comma|point");

    public Option MonteCarlo { get; } = Valued("--monte-carlo", "N");

    public Option HintsOnly { get; } = Flag("--hints-only");

    public Option Feedback { get; } = Valued("--feedback", "FOLDER");

    public Option Seed { get; } = Valued("--seed", "N");

    public Option Fault { get; } = Valued("--fault", "FAULT");

    public Option Students { get; } = Valued("--students", "FILE");

    public Option Key { get; } = Valued("--key", "FILE");

    public Option Port { get; } = Valued("--port", "N");

    public Option Classroom { get; } = Flag("--classroom");

    public Option NoBrowser { get; } = Flag("--no-browser");

    public Option Unit { get; } = Valued("--unit", "UNIT");

    public Option Points { get; } = Valued("--points", "N");

    public Option Log { get; } = Flag("--log");

    public Option At { get; } = Valued("--at", "0s,8h");

    public Option Path { get; } = Valued("--path", "NODE,NODE");

    public Option Close { get; } = Valued("--close", "LINK");

    public Option Open { get; } = Valued("--open", "LINK");

    public Option Trip { get; } = Valued("--trip", "PUMP");

    public Option Watch { get; } = Valued("--watch", "NODE,NODE");

    public Option NoCavitation { get; } = Flag("--no-cavitation");

    /// <summary>Those that the job reads by their names.</summary>
    public IReadOnlyList<Option> SurgeValues { get; } =
    [
        Valued("--over", "2s|shortest"), Valued("--start", "0s"), Valued("--valve", "TYPE"), Valued("--inertia", "0.5kg*m2"),
        Valued("--rated-speed", "1450rpm"), Valued("--wave-speed", "1200m/s"), Valued("--until", "10s"), Valued("--dt", "0.01s"),
        Valued("--friction", "MODEL"), Valued("--rating", "16bar"), Valued("--min-pressure", "-5m"),
    ];

    /// <summary>A command's own options, then those that work everywhere.</summary>
    public IEnumerable<Option> OptionsOf(Command command) => command.Options.Union(Root.Options);

    private static Option<bool> Flag(string name, params string[] aliases) => new(name, aliases) { Arity = ArgumentArity.Zero };

    private static Option<string[]> Valued(string name, string value, params string[] aliases) =>
        new(name, aliases) { Arity = ArgumentArity.ZeroOrMore, HelpName = value };
}
